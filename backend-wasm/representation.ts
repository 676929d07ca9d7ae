// How a value of each type is held in Wasm. This is the one place that decides it.
import { Count, isAtMostOne, mayYield } from '../ir/count.js';
import { PLAIN, type Label } from '../ir/label.js';
import type { Class, Facts } from '../ir/nodes.js';
import {
  isNumber,
  isOnly,
  membersOf,
  soleLabel,
  soleMember,
  type Cell,
  type Member,
  type Shape,
  type Type,
} from '../ir/type.js';
import { signedIn, signExtended, vectorOf, zeroExtended } from './short-bytes.js';
import type { Tables } from './tables.js';
import { support, supportField } from './support/library.js';
import {
  cast,
  drop,
  EXTERNREF,
  firstLane,
  i32,
  newStruct,
  nonNull,
  op,
  refTo,
  sequence,
  UNREACHABLE,
  zeroOfType,
} from './wasm/build.js';
import type { Code, HeapType, Name, ValueType } from './wasm/tree.js';

/** A label that is known costs nothing: the value is a bare `i64`, `f64` or host string. */
export type Representation = Readonly<
  | { kind: 'boolean' }
  | { kind: 'integer'; label: Label }
  | { kind: 'float'; label: Label }
  | { kind: 'number'; label: Label } // an integer or a float, in the two lanes of a vector: see `floats.wat`
  | { kind: 'string'; label: Label; isHosts?: true } // or else it may be in a box: see `marks.wat`
  | { kind: 'word'; length: number } // this and the next are bytes: see `short-bytes.ts`
  | { kind: 'short' }
  | { kind: 'reference'; heapType: HeapType; smallLabel?: Label } // if it has that, an `i31` is an integer with it
>;

export const reference = (heapType: HeapType): Representation => ({ kind: 'reference', heapType });
export const BOXED = reference('any');
export const ARRAY = reference('$Array');
export const STRUCTURE = reference('$Structure');
export const LONG_BYTES = reference('$Bytes');
export const BARE_BOOLEAN: Representation = { kind: 'boolean' };
export const BARE_INTEGER: Representation = { kind: 'integer', label: PLAIN };
export const BARE_FLOAT: Representation = { kind: 'float', label: PLAIN };
export const BARE_NUMBER: Representation = { kind: 'number', label: PLAIN };
export const BARE_STRING: Representation = { kind: 'string', label: PLAIN, isHosts: true };
export const MARKED_STRING: Representation = { kind: 'string', label: PLAIN };

/** Code that leaves one value. */
export interface Value {
  readonly code: Code;
  readonly type: Type;
  readonly as: Representation;
  /** For a string: its `soleUnit`, as an `i32`, if that is at hand for as long as the value is being consumed. */
  readonly unit?: Code;
}

/** How a stream is held: not at all, as its one value, as that or null, or in a buffer. */
export type Holding =
  { readonly kind: 'nothing' } | { readonly kind: 'one' | 'optional' | 'many'; readonly as: Representation };

export function wasmType(representation: Representation): ValueType {
  switch (representation.kind) {
    case 'boolean':
      return 'i32';
    case 'integer':
    case 'word':
      return 'i64';
    case 'float':
      return 'f64';
    case 'number':
    case 'short':
      return 'v128';
    case 'string':
      return representation.isHosts ? EXTERNREF : refTo('any');
    case 'reference':
      return refTo(representation.heapType);
  }
}

/** What a slot starts as. For an optional value, it means "none". */
export const zeroOf = (representation: Representation): Code => zeroOfType(wasmType(representation));

/** Which of an array's two stores its elements are in. */
export type Storage = Packed | { readonly kind: 'values' | 'either' };

export interface Packed {
  readonly kind: 'packed';
  /** The array's `packing`. */
  readonly packing: Code;
  /** From an element to the 64 bits that the store holds for it, and back. */
  readonly pack: (element: Value) => Code;
  readonly unpack: (bits: Code) => Value;
}

export interface TypeNames {
  ofShape(shape: Shape): Name;
  ofClass(instances: Class): Name;
}

const HEAP_TYPES = {
  array: '$Array',
  structure: '$Structure',
  keyValue: '$KeyValue',
  relation: '$Relation',
  bytes: '$Bytes',
  symbol: '$Symbol',
  object: '$Object',
} as const;

type ByKind<T> = Partial<Record<Representation['kind'], T>>;

/** From one unboxed form to another. */
const NUMBER_CONVERSIONS: ByKind<ByKind<(code: Code) => Code>> = {
  integer: {
    float: (code) => op('f64.convert_i64_s', code),
    number: (code) => support('$mixed_integer', code),
  },
  float: { number: (code) => support('$mixed_float', code) },
  number: { integer: firstLane, float: (code) => support('$mixed_as_float', code) },
};

const OPAQUE_TYPES = {
  samples: '$Array',
  units: '$Units',
  index: '$Index',
  table: '$Table',
  heap: '$Heap',
  reader: '$Reader',
  foreign: 'any',
} as const;

const BARE_ARRAYS = { i8: '$Bytes', i32: '$Words', i64: '$Packed', f64: '$Floats' } as const;

export const bareArrayName = (cell: Cell, hasRows: boolean): Name =>
  `${BARE_ARRAYS[cell]}${hasRows ? 'Rows' : ''}`;

/** For an integer that could be a structure instead, as a parsed one could. */
export function labelBesideStructures({ members }: Type): Label | undefined {
  const [only, other] = members.filter(({ kind }) => kind !== 'structure');
  return only?.kind === 'integer' && !other ? only.label : undefined;
}

export class Layout {
  constructor(
    private readonly tables: Tables,
    private readonly names: TypeNames,
  ) {}

  of(type: Type): Representation {
    const member = soleMember(type);
    const label = soleLabel(type);
    if (label !== undefined) {
      if (member?.kind === 'integer' || member?.kind === 'float' || member?.kind === 'string')
        return { kind: member.kind, label };
      if (type.members.every(({ kind }) => kind === 'integer' || kind === 'float'))
        return { kind: 'number', label };
    }
    const struct = this.structOf(type);
    if (struct) return reference(struct);
    if (member?.kind === 'object' && member.class) return reference(this.names.ofClass(member.class));
    if (member?.kind === 'bytes' && member.lengths) {
      const { least, most } = member.lengths;
      return least === most ? { kind: 'word', length: most } : { kind: 'short' };
    }
    if (member?.kind === 'array' && member.bare)
      return reference(bareArrayName(member.bare, isOnly(member.element, 'array')));
    if (member?.kind === 'opaque') return reference(OPAQUE_TYPES[member.of]);
    const smallLabel = labelBesideStructures(type);
    if (smallLabel) return { kind: 'reference', heapType: 'any', smallLabel };
    const [first] = type.members;
    if (!first || !isOnly(type, first.kind) || 'label' in first || first.kind === 'opaque') return BOXED;
    return first.kind === 'boolean' ? BARE_BOOLEAN : reference(HEAP_TYPES[first.kind]);
  }

  /** The Wasm type, if all the values are structures of one shape or one family. */
  private structOf({ members }: Type): Name | undefined {
    const structFor = (member: Member | undefined): Name | undefined =>
      member?.kind === 'structure' && member.shape ? this.names.ofShape(member.shape) : undefined;
    const struct = members.every(({ kind }) => kind === 'structure') ? structFor(members[0]) : undefined;
    return struct && members.every((member) => structFor(member) === struct) ? struct : undefined;
  }

  holding({ type, count }: Facts): Holding {
    if (!mayYield(count)) return { kind: 'nothing' };
    if (!isAtMostOne(count)) return { kind: 'many', as: ARRAY };
    const as = this.of(type);
    if (count === Count.one) return { kind: 'one', as };
    // Null has to survive boxing and unboxing.
    return {
      kind: 'optional',
      as: as.kind === 'reference' || (as.kind === 'string' && as.label === PLAIN) ? as : BOXED,
    };
  }

  /** An array whose type promises one kind of integer, float or word is always packed, or else empty. */
  storage(element: Type): Storage {
    const as = this.of(element);
    if (as.kind === 'word') {
      return {
        kind: 'packed',
        packing: support('$word_packing', i32(as.length)),
        pack: (value) => this.convert(value, as),
        unpack: (code) => ({ code, type: element, as }),
      };
    }
    if (as.kind !== 'integer' && as.kind !== 'float') {
      const mayBePacked = element.members.some((member) => isNumber(member) || member.kind === 'bytes');
      return { kind: mayBePacked ? 'either' : 'values' };
    }
    const label = this.tables.label(as.label);
    const isFloat = as.kind === 'float';
    const bitsOf = (code: Code): Code => (isFloat ? op('i64.reinterpret_f64', code) : code);
    return {
      kind: 'packed',
      packing: isFloat ? support('$float_packing', label) : label,
      pack: (value) => bitsOf(this.convert(value, as)),
      unpack: (bits) => ({ code: isFloat ? op('f64.reinterpret_i64', bits) : bits, type: element, as }),
    };
  }

  /** The value in its type's own representation. */
  normalized(value: Value): Value {
    const as = this.of(value.type);
    return { type: value.type, as, code: this.convert(value, as) };
  }

  /**
   * Going to an unboxed form drops the label. The value must be of the kind asked for, except that any number
   * gives its nearest float.
   */
  convert({ code, as: from, type }: Value, to: Representation): Code {
    if (from.kind !== 'reference') {
      if (from.kind === 'string' && from.isHosts && !(to.kind === 'string' && to.isHosts))
        return this.convert({ code: op('any.convert_extern', code), as: MARKED_STRING, type }, to);
      if (from.kind === 'string' && to.kind === 'string' && !from.isHosts)
        return this.asString(code, from.label === PLAIN, to);
      if (from.kind === to.kind) return code;
      if (from.kind === 'word' && to.kind === 'short')
        return vectorOf(signExtended(code, from.length), from.length);
      if (from.kind === 'short' && to.kind === 'word') return zeroExtended(signedIn(code), to.length);
      if (
        (from.kind === 'word' || from.kind === 'short') &&
        to.kind === 'reference' &&
        to.heapType === '$Bytes'
      )
        return this.box(code, from);
      if (to.kind === 'reference' && from.kind === 'integer' && to.smallLabel === from.label)
        return support('$box_small', this.tables.label(from.label), code);
      if (to.kind === 'reference' && to.heapType === 'any') return this.box(code, from);
      const conversion = NUMBER_CONVERSIONS[from.kind]?.[to.kind];
      return conversion?.(code) ?? sequence(wasmType(to), drop(code), UNREACHABLE);
    }
    const labels =
      to.kind === 'integer' || to.kind === 'string' ? membersOf(type, to.kind).map(({ label }) => label) : [];
    switch (to.kind) {
      case 'float':
        return support('$nearest_float', code);
      case 'number':
        return support('$unbox_mixed', code);
      case 'boolean':
        return op('i31.get_u', cast(nonNull('i31'), code));
      case 'integer':
        return labels.every(Boolean) && !from.smallLabel
          ? supportField('$Integer', '$value', cast(nonNull('$Integer'), code)).get
          : support('$magnitude', code);
      case 'string':
        return this.asString(
          code,
          labels.every((label) => label === PLAIN),
          to,
        );
      case 'word':
        return support('$unbox_word', cast(nonNull('$Bytes'), code));
      case 'short':
        return support('$unbox_short', cast(nonNull('$Bytes'), code));
      case 'reference':
        if (to.heapType === 'any' && from.smallLabel && from.smallLabel !== to.smallLabel)
          return support('$label_small', code, this.tables.label(from.smallLabel));
        return to.heapType === from.heapType || to.heapType === 'any' ? code : cast(refTo(to.heapType), code);
    }
  }

  private asString(code: Code, isPlain: boolean, to: Representation & { kind: 'string' }): Code {
    if (to.isHosts) return support('$bare_string', code);
    return to.label === PLAIN && !isPlain ? support('$untagged_text', code) : code;
  }

  private box(code: Code, from: Exclude<Representation, { kind: 'reference' }>): Code {
    if (from.kind === 'boolean') return op('ref.i31', code);
    if (from.kind === 'word') return support('$box_word', code, i32(from.length));
    if (from.kind === 'short') return support('$box_short', code);
    const label = this.tables.label(from.label);
    switch (from.kind) {
      case 'integer':
        return from.label === PLAIN ? support('$box_plain', code) : newStruct('$Integer', [label, code]);
      case 'float':
        return newStruct('$Float', [label, code]);
      case 'number':
        return support('$box_mixed', label, code);
      case 'string':
        return from.label === PLAIN ? code : support('$box_tagged', label, code);
    }
  }
}
