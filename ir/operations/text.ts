// Strings.
import { PLAIN } from '../label.js';
import { arrayType, BOOLEAN, INTEGER, numberType, STRING, typeOf } from '../type.js';
import type { Rows } from './traits.js';

export const TEXT = {
  /** The streams' values, printed and joined. */
  text: { type: STRING, streams: 'all', onlyLooksAt: 'all' },
  character: { type: STRING, does: 'fails' },
  textLength: { type: INTEGER },
  /** A text's UTF-16 units, in a form that is quick to scan. */
  codeUnits: { type: typeOf({ kind: 'opaque', of: 'units' }) },
  /** (units, offset); -1 past the end. */
  codeUnit: { type: INTEGER },
  unitCount: { type: INTEGER },
  /** (text, offset); -1 past the end. */
  textUnit: { type: INTEGER, support: '$unit_or_end' },
  /** -1 unless the text is one unit long. */
  soleUnit: { type: INTEGER },
  /** See `digestOf`. */
  textDigest: { type: INTEGER },
  /** (text, start, end) */
  substring: { type: STRING },
  /** (text, its units, start, end) */
  token: { type: STRING },
  /** (text, prefix, offset) */
  startsWith: { type: BOOLEAN },
  /** (pattern, text), as a matcher. */
  regexMatches: { type: BOOLEAN, does: 'fails' },
  /** (pattern, text, offset), as a composer; -1 for no match. */
  regexMatchEnd: { type: INTEGER, does: 'fails' },
  /** (units, start, end) */
  parseInteger: { type: INTEGER, does: 'fails' },
  /** (units, start, end), which are a sign, digits, a fraction and an exponent. Read as a number from outside. */
  parseNumber: { type: numberType(PLAIN) },
  codePoints: { type: arrayType(INTEGER) },
} satisfies Rows;

/** A text of up to this many units is the only one with its digest. */
export const LONGEST_TOLD_BY_DIGEST = 3;

/** The length, and the first, middle and last unit, in 16 bits each. */
export function digestOf(text: string): bigint {
  if (text === '') return 0n;
  const units = [0, text.length >> 1, text.length - 1].map((offset) => text.charCodeAt(offset));
  return units.reduce(
    (digest, unit) => (digest << 16n) | BigInt(unit),
    BigInt(Math.min(text.length, 0x7fff)),
  );
}
