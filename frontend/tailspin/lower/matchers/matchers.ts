// Matchers become boolean expressions. Most criteria first check a type bound, and fail the run outside it.
import {
  and,
  because,
  bind,
  boolean,
  ensure,
  ifElse,
  is,
  not,
  operate,
  or,
  sequence,
} from '../../../../ir/build.js';
import { keyInMessage, tagLabel, unitLabel, withoutSlots } from '../../../../ir/label.js';
import type { Expr } from '../../../../ir/nodes.js';
import type { Pattern } from '../../../../ir/pattern.js';
import { textOf, type Span } from '../../../../ir/source.js';
import { literalText } from '../../load.js';
import type {
  Alternative,
  Condition,
  Criterion,
  Matcher,
  Bound as RangeBound,
  Selector,
} from '../../syntax.js';
import { marked, mentioned, withCurrent, type Context, type Mention } from '../context.js';
import { lowerValue } from '../values/chains.js';
import {
  ANY_NUMBER,
  ANY_STRING,
  MEASURE,
  PLAIN_STRING,
  RAW,
  raw,
  tagIfRaw,
  withBuiltInTypes,
} from '../values/kinds.js';
import { isFromOutside, isNull, listsOutside, withTagAdvice } from '../values/outside.js';
import { lowerString } from '../values/strings.js';
import { soleUnit } from './declared-numbers.js';

/**
 * The values that may be matched at all. By default each criterion decides, from what it compares with.
 * `isOutside` tells whether the subject is a part of a value from outside, which is never out of bounds.
 */
export type Bound = { readonly isOutside?: Mention } & Readonly<
  | { kind: 'default' }
  | { kind: 'any' }
  | { kind: 'written'; criterion: Criterion }
  | { kind: 'key'; key: string } // inside a field's matcher
>;

export const DEFAULT_BOUND: Bound = { kind: 'default' };
export const ANY_BOUND: Bound = { kind: 'any' };

const DROP_THE_TAG =
  'A value is tagged by its key. Drop the tag with ::raw, or match the record: <{{0}: <…>}>';
/** For a value of another kind, which would be no better without its tag. */
const MATCH_THE_RECORD = 'If the record is from outside, match that instead: <{{0}: <…>}>';

type Node<Kind> = Extract<Criterion, { kind: Kind }>;

export function lowerMatcher(
  context: Context,
  matcher: Matcher,
  subject: Mention,
  outerBound: Bound = DEFAULT_BOUND,
): Expr {
  const { alternatives, inverted, bound: written } = matcher;
  if (alternatives.length === 0) return boolean(true);
  const bound: Bound = !written
    ? outerBound
    : written.kind === 'anything'
      ? ANY_BOUND
      : { kind: 'written', criterion: withBuiltInTypes(written, context.lowering.keys) };
  const matches = or(
    ...alternatives.map((alternative) => lowerAlternative(context, alternative, subject, bound)),
  );
  return inverted ? not(matches) : matches;
}

function lowerAlternative(
  context: Context,
  { criterion, conditions }: Alternative,
  subject: Mention,
  bound: Bound,
): Expr {
  const inner = withCurrent(context, subject);
  return and(
    ...(criterion.kind === 'anything' ? [] : [lowerCriterion(context, criterion, subject, bound)]),
    ...conditions.map((condition) => lowerCondition(inner, condition, subject)),
  );
}

/** One on a field of a record from outside is as lenient as that field's own matcher would be. */
function lowerCondition(context: Context, { chain, matcher, span }: Condition, subject: Mention): Expr {
  const { source } = chain;
  const path = source.kind === 'reference' && source.root.kind === 'current' ? source.path : [];
  const test = (bound: Bound): Expr =>
    bind('tested', lowerValue(context, chain, 'the condition'), (value) =>
      lowerMatcher(context, matcher, value, bound),
    );
  if (!context.lowering.meetsOutside || path[0]?.kind !== 'field') return test(DEFAULT_BOUND);
  const isOutside = (): Expr => isFromOutside(context.lowering, span, subject);
  const has = (holder: Mention, [step, ...rest]: readonly Selector[]): Expr => {
    if (step?.kind !== 'field') return boolean(true);
    const key = step.key.text;
    const field = operate(span, { name: 'field', key }, holder());
    return and(
      is(holder(), { kind: 'structure', has: [key] }),
      bind(key, field, (part) => has(part, rest)),
    );
  };
  const bound: Bound = readsMeasure(context, chain) ? DEFAULT_BOUND : { kind: 'default', isOutside };
  return and(or(not(isOutside()), has(subject, path)), test(bound));
}

/** A key that is declared with a unit is never uneven, so to excuse it would only hide a forgotten unit. */
function readsMeasure({ dictionary }: Context, { source, stages }: Condition['chain']): boolean {
  const last = source.kind === 'reference' && !source.message ? source.path.at(-1) : undefined;
  const type = last?.kind === 'field' && stages.length === 0 ? dictionary.typeOf(last.key.text) : undefined;
  return type?.kind === 'declared' && soleUnit(type.matcher) !== undefined;
}

export function lowerCriterion(context: Context, criterion: Criterion, subject: Mention, bound: Bound): Expr {
  const meant = withBuiltInTypes(criterion, context.lowering.keys);
  return marked(context, criterion.span, 'test', lowerByKind(context, meant, subject, bound));
}

function lowerByKind(context: Context, criterion: Criterion, subject: Mention, bound: Bound): Expr {
  const { span } = criterion;
  const match = new Match(context, span, subject, bound);
  switch (criterion.kind) {
    case 'anything':
      return boolean(true);
    case 'any-string':
      return is(subject(), ANY_STRING);
    case 'any-number':
      return is(subject(), { kind: criterion.only ?? 'number' });
    case 'unit': {
      const { unit, only: kind = 'number' } = criterion;
      if (unit === undefined) return is(subject(), { kind, label: 'any unit' });
      return sequence(
        match.requireBound('a measure', MEASURE),
        is(subject(), { kind, label: unitLabel(unit) }),
      );
    }
    case 'equal':
      return bind('expected', lowerValue(context, criterion.value, 'the matcher'), (written) =>
        match.withSubject((value) =>
          match.comparable(value, written(), (expected) => operate(span, 'equal', value(), expected())),
        ),
      );
    case 'between':
      return match.between(criterion);
    case 'regex':
      return match.regex(criterion);
    case 'type-name': {
      // A field is only asked for its type, which need not be the one that its key has in this dictionary.
      const text = mentioned(context, criterion.name);
      const tag = bound.kind === 'default' ? text : bound.kind === 'key' ? bound.key : undefined;
      const value = tag === undefined ? match.inContext(subject()) : tagIfRaw(span, subject(), tag);
      const isAutotyped = context.dictionary.typeOf(text).kind === 'autotyped';
      return bind('value', value, (tagged) =>
        and(
          ...(isAutotyped ? [not(isNull(context.lowering, tagged))] : []),
          context.dictionary.accepts(span, text, tagged, context.retest?.(criterion.name, tagged)),
        ),
      );
    }
    case 'fields':
      return match.fields(criterion);
    case 'entry': {
      const { key, matcher } = criterion;
      return and(
        is(subject(), { kind: 'keyValue', key: mentioned(context, key) }),
        matchUnderKey(context, key.text, matcher, operate(span, 'valueOf', subject())),
      );
    }
    case 'elements': {
      const allowsAnything =
        bound.kind === 'default' && !criterion.origin && !criterion.length && criterion.contents.length === 0;
      const matches = and(
        is(subject(), { kind: 'array' }),
        context.lowering.recursion.lowerArrayPattern(context, criterion, subject),
      );
      return allowsAnything ? matches : sequence(match.requireBound('an array', { kind: 'array' }), matches);
    }
  }
}

function matchUnderKey(
  context: Context,
  key: string,
  matcher: Matcher,
  value: Expr,
  isOutside?: Mention,
): Expr {
  return bind(key, value, (subject) => {
    // Null gives its key no type, and so neither may what it is compared with.
    const isExcused = (): Expr => or(isOutside?.() ?? boolean(false), isNull(context.lowering, subject));
    return or(
      ...context.dictionary.isKnownToMatch(key, matcher, subject),
      lowerMatcher(context, matcher, subject, { kind: 'key', key, isOutside: isExcused }),
    );
  });
}

/** One criterion's dealings with its subject and its bound. */
class Match {
  constructor(
    private readonly context: Context,
    private readonly span: Span,
    private readonly subject: Mention,
    private readonly bound: Bound,
  ) {}

  /** `strict` gives what the language does with the value, and `lenient` what is done for a subject from outside. */
  private unlessOutside(value: Expr, strict: (value: Expr) => Expr, lenient: (value: Mention) => Expr): Expr {
    const { isOutside } = this.bound;
    if (!isOutside || !this.context.lowering.meetsOutside) return strict(value);
    return bind('value', value, (given) => ifElse(isOutside(), lenient(given), strict(given())));
  }

  /** A check of the bound. A value from outside passes, and then just fails to match. */
  private ensure(isWithin: Expr, message: string, values: Mention[], advice = DROP_THE_TAG): Expr {
    const {
      span,
      bound,
      context: { lowering },
    } = this;
    const excuses = lowering.meetsOutside
      ? [
          bound.isOutside?.() ?? boolean(false),
          ...values.map((value) => or(isNull(lowering, value), isFromOutside(lowering, span, value))),
        ]
      : [];
    const check = ensure(span, or(isWithin, ...excuses), message, ...values.map((value) => value()));
    return withTagAdvice(lowering, advice, check);
  }

  /** Under a bound that names a type, raw values count as tagged with it. */
  inContext(value: Expr): Expr {
    const { bound, context, span } = this;
    if (bound.kind === 'key' && context.dictionary.typeOf(bound.key).kind === 'autotyped') {
      return this.unlessOutside(
        value,
        (given) => context.dictionary.admit(span, bound.key, given),
        (given) => given(),
      );
    }
    const tag = this.contextTag;
    return tag === undefined ? value : tagIfRaw(span, value, tag);
  }

  private get contextTag(): string | undefined {
    const { bound } = this;
    if (bound.kind === 'written')
      return bound.criterion.kind === 'type-name' ? bound.criterion.name.text : undefined;
    const type = bound.kind === 'key' ? this.context.dictionary.typeOf(bound.key) : undefined;
    return type?.kind === 'declared' ? type.tag : undefined;
  }

  /** A field needs no check against its key's type: it had one when it was stored. */
  private requireWritten(value: Mention): Expr[] {
    if (this.bound.kind !== 'written') return [];
    const { criterion } = this.bound;
    const isWithin = lowerCriterion(this.context, criterion, value, ANY_BOUND);
    return [
      ensure(
        this.span,
        or(isWithin, isNull(this.context.lowering, value)),
        `{0} is outside the type bound ´${quoted(criterion.span)}´`,
        value(),
      ),
    ];
  }

  /** For criteria whose default bound is a kind of value. */
  requireBound(kind: string, pattern: Pattern): Expr {
    const { subject } = this;
    if (this.bound.kind !== 'default') return sequence(...this.requireWritten(subject));
    const message = `This matcher needs ${kind}, but got {0}. A type bound such as ´´ lets other values fail to match`;
    return this.ensure(
      is(subject(), pattern),
      message,
      [subject],
      pattern === PLAIN_STRING ? DROP_THE_TAG : MATCH_THE_RECORD,
    );
  }

  withSubject(use: (value: Mention) => Expr): Expr {
    return bind('value', this.inContext(this.subject()), (value) =>
      sequence(...this.requireWritten(value), use(value)),
    );
  }

  /** Readies what `value` is to be compared with. */
  comparable(value: Mention, other: Expr, use: (other: Mention) => Expr): Expr {
    const { bound, span, context } = this;
    const strict = (given: Expr): Expr =>
      bound.kind === 'key' ? context.dictionary.admitCompared(span, bound.key, given) : this.inContext(given);
    const isDeclared = bound.kind === 'key' && context.dictionary.typeOf(bound.key).kind !== 'autotyped';
    const inContext = isDeclared
      ? strict(other)
      : this.unlessOutside(other, strict, (given) => retaggedLike(span, given, value));
    return bind('expected', inContext, (expected) =>
      sequence(
        ...(bound.kind === 'default'
          ? [this.requireConforming(value, expected)]
          : this.requireWritten(expected)),
        use(expected),
      ),
    );
  }

  private requireConforming(value: Mention, sample: Mention): Expr {
    const {
      span,
      context: { dictionary, lowering },
    } = this;
    const excuses = lowering.meetsOutside
      ? [value, sample].map((side) => listsOutside(lowering, span, side))
      : [];
    const conforms = or(dictionary.conforms(span, value(), sample()), ...excuses);
    const message = 'Cannot compare {0} with {1}: their types differ';
    return because({ kind: 'comparison' }, this.ensure(conforms, message, [value, sample]));
  }

  between({ from, to }: Node<'between'>): Expr {
    const { context, span } = this;
    const limit = ({ value }: RangeBound): Expr => lowerValue(context, value, 'the bound');
    const ordered = ({ inclusive }: RangeBound, a: Mention, b: Mention): Expr =>
      operate(span, inclusive ? 'lessOrEqual' : 'less', a(), b());
    return this.withSubject((value) => {
      const below = (low?: Mention): Expr => {
        if (!to) return boolean(true);
        if (!low || this.bound.kind !== 'default')
          return this.comparable(value, limit(to), (high) => ordered(to, value, high));
        // The lower limit has settled the bound, and lends its tag to a raw upper limit.
        const tagged = this.unlessOutside(
          limit(to),
          (given) => bind('limit', given, (high) => taggedLike(span, high, low)),
          (high) => retaggedLike(span, high, low),
        );
        return bind('limit', tagged, (high) =>
          sequence(this.requireConforming(high, low), ordered(to, value, high)),
        );
      };
      return from
        ? this.comparable(value, limit(from), (low) => and(ordered(from, low, value), below(low)))
        : below();
    });
  }

  regex({ tag, pattern }: Node<'regex'>): Expr {
    const { context, span, bound } = this;
    const tags = [tag && mentioned(context, tag), this.contextTag].flatMap((name): Pattern[] =>
      name === undefined ? [] : [{ kind: 'string', label: tagLabel(name) }],
    );
    const isAutotyped = bound.kind === 'key' && context.dictionary.typeOf(bound.key).kind === 'autotyped';
    const strings = isAutotyped ? [ANY_STRING] : [...tags, ...(tag ? [] : [PLAIN_STRING])];
    const isWord = /^[a-zA-Z0-9]+$/.test(literalText(pattern) ?? '');
    return bind('pattern', lowerString(context, pattern), (regex) =>
      this.withSubject((value) =>
        sequence(
          ...(bound.kind !== 'default'
            ? []
            : tag
              ? [
                  this.ensure(
                    context.dictionary.accepts(span, tag.text, value, context.retest?.(tag, value)),
                    `This matcher needs a ${tag.text}, but got {0}`,
                    [value],
                  ),
                ]
              : [this.requireBound('a raw string', PLAIN_STRING)]),
          and(
            or(
              is(value(), ...strings),
              ...(bound.isOutside && !tag ? [and(bound.isOutside(), is(value(), ANY_STRING))] : []),
            ),
            operate(span, isWord ? 'equal' : 'regexMatches', regex(), raw(span, value())),
          ),
        ),
      ),
    );
  }

  fields({ fields: written, closed }: Node<'fields'>): Expr {
    const { context, span, subject } = this;
    // Of two matchers for one key, the last counts.
    const fields = [...new Map(written.map((field) => [mentioned(context, field.key), field])).values()];
    const has = fields.flatMap(({ key, matcher }) => (matcher ? [key.text] : []));
    const shape: Pattern = {
      kind: 'structure',
      has,
      ...(closed && { within: fields.map(({ key }) => key.text) }),
    };
    const kind = `a structure with ${closed ? 'just ' : ''}the keys {${has.map(keyInMessage).join(', ')}}`;
    const matches = and(
      is(subject(), shape),
      ...fields.map(({ key: { text: key }, matcher }) =>
        matcher
          ? matchUnderKey(context, key, matcher, operate(span, { name: 'field', key }, subject()), () =>
              isFromOutside(context.lowering, span, subject),
            )
          : not(is(subject(), { kind: 'structure', has: [key] })),
      ),
    );
    return fields.length === 0 && this.bound.kind === 'default'
      ? matches
      : sequence(this.requireBound(kind, shape), matches);
  }
}

/** A raw value takes the other's tag, if that has one. */
function taggedLike(span: Span, value: Mention, other: Mention): Expr {
  return ifElse(
    and(is(value(), ...RAW), not(is(other(), MEASURE)), is(other(), ANY_NUMBER, ANY_STRING)),
    operate(span, 'labelLike', value(), other()),
    value(),
  );
}

/** The tag of a value from outside only tells which key it stood under, so what it is compared with takes it. */
function retaggedLike(span: Span, value: Mention, other: Mention): Expr {
  const isTaggable = (side: Mention): Expr =>
    and(is(side(), ANY_NUMBER, ANY_STRING), not(is(side(), MEASURE)));
  return ifElse(
    and(isTaggable(value), isTaggable(other)),
    operate(span, 'labelLike', value(), other()),
    value(),
  );
}

/** Source text for a message. */
export const quoted = (span: Span): string => withoutSlots(textOf(span));
