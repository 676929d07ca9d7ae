// Intervals of integers, and what exact arithmetic makes of them.

/** Both ends are included. It is empty if they are the wrong way round. */
export interface Interval {
  readonly least: bigint;
  readonly most: bigint;
}

export const between = (least: bigint, most: bigint): Interval => ({ least, most });
export const around = (distance: bigint): Interval => between(-distance, distance);

export const INT64 = between(-(2n ** 63n), 2n ** 63n - 1n);
export const INT32 = between(-(2n ** 31n), 2n ** 31n - 1n);
export const EMPTY = between(INT64.most, INT64.least);
/** Of any array. */
export const LENGTHS = between(0n, 2n ** 31n - 1n);

export const min = (a: bigint, b: bigint): bigint => (a < b ? a : b);
export const max = (a: bigint, b: bigint): bigint => (a > b ? a : b);

export const isEmpty = ({ least, most }: Interval): boolean => least > most;

export const isWithin = (part: Interval, whole: Interval): boolean =>
  isEmpty(part) || (whole.least <= part.least && part.most <= whole.most);

export const soleValue = ({ least, most }: Interval): bigint | undefined =>
  least === most ? least : undefined;

export const overlap = (a: Interval, b: Interval): Interval =>
  between(max(a.least, b.least), min(a.most, b.most));

export function hull(a: Interval, b: Interval): Interval {
  if (isEmpty(a) || isEmpty(b)) return isEmpty(a) ? b : a;
  return between(min(a.least, b.least), max(a.most, b.most));
}

export const negation = ({ least, most }: Interval): Interval => between(-most, -least);

const largestMagnitude = ({ least, most }: Interval): bigint => max(-least, most);

function spanning(values: readonly bigint[]): Interval {
  return between(values.reduce(min), values.reduce(max));
}

const RESULTS = {
  add: (a, b) => between(a.least + b.least, a.most + b.most),
  subtract: (a, b) => between(a.least - b.most, a.most - b.least),
  multiply: (a, b) => spanning([a.least * b.least, a.least * b.most, a.most * b.least, a.most * b.most]),
  divide(a, b) {
    if (b.least < 0n) return around(largestMagnitude(a));
    const divisors = [max(b.least, 1n), max(b.most, 1n)];
    return spanning(divisors.flatMap((divisor) => [a.least / divisor, a.most / divisor]));
  },
  modulo(a, b) {
    const most = largestMagnitude(b) - 1n;
    return between(0n, a.least < 0n ? most : min(a.most, most));
  },
} satisfies Record<string, (a: Interval, b: Interval) => Interval>;

export type IntegerOperator = keyof typeof RESULTS;

/** It may reach past 64 bits. A divisor of 0 adds nothing to it. */
export function resultsOf(operator: IntegerOperator, a: Interval, b: Interval): Interval {
  return isEmpty(a) || isEmpty(b) ? EMPTY : RESULTS[operator](a, b);
}
