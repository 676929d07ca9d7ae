// From the host's values to Tailspin's. It is ordinary code, so inference learns from it what the schemas promise.
import {
  and,
  bind,
  boolean,
  call,
  constant,
  get,
  ifElse,
  integer,
  is,
  newMutable,
  newRoutine,
  newVariable,
  not,
  nothing,
  operate,
  or,
  sequence,
  set,
  string,
} from '../../../../ir/build.js';
import { HOST_SYMBOLS, type Schema } from '../../../../ir/interface.js';
import { PLAIN, unitLabel } from '../../../../ir/label.js';
import type { Expr, Routine } from '../../../../ir/nodes.js';
import { textOf } from '../../../../ir/source.js';
import type { ForeignKind } from '../../../../runtime/abi.js';
import type { Mention } from '../context.js';
import type { FileDictionary } from '../types/dictionary.js';
import { arrayOf, structureOf } from '../values/collections.js';
import { STRUCTURE, tagIfRaw } from '../values/kinds.js';
import { Foreign } from './foreign.js';
import { ANYTHING, inWords, type Schemas } from './schemas.js';

/**
 * A structure matcher allows more keys than it names, and most matchers of numbers allow floats. An `exact` reading
 * takes just the named keys and integers, which gives known shapes and unboxed numbers, and notes if it has left
 * anything out. Only then is an `extended` reading needed.
 */
export type Reading = 'exact' | 'extended';

type Case = readonly [applies: Expr, value: Expr];
type KindTest = (kind: ForeignKind) => Expr;
type SchemaOf<Kind> = Extract<Schema, { kind: Kind }>;

/** Optimizers take more than linear time in the size of a function. */
const MOST_KEYS_IN_A_ROUTINE = 64;

const firstOf = (cases: readonly Case[], otherwise: Expr): Expr =>
  cases.reduceRight((rest, [applies, value]) => ifElse(applies, value, rest), otherwise);

export class Decoder {
  readonly isInexact = newMutable('is-inexact');
  private readonly routines = new Map<string, Routine>();

  constructor(
    readonly schemas: Schemas,
    readonly dictionary: FileDictionary,
  ) {
    dictionary.declarations.variables.push(this.isInexact);
  }

  decode(schema: Schema, from: Foreign, reading: Reading): Expr {
    if (schema.kind === 'anything') return this.shared('anything', from, (value) => this.anything(value));
    if (schema.kind === 'key')
      return this.shared(`${schema.key}-${reading}`, from, (value) =>
        this.underKey(schema.key, value, reading),
      );
    if (schema.kind === 'structure') {
      return bind('keys', from.ask('foreignKeyOrder'), (keys) =>
        firstOf([this.structure(schema, from, reading, keys)], from.refuse('an object')),
      );
    }
    return from.withKind((isKind) =>
      firstOf(this.casesOf(schema, from, isKind, reading), from.refuse(inWords(schema))),
    );
  }

  /** A routine, since types may be recursive. */
  private shared(
    name: string,
    { span, value, holder, key }: Foreign,
    body: (from: Foreign, ...more: Mention[]) => Expr,
    ...more: Mention[]
  ): Expr {
    let routine = this.routines.get(name);
    if (!routine) {
      const [v, h, k] = [newVariable('foreign'), newVariable('holder'), newVariable('key')];
      const others = more.map(() => newVariable('operand'));
      routine = newRoutine(`decode-${name}`, span, [v, h, k, ...others]);
      this.routines.set(name, routine);
      this.dictionary.declarations.routines.push(routine);
      routine.body = body(
        new Foreign(
          span,
          () => get(v),
          () => get(h),
          () => get(k),
        ),
        ...others.map((other) => () => get(other)),
      );
    }
    return call(span, routine, value(), holder(), key(), ...more.map((operand) => operand()));
  }

  private casesOf(schema: Schema, from: Foreign, isKind: KindTest, reading: Reading): Case[] {
    const { span } = from;
    switch (schema.kind) {
      case 'number':
        return this.numberCases(schema, from, isKind, reading);
      case 'string':
        return [[isKind('string'), from.ask('foreignString')]];
      case 'measure': {
        const { only } = schema;
        const magnitude = from.field('value', (value) =>
          this.decode({ kind: 'number', only }, value, reading),
        );
        if (schema.unit === undefined)
          return [[isKind('$unit'), operate(span, 'withUnit', magnitude, from.text('$unit'))]];
        const relabel = { name: 'relabel', label: unitLabel(schema.unit) } as const;
        return [
          ...this.numberCases(schema, from, isKind, reading).map(([applies, value]): Case => [
            applies,
            operate(span, relabel, value),
          ]),
          [
            and(isKind('$unit'), from.same(from.text('$unit'), string(schema.unit))),
            operate(span, relabel, magnitude),
          ],
        ];
      }
      case 'symbol':
        return symbolCases(schema, from, isKind, true);
      case 'array': {
        const { value = 1n, unit } = schema.first ?? {};
        const elements = from.eachElement((element) => this.decode(schema.element, element, reading));
        const array = operate(
          span,
          'array',
          integer(value, unit === undefined ? PLAIN : unitLabel(unit)),
          elements,
        );
        const isUneven = schema.element.kind === 'anything';
        return [
          [or(isKind('array'), isKind('bytes')), isUneven ? operate(span, 'outsideArray', array) : array],
        ];
      }
      case 'structure':
        return [this.structure(schema, from, reading)];
      case 'anything':
        return [[boolean(true), this.decode(schema, from, reading)]];
      case 'key':
        return [[this.mayBe(schema, from, isKind, new Set()), this.decode(schema, from, reading)]];
      case 'union':
        return schema.alternatives.flatMap((alternative) => this.casesOf(alternative, from, isKind, reading));
    }
  }

  private numberCases(
    { only }: SchemaOf<'number' | 'measure'>,
    from: Foreign,
    isKind: KindTest,
    reading: Reading,
  ): Case[] {
    const whole: Case = [isKind('integer'), from.ask('foreignInteger')];
    if (only === 'integer') return [whole];
    const others: Case[] = [
      [isKind('float'), from.ask('foreignFloat')],
      [isKind('numeral'), from.ask('foreignNumeral')],
    ];
    if (only === 'float')
      return [whole, ...others].map(([applies, value]) => [applies, operate(from.span, 'toFloat', value)]);
    if (reading === 'extended') return [whole, ...others];
    return [
      whole,
      [or(...others.map(([applies]) => applies)), sequence(set(this.isInexact, boolean(true)), integer(0))],
    ];
  }

  /** Whether the value is of a kind that the schema takes. Nothing inside it is looked at. */
  private mayBe(schema: Schema, from: Foreign, isKind: KindTest, seen: Set<string>): Expr {
    if (schema.kind === 'key')
      return seen.has(schema.key)
        ? boolean(false)
        : this.mayBe(this.schemas.ofKey(schema.key), from, isKind, seen.add(schema.key));
    if (schema.kind === 'union')
      return or(...schema.alternatives.map((alternative) => this.mayBe(alternative, from, isKind, seen)));
    return or(...this.casesOf(schema, from, isKind, 'exact').map(([applies]) => applies));
  }

  /** Where it is the only choice, its keys have been counted, and a missing one is an error rather than a mismatch. */
  private structure(
    { keys, isClosed }: SchemaOf<'structure'>,
    from: Foreign,
    reading: Reading,
    counted?: Mention,
  ): Case {
    const { span } = from;
    const countAndOrder = counted ?? ((): Expr => from.ask('foreignKeyOrder'));
    const count = (): Expr => operate(span, 'shiftRight', countAndOrder(), integer(16));
    const order = (): Expr => operate(span, 'bitAnd', countAndOrder(), integer(0xffff));
    const isRecord = operate(span, 'lessOrEqual', integer(0), count());
    const hasKeys = (counted ? [] : keys).map((key) =>
      from.field(key, (field) => field.withKind((isKind) => not(isKind('undefined')))),
    );
    const hasMore = operate(span, 'less', integer(keys.length), count());
    const onMore = isClosed
      ? from.refuse(`an object with only ${keys.join(', ')}`)
      : reading === 'exact'
        ? set(this.isInexact, boolean(true))
        : nothing();
    const fields = (): [string, Expr][] =>
      keys.map((key) => [key, from.field(key, (field) => this.decode({ kind: 'key', key }, field, reading))]);
    const exact = (): Expr =>
      sequence(
        ifElse(from.same(order(), integer(0)), set(this.isInexact, boolean(true))),
        operate(span, 'withKeyOrder', structureOf(span, fields()), order()),
      );
    const structure = reading === 'exact' ? exact() : this.record(from);
    return [and(isRecord, ...hasKeys), sequence(ifElse(hasMore, onMore), structure)];
  }

  private underKey(key: string, from: Foreign, reading: Reading): Expr {
    const value = tagIfRaw(from.span, this.decode(this.schemas.ofKey(key), from, reading), key);
    const matcher = this.schemas.declarationOf(key);
    if (!matcher) return value;
    return bind(key, value, (tagged) =>
      ifElse(
        or(
          // What stands in for a number that was left out need not pass.
          reading === 'exact' ? get(this.isInexact) : boolean(false),
          this.dictionary.accepts(from.span, key, tagged),
        ),
        tagged(),
        from.refuse(textOf(matcher.span)),
      ),
    );
  }

  private anything(from: Foreign): Expr {
    const { span } = from;
    const inner = (part: Foreign): Expr => this.decode(ANYTHING, part, 'extended');
    const tuples = from.eachPart((member) =>
      bind('tuple', inner(member), (tuple) =>
        ifElse(is(tuple(), STRUCTURE), tuple(), member.refuse('an object')),
      ),
    );
    const symbolSets = this.dictionary.symbolSets().map((set) => this.schemas.named(`${set}#`));
    const plain: Schema[] = [
      { kind: 'number', only: undefined },
      { kind: 'string' },
      { kind: 'array', element: ANYTHING, first: undefined },
    ];
    return from.withKind((isKind) =>
      firstOf(
        [
          [isKind('bytes'), from.ask('foreignBytes')],
          ...plain.flatMap((schema) => this.casesOf(schema, from, isKind, 'extended')),
          [isKind('record'), this.record(from)],
          ...[{ kind: 'symbol', ...HOST_SYMBOLS } as const, ...symbolSets].flatMap((schema) =>
            schema.kind === 'symbol' ? symbolCases(schema, from, isKind, false) : [],
          ),
          ...this.casesOf({ kind: 'measure', unit: undefined, only: undefined }, from, isKind, 'extended'),
          [
            isKind('$tag'),
            operate(
              span,
              'withTag',
              from.field('value', inner),
              operate(span, 'internKey', from.text('$tag')),
            ),
          ],
          [
            isKind('$key'),
            bind('name', from.text('$key'), (name) =>
              from.field('value', (value) => this.entry(name, value)),
            ),
          ],
          [isKind('set'), operate(span, { name: 'relation', heading: undefined }, arrayOf(span, tuples))],
          [isKind('object'), from.ask('foreignObject')],
        ],
        from.refuse('a value that Tailspin can hold'),
      ),
    );
  }

  private record(from: Foreign): Expr {
    return this.shared('record', from, (record) => {
      const entries = record.eachPart((key) =>
        bind('name', key.ask('foreignString'), (name) =>
          record.property(name, (value) => this.entry(name, value)),
        ),
      );
      return operate(from.span, 'outsideStructure', entries);
    });
  }

  /** A key without a schema tags its value, but is not autotyped: the host's data need not be uniform. */
  private entry(name: Mention, from: Foreign): Expr {
    return bind('key', operate(from.span, 'internKey', name()), (number) => this.entryFrom(0, number, from));
  }

  /** For a key that is none of those with schemas before `start`. */
  private entryFrom(start: number, number: Mention, from: Foreign): Expr {
    const { span } = from;
    const { keys } = this.schemas;
    const end = start + MOST_KEYS_IN_A_ROUTINE;
    const cases = keys
      .slice(start, end)
      .map((key): Case => [
        from.same(number(), operate(span, { name: 'keyNumber', key })),
        operate(span, { name: 'keyValue', key }, this.decode({ kind: 'key', key }, from, 'extended')),
      ]);
    const otherwise =
      end < keys.length
        ? this.shared(`entry-from-${end}`, from, (value, key) => this.entryFrom(end, key, value), number)
        : operate(
            span,
            { name: 'otherKeyValue', except: new Set(keys) },
            number(),
            operate(span, 'withTag', this.decode(ANYTHING, from, 'extended'), number()),
          );
    return firstOf(cases, otherwise);
  }
}

/** `isExpected`: whether a schema asks for this set, so that a member's name will do. */
function symbolCases(
  { set, members }: SchemaOf<'symbol'>,
  from: Foreign,
  isKind: KindTest,
  isExpected: boolean,
): Case[] {
  return members.map((value) => {
    const own = HOST_SYMBOLS.members.find((member) => member === value && set === HOST_SYMBOLS.set);
    const inFull = and(
      isKind('$symbol'),
      from.same(from.text('$symbol'), string(set)),
      from.same(from.text('value'), string(value)),
    );
    const byName = isExpected
      ? [and(isKind('string'), from.same(from.ask('foreignString'), string(value)))]
      : [];
    return [own ? isKind(own) : or(...byName, inFull), constant({ kind: 'symbol', set, value })];
  });
}
