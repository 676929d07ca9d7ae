// Java's named classes, each as the inside of a JavaScript class.

import { reject, unsupported } from './error.js';

export const VERTICAL_SPACE = '\\n-\\r\\x85\\u2028\\u2029';
export const LETTER_OR_DIGIT = '\\p{L}\\p{Nd}';
export const UNICODE_WORD = '\\p{Alpha}\\p{M}\\p{Nd}\\p{Pc}\\p{Join_C}';

const CASED = '\\p{Lower}\\p{Upper}\\p{Lt}';
const HEX_DIGIT = '\\p{Nd}\\p{Hex}';
const IGNORABLE = '\\0-\\x08\\x0e-\\x1b\\x7f-\\x9f\\p{Cf}';
const IDENTIFIER_START = '\\p{L}\\p{Nl}\\p{Sc}\\p{Pc}';

/** A pair holds the plain class and the class under `(?i)`. */
type Entry = string | readonly [string, string];
type Table = Readonly<Record<string, Entry>>;

const LOWERCASE: Entry = ['\\p{Lower}', CASED];
const UPPERCASE: Entry = ['\\p{Upper}', CASED];
const TITLECASE: Entry = ['\\p{Lt}', CASED];

/** Names that are written in exactly this case. */
const PLAIN: Table = {
  Lu: ['\\p{Lu}', '\\p{LC}'],
  Ll: ['\\p{Ll}', '\\p{LC}'],
  Lt: ['\\p{Lt}', '\\p{LC}'],
  LC: '\\p{LC}',
  LD: LETTER_OR_DIGIT,
  L1: '\\0-\\xff',
  all: '\\s\\S',
  ASCII: '\\0-\\x7f',
  Alnum: 'a-zA-Z\\d',
  Alpha: 'a-zA-Z',
  Blank: ' \\t',
  Cntrl: '\\0-\\x1f\\x7f',
  Digit: '\\d',
  Graph: '!-~',
  Lower: ['a-z', 'a-zA-Z'],
  Print: ' -~',
  Punct: '!-/:-@[-`{-~',
  Space: ' \\t-\\r',
  Upper: ['A-Z', 'a-zA-Z'],
  XDigit: '\\p{AHex}',
  javaLowerCase: LOWERCASE,
  javaUpperCase: UPPERCASE,
  javaTitleCase: TITLECASE,
  javaAlphabetic: '\\p{Alpha}',
  javaIdeographic: '\\p{Ideo}',
  javaDigit: '\\p{Nd}',
  javaDefined: '\\P{Cn}',
  javaLetter: '\\p{L}',
  javaLetterOrDigit: LETTER_OR_DIGIT,
  javaJavaIdentifierStart: IDENTIFIER_START,
  javaJavaIdentifierPart: `${IDENTIFIER_START}\\p{Nd}\\p{Mc}\\p{Mn}${IGNORABLE}`,
  javaUnicodeIdentifierStart: '\\p{IDS}\\u2e2f',
  javaUnicodeIdentifierPart: `\\p{IDC}\\u2e2f${IGNORABLE}`,
  javaIdentifierIgnorable: IGNORABLE,
  javaSpaceChar: '\\p{Z}',
  javaWhitespace: '\\t-\\r\\x1c- \\u1680\\u2000-\\u2006\\u2008-\\u200a\\u2028\\u2029\\u205f\\u3000',
  javaISOControl: '\\p{Cc}',
  javaMirrored: '\\p{Bidi_M}',
};

/** The POSIX names under `(?U)` or after `Is`, in any case. */
const UNICODE_POSIX: Table = {
  alnum: '\\p{Alpha}\\p{Nd}',
  alpha: '\\p{Alpha}',
  blank: '\\p{Zs}\\t',
  cntrl: '\\p{Cc}',
  digit: '\\p{Nd}',
  graph: '^\\p{Z}\\p{Cc}\\p{Cs}\\p{Cn}',
  lower: LOWERCASE,
  print: '^\\p{Zl}\\p{Zp}\\p{Cc}\\p{Cs}\\p{Cn}',
  punct: '\\p{P}',
  space: '\\p{space}',
  upper: UPPERCASE,
  xdigit: HEX_DIGIT,
};

/** The names after `Is`, in any case. */
const BINARY: Table = {
  ...UNICODE_POSIX,
  alphabetic: '\\p{Alpha}',
  assigned: '\\P{Cn}',
  control: '\\p{Cc}',
  hexdigit: HEX_DIGIT,
  hex_digit: HEX_DIGIT,
  ideographic: '\\p{Ideo}',
  joincontrol: '\\p{Join_C}',
  join_control: '\\p{Join_C}',
  letter: '\\p{L}',
  lowercase: LOWERCASE,
  noncharactercodepoint: '\\p{NChar}',
  noncharacter_code_point: '\\p{NChar}',
  punctuation: '\\p{P}',
  titlecase: TITLECASE,
  uppercase: UPPERCASE,
  whitespace: '\\p{space}',
  white_space: '\\p{space}',
  word: UNICODE_WORD,
};

/** The class of `\d`, `\h`, `\s`, `\v` or `\w`. */
export function shorthandClass(letter: string, unicode: boolean): string | undefined {
  return {
    d: unicode ? '\\p{Nd}' : '\\d',
    h: '\\p{Zs}\\t\\u180e',
    s: unicode ? '\\p{space}' : ' \\t-\\r',
    v: VERTICAL_SPACE,
    w: unicode ? UNICODE_WORD : '\\w',
  }[letter];
}

/** The class of `\p{name}`. */
export function propertyClass(name: string, unicode: boolean, ignoreCase: boolean): string {
  const entry = findProperty(name, unicode) ?? reject(`unknown character property \\p{${name}}`);
  return typeof entry === 'string' ? entry : entry[ignoreCase ? 1 : 0];
}

function findProperty(name: string, unicode: boolean): Entry | undefined {
  const value = name.replace(/^.*?=|^Is/, '');
  if (name.startsWith('In') || /^(blk|block)=/i.test(name)) unsupported(`the Unicode block \\p{${name}}`);
  if (/^(sc|script)=/i.test(name)) return script(value);
  if (/^(gc|general_category)=/i.test(name)) return plain(value);
  if (/^Is\w*$/.test(name)) return lookUp(BINARY, value.toLowerCase()) ?? plain(value) ?? script(value);
  return (unicode ? lookUp(UNICODE_POSIX, name.toLowerCase()) : undefined) ?? plain(name);
}

function plain(name: string): Entry | undefined {
  return lookUp(PLAIN, name) ?? (/^[A-Z][a-z]?$/.test(name) ? ifKnown(`gc=${name}`) : undefined);
}

/** Java takes a script's name in any case, JavaScript only in Unicode's own. */
function script(name: string): string | undefined {
  const capitalized = name.toLowerCase().replace(/(?<=^|_|^sign)./g, (letter) => letter.toUpperCase());
  return /^\w+$/.test(name) ? ifKnown(`sc=${capitalized}`) : undefined;
}

function ifKnown(property: string): string | undefined {
  try {
    return new RegExp(`\\p{${property}}`, 'u').source;
  } catch {
    return undefined;
  }
}

function lookUp(table: Table, name: string): Entry | undefined {
  return Object.hasOwn(table, name) ? table[name] : undefined;
}
