// Every expected match, and every rejection under "invalid patterns", is what Java 17 gives.

import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { RegexUse } from '../runtime/abi.js';
import { createRegexImports } from '../runtime/regex-imports.js';
import { Compiled, watchedRegExp } from '../runtime/regex/engine.js';
import { compileRegex, matchEnd, matchesWhole, RegexError, type JavaRegex } from '../runtime/regex/index.js';
import { createTextImports } from '../runtime/standard/text.js';

const r = String.raw;

type MatcherCase = [rule: string, pattern: string, matching: string[], others: string[]];

const MATCHERS: MatcherCase[] = [
  ['every alternative must cover the whole text', 'a|ab', ['a', 'ab'], ['abc', 'xab', 'a\n']],
  ['the empty pattern matches only empty text', '', [''], ['a']],
  ['a dot takes one code point, line ends included', '.', ['\n', '😀'], ['', 'ab']],
  ['(?-s) keeps a dot from line ends', '(?-s).', ['a'], ['\n', '\x85']],
  ['shorthand classes are Unicode', r`\w\d\s`, ['ж٣\u2003'], ['-1 ', 'a1\ufeff']],
  ['(?-U) makes them ASCII', r`(?-U)\w`, ['a'], ['ж']],
  ['POSIX classes are Unicode', r`\p{Lower}\p{Punct}`, ['ж¿'], ['Ж!', 'a$']],
  ['case folding is Unicode', '(?i)σk', ['ΣK', 'ς\u212a'], ['sk']],
  ['case folding covers ranges', '(?i)[а-я]+', ['Да'], ['Da']],
  ['a backreference can ignore case', r`(?i)(.)\1`, ['жЖ', 'σς', '𐐀𐐨'], ['жд']],
  ['a letter matches its decomposed form', 'caf\xe9', ['caf\xe9', 'cafe\u0301'], ['cafe']],
  ['a decomposed letter repeats as one', 'e\u0301+', ['\xe9e\u0301'], ['e\u0301\u0301']],
  ['accents match in any equivalent order', '\u1ec7', ['e\u0302\u0323', '\xea\u0323'], ['\xea']],
  ['equivalence combines with case folding', '(?i)\xe5', ['A\u030a'], ['A']],
  ['a Hangul syllable matches its letters', '\uac00', ['\u1100\u1161'], ['\u1100']],
  ['a class composes the text', '[\xe0-\xff]+', ['a\u030a\xe9', 'o\u0308'], ['a', 'x\u0301']],
  ['a class composes its own members', '[e\u0301]', ['\xe9'], ['e']],
  ['a property composes the text', r`\p{L}`, ['e\u0301'], ['x\u0301']],
  ['a class never takes part of a grapheme', '[^x]+', ['\n\r', '👍'], ['\r\n', '👍🏽', '🇸🇪']],
  ['a repeated class takes a whole spelling', '[^x]{2}', ['e\u0302\u0323a'], ['e\u0302\u0323']],
  ['a dot does not compose the text', '..', ['e\u0301'], ['\xe9']],
  ['an escaped letter has one spelling', r`\xe9`, ['\xe9'], ['e\u0301']],
  ['a negated class may hold negated ones', r`[^\W\d]+[^\S\n]`, ['жa '], ['1 ', 'a\n', '- ']],
  ['a loop may prefer empty rounds', '(a*|b)*', ['abba'], ['c']],
  ['a leading quantifier repeats the implied anchor', '*a', ['a'], ['*a']],
];

/** Each pattern is tried at the `‸` in its texts, or else at the start. Null means no match. */
type TokenCase = [rule: string, pattern: string, tokens: Record<string, string | null>];

const TOKENS: Record<string, TokenCase[]> = {
  position: [
    ['a token starts exactly at the offset', 'b+', { 'a‸bbc': 'bb', abb: null }],
    ['the first alternative that matches wins', 'a|ab', { ab: 'a' }],
    ['lookbehind sees text before the offset', '(?<=a)b', { 'a‸b': 'b', 'c‸b': null }],
    ['lookbehind may hold one endless loop', '(?<!ab*)c', { 'abb‸c': null, 'bb‸c': 'c' }],
    ['lookahead consumes nothing', 'a(?=b)(?!bc)', { ab: 'a', abc: null }],
    ['^ and \\A mean the start of the text', r`^a|\Ab`, { a: 'a', b: 'b', 'x‸a': null, 'x‸b': null }],
    ['\\G means the offset', r`\Ga`, { 'x‸a': 'a' }],
    ['\\b counts every letter', r`a\b`, { 'a-': 'a', aé: null, a_: null, 'a\u0301': null }],
    ['\\B sees text before the offset', r`\Ba`, { 'x‸a': 'a', '-‸a': null }],
  ],
  lines: [
    ['a dot stops at every line end', '.*', { 'a\rb': 'a', 'a\x85b': 'a', 'a\u2028': 'a', 'a\vb': 'a\vb' }],
    ['(?s) lets a dot pass', '(?s).*', { 'a\nb': 'a\nb' }],
    ['(?d) knows only line feeds', '(?d).*$', { 'a\r\n': 'a\r' }],
    ['$ allows one last line end', 'a$', { 'a\r\n': 'a', 'a\x85': 'a', 'a\n\n': null }],
    ['$ never splits CR LF', r`\r$`, { '\r\n': null }],
    ['\\Z ignores (?m)', r`(?m)a\Z`, { 'a\n': 'a', 'a\nb': null }],
    ['\\z allows nothing more', r`a\z`, { a: 'a', 'a\n': null }],
    ['(?m)$ holds at each line end', '(?m)a$', { 'a\nb': 'a', ab: null }],
    ['(?m)^ needs a line to follow', '(?m)^', { '\n‸a': '', '\n‸': null, '\r‸\n': null }],
    ['\\R takes CR LF whole', r`\R`, { '\r\n\n': '\r\n', '\f': '\f' }],
    ['a repeated \\R never splits CR LF', r`\R{2}`, { '\r\n': null, '\n\r': '\n\r' }],
  ],
  flags: [
    ['(?i) folds only ASCII', '(?i)[ké]', { K: 'K', É: null, '\u212a': null }],
    ['(?iu) folds all letters', '(?iu)é', { É: 'É' }],
    ['flags change mid-pattern', 'a(?i)b(?-i)c', { aBc: 'aBc', Abc: null, abC: null }],
    ['flags last to the end of the group', '(a(?i)b|c)d', { Cd: 'Cd', cD: null }],
    ['flags can be scoped', '(?i:a)b', { Ab: 'Ab', AB: null }],
    ['folding comes before negation', '(?i)[^a]', { A: null, b: 'b' }],
    ['(?i) widens case properties', r`(?i)\p{Lu}\p{Lower}`, { éA: 'éA' }],
    ['(?U) makes classes Unicode', r`\w(?U)\w`, { aé: 'aé', éa: null }],
    ['(?x) skips space and comments', '(?x) a + # many\n [b c] \\ ', { 'aac ': 'aac ', 'a  ': null }],
  ],
  classes: [
    ['nested classes are united', '[a[x-z]]+', { ayb: 'ay' }],
    ['&& intersects', '[a-f&&[^c]&&b-z]+', { bdc: 'bd', a: null }],
    ['^ negates the whole class', '[^a[b]]', { a: null, b: null, c: 'c' }],
    ['negated classes are united', r`[[^a-y][^b-z]]+`, { 'az😀b': 'az😀' }],
    ['a class and its opposite hold everything', r`[\s\S][\d\D][^\w\W]?`, { '😀\na': '😀\n' }],
    ['an intersection can be negated', '[^a-f&&[^c]]+', { czb: 'cz' }],
    ['a dash may come last', r`[\w-]+[a-z-]`, { 'a-b-!': 'a-b-' }],
    ['a leading ] is a member', '[]a]+', { ']a[': ']a' }],
    ['a dash that forms no range is a member', r`[\d-z][a-]`, { '--': '--', ya: null }],
    ['punctuation needs no escape', '[(){}|/!!&]+', { '(|/!&)': '(|/!&)' }],
    ['POSIX classes are ASCII', r`\p{Alpha}\p{Punct}\P{Digit}`, { a$x: 'a$x', é$x: null }],
    ['\\s is ASCII', r`\s+`, { ' \v\xa0': ' \v' }],
    ['\\h and \\v split white space', r`\h\v\H\V`, { '\xa0\x85\n\t': '\xa0\x85\n\t' }],
    ['categories have several spellings', r`\pL\p{IsLu}\p{gc=Nd}`, { жЖ٣: 'жЖ٣' }],
    ['scripts are named in any case', r`\p{IsGREEK}\p{sc=cyrl}`, { αж: 'αж', aж: null }],
    ['binary properties are known', r`\p{IsAlphabetic}\p{IsWhite_Space}`, { 'é\x85': 'é\x85' }],
    ['java classes are known', r`\p{javaWhitespace}`, { '\x1c': '\x1c', '\xa0': null }],
  ],
  escapes: [
    [
      'codes can be octal, hex or control',
      r`\0101\0400\x41\x{1F600}\cA\e`,
      { 'A 0A😀\x01\x1b': 'A 0A😀\x01\x1b' },
    ],
    ['escaped surrogates pair up', '\\uD83D\\uDE00+', { '😀😀': '😀😀' }],
    ['any punctuation can be escaped', r`\-\"\_\é`, { '-"_é': '-"_é' }],
    ['stray closers are literal', 'a]}', { 'a]}': 'a]}' }],
    ['a quantifier repeats the last quoted character', r`\Q(.\E+`, { '(..(': '(..', '(a': null }],
    ['a quotation may run to the end', r`\Qa\d`, { [r`a\d`]: r`a\d`, a1: null }],
    ['a class may hold a quotation', r`[\Qa-c\E]`, { '-': '-', b: null }],
    ['text is not normalized', '\xe9', { 'e\u0301': null }],
  ],
  repetition: [
    ['lazy quantifiers take the least', 'a{2,}?', { aaa: 'aa' }],
    ['possessive quantifiers give nothing back', 'a++a|b?+b', { aaa: null, b: null, bb: 'bb' }],
    ['atomic groups keep their first match', '(?>a|ab)c', { ac: 'ac', abc: null }],
    ['an option may match nothing first', '(|a)?', { a: '' }],
    ['a second count repeats nothing', 'a{2}{3}', { aaaaaa: 'aa' }],
  ],
  backreferences: [
    ['atomic groups do not shift numbers', r`(?>a+)(b)c*+(d)\2\1`, { abddb: 'abddb' }],
    ['named groups are also numbered', r`(?<q>['"]).*?\k<q>\1`, { '"a\'""': '"a\'""' }],
    ['a group that took no part fails', r`(a)?b\1`, { aba: 'aba', b: null, abab: 'aba' }],
    ['a group in another alternative fails', r`(?:(a)|b)\1`, { aa: 'aa', b: null }],
    ['an empty group matches', r`(a?)b\1`, { b: 'b' }],
    ['a loop leaves its last round', r`(\w)+-\1`, { 'ab-b': 'ab-b', 'ab-a': null }],
    ['digits beyond the last group are literal', r`(a)\11`, { aa1: 'aa1' }],
    ['ASCII case can be ignored', r`(?i)(\w+)=\1`, { 'ab=AB': 'ab=AB' }],
  ],
};

type SearchCase = [
  rule: string,
  pattern: string,
  text: string,
  replacement: string,
  all: string,
  first: string,
];

const SEARCHES: SearchCase[] = [
  ['groups keep their numbers', r`(?>(\d+))-(\d)`, '12-3 4-5', '$2$1', '312 54', '312 4-5'],
  [
    'a group that was backed out of is empty',
    '(?:(?=(a))ab|(a))c',
    'ac abc',
    '<$1|$2>',
    '<|a> <a|>',
    '<|a> abc',
  ],
  ['a lookbehind can capture', '(?<=(ж|bc))x', 'жx bcx', '$1', 'жж bcbc', 'жж bcx'],
  ['a lazy loop takes whole rounds', '(ab|c){2,3}?', 'abcabab', '<$1>', '<c><ab>', '<c>abab'],
  ['a run is given back by whole characters', '(.+)(.)', 'a😀😀', '$2$1', '😀a😀', '😀a😀'],
  ['an empty match never splits a character', r`(?!\S)`, '😀 😀', '|', '😀| 😀|', '😀| 😀'],
];

function useOnlyTheBacktracker(): void {
  vi.spyOn(Compiled.prototype, 'fastest').mockImplementation(function (this: Compiled) {
    return this.stepwise();
  });
}

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

const INVALID: [pattern: string, problem: string][] = [
  ['(a', "unclosed '('"],
  ['a)', "unmatched ')'"],
  ['[a', "unclosed '['"],
  ['[]', "unclosed '['"],
  ['a**', "'*' has nothing to repeat"],
  ['a{,2}', 'invalid repetition count'],
  ['a{3,2}', 'invalid repetition count'],
  ['a{2147483648}', 'invalid repetition count'],
  ['[z-a]', 'z-a runs backwards'],
  ['a\\', 'a backslash at the end'],
  [r`\y`, r`invalid escape \y`],
  [r`[\b]`, r`invalid escape \b`],
  [r`\08`, r`invalid escape \0`],
  [r`\x{110000}`, r`invalid escape \x`],
  [r`\p{Letter}`, r`unknown character property \p{Letter}`],
  [r`\p{constructor}`, 'unknown character property'],
  ['(?#note)', 'unknown flag or group type'],
  ['(?<a_b>x)', 'invalid group name'],
  ['(?<a>x)|(?<a>y)', 'two groups are named <a>'],
  [r`\k<a>`, 'no earlier group is named <a>'],
  ['(?<=(a|bc)+)', 'no obvious maximum length'],
  [r`(a)(?<=\1)`, 'a backreference in a lookbehind'],
];

const UNTRANSLATABLE: [pattern: string, construct: string][] = [
  [r`\p{InGreek}`, r`Unicode block \p{InGreek}`],
  [r`\N{DIGIT ONE}`, 'a character name'],
  [r`\X`, r`grapheme escape \X`],
  [r`\b{g}`, r`grapheme escape \b{g}`],
  ['(?c)a', 'the flag (?c)'],
  [r`a\G`, r`\G after the start`],
  ['[a&&]', "'&&' with no class after it"],
  ['(|a)*', 'a group that may match nothing'],
  ['(?:^|a){2}', 'a group that may match nothing'],
  ['(?<=a?+)', 'possessive quantifier in a lookbehind'],
  ['(?<=a+b+)', 'no obvious maximum length'],
  [r`(?:\1|(a))+`, r`\1 names no earlier group`],
  [r`(?:(a)|b)+\1`, 'a backreference to group 1'],
  [r`(?:(a)b)+\1`, 'a backreference to group 1'],
  [r`(a*)?\1`, 'a backreference to group 1'],
  [r`(?i)(.)\1`, 'under (?i) without (?u)'],
];

describe.each(['the engine', 'the backtracker'])('on %s', (runner) => {
  beforeEach(() => {
    if (runner === 'the backtracker') useOnlyTheBacktracker();
  });

  describe('a matcher', () => {
    test.each(MATCHERS)('%s', (_, pattern, matching, others) => {
      const regex = compileRegex(pattern, 'matcher');
      expect([...matching, ...others].filter((text) => matchesWhole(regex, text))).toEqual(matching);
    });
  });

  describe.each(Object.entries(TOKENS))('a composer token: %s', (_, cases) => {
    test.each(cases)('%s', (_, pattern, tokens) => {
      const regex = compileRegex(pattern, 'composer');
      for (const [marked, token] of Object.entries(tokens)) {
        const offset = Math.max(marked.indexOf('‸'), 0);
        const end = matchEnd(regex, marked.replace('‸', ''), offset);
        expect(end, marked).toBe(token === null ? -1 : offset + token.length);
      }
    });
  });

  test.each(SEARCHES)('a search: %s', (_, pattern, text, replacement, all, first) => {
    const regex = compileRegex(pattern, 'groups');
    const replaced = [1, 0].map((isAll) =>
      createTextImports().regex_replace(0, regex, text, replacement, isAll),
    );
    expect(replaced).toEqual([all, first]);
  });
});

describe.each([
  ['invalid patterns', INVALID],
  ['untranslatable patterns', UNTRANSLATABLE],
])('%s', (_, cases) => {
  test.each(cases)('%s is refused with "%s"', (pattern, message) => {
    const compile = () => compileRegex(pattern, 'composer');
    expect(compile).toThrow(RegexError);
    expect(compile).toThrow(message);
  });
});

test('an error quotes the pattern as it was written', () => {
  expect(() => compileRegex('(a', 'matcher')).toThrow("regular expression '(a': unclosed '('");
});

test('nesting that exhausts the stack is a RegexError', () => {
  expect(() => compileRegex('('.repeat(100_000), 'composer')).toThrow(RegexError);
});

test('a backreference ignores case on an engine without (?i:…)', () => {
  vi.stubGlobal(
    'RegExp',
    class extends RegExp {
      constructor(source: string, flags?: string) {
        if (source.includes('(?i:')) throw new SyntaxError('Invalid group');
        super(source, flags);
      }
    },
  );
  const regex = compileRegex(r`(?i)(\w+) \1(?-i)!x`, 'matcher');
  const texts = ['Да дА!x', 'да да!X', 'да до!x'];
  expect(texts.map((text) => matchesWhole(regex, text))).toEqual([true, false, false]);
});

test('a pattern that is too large for the engine still matches', () => {
  const text = 'ab'.repeat(20_000);
  expect(matchEnd(compileRegex(text, 'composer'), `${text}c`, 0)).toBe(text.length);
});

describe('a regex that is watched for giving up', () => {
  test('does not show its last alternative', () => {
    expect('xabab c'.replace(watchedRegExp('(ab|c)+', 'g', false), '<$1>')).toBe('x<ab> <c>');
    expect('abx'.match(watchedRegExp('(?:ab)*', 'g', true))).toEqual(['ab', '', '']);
    expect(['ab', 'x', ''].map((text) => watchedRegExp('(?:ab)+', 'y', false).test(text))).toEqual([
      true,
      false,
      false,
    ]);
  });
});

describe('on ten million characters', () => {
  const long = (character: string): string => character.repeat(10_000_000);

  test.each([
    ['[a-z]+', 'a'],
    ['[a-z]++', 'a'],
    [r`\w+`, 'ж'],
  ])('%s matches a run of %s', (pattern, character) => {
    expect(matchesWhole(compileRegex(pattern, 'matcher'), long(character))).toBe(true);
  });

  const regexes = createRegexImports(() => expect.unreachable());
  const text = createTextImports();

  test('a search that outgrows the engine midway loses no match', () => {
    const regex = regexes.regex(0, r`(\w)\w*`, RegexUse.groups);
    expect(text.regex_replace(0, regex, `ab ${long('ж')} cd`, '$1', 1)).toBe('a ж c');
  });

  test.each<[string, keyof typeof RegexUse, (regex: JavaRegex, subject: string) => unknown]>([
    ['a matcher', 'matcher', regexes.regex_matches],
    ['a search', 'search', text.regex_all],
  ])('%s that runs out names the regex, at the place of this use', (_, use, run) => {
    const pattern = '(?:b??c??d??a)*';
    regexes.regex(3, pattern, RegexUse[use]);
    expect(() => run(regexes.regex(7, pattern, RegexUse[use]), long('a'))).toThrow(
      expect.objectContaining({
        site: 7,
        message: `regular expression '${pattern}': it repeats a group too often on this text`,
      }),
    );
  });
});
