// Types are finite unions. In a member, `undefined` stands for "not known until run time".
import { cached } from './cache.js';
import { present } from './invariant.js';
import { isUnit, PLAIN, spelled, type Label } from './label.js';
import type { Class } from './nodes.js';

/** The sorted keys of a structure. What its fields hold is a fact about the program: see `FieldTypes`. */
export type Shape = readonly string[];

/** A structure with more keys has no known shape, since code for a shape spells out every field. */
export const WIDEST_SHAPE = 999;

/** The first index of an array. */
export interface Origin {
  readonly label: Label | undefined;
  readonly first: bigint | undefined;
}

export interface Lengths {
  readonly least: number;
  readonly most: number;
}

/** Bytes up to this length fit in a machine word. */
export const LONGEST_SHORT_BYTES = 8;

/** What a bare array, or each of its rows, holds a number as. */
export type Cell = 'i8' | 'i32' | 'i64' | 'f64';

export type Member = Readonly<
  | { kind: 'boolean'; value: boolean }
  | { kind: 'integer'; label: Label | undefined } // of 64 bits
  | { kind: 'float'; label: Label | undefined } // always finite
  | { kind: 'numeral'; label: Label | undefined } // a number from outside that fits neither, and keeps its digits
  | { kind: 'string'; label: Label | undefined }
  | { kind: 'array'; element: Type; origin: Origin; bare?: Cell } // see `bare-arrays`, which runs after all inference
  | { kind: 'structure'; shape: Shape | undefined; isFromOutside?: true } // which it can only be sure of without a shape
  | { kind: 'keyValue'; key: string | undefined }
  | { kind: 'relation'; tuple: Type }
  | { kind: 'bytes'; lengths?: Lengths } // which are only known for short ones
  | { kind: 'symbol'; set: string | undefined }
  | { kind: 'object'; class: Class | undefined }
  | { kind: 'opaque'; of: 'samples' | 'units' | 'index' | 'table' | 'heap' | 'reader' | 'foreign' } // private to the support library, or the host
>;

export type Kind = Member['kind'];
export type MemberOf<K extends Kind> = Extract<Member, { kind: K }>;

export const NUMBER_KINDS = ['integer', 'float', 'numeral'] as const;
export type NumberMember = MemberOf<(typeof NUMBER_KINDS)[number]>;

export const isNumber = (member: Member): member is NumberMember =>
  'label' in member && member.kind !== 'string';

/** Numbers of all kinds compare with each other, and may share a key. */
export const areAlike = (a: Member, b: Member): boolean => a.kind === b.kind || (isNumber(a) && isNumber(b));

export interface Type {
  /** Equal types have equal names. */
  readonly name: string;
  readonly members: readonly Member[];
}

// These limits give the lattice a finite height, so that inference ends.
const MOST_MEMBERS_OF_A_KIND = 8;
/** Below this, arrays are only known to be nested, with what their leaves hold. */
const DEEPEST_ARRAY = 4;
/** Far more classes are told apart, since each one left out is a call not made. */
const MOST_CLASSES = 200;
/** Enough for the variants of a syntax tree, or a record with five optional keys. */
const MOST_SHAPES = 32;

export const DEFAULT_ORIGIN: Origin = { label: PLAIN, first: 1n };
const UNKNOWN_ORIGIN: Origin = { label: undefined, first: undefined };

export function memberName(member: Member): string {
  switch (member.kind) {
    case 'boolean':
      return String(member.value);
    case 'integer':
    case 'float':
    case 'numeral':
    case 'string':
      return labelled(member.kind, member.label);
    case 'array':
      return `${originName(member.origin)}${member.bare ?? ''}[${member.element.name}]`;
    case 'structure':
      return member.shape ? shapeName(member.shape) : member.isFromOutside ? 'outside{…}' : '{…}';
    case 'keyValue':
      return `(${member.key === undefined ? '…' : spelled(member.key)}:)`;
    case 'relation':
      return `{|${member.tuple.name}|}`;
    case 'symbol':
      return `${member.set ?? '…'}#`;
    case 'object':
      return member.class ? `${member.class.name}.${member.class.id}` : 'object';
    case 'bytes': {
      if (!member.lengths) return member.kind;
      const { least, most } = member.lengths;
      return least === most ? `bytes(${most})` : `bytes(${least}..${most})`;
    }
    case 'opaque':
      return member.of;
  }
}

function originName({ label, first }: Origin): string {
  return label === PLAIN && first === 1n ? '' : `${labelled(String(first ?? '?'), label)}:`;
}

const SHAPE_NAMES = new WeakMap<Shape, string>();

/** Equal shapes have equal names. */
export const shapeName = (shape: Shape): string =>
  cached(SHAPE_NAMES, shape, () => `{${shape.map(spelled).join(', ')}}`);

function labelled(text: string, label: Label | undefined): string {
  if (label === undefined) return `…´${text}`;
  return isUnit(label) ? text + label : label + text;
}

function fromMembers(members: readonly Member[]): Type {
  const byName = new Map<string, Member>();
  for (const member of members) byName.set(memberName(member), member);
  const names = [...byName.keys()].sort();
  return {
    name: names.join(' | ') || 'never',
    members: names.map((name) => present(byName.get(name), name)),
  };
}

export const typeOf = (member: Member): Type => ({ name: memberName(member), members: [member] });
export const integerType = (label: Label | undefined): Type => typeOf({ kind: 'integer', label });
export const floatType = (label: Label | undefined): Type => typeOf({ kind: 'float', label });
export const numberType = (label: Label | undefined): Type =>
  fromMembers(NUMBER_KINDS.map((kind) => ({ kind, label })));
export const stringType = (label: Label | undefined): Type => typeOf({ kind: 'string', label });
export const structureType = (shape: Shape | undefined): Type => typeOf({ kind: 'structure', shape });
export const bytesType = (least: number, most: number = least): Type =>
  most <= LONGEST_SHORT_BYTES ? typeOf({ kind: 'bytes', lengths: { least, most } }) : BYTES;
export const lengthsOf = ({ lengths }: MemberOf<'bytes'>): Lengths => lengths ?? { least: 0, most: Infinity };
export const booleanType = (value: boolean): Type => (value ? TRUE : FALSE);
export const shapeOf = (keys: Iterable<string>): Shape => [...new Set(keys)].sort();

export const NEVER: Type = fromMembers([]);
export const TRUE: Type = typeOf({ kind: 'boolean', value: true });
export const FALSE: Type = typeOf({ kind: 'boolean', value: false });
export const BOOLEAN: Type = fromMembers([...TRUE.members, ...FALSE.members]);
export const INTEGER: Type = integerType(PLAIN);
export const FLOAT: Type = floatType(PLAIN);
export const STRING: Type = stringType(PLAIN);
export const BYTES: Type = typeOf({ kind: 'bytes' });
export const OUTSIDE_STRUCTURE: Type = typeOf({ kind: 'structure', shape: undefined, isFromOutside: true });
export const FOREIGN: Type = typeOf({ kind: 'opaque', of: 'foreign' });

const ANY_LEAF = fromMembers([
  ...numberType(undefined).members,
  { kind: 'string', label: undefined },
  { kind: 'structure', shape: undefined },
  { kind: 'keyValue', key: undefined },
  { kind: 'relation', tuple: structureType(undefined) },
  { kind: 'bytes' },
  { kind: 'symbol', set: undefined },
  { kind: 'object', class: undefined },
]);

function tiedType(name: string, leaves: Type, origin: Origin): Type {
  const members = [...leaves.members];
  const type = { name, members };
  members.push({ kind: 'array', element: type, origin });
  return type;
}

/** Every value a program can hold. It is an ordinary nested type, so no rule needs a case for it. */
export const ANY: Type = tiedType('any', ANY_LEAF, UNKNOWN_ORIGIN);

/** One of the leaves, or an array of this very type. */
export function nestedType(leaves: Type, origin: Origin): Type {
  const name = `nested<${originName(origin)}${leaves.name}>`;
  return name === ANY_SPELLED_OUT ? ANY : tiedType(name, leaves, origin);
}

const ANY_SPELLED_OUT = `nested<${originName(UNKNOWN_ORIGIN)}${ANY_LEAF.name}>`;

/** Code that goes down through the elements of a type has to stop at such a one. */
export const isNested = (type: Type): boolean => elementType(type) === type && !isNever(type);

export const leavesOf = ({ members }: Type): Type => union(members.filter(({ kind }) => kind !== 'array'));

export function membersOf<K extends Kind>(type: Type, kind: K): MemberOf<K>[] {
  return type.members.filter((member): member is MemberOf<K> => member.kind === kind);
}

export const numbersOf = (type: Type): NumberMember[] => type.members.filter(isNumber);

export const isOnlyNumbers = ({ members }: Type): boolean => members.length > 0 && members.every(isNumber);

/** The label that every value of the type has, if that is known. */
export function soleLabel({ members }: Type): Label | undefined {
  const labels = members.map((member) => ('label' in member ? member.label : undefined));
  return labels.every((label) => label === labels[0]) ? labels[0] : undefined;
}

export function relabelled(type: Type, label: Label | undefined): Type {
  return union(type.members.map((member) => ('label' in member ? { ...member, label } : member)));
}

export function soleMember(type: Type): Member | undefined {
  return type.members.length === 1 ? type.members[0] : undefined;
}

export function isOnly(type: Type, kind: Kind): boolean {
  return type.members.length > 0 && type.members.every((member) => member.kind === kind);
}

/** The shape of a type that has just one. */
export function soleShape(type: Type): Shape | undefined {
  const member = soleMember(type);
  return member?.kind === 'structure' ? member.shape : undefined;
}

export const isNever = (type: Type): boolean => type.members.length === 0;

/** `{}` does not count, as it has nothing that could be changed in place. */
export function mayBeContainer(type: Type): boolean {
  return type.members.some((m) => m.kind === 'array' || (m.kind === 'structure' && m.shape?.length !== 0));
}

export function elementType(type: Type): Type {
  return membersOf(type, 'array')[0]?.element ?? NEVER;
}

export function arrayType(element: Type, origin: Origin = DEFAULT_ORIGIN): Type {
  return typeOf({ kind: 'array', element: truncated(element, DEEPEST_ARRAY - 1), origin });
}

function truncated(type: Type, depth: number): Type {
  const [array] = membersOf(type, 'array');
  if (!array || isNested(type)) return type;
  if (depth === 0) return nestingAll([type]);
  const element = truncated(array.element, depth - 1);
  return element === array.element
    ? type
    : union(type.members.map((m) => (m === array ? { ...m, element } : m)));
}

/** The least nested type that takes in the types, of which one must have arrays. */
function nestingAll(types: readonly Type[]): Type {
  const levels = new Set(types);
  for (const level of levels) levels.add(elementType(level));
  const origins = [...levels].flatMap((level) => membersOf(level, 'array').map(({ origin }) => origin));
  return nestedType(joinAll([...levels].map(leavesOf)), origins.reduce(joinOrigins));
}

/** Inference asks for the same joins over and over. */
const JOINS = new Map<string, Map<string, Type>>();

/** A type holds on to its classes, and through them to a whole program. */
export const forgetJoins = (): void => JOINS.clear();

export function join(a: Type, b: Type): Type {
  if (a === b || isNever(b)) return a;
  if (isNever(a)) return b;
  if (a.name === b.name) return a;
  return JOINS.get(a.name)?.get(b.name) ?? newJoin(a, b);
}

function newJoin(a: Type, b: Type): Type {
  const joined = isNested(a) && isNested(b) ? nestingAll([a, b]) : union([...a.members, ...b.members]);
  const type = [a, b].find(({ name }) => name === joined.name) ?? joined;
  cached(JOINS, a.name, () => new Map()).set(b.name, type);
  return type;
}

export const joinAll = (types: readonly Type[]): Type => types.reduce(join, NEVER);

export const isSubtype = (part: Type, whole: Type): boolean => join(whole, part).name === whole.name;

export function union(members: readonly Member[]): Type {
  const first = members[0];
  if (members.length < 2) return first ? typeOf(first) : NEVER;
  const distinct = fromMembers(members);
  const kinds = new Set(distinct.members.map(({ kind }) => kind));
  const type =
    kinds.size === distinct.members.length
      ? distinct
      : fromMembers([...kinds].flatMap((kind) => merged(membersOf(distinct, kind))));
  const element = elementType(type);
  const isUnrolled =
    element.members.length === type.members.length &&
    isNested(element) &&
    fromMembers(element.members).name === type.name;
  return isUnrolled ? element : type;
}

/** Reduces different members of one kind. */
function merged(members: readonly Member[]): readonly Member[] {
  const [first] = members;
  if (!first || members.length === 1) return members;
  const type = { name: '', members };
  if (first.kind === 'array') {
    const arrays = membersOf(type, 'array');
    const element = joinAll(arrays.map((array) => array.element));
    return [{ ...first, element, origin: arrays.map((array) => array.origin).reduce(joinOrigins) }];
  }
  if (first.kind === 'bytes') {
    const all = membersOf(type, 'bytes').map(lengthsOf);
    return bytesType(Math.min(...all.map(({ least }) => least)), Math.max(...all.map(({ most }) => most)))
      .members;
  }
  if (first.kind === 'relation') {
    return [{ ...first, tuple: joinAll(membersOf(type, 'relation').map(({ tuple }) => tuple)) }];
  }
  const widest = membersOf(ANY, first.kind)[0];
  if (!widest) return members;
  const most = first.kind === 'object' ? MOST_CLASSES : first.kind === 'structure' ? MOST_SHAPES : undefined;
  const tooMany = members.length > (most ?? MOST_MEMBERS_OF_A_KIND);
  return tooMany || members.some((member) => memberName(member) === memberName(widest)) ? [widest] : members;
}

export function joinOrigins(a: Origin, b: Origin): Origin {
  return {
    label: a.label === b.label ? a.label : undefined,
    first: a.first === b.first ? a.first : undefined,
  };
}
