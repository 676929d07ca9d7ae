// What `std:text` is made of. Strings are plain, and "characters" are those of deconstruction.
import { Count } from '../count.js';
import { PLAIN } from '../label.js';
import { arrayType, BOOLEAN, FOREIGN, INTEGER, numberType, STRING } from '../type.js';
import type { Rows } from './traits.js';

const STRINGS = arrayType(STRING);

export const TEXT_EDITING = {
  lowerCase: { type: STRING },
  upperCase: { type: STRING },
  trimStart: { type: STRING },
  trimEnd: { type: STRING },
  /** (text, times) */
  repeatText: { type: STRING },
  characterCount: { type: INTEGER },
  /** (text, from, to): inclusive, from 1, or back from -1. */
  sliceText: { type: STRING },
  /** (filling, count): so many characters of it, over and over. */
  padding: { type: STRING, does: 'fails' },
  /** (text, part): the offset in code units where it first comes, or -1. */
  offsetOfPart: { type: INTEGER },
  /** (text, suffix) */
  endsWith: { type: BOOLEAN },
  /** (text, separator) */
  splitText: { type: STRINGS },

  /** The number that a text spells, if it does. */
  spelledNumber: { type: numberType(PLAIN), count: Count.optional },
  /** (number, decimals) */
  fixedFloat: { type: STRING },
  fixedNumber: { type: STRING },

  /** (pattern): a regex that may match anywhere. Only the second keeps what its groups match. */
  searchRegex: { type: FOREIGN, does: 'fails' },
  groupsRegex: { type: FOREIGN, does: 'fails' },
  /** (regex, text) */
  firstMatch: { type: STRING, count: Count.optional },
  allMatches: { type: STRING, count: Count.many },
  splitAtMatches: { type: STRINGS },
  /** An array for each match. */
  matchedGroups: { type: STRINGS, count: Count.many },
  /** (regex, text, replacement, 1 for all matches or 0 for the first) */
  replaceMatches: { type: STRING, does: 'fails' },
} satisfies Rows;
