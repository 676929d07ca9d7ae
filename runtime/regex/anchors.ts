// Java's anchors and line ends, spelled out: JavaScript knows neither U+0085 nor CR LF as one line end.

import { ANY } from './characters.js';
import { LETTER_OR_DIGIT, UNICODE_WORD } from './properties.js';
import type { Scanner } from './scanner.js';

const TERMINATORS = '\\n\\r\\x85\\u2028\\u2029';
const NOT_INSIDE_CR_LF = '(?!(?<=\\r)\\n)';

export function dot(scanner: Scanner): string {
  return scanner.has('s') ? ANY : `[^${terminators(scanner)}]`;
}

/** The assertion for `^`, `$` or one of the letters in `\A \z \Z \b \B`. */
export function anchor(symbol: string, scanner: Scanner): string {
  const terminator = `[${terminators(scanner)}]`;
  const [pair, outsidePair] = scanner.has('d') ? ['', ''] : ['\\r\\n|', NOT_INSIDE_CR_LF];
  const beforeLastLineEnd = `(?=(?:${pair}${terminator}|)$)${outsidePair}`;
  switch (symbol) {
    case '^':
      return scanner.has('m') ? `(?<=^|${terminator})(?!$)${outsidePair}` : '^';
    case '$':
      return scanner.has('m') ? `(?=$|${terminator})${outsidePair}` : beforeLastLineEnd;
    case 'A':
      return '^';
    case 'z':
      return '$';
    case 'Z':
      return beforeLastLineEnd;
    default:
      return `(?${symbol === 'b' ? '=' : '!'}${wordBoundary(scanner.has('U'))})`;
  }
}

function terminators(scanner: Scanner): string {
  return scanner.has('d') ? '\\n' : TERMINATORS;
}

/** Even where `\w` is ASCII, Java 17's `\b` counts any letter or digit, and the accents on it. */
function wordBoundary(unicode: boolean): string {
  const word = unicode
    ? `[${UNICODE_WORD}]`
    : `[${LETTER_OR_DIGIT}_]|\\p{Mn}(?<=[${LETTER_OR_DIGIT}]\\p{Mn}{1,})`;
  const wordBefore = unicode ? word : `[_]|[${LETTER_OR_DIGIT}]\\p{Mn}{0,}`;
  return `(?<=${wordBefore})(?!${word})|(?<!${wordBefore})(?=${word})`;
}
