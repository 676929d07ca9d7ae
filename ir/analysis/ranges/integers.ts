// What arithmetic, comparisons and ranges on integers yield, and when they cannot fail.
import {
  between,
  hull,
  INT64,
  isEmpty,
  isWithin,
  max,
  negation,
  overlap,
  resultsOf,
  soleValue,
  type IntegerOperator,
  type Interval,
} from '../../interval.js';
import { extentOf, TALLY_STEPS } from './extent.js';
import {
  estimateOf,
  exactly,
  excess,
  extentOfValues,
  intervalOf,
  isAtMost,
  plus,
  type Estimate,
  type Ordering,
  type Relation,
  type Term,
  type Value,
} from './ordering.js';

export function cannotFail(operator: IntegerOperator, a: Term, b: Term): boolean {
  const right = intervalOf(b);
  if (operator === 'divide' || operator === 'modulo') return right.least > 0n;
  return isWithin(resultsOf(operator, intervalOf(a), right), INT64);
}

const isTally = (term: Term): boolean => extentOfValues({ term }).isTally;
const staysTally = (start: Term, step: Interval): boolean => isTally(start) && isWithin(step, TALLY_STEPS);

/** The result, if there is one. */
export function calculate(ordering: Ordering, operator: IntegerOperator, a: Term, b: Term): Value {
  const [left, right] = [intervalOf(a), intervalOf(b)];
  const exact = resultsOf(operator, left, right);
  if (isEmpty(exact)) return ordering.within(exact);
  const fitting = overlap(exact, INT64);
  const [leftConstant, rightConstant] = [soleValue(left), soleValue(right)];
  switch (operator) {
    case 'add':
      if (rightConstant !== undefined) return { term: plus(a, rightConstant) };
      if (leftConstant !== undefined) return { term: plus(b, leftConstant) };
      return sum(ordering, fitting, [a, right], [b, left]);
    case 'subtract':
      if (rightConstant !== undefined) return { term: plus(a, -rightConstant) };
      return sum(ordering, overlap(fitting, between(-excess(b, a), excess(a, b))), [a, negation(right)]);
    case 'multiply': {
      // What is left of the 64 bits is a multiple of a constant factor, which leaves room to add a little.
      const factor = max(leftConstant ?? rightConstant ?? 1n, 1n);
      const multiples = between((INT64.least / factor) * factor, (INT64.most / factor) * factor);
      const product = ordering.within(overlap(exact, multiples));
      if (left.least >= 0n && right.least > 0n) ordering.assumeAtMost(a, product.term);
      return product;
    }
    case 'divide':
      // The least integer divided by -1 wraps.
      if (!isWithin(exact, INT64)) return ordering.within(INT64);
      return ordering.within(exact, ...(left.least >= 0n ? [a] : []));
    case 'modulo':
      return ordering.within(exact, ...(right.least >= 0n ? [plus(b, -1n)] : []));
  }
}

/** Each way to see it is as a term and what is added to that. */
function sum(ordering: Ordering, interval: Interval, ...ways: (readonly [Term, Interval])[]): Value {
  const extent = extentOf(interval);
  const ceilings = ways.flatMap(([term, { most }]) => (most <= TALLY_STEPS.most ? [plus(term, most)] : []));
  const value = ordering.below(ceilings, {
    ...extent,
    isTally: extent.isTally || ways.some(([term, added]) => staysTally(term, added)),
  });
  for (const [term, added] of ways) if (added.least >= 0n) ordering.assumeAtMost(term, value.term);
  return value;
}

export type Comparison = 'less' | 'lessOrEqual' | 'equal';

export function compare(comparison: Comparison, a: Term, b: Term): Value {
  const atMost = (low: Term, high: Term): Relation => [low, '<=', high];
  const outcomes =
    comparison === 'equal'
      ? { true: [atMost(a, b), atMost(b, a)], false: [[a, '!=', b] as const] }
      : comparison === 'less'
        ? { true: [atMost(plus(a, 1n), b)], false: [atMost(b, a)] }
        : { true: [atMost(a, b)], false: [atMost(plus(b, 1n), a)] };
  const ifPossible = (relations: readonly Relation[]): readonly Relation[] | undefined =>
    relations.some(isRuledOut) ? undefined : relations;
  return {
    term: exactly(0n),
    implies: { true: ifPossible(outcomes.true), false: ifPossible(outcomes.false) },
  };
}

function isRuledOut([left, is, right]: Relation): boolean {
  return is === '<=' ? excess(right, left) < 0n : isAtMost(left, right) && isAtMost(right, left);
}

export function counters(from: Term, to: Term, step: Term): Estimate {
  const steps = intervalOf(step);
  const ascending = between(intervalOf(from).least, intervalOf(to).most);
  const descending = between(intervalOf(to).least, intervalOf(from).most);
  // A step of 0 has failed before.
  const [interval, top] =
    steps.least >= 0n
      ? [ascending, to]
      : steps.most <= 0n
        ? [descending, from]
        : [hull(ascending, descending)];
  const extent = extentOf(interval);
  return {
    extent: { ...extent, isTally: extent.isTally || staysTally(from, steps) },
    ceilings: top ? estimateOf({ term: top }).ceilings : new Map(),
  };
}
