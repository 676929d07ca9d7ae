// How the measures of values compare at one point of a routine: each has an interval, and may be known not to
// exceed some others. What a branch learns is taken back when it ends.
import { between, INT64, isEmpty, isWithin, max, min, overlap, type Interval } from '../../interval.js';
import {
  extentOf,
  joinExtents,
  NO_EXTENT,
  TALLIES,
  TALLY_STARTS,
  TALLY_STEPS,
  type Extent,
  type Parts,
} from './extent.js';

/** The measure of one value, which never changes. */
interface Quantity {
  /** They are numbered as they are made. */
  readonly id: number;
  readonly isTally: boolean;
  interval: Interval;
  /** It exceeds none of these. */
  readonly ceilings: Term[];
}

export interface Term {
  readonly quantity: Quantity;
  readonly offset: bigint;
}

export type Relation = readonly [left: Term, is: '<=' | '!=', right: Term];

/** One value. Whatever is learnt of its term later holds for it. */
export interface Value {
  readonly term: Term;
  readonly parts?: Parts;
  /** For a boolean: what follows from each outcome. An outcome that is left out cannot be. */
  readonly implies?: { readonly true?: readonly Relation[]; readonly false?: readonly Relation[] };
}

/** Any number of values, as they were known when they were yielded. */
export interface Estimate {
  readonly extent: Extent;
  /** How far a measure may exceed each of these. */
  readonly ceilings: ReadonlyMap<Quantity, bigint>;
}

export type Values = Value | Estimate;

const NO_CEILINGS: Estimate['ceilings'] = new Map();
export const anyIn = (extent: Extent): Estimate => ({ extent, ceilings: NO_CEILINGS });
export const NO_VALUES = anyIn(NO_EXTENT);

const ZERO: Quantity = { id: 0, isTally: true, interval: between(0n, 0n), ceilings: [] };
export const exactly = (offset: bigint): Term => ({ quantity: ZERO, offset });
export const plus = ({ quantity, offset }: Term, more: bigint): Term => ({ quantity, offset: offset + more });
export const isSameTerm = (a: Term, b: Term): boolean => a.quantity === b.quantity && a.offset === b.offset;

/** How many ceilings a search looks at, which keeps the analysis linear. */
const LONGEST_SEARCH = 16;

export function intervalOf({ quantity: { interval }, offset }: Term): Interval {
  if (offset === 0n || isEmpty(interval)) return interval;
  return overlap(between(interval.least + offset, interval.most + offset), INT64);
}

export function extentOfValues(values: Values): Extent {
  if ('extent' in values) return values.extent;
  const { term, parts } = values;
  const interval = intervalOf(term);
  const isStep = term.quantity.isTally && isWithin(between(term.offset, term.offset), TALLY_STEPS);
  return { interval, isTally: isStep || isWithin(interval, TALLY_STARTS), parts };
}

/** Its own quantity, that one's ceilings, theirs and so on, the latest first. */
function ceilingsOf(term: Term): Estimate['ceilings'] {
  if (term.quantity === ZERO) return NO_CEILINGS;
  const found = new Map<Quantity, bigint>();
  const pending = [term];
  for (const { quantity, offset } of pending) {
    const known = found.get(quantity);
    if (known !== undefined && known <= offset) continue;
    found.set(quantity, offset);
    for (let i = 1; pending.length < LONGEST_SEARCH; i++) {
      const ceiling = quantity.ceilings.at(-i);
      if (!ceiling) break;
      pending.push(plus(ceiling, offset));
    }
  }
  return found;
}

export const estimateOf = (values: Values): Estimate =>
  'extent' in values ? values : { extent: extentOfValues(values), ceilings: ceilingsOf(values.term) };

/** The most that `a - b` can be. */
export function excess(a: Term, b: Term): bigint {
  const byIntervals = intervalOf(a).most - intervalOf(b).least;
  const above = ceilingsOf(a).get(b.quantity);
  return above === undefined ? byIntervals : min(byIntervals, above - b.offset);
}

export const isAtMost = (a: Term, b: Term): boolean => excess(a, b) <= 0n;

export function either(a: Estimate, b: Estimate): Estimate {
  const extent = joinExtents(a.extent, b.extent);
  if (isEmpty(a.extent.interval)) return { extent, ceilings: b.ceilings };
  if (isEmpty(b.extent.interval)) return { extent, ceilings: a.ceilings };
  const ceilings = new Map<Quantity, bigint>();
  for (const [quantity, offset] of a.ceilings) {
    const other = b.ceilings.get(quantity);
    if (other !== undefined) ceilings.set(quantity, max(offset, other));
  }
  return { extent, ceilings };
}

export class Ordering {
  private quantities = 0;
  private readonly undoing: (() => void)[] = [];

  /** One of the values, under a term of its own. */
  named(values: Values): Value {
    if ('term' in values) return values;
    const { interval, isTally, parts } = values.extent;
    const quantity = {
      id: ++this.quantities,
      isTally,
      interval: isTally ? overlap(interval, TALLIES) : interval,
      ceilings: [...values.ceilings].map(([above, offset]) => ({ quantity: above, offset })).reverse(),
    };
    return { term: { quantity, offset: 0n }, parts };
  }

  /** A new term in the extent, which exceeds none of the ceilings. */
  below(ceilings: readonly Term[], extent: Extent): Value {
    const value = this.named(anyIn(extent));
    value.term.quantity.ceilings.push(...ceilings.filter(({ quantity }) => quantity !== ZERO));
    return value;
  }

  within(interval: Interval, ...ceilings: Term[]): Value {
    return this.below(ceilings, extentOf(interval));
  }

  assume([left, is, right]: Relation): void {
    if (is === '<=') return this.assumeAtMost(left, right);
    if (isAtMost(left, right)) this.assumeAtMost(plus(left, 1n), right);
    else if (isAtMost(right, left)) this.assumeAtMost(plus(right, 1n), left);
  }

  assumeAtMost(low: Term, high: Term): void {
    const [lower, upper] = [intervalOf(low), intervalOf(high)];
    if (low.quantity === high.quantity) return;
    this.confine(low, between(lower.least, upper.most));
    this.confine(high, between(lower.least, upper.most));
    if (low.quantity === ZERO || high.quantity === ZERO) return;
    low.quantity.ceilings.push(plus(high, -low.offset));
    this.undoing.push(() => low.quantity.ceilings.pop());
  }

  confine({ quantity, offset }: Term, { least, most }: Interval): void {
    const [before, allowed] = [quantity.interval, between(least - offset, most - offset)];
    if (quantity === ZERO || isWithin(before, allowed)) return;
    quantity.interval = overlap(before, allowed);
    this.undoing.push(() => (quantity.interval = before));
  }

  /** Takes back what `explore` assumes. */
  tentatively<Result>(explore: () => Result): Result {
    const mark = this.undoing.length;
    const result = explore();
    for (const undo of this.undoing.splice(mark).reverse()) undo();
    return result;
  }

  /** A term that is made in a loop stands for another value on each pass, so it must not get out of it. */
  repeatedly(explore: () => Values): Estimate {
    const lastOutside = this.quantities;
    const { extent, ceilings } = estimateOf(explore());
    return { extent, ceilings: new Map([...ceilings].filter(([{ id }]) => id <= lastOutside)) };
  }
}
