// What `data` and `requires` say of a key decides how its value is read from JSON or CSV. The reader hands each such
// value to a routine, whose parts have been through it already. It is ordinary code, so inference learns the types.
import {
  bind,
  boolean,
  call,
  constant,
  each,
  get,
  ifElse,
  integer,
  is,
  newRoutine,
  newVariable,
  nothing,
  operate,
  or,
  string,
  sure,
} from '../../../../ir/build.js';
import { HOST_SYMBOLS, NULL, type Schema } from '../../../../ir/interface.js';
import { PLAIN, spelled, unitLabel } from '../../../../ir/label.js';
import type { Expr, Routine } from '../../../../ir/nodes.js';
import { textOf, type Span } from '../../../../ir/source.js';
import type { Mention } from '../context.js';
import { inWords, type Schemas } from '../host/schemas.js';
import type { FileDictionary } from '../types/dictionary.js';
import { ARRAY, PLAIN_NUMBER, PLAIN_STRING, tagIfRaw } from '../values/kinds.js';

export type Format = 'json' | 'csv';

export class DeclaredKeys {
  readonly all: ReadonlySet<string>;
  private readonly span: Span;
  private readonly routines = new Map<string, Routine>();
  private dispatcher: Routine | undefined;

  constructor(
    private readonly schemas: Schemas,
    private readonly dictionary: FileDictionary,
    private readonly format: Format,
  ) {
    this.all = new Set(schemas.keys);
    this.span = dictionary.lowering.start;
  }

  /** The columns whose cells are read as numbers. */
  get ofNumbers(): string[] {
    return [...this.all].filter((key) => this.schemas.takesNumbers(key));
  }

  declareTo(span: Span, reader: Mention): Expr {
    if (this.all.size === 0) return nothing();
    this.dispatcher ??= this.dispatchOnKey();
    return operate(span, { name: 'declareKeys', keys: [...this.all], routine: this.dispatcher }, reader());
  }

  private dispatchOnKey(): Routine {
    const { span } = this;
    const [number, value] = [newVariable('key'), newVariable('value')];
    const body = [...this.all].reduce((rest, key) => {
      const isEmptyCell = this.format === 'csv' ? is(get(value), NULL) : boolean(false);
      const read = ifElse(isEmptyCell, constant(NULL), call(span, this.readerOf(key), get(value)));
      const keyed = ifPresent(
        span,
        read,
        (held) => operate(span, { name: 'keyValue', key }, held()),
        operate(span, 'refuseValue', string(`${spelled(key)} must be ${this.wanted(key)}`)),
      );
      return ifElse(
        operate(span, 'equal', get(number), operate(span, { name: 'keyNumber', key })),
        keyed,
        rest,
      );
    }, nothing());
    const routine = newRoutine(`read-declared-${this.format}`, span, [number, value], body);
    this.dictionary.declarations.routines.push(routine);
    return routine;
  }

  private wanted(key: string): string {
    const matcher = this.schemas.declarationOf(key);
    return matcher ? textOf(matcher.span) : inWords(this.schemas.ofKey(key));
  }

  /** Yields the value as the key holds it, or nothing. It is a routine, since types may be recursive. */
  private readerOf(key: string): Routine {
    const known = this.routines.get(key);
    if (known) return known;
    const { span, dictionary } = this;
    const value = newVariable('value');
    const routine = newRoutine(`read-${key}`, span, [value]);
    this.routines.set(key, routine);
    dictionary.declarations.routines.push(routine);
    const isDeclared = this.schemas.declarationOf(key) !== undefined;
    routine.body = ifPresent(
      span,
      this.read(this.schemas.ofKey(key), () => get(value)),
      (read) =>
        bind(key, tagIfRaw(span, read(), key), (tagged) =>
          isDeclared ? ifElse(dictionary.accepts(span, key, tagged), tagged()) : tagged(),
        ),
    );
    return routine;
  }

  /** At most one value. */
  private read(schema: Schema, value: Mention): Expr {
    const { span } = this;
    switch (schema.kind) {
      case 'anything':
        return value();
      case 'number':
        return this.number(schema.only, value);
      case 'measure': {
        const { unit, only } = schema;
        if (unit === undefined) return nothing();
        return ifPresent(span, this.number(only, value), (number) =>
          operate(span, { name: 'relabel', label: unitLabel(unit) }, number()),
        );
      }
      case 'string':
        return ifElse(is(value(), PLAIN_STRING), value());
      case 'symbol':
        return this.symbol(schema, value);
      case 'array':
        return ifElse(is(value(), ARRAY), this.array(schema, value));
      case 'structure':
        return ifElse(
          is(value(), {
            kind: 'structure',
            has: schema.keys,
            ...(schema.isClosed && { within: schema.keys }),
          }),
          value(),
        );
      case 'key':
        return call(span, this.readerOf(schema.key), value());
      case 'union':
        return schema.alternatives.reduceRight(
          (rest, alternative) => ifPresent(span, this.read(alternative, value), (read) => read(), rest),
          nothing(),
        );
    }
  }

  private number(only: 'integer' | 'float' | undefined, value: Mention): Expr {
    if (only === 'integer') return ifElse(is(value(), { kind: only, label: PLAIN }), value());
    return ifElse(is(value(), PLAIN_NUMBER), only ? operate(this.span, 'toFloat', value()) : value());
  }

  /** A member's name will do, except for JSON's own in JSON. Spreadsheets write those in capitals. */
  private symbol({ set, members }: Extract<Schema, { kind: 'symbol' }>, value: Mention): Expr {
    const isJson = set === HOST_SYMBOLS.set;
    if (isJson && this.format === 'json') return ifElse(is(value(), { kind: 'symbol', set }), value());
    return members.reduce((rest, member) => {
      const names = isJson
        ? [member, member.toUpperCase(), member.replace(/^./, (initial) => initial.toUpperCase())]
        : [member];
      const isNamed = or(...names.map((name) => operate(this.span, 'equal', value(), string(name))));
      return ifElse(isNamed, constant({ kind: 'symbol', set, value: member }), rest);
    }, nothing());
  }

  /** An element that is refused is left out, which the length then shows. */
  private array({ element, first }: Extract<Schema, { kind: 'array' }>, value: Mention): Expr {
    const { span } = this;
    if (element.kind === 'anything' && !first) return value();
    const origin = integer(first?.value ?? 1n, first?.unit === undefined ? PLAIN : unitLabel(first.unit));
    const elements = each('element', operate(span, 'deconstruct', value()), (item) =>
      this.read(element, item),
    );
    return bind('array', operate(span, 'array', origin, elements), (array) =>
      ifElse(
        operate(span, 'equal', operate(span, 'length', array()), operate(span, 'length', value())),
        array(),
      ),
    );
  }
}

function ifPresent(
  span: Span,
  optional: Expr,
  use: (value: Mention) => Expr,
  otherwise: Expr = nothing(),
): Expr {
  return bind('found', optional, (found) =>
    ifElse(operate(span, 'isEmpty', found()), otherwise, bind('value', sure(span, found()), use)),
  );
}
