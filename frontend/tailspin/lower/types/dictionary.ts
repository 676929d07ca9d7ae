// Data dictionaries: the type that each key and tag stands for, in a file or in one run of a templates.
import {
  because,
  bind,
  boolean,
  call,
  discard,
  ensure,
  expect,
  get,
  ifElse,
  integer,
  is,
  newMutable,
  newRoutine,
  newVariable,
  not,
  operate,
  or,
  sequence,
  set,
  sure,
  type Declarations,
} from '../../../../ir/build.js';
import { Count } from '../../../../ir/count.js';
import { HOST_SYMBOLS } from '../../../../ir/interface.js';
import { keyInMessage, labelName, tagLabel, unitLabel } from '../../../../ir/label.js';
import type { Expr, Routine, Variable } from '../../../../ir/nodes.js';
import type { DeclaredTypes } from '../../../../ir/operations/index.js';
import { anyOf, type Pattern } from '../../../../ir/pattern.js';
import type { Span } from '../../../../ir/source.js';
import { ALL_ELEMENTS } from '../../../../ir/type-test.js';
import { ANY } from '../../../../ir/type.js';
import type { Matcher } from '../../syntax.js';
import type { Lowering, Mention } from '../context.js';
import { eitherKind, soleUnit } from '../matchers/declared-numbers.js';
import { ANY_NUMBER, ANY_STRING, MEASURE, taggedAs, tagIfRaw } from '../values/kinds.js';
import { isNull, withTagAdvice } from '../values/outside.js';
import { withLocalTags } from './local-tags.js';
import { TypeCycles } from './type-cycles.js';
import { matchesAllOfKey } from './type-tests.js';

/** A declaration's `witness` is empty until its `data` statement has run. */
export type KeyType =
  | {
      readonly kind: 'declared';
      readonly tag: string;
      readonly definition: Span;
      readonly matcher: Matcher;
      readonly test: Routine;
      readonly witness: Variable;
      /** Set by a use before the declaration, which then finds the key typed already. */
      readonly usedEarly: Variable;
    }
  | {
      readonly kind: 'symbols';
      readonly set: string;
      readonly members: ReadonlySet<string>;
      /** The set that is built in has neither. */
      readonly definition?: Span;
      readonly witness?: Variable;
    }
  | { readonly kind: 'autotyped'; readonly slot: Variable };

const callTest = (span: Span, test: Routine, value: Expr): Expr =>
  call(span, test, value, ...test.parameters.slice(1).map(() => integer(ALL_ELEMENTS)));

export abstract class Dictionary {
  readonly own = new Map<string, KeyType>();
  readonly cycles: TypeCycles = new TypeCycles(this);

  constructor(
    readonly lowering: Lowering,
    readonly declarations: Declarations,
  ) {}

  abstract typeOf(key: string): KeyType;
  abstract symbolSets(): string[];
  /** Whether another file has declared the key for this one. */
  abstract imports(key: string): boolean;
  abstract declaredTypes(span: Span): DeclaredTypes | undefined;
  /** What `declaredTypes` becomes when a value is stored rather than compared. */
  abstract storedTypes(span: Span): DeclaredTypes;
  /** `admit` for a key that is known only by its number, at run time. */
  abstract admitComputed(span: Span, key: Mention, value: Mention): Expr;

  newSlot(key: string): KeyType & { kind: 'autotyped' } {
    const slot = newMutable(`type-of-${key}`);
    this.declarations.variables.push(slot);
    return { kind: 'autotyped', slot };
  }

  /** The value as it is stored under the key: checked, and tagged if it was raw. */
  admit(span: Span, key: string, value: Expr): Expr {
    const type = this.typeOf(key);
    switch (type.kind) {
      case 'autotyped':
        return {
          kind: 'admit',
          slot: type.slot,
          key,
          value,
          declared: this.storedTypes(span),
          span,
          type: ANY,
          count: Count.one,
        };
      case 'symbols':
        return expect(span, value, anyOf({ kind: 'symbol', set: type.set }), `{0} is not a symbol of ${key}`);
      case 'declared':
        return this.admitDeclared(span, key, type, value);
    }
  }

  private admitDeclared(
    span: Span,
    key: string,
    { tag, definition, matcher }: KeyType & { kind: 'declared' },
    value: Expr,
    others: readonly Pattern[] = [],
    advice = '',
  ): Expr {
    const message = `{0} does not match the declared type of ${keyInMessage(key)}${advice}`;
    return bind(key, tagIfRaw(span, value, tag), (tagged) => {
      const held = this.mayHold(span, key, tagged);
      const fits = others.length > 0 ? or(is(tagged(), ...others), held) : held;
      const check = (holds: Expr): Expr =>
        because({ kind: 'declaration', at: definition }, ensure(span, holds, message, tagged()));
      const unit = this.lowering.meetsOutside ? soleUnit(matcher) : undefined;
      if (unit === undefined) return sequence(check(fits), tagged());
      // What was read under another key lacks the unit because that key is not declared.
      const hasNoOtherTag = or(
        is(tagged(), MEASURE, ...taggedAs(tag)),
        not(is(tagged(), ANY_NUMBER, ANY_STRING)),
      );
      const line = `If it is a quantity from outside, add this line: data {0} <${unitLabel(unit)}>`;
      return sequence(withTagAdvice(this.lowering, line, check(hasNoOtherTag)), check(fits), tagged());
    });
  }

  /** An empty cell in a CSV column of numbers is null, and has to be able to go on under its key. */
  private mayHold(span: Span, key: string, value: Mention): Expr {
    const { lowering } = this;
    const accepted = this.accepts(span, key, value);
    return lowering.hasEmptyCells && lowering.decoder().schemas.takesNumbers(key)
      ? or(isNull(lowering, value), accepted)
      : accepted;
  }

  /** `admit` for what a matcher compares a field with. */
  admitCompared(span: Span, key: string, value: Expr): Expr {
    const type = this.typeOf(key);
    if (type.kind === 'declared') {
      const unit = soleUnit(type.matcher);
      const advice = unit === undefined ? '' : `. Compare it with a measure, as in 1${unitLabel(unit)}`;
      const others = eitherKind(type.matcher, type.tag, this.lowering.keys);
      return this.admitDeclared(span, key, type, value, others, advice);
    }
    const admitted = this.admit(span, key, value);
    return admitted.kind === 'admit' ? { ...admitted, isNeverFirst: true } : admitted;
  }

  /** `admit` for a key that the source text does not store under, though the running code may. */
  admitImplied(span: Span, key: string, value: Expr): Expr {
    const admitted = this.admit(span, key, value);
    return admitted.kind === 'admit' ? { ...admitted, isImplied: true } : admitted;
  }

  /** Whether the value, as it is, has the key's type. A key without a type yet takes the value's. */
  accepts(span: Span, key: string, value: Mention, ownTest?: Expr): Expr {
    const type = this.typeOf(key);
    switch (type.kind) {
      case 'autotyped':
        return ifElse(
          operate(span, 'isEmpty', get(type.slot)),
          sequence(discard(this.admitImplied(span, key, value())), boolean(true)),
          this.conforms(span, value(), sure(span, get(type.slot))),
        );
      case 'symbols':
        return is(value(), { kind: 'symbol', set: type.set });
      case 'declared':
        return ifElse(
          operate(span, 'isEmpty', get(type.witness)),
          sequence(set(type.usedEarly, boolean(true)), boolean(true)),
          ownTest ?? callTest(span, type.test, value()),
        );
    }
  }

  /** Whether the compiler can tell that a field's value matches, because that matcher is what declares the key. */
  isKnownToMatch(key: string, matcher: Matcher, value: Mention): Expr[] {
    const type = this.own.get(key);
    const declaresKey = type?.kind === 'declared' && type.matcher === matcher;
    return declaresKey && !this.lowering.survey && matchesAllOfKey(matcher)
      ? [operate(matcher.span, { name: 'isProved', test: type.test }, value())]
      : [];
  }

  /** Whether the value has the type that a key would get from the sample. */
  conforms(span: Span, value: Expr, sample: Expr): Expr {
    return operate(span, { name: 'conforms', declared: this.declaredTypes(span) }, value, sample);
  }

  protected admitOneOf(
    span: Span,
    keys: Iterable<string>,
    key: Mention,
    value: Mention,
    otherwise: Expr,
  ): Expr {
    return [...keys].reduce(
      (rest, known) =>
        ifElse(
          operate(span, 'equal', key(), operate(span, { name: 'keyNumber', key: known })),
          this.admitImplied(span, known, value()),
          rest,
        ),
      otherwise,
    );
  }
}

/** For the types that a templates declares `local`, and for its parameters. */
export class LocalDictionary extends Dictionary {
  constructor(
    declarations: Declarations,
    readonly outer: Dictionary,
  ) {
    super(outer.lowering, declarations);
  }

  typeOf(key: string): KeyType {
    return this.own.get(key) ?? this.outer.typeOf(key);
  }

  symbolSets(): string[] {
    return this.outer.symbolSets();
  }

  override conforms(span: Span, value: Expr, sample: Expr): Expr {
    return this.outer.conforms(span, value, sample);
  }

  imports(): boolean {
    return false;
  }

  declaredTypes(span: Span): DeclaredTypes | undefined {
    return this.outer.declaredTypes(span);
  }

  storedTypes(span: Span): DeclaredTypes {
    return this.outer.storedTypes(span);
  }

  admitComputed(span: Span, key: Mention, value: Mention): Expr {
    return this.admitOneOf(span, this.own.keys(), key, value, this.outer.admitComputed(span, key, value));
  }
}

export class FileDictionary extends Dictionary {
  private byTag: DeclaredTypes | false | undefined;
  private calledByTag: DeclaredTypes | false | undefined;
  private whenStored: DeclaredTypes | undefined;
  private byKey: Routine | undefined;
  /** Runs before the file's own code. */
  readonly preamble: Expr[] = [];

  /** `imported` gives the declarations of included files and modules, under the names they have here. */
  constructor(
    lowering: Lowering,
    readonly imported: () => ReadonlyMap<string, KeyType>,
  ) {
    super(lowering, lowering.outermost);
  }

  typeOf(key: string): KeyType {
    const known = this.own.get(key) ?? this.imported().get(key);
    if (known) return known;
    if (key === `${HOST_SYMBOLS.set}#`)
      return { kind: 'symbols', set: HOST_SYMBOLS.set, members: new Set(HOST_SYMBOLS.members) };
    const autotyped = this.newSlot(key);
    this.own.set(key, autotyped);
    this.lowering.slots.push(autotyped.slot);
    return autotyped;
  }

  symbolSets(): string[] {
    return [...this.declared].flatMap(([key, { kind }]) => (kind === 'symbols' ? [key.slice(0, -1)] : []));
  }

  /** An analysis has to see the call of a declared type's test, which the operation keeps to itself. */
  override conforms(span: Span, value: Expr, sample: Expr): Expr {
    const declared = this.lowering.survey && (this.calledByTag ??= this.dispatchOnTag(span));
    if (!declared) return super.conforms(span, value, sample);
    const tagged = [...declared.tags].map(labelName).flatMap(taggedAs);
    return bind('value', value, (v) =>
      bind('sample', sample, (like) =>
        ifElse(
          is(like(), ...tagged),
          or(operate(span, 'sameLabel', v(), like()), call(span, declared.accepts, like(), v())),
          super.conforms(span, v(), like()),
        ),
      ),
    );
  }

  imports(key: string): boolean {
    return this.imported().has(key);
  }

  /** All but the autotyped keys. */
  get declared(): Map<string, KeyType> {
    return new Map([...this.imported(), ...[...this.own].filter(([, { kind }]) => kind !== 'autotyped')]);
  }

  declaredTypes(span: Span): DeclaredTypes | undefined {
    this.byTag ??= this.dispatchOnTag(span);
    return this.byTag || undefined;
  }

  storedTypes(span: Span): DeclaredTypes {
    return (this.whenStored ??= withLocalTags(this.lowering, span, this.declaredTypes(span)));
  }

  admitComputed(span: Span, key: Mention, value: Mention): Expr {
    this.byKey ??= this.dispatchOnKey(span);
    return call(span, this.byKey, key(), value());
  }

  private dispatchOnTag(span: Span): DeclaredTypes | false {
    const tags = [...this.declared].flatMap(([key, type]) =>
      type.kind === 'declared' && type.tag === key ? [type] : [],
    );
    if (tags.length === 0) return false;
    const [sample, value] = [newVariable('sample'), newVariable('value')];
    const body = tags.reduce(
      (rest, { tag, test }) =>
        ifElse(is(get(sample), ...taggedAs(tag)), callTest(span, test, get(value)), rest),
      operate(span, 'sameLabel', get(sample), get(value)),
    );
    const accepts = newRoutine('has-declared-type', span, [sample, value], body);
    this.declarations.routines.push(accepts);
    return { tags: new Set(tags.map(({ tag }) => tagLabel(tag))), accepts };
  }

  private dispatchOnKey(span: Span): Routine {
    const [key, value, table] = [newVariable('key'), newVariable('value'), newMutable('types-of-other-keys')];
    const routine = newRoutine('admit-computed-key', span, [key, value]);
    this.declarations.variables.push(table);
    this.declarations.routines.push(routine);
    this.preamble.push(set(table, operate(span, 'sampleTable')));
    this.lowering.finally.push(() => {
      const operation = { name: 'admitComputed', declared: this.declaredTypes(span) } as const;
      const unnamed = operate(span, operation, sure(span, get(table)), get(key), get(value));
      const keys = [...this.imported().keys(), ...this.own.keys()];
      routine.body = this.admitOneOf(
        span,
        keys,
        () => get(key),
        () => get(value),
        unnamed,
      );
    });
    return routine;
  }
}
