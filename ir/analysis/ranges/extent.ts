// What is known of some values without naming any other: the interval of their measures, and the same for their
// parts. The measure of an integer is its value, and that of an array its length. Nothing else has one.
import { around, between, EMPTY, hull, INT64, isEmpty, isWithin, type Interval } from '../../interval.js';

export interface Extent {
  readonly interval: Interval;
  /**
   * A tally starts small and has only ever changed by small steps. It would take years of doing nothing else to
   * count one out of `TALLIES`.
   */
  readonly isTally: boolean;
  readonly parts: Parts;
}

export const TALLY_STARTS = around(2n ** 48n);
export const TALLY_STEPS = around(16n);
export const TALLIES = around(2n ** 62n);

/** By key. Nothing is known of a part that is left out. `undefined` is for values that are no containers. */
export type Parts = ReadonlyMap<PartKey, Extent> | undefined;
export type PartKey = string | typeof ELEMENTS;
export const ELEMENTS = Symbol('elements');

const DEEPEST_PART = 3;
const MOST_PARTS = 16;

export const UNKNOWN_PARTS: Parts = new Map();
export const UNKNOWN: Extent = { interval: INT64, isTally: false, parts: UNKNOWN_PARTS };
/** Of no values at all, or of those that have neither a measure nor parts. */
export const NO_EXTENT: Extent = { interval: EMPTY, isTally: true, parts: undefined };

export function extentOf(interval: Interval, parts?: Parts): Extent {
  return { interval, isTally: isWithin(interval, TALLY_STARTS), parts };
}

export function partOf(parts: Parts, key: PartKey): Extent {
  return parts ? (parts.get(key) ?? UNKNOWN) : NO_EXTENT;
}

/** A later entry replaces an earlier one. The limits keep recursive and wide data cheap. */
export function partsFrom(entries: readonly (readonly [PartKey, Extent])[], depth = DEEPEST_PART): Parts {
  if (depth === 0 || entries.length > MOST_PARTS) return UNKNOWN_PARTS;
  const truncated = (part: Extent): Extent =>
    part.parts?.size ? { ...part, parts: partsFrom([...part.parts], depth - 1) } : part;
  return new Map(entries.map(([key, part]) => [key, truncated(part)]));
}

type Merge = (a: Interval, b: Interval) => Interval;

/** It is `a` itself if that covers `b`. */
export function joinExtents(a: Extent, b: Extent, merge: Merge = hull): Extent {
  if (a === b) return a;
  const isCovered = isWithin(b.interval, a.interval);
  const isTally = a.isTally && b.isTally;
  const parts = joinParts(a.parts, b.parts, merge);
  if (isCovered && isTally === a.isTally && parts === a.parts) return a;
  return { interval: isCovered ? a.interval : merge(a.interval, b.interval), isTally, parts };
}

function joinParts(a: Parts, b: Parts, merge: Merge): Parts {
  if (!a || !b || a === b) return a ?? b;
  const joined = new Map<PartKey, Extent>();
  for (const [key, part] of a) {
    const other = b.get(key);
    if (other) joined.set(key, joinExtents(part, other, merge));
  }
  return [...a].every(([key, part]) => joined.get(key) === part) ? a : joined;
}

const FLOORS = [1n, 0n, -1n];
const CEILINGS = [2n ** 31n - 1n];

/** A hull that leaps, so that an interval can grow only a few times. */
export function widened(a: Interval, b: Interval): Interval {
  if (isEmpty(a)) return b;
  return between(
    b.least < a.least ? (FLOORS.find((floor) => floor <= b.least) ?? INT64.least) : a.least,
    b.most > a.most ? (CEILINGS.find((ceiling) => ceiling >= b.most) ?? INT64.most) : a.most,
  );
}
