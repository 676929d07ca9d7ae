// The escapes that mean the same inside and outside a class. The backslash has been read.

import { codeOf } from './characters.js';
import { reject, unsupported } from './error.js';
import { propertyClass, shorthandClass } from './properties.js';
import type { Scanner } from './scanner.js';
import { complement } from './sets.js';

const HEX_DIGIT = /^[\da-f]/i;
const OCTAL_DIGIT = /^[0-7]/;
const CONTROLS: Readonly<Record<string, number>> = { a: 7, e: 27, f: 12, n: 10, r: 13, t: 9, v: 11 };

/** Reads an escape that stands for many characters, if one is next. */
export function parseSetEscape(scanner: Scanner): string | undefined {
  const letter = scanner.takeAdjacent(/^[dhpsvw]/i);
  if (!letter) return undefined;
  const lower = letter.toLowerCase();
  const unicode = scanner.has('U');
  const members =
    shorthandClass(lower, unicode) ?? propertyClass(parsePropertyName(scanner), unicode, scanner.has('i'));
  return letter === lower ? `[${members}]` : complement(`[${members}]`);
}

function parsePropertyName(scanner: Scanner): string {
  return scanner.take(/^\{/)
    ? scanner.expect(/^[^}]*\}/, 'unclosed \\p{').slice(0, -1)
    : scanner.take(/^./su);
}

/** Reads an escape that stands for one character. */
export function parseCharacterEscape(scanner: Scanner): number {
  const letter = scanner.takeAdjacent(/^./su) || reject('a backslash at the end');
  const code = escapedCode(letter, scanner);
  return code <= 0x10ffff ? code : reject(`invalid escape \\${letter}`);
}

/** NaN for a malformed escape. */
function escapedCode(letter: string, scanner: Scanner): number {
  switch (letter) {
    case '0':
      return parseInt(scanner.takeMany(OCTAL_DIGIT, scanner.sees(/^[0-3]/) ? 3 : 2), 8);
    case 'c':
      return scanner.sees(/^./s) ? codeOf(scanner.take(/^./su)) ^ 64 : NaN;
    case 'x': {
      if (!scanner.take(/^\{/)) return parseHex(scanner, 2);
      const code = parseInt(scanner.takeMany(HEX_DIGIT), 16);
      return scanner.take(/^\}/) ? code : NaN;
    }
    case 'u': {
      const code = parseHex(scanner, 4);
      const isPair = code >> 10 === 0xd800 >> 10 && scanner.take(/^\\u(?=[dD][c-fC-F])/);
      return isPair ? codeOf(String.fromCharCode(code, parseHex(scanner, 4))) : code;
    }
    case 'N':
      return unsupported('a character name \\N{…}');
    default:
      return CONTROLS[letter] ?? (/[a-z\d]/i.test(letter) ? NaN : codeOf(letter));
  }
}

function parseHex(scanner: Scanner, length: number): number {
  const digits = scanner.takeMany(HEX_DIGIT, length);
  return digits.length === length ? parseInt(digits, 16) : NaN;
}
