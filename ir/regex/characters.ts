// Sets of UTF-16 code units, as sorted, separate, inclusive ranges.
export type Characters = readonly (readonly [first: number, last: number])[];

const LAST = 0xffff;

export const NO_CHARACTERS: Characters = [];
export const ALL_CHARACTERS: Characters = [[0, LAST]];

export const between = (first: string, last: string): Characters => [
  [first.charCodeAt(0), last.charCodeAt(0)],
];
export const oneOf = (text: string): Characters =>
  unionOf(...text.split('').map((unit) => between(unit, unit)));

export function unionOf(...sets: Characters[]): Characters {
  const [only = NO_CHARACTERS, other] = sets.filter(({ length }) => length > 0);
  if (!other) return only;
  const merged: [number, number][] = [];
  for (const [first, last] of NO_CHARACTERS.concat(...sets).sort((a, b) => a[0] - b[0])) {
    const previous = merged.at(-1);
    if (previous && first <= previous[1] + 1) previous[1] = Math.max(previous[1], last);
    else merged.push([first, last]);
  }
  return merged;
}

export function complementOf(set: Characters): Characters {
  const starts = [0, ...set.map(([, last]) => last + 1)];
  return starts
    .map((first, i) => [first, (set[i]?.[0] ?? LAST + 1) - 1] as const)
    .filter(([first, last]) => first <= last);
}

export const intersectionOf = (a: Characters, b: Characters): Characters =>
  complementOf(unionOf(complementOf(a), complementOf(b)));

export function overlap(a: Characters, b: Characters): boolean {
  return a.some(([first, last]) =>
    b.some(([otherFirst, otherLast]) => first <= otherLast && otherFirst <= last),
  );
}

export const sizeOfSet = (set: Characters): number =>
  set.reduce((size, [first, last]) => size + last - first + 1, 0);

export const SURROGATES: Characters = [[0xd800, 0xdfff]];
