// A matcher's regex, as far as it can be tried without the host. Unlike a composer's, it has Unicode classes and
// takes joined characters, CR LF among them, as one. Neither matters on plain text: ASCII without CR.
import {
  ALL_CHARACTERS,
  complementOf,
  intersectionOf,
  oneOf,
  overlap,
  type Characters,
} from './characters.js';
import { isScannable } from './scanning.js';
import { parseSimpleRegex, type Regex } from './simple-regex.js';

export const PLAIN_CHARACTERS: Characters = [
  [0, 0x0c],
  [0x0e, 0x7f],
];

const OTHER_CHARACTERS = complementOf(PLAIN_CHARACTERS);

export interface WholeMatch {
  /** What it matches of plain text. Each alternative can be scanned on its own. */
  readonly regex: Regex;
  /** Whether it matches no other text. */
  readonly isExact: boolean;
}

export function wholeMatchOf(pattern: string): WholeMatch | undefined {
  const written = isPlain(pattern) ? parseSimpleRegex(pattern, ALL_CHARACTERS) : undefined;
  if (!written) return undefined;
  let isExact = !/\\[dsw]/i.test(pattern);
  const restricted = (regex: Regex): Regex =>
    regex.map((items) =>
      items.map(({ of, ...counts }) => {
        if (of.kind === 'group') return { ...counts, of: { ...of, regex: restricted(of.regex) } };
        isExact &&= !overlap(of.set, OTHER_CHARACTERS);
        return { ...counts, of: { ...of, set: intersectionOf(of.set, PLAIN_CHARACTERS) } };
      }),
    );
  const regex = restricted(written);
  return regex.every((items) => isScannable([items])) ? { regex, isExact } : undefined;
}

export const isPlain = (text: string): boolean => !overlap(oneOf(text), OTHER_CHARACTERS);

/** The characters that it matches, if it matches just one. */
export function soleCharacterOf({ regex }: WholeMatch): Characters[] | undefined {
  const sets = regex.flatMap(([only, other]) =>
    only?.of.kind === 'characters' && only.min === 1 && only.max === 1 && !other ? [only.of.set] : [],
  );
  return sets.length === regex.length ? sets : undefined;
}

/** For plain text. */
export function matchesText({ regex }: WholeMatch, text: string): boolean {
  return new RegExp(`^(?:${sourceOf(regex)})$`, 'u').test(text);
}

function sourceOf(regex: Regex): string {
  const range = (ends: readonly number[]): string => ends.map((end) => `\\u{${end.toString(16)}}`).join('-');
  const alternatives = regex.map((items) =>
    items.map(({ of, min, max }) => {
      const atom = of.kind === 'group' ? `(?:${sourceOf(of.regex)})` : `[${of.set.map(range).join('')}]`;
      return `${atom}{${min},${max === Infinity ? '' : max}}`;
    }),
  );
  return alternatives.map((items) => items.join('')).join('|');
}
