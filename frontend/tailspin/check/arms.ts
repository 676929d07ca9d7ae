// Warnings about matchers: arms that can never match, and symbols that no arm takes.
import { mayBe } from '../../../ir/analysis/narrowing.js';
import type { Expr } from '../../../ir/nodes.js';
import { textOf } from '../../../ir/source.js';
import type { Diagnostics } from '../../diagnostic.js';
import type { Context } from '../lower/context.js';
import type { Alternative, Arm, Body, Bound, Expression } from '../syntax.js';

/** `testsOf` gives the copies of an arm's test that may run, if the types of all callers are known. */
export function warnOfDeadArms(
  { arms }: Body,
  testsOf: (arm: Arm) => readonly Expr[],
  diagnostics: Diagnostics,
): void {
  arms.forEach((arm, index) => {
    const { span, alternatives } = arm.matcher;
    const earlier = arms.slice(0, index);
    const shadow = earlier.find((other) => covers(other, arm));
    if (shadow) {
      const notes = [
        { span: shadow.matcher.span, message: 'This arm comes first, and takes all of its values' },
      ];
      diagnostics.warning('dead-arm', 'This arm can never match', span, { notes });
    } else if (alternatives.length > 0 && isRuledOutByTypes(earlier.flatMap(testsOf), testsOf(arm))) {
      diagnostics.warning('dead-arm', 'This arm can never match: no value of its type gets this far', span);
    }
  });
}

function isRuledOutByTypes(earlierTests: readonly Expr[], tests: readonly Expr[]): boolean {
  return earlierTests.length + tests.length > 0 && !tests.some((test) => mayBe(test, true));
}

function covers({ matcher: first }: Arm, { matcher: second }: Arm): boolean {
  if (first.alternatives.length === 0) return true;
  if (first.inverted || second.inverted || second.alternatives.length === 0) return false;
  return second.alternatives.every((narrow) => first.alternatives.some((wide) => includes(wide, narrow)));
}

function includes({ criterion: wide, conditions }: Alternative, { criterion: narrow }: Alternative): boolean {
  if (conditions.length > 0) return false;
  const [outer, inner] = [intervalOf(wide), intervalOf(narrow)];
  if (outer && inner)
    return outer.unit === inner.unit && reaches(outer.from, inner.from, -1) && reaches(outer.to, inner.to, 1);
  // With a reference in it, the same text may stand for another value by the time it is reached.
  return textOf(wide.span) === textOf(narrow.span) && !/[$^]/.test(textOf(wide.span));
}

/** A missing limit is an infinite one. */
interface Limit {
  readonly value: bigint | number;
  readonly inclusive: boolean;
}

interface Interval {
  readonly unit: string | undefined;
  readonly from: Limit;
  readonly to: Limit;
}

/** Whether the first limit lies at least as far out as the second. There are floats between any two integers. */
function reaches(outer: Limit, inner: Limit, direction: 1 | -1): boolean {
  const [low, high] = direction > 0 ? [inner.value, outer.value] : [outer.value, inner.value];
  return outer.inclusive || !inner.inclusive ? low <= high : low < high;
}

function intervalOf(criterion: Alternative['criterion']): Interval | undefined {
  if (criterion.kind !== 'equal' && criterion.kind !== 'between') return undefined;
  const point = criterion.kind === 'equal' ? { value: criterion.value, inclusive: true } : undefined;
  const bounds = criterion.kind === 'between' ? criterion : { from: point, to: point };
  const literalIn = (
    bound: Bound | undefined,
  ): Extract<Expression, { kind: 'integer' | 'float' }> | undefined =>
    bound?.value.kind === 'integer' || bound?.value.kind === 'float' ? bound.value : undefined;
  const limit = (bound: Bound | undefined, infinity: number): Limit | undefined => {
    const literal = literalIn(bound);
    return bound
      ? literal && { value: literal.value, inclusive: bound.inclusive }
      : { value: infinity, inclusive: true };
  };
  const [from, to] = [limit(bounds.from, -Infinity), limit(bounds.to, Infinity)];
  return from && to && { unit: literalIn(bounds.from ?? bounds.to)?.unit, from, to };
}

export function warnOfMissingSymbols(body: Body, { dictionary }: Context, diagnostics: Diagnostics): void {
  const { arms } = body;
  // Inline templates with one arm are the way to filter.
  const isFilter = arms.length === 1 && 'indexes' in body;
  if (isFilter || arms.some(({ matcher }) => matcher.inverted || matcher.alternatives.length === 0)) return;
  const alternatives = arms.flatMap(({ matcher }) => matcher.alternatives);
  const symbols = alternatives.map(symbolOf);
  const set = symbols[0]?.set.text;
  if (set === undefined || symbols.some((symbol) => symbol?.set.text !== set)) return;
  const type = dictionary.typeOf(`${set}#`);
  const taken = new Set(symbols.map((symbol) => symbol?.member.text));
  const missing = type.kind === 'symbols' ? [...type.members].filter((member) => !taken.has(member)) : [];
  if (!arms[0] || missing.length === 0) return;
  diagnostics.warning(
    'missing-symbols',
    `No arm matches ${missing.map((member) => `${set}#${member}`).join(', ')}`,
    arms[0].matcher.span,
    {
      help: 'Such values are dropped silently. Add arms for them, or say so with: otherwise !VOID',
    },
  );
}

function symbolOf({ criterion }: Alternative): Extract<Expression, { kind: 'symbol' }> | undefined {
  return criterion.kind === 'equal' && criterion.value.kind === 'symbol' ? criterion.value : undefined;
}
