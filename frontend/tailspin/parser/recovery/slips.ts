// Spellings from other languages, other keyboards and other versions of Tailspin.
import { TailspinLexer as T } from '../../../../grammar/generated/TailspinLexer.js';
import type { Fault } from '../attempt.js';
import { quote, type Mistake } from './mistake.js';

/** `replacement` and `standIn` are made from the match, its whole text first. */
interface Slip {
  /** Sticky. It is tried at the start of each token near the fault. */
  readonly pattern: RegExp;
  /** The types of token that it can start at, if not any. */
  readonly at?: readonly number[];
  readonly message: string;
  /** By default, to write the replacement. */
  readonly help?: string;
  readonly replacement?: (...match: string[]) => string;
  readonly standIn?: string;
}

const NEARBY_TOKENS = 4;

const TICK = 'Tags and type bounds take an acute accent, `´`';
const TICK_HELP = 'Write `´` (U+00B4)';

const stringOf = (_: string, text = ''): string => `'${text.replaceAll("'", "''")}'`;
const laterVersion = (what: string): string => `${what} is Tailspin v0.5, and this compiler reads v0`;

const KEYBOARDS: readonly Slip[] = [
  {
    pattern: /(?<=\w)[`'‘’′]/y,
    at: [T.STRAY, T.STRING_OPEN],
    message: TICK,
    help: TICK_HELP,
    replacement: () => '´',
  },
  {
    pattern: /(?<=<~?)[`'‘’]([^`'‘’\n]*)[`'‘’]/y,
    message: TICK,
    help: TICK_HELP,
    replacement: (_, bound) => `´${bound}´`,
  },
  {
    pattern: /(?<=\p{L})'(?= ?\p{L})/uy,
    at: [T.STRING_CLOSE],
    message: 'This apostrophe ends the string',
    help: "Inside a string, write it twice: `''`",
    replacement: () => "''",
  },
  {
    pattern: /(?<=\\)'/y,
    message: 'A backslash does not escape a quote',
    help: "Inside a string, write the quote twice, with no backslash: `''`",
    standIn: "''",
  },
  {
    pattern: /(?<=\d|\))[“”]([^“”\n]*)[“”]/y,
    message: 'A unit takes straight double quotes, not curly ones',
    replacement: (_, unit) => `"${unit}"`,
  },
  {
    pattern: /[‘’“”]((?:[^‘’“”'\n]|(?<=\p{L})[’'](?=\p{L}))*)[‘’“”']/uy,
    message: 'A string takes straight quotes, not curly ones',
    replacement: stringOf,
  },
  {
    pattern: /"([^"\n]*)"/y,
    message: 'A string takes single quotes. Double quotes are for units',
    replacement: stringOf,
  },
  { pattern: /[`´]([^`´\n]*)[`´]/y, message: 'A string takes single quotes', replacement: stringOf },
  { pattern: /→|[–—−]>|=>|\|>|- +>/y, message: 'Stages are joined by `->`', replacement: () => '->' },
  { pattern: /[–—−]/y, message: 'This dash is not a minus sign', replacement: () => '-' },
  { pattern: /…/y, message: 'This is one character, not three dots', replacement: () => '...' },
  {
    pattern: /Â([´§])/y,
    message: 'This file was once read in the wrong encoding, which added `Â`',
    replacement: (_, sign = '') => sign,
  },
];

const LATER_VERSION: readonly Slip[] = [
  {
    pattern: /(?<![$\w])([a-zA-Z][\w-]*) +is\b/y,
    message: laterVersion('`name is …;`'),
    replacement: (_, name) => `def ${name}:`,
  },
  {
    pattern: /(?<![$\w])([a-zA-Z][\w-]*) +(templates|source|sink|processor|composer)\b/y,
    message: laterVersion('A name before its keyword'),
    replacement: (_, name, keyword) => `${keyword} ${name}`,
  },
  {
    pattern: /(@[^\s;]*) +set\b/y,
    message: laterVersion('`@ set …;`'),
    replacement: (_, state) => `${state}:`,
  },
  { pattern: /<(~?) *\|/y, message: laterVersion('`<|…>`'), replacement: (_, not) => `<${not}` },
  { pattern: /-> *! *#/y, message: laterVersion('`-> !#`'), replacement: () => '-> #' },
];

const OTHER_LANGUAGES: readonly Slip[] = [
  {
    pattern: /(?<![\w.)\]$])\.(\d+)/y,
    message: 'A float needs a digit before its point',
    replacement: (_, digits = '') => `0.${digits}`,
  },
  {
    pattern: /(?<![\w.])(\d+)([eE][+-]?\d+)/y,
    message: 'A float needs a point before its exponent',
    replacement: (_, digits = '', exponent = '') => `${digits}.0${exponent}`,
  },
  {
    pattern: /(?<!\d\.?)0+(\d+)/y,
    message: 'A number cannot start with 0',
    replacement: (_, digits = '') => digits,
  },
  {
    pattern: /\/\*([^]*?)\*\//y,
    message: 'A comment starts with `//` and ends with its line',
    help: 'Start each of its lines with `//`',
    standIn: ' ',
  },
  {
    pattern: /(?<!-> *!? *)#+(?= |$)|(?<=^\s*)#+|--(?= )/my,
    message: 'A comment starts with `//`',
    replacement: () => '//',
  },

  {
    pattern: /%/y,
    message: 'The remainder is written `mod`',
    help: 'Write `mod`',
    replacement: () => ' mod ',
  },
  {
    pattern: /(?:def|let|var|const|val) +([a-zA-Z][\w-]*) *:?=/y,
    message: 'A definition is written `def name: value;`',
    replacement: (_, name) => `def ${name}:`,
  },
  {
    pattern: /(?<![$\w]|def +)([a-zA-Z][\w-]*) *:?=(?![=>])/y,
    message: 'A name gets its value with `def name: value;`',
    replacement: (_, name) => `def ${name}:`,
  },
  {
    pattern: /(?<![$\w]|def +)(@?[a-zA-Z][\w-]*|@) *=(?![=>])/y,
    message: 'A value is given with `:`, not `=`',
    replacement: (_, name) => `${name}:`,
  },
  {
    pattern: /def +\$([a-zA-Z][\w-]*)/y,
    message: 'A name takes a `$` only where it is read',
    replacement: (_, name) => `def ${name}`,
  },
  {
    pattern: /\$\{([^}'\n]*)\}/y,
    message: 'An interpolation runs from `$` to `;`',
    replacement: (_, inside) => `$${inside};`,
  },
  {
    pattern: /(?<=[\w$)])\[([^[\]\n]+)\]/y,
    message: 'An index goes in parentheses',
    replacement: (_, index) => `(${index})`,
  },
  {
    pattern: /(?<=\d)\$|\$(?=\d)/y,
    at: [T.INTERPOLATION_OPEN],
    message: 'In a string, `$` starts an interpolation',
    help: 'For a plain dollar sign, write `$$`',
    replacement: () => '$$',
  },
  {
    pattern: /\$(?=[^;:'$\n]* (?:[-+*]|~\/|mod) [^;'$\n]*;)/y,
    at: [T.INTERPOLATION_OPEN],
    message: 'Arithmetic in a string starts with `$:`',
    help: "Write it as in `'$:$n + 1;'`",
    replacement: () => '$:$',
  },
  {
    pattern: /(?<=' *)\+/y,
    message: 'Strings are joined by interpolation, not by `+`',
    help: "Write both in one string, as in `'$first;$second;'`",
    standIn: '->',
  },
  {
    pattern: /(?<=[{,]\s*)\$[\w.]*(?= *:(?!:))/y,
    message: 'A key is a written name, and cannot be computed',
    help: 'Keep it as a value, as in `{key: $k, value: 1}`',
    standIn: 'key',
  },
  {
    pattern: /(?<=use +'[^'\n]*)'(?= *$)/my,
    message: 'A `use` says what the module is given',
    help: 'Add `stand-alone`, or `with … provided`',
    replacement: () => "' stand-alone",
  },
  { pattern: /==/y, message: 'A matcher for equality takes one `=`', replacement: () => '=' },
  { pattern: /else\b/y, message: 'The last arm starts with `otherwise`', replacement: () => 'otherwise' },
  { pattern: /then\b/y, message: 'A matcher is followed by `do`', replacement: () => 'do' },
  {
    pattern: /(?:template|function|func|fn)(?= +[a-zA-Z])/y,
    message: 'A function is defined with `templates`',
    replacement: () => 'templates',
  },
  {
    pattern: /(?<=otherwise +)do\b/y,
    message: '`otherwise` takes no `do`',
    help: 'Remove it',
    replacement: () => '',
  },
  {
    pattern: /,(?=\s*[\]}|])/y,
    message: 'No comma follows the last item',
    help: 'Remove it',
    replacement: () => '',
  },
];

const SLIPS = [...KEYBOARDS, ...LATER_VERSION, ...OTHER_LANGUAGES];

/** Nearest to the fault first. A slip can be ahead of it too, as a tag is known by the accent after it. */
export function slips({ draft, tokens, at: fault }: Fault): Mistake[] {
  const nearby = Array.from({ length: 2 * NEARBY_TOKENS }, (_, index) => fault - NEARBY_TOKENS + index)
    .filter((at) => at >= 0 && at < tokens.end && !tokens.is(at, T.TEXT))
    .sort((a, b) => Math.abs(a - fault) - Math.abs(b - fault));
  return nearby.flatMap((at) =>
    SLIPS.filter((slip) => !slip.at || tokens.is(at, ...slip.at)).flatMap((slip) =>
      matchAt(slip, draft.text, tokens.startOffset(at)),
    ),
  );
}

function matchAt({ pattern, message, help, standIn, ...slip }: Slip, text: string, start: number): Mistake[] {
  pattern.lastIndex = start;
  const match = pattern.exec(text);
  if (!match) return [];
  const replacement = slip.replacement?.(...match);
  const end = start + match[0].length;
  return [{ start, end, message, help: help ?? `Write ${quote(replacement ?? '')}`, replacement, standIn }];
}
