import { describe, expect, it } from 'vitest';
import { Diagnostics, type Diagnostic } from '../dist/frontend/diagnostic.js';
import { parse } from '../dist/frontend/tailspin/parser/parse.js';
import type { Statement } from '../dist/frontend/tailspin/syntax.js';
import { SourceFile } from '../dist/ir/source.js';
import { renderReport } from '../dist/runtime/render.js';

function read(text: string): { outline: string; errors: Diagnostic[] } {
  const diagnostics = new Diagnostics();
  const tree = parse(new SourceFile('main.tt', text), diagnostics);
  return { outline: outlineOf(tree.statements), errors: diagnostics.all };
}

function outlineOf(statements: readonly Statement[] = []): string {
  const parts = statements.map((statement) => {
    if (statement.kind === 'def') return statement.name.text;
    if (statement.kind === 'test') return `test(${outlineOf(statement.statements)})`;
    if (statement.kind === 'composer') return `composer(${statement.rules.map(({ name }) => name.text)})`;
    if (statement.kind !== 'templates') return statement.kind;
    const blocks = [statement.block, ...statement.arms.map(({ block }) => block)];
    return `${statement.name.text}(${blocks.map((block) => outlineOf(block)).join('|')})`;
  });
  return parts.join(' ');
}

/** The text with every replacement applied, as an editor would. */
function mended(text: string): string {
  const lines = text.split('\n').map((line) => [...line]);
  for (const { position, replacement } of read(text).errors.reverse()) {
    lines[position!.line - 1].splice(position!.column - 1, position!.length, replacement!);
  }
  return lines.map((line) => line.join('')).join('\n');
}

const rendered = (text: string): string =>
  read(text)
    .errors.map((error) => renderReport(error))
    .join('\n');

const FIXES: [kind: string, wrong: string, right: string][] = [
  ['an unclosed string', "'oops -> !log", "'oops' -> !log"],
  ['a string that a later quote closes', "def a: 'x;\ndef b: 'y';", "def a: 'x';\ndef b: 'y';"],
  ['a string closed by the next on its line', "['a, 'b'] -> !log", "['a', 'b'] -> !log"],
  [
    'an unclosed string after a long one',
    "'a\nb' -> !log\n'c $d; -> !log",
    "'a\nb' -> !log\n'c $d;' -> !log",
  ],
  ['an apostrophe', "'it's' -> !log", "'it''s' -> !log"],
  ['an unclosed interpolation', "'Hi $name, bye' -> !log", "'Hi $name;, bye' -> !log"],
  ['an interpolation in braces', "'${name}' -> !log", "'$name;' -> !log"],
  ['arithmetic in a string', "'$n + 1;' -> !log", "'$:$n + 1;' -> !log"],
  ['a dollar sign', "'5$' -> !log", "'5$$' -> !log"],
  ['a missing ;', 'def n: 1\n$n -> !log', 'def n: 1;\n$n -> !log'],
  ['a missing !', 'templates f\n  $\nend f', 'templates f\n  $ !\nend f'],
  ['a missing sink', '1 + 2', '1 + 2 -> !OUT::write'],
  ['a sink without !', '1 -> OUT::write', '1 -> !OUT::write'],
  ['a missing $', 'n + 1 -> !log', '$n + 1 -> !log'],
  ['a missing :', 'def n 1;', 'def n: 1;'],
  ['a missing comma', '[1 2] -> !log', '[1, 2] -> !log'],
  ['a missing arrow', '1 twice -> !log', '1 -> twice -> !log'],
  ['a missing bracket', '[1, 2 -> !log', '[1, 2] -> !log'],
  ['the wrong bracket', '1 -> \\($ !) -> !log', '1 -> \\($ !\\) -> !log'],
  ['an empty arm', 'sink f <1..> otherwise 1 ! end f', 'sink f <1..> !VOID otherwise 1 ! end f'],
  ['the wrong name after end', 'templates f 1 ! end g', 'templates f 1 ! end f'],
  ['no name after end', 'sink f\n  1 !\nend\nsink g 1 ! end g', 'sink f\n  1 !\nend f\nsink g 1 ! end g'],
  ['a missing end', 'sink f\n  1 !\n\n1 -> !f', 'sink f\n  1 !\nend f\n\n1 -> !f'],
  [
    'a missing inner end',
    'sink f\n  sink g\n    1 !\n  2 !\nend f',
    'sink f\n  sink g\n    1 !\n  end g\n  2 !\nend f',
  ],
  ['a backtick for an accent', 'row`1 -> !log', 'row´1 -> !log'],
  ['a quote for an accent', "row'1 -> !log\n'a' -> !log", "row´1 -> !log\n'a' -> !log"],
  ['a curly quote for an accent', 'row’1 -> !log', 'row´1 -> !log'],
  ['backticks around a type bound', 'data d <`` =1>', 'data d <´´ =1>'],
  ['curly quotes', '‘hi’ -> !log', "'hi' -> !log"],
  ['curly quotes around a unit', '1“m” -> !log', '1"m" -> !log'],
  ['double quotes', `"it's" -> !log`, "'it''s' -> !log"],
  ['a float without a first digit', '.5 -> !log', '0.5 -> !log'],
  ['an exponent without a point', '1e5 -> !log', '1.0e5 -> !log'],
  ['= in a definition', 'def n = 1;', 'def n: 1;'],
  ['a # comment', '# two words\n1 -> !log', '// two words\n1 -> !log'],
  ['a ; for a !', 'source f 1; end f', 'source f 1 ! end f'],
  ['a ; after a chain', '1 -> !log;', '1 -> !log'],
  ['an index in brackets', '$a[1] -> !log', '$a(1) -> !log'],
  ['leading zeros', 'def n: 007;', 'def n: 7;'],
  ['a use with nothing after it', "use 'lib'\n1 -> !log", "use 'lib' stand-alone\n1 -> !log"],
  ['a value as a matcher', 'data d <1>', 'data d <=1>'],
  [
    'Tailspin v0.5 in a file of v0',
    'n is 5;\nf templates\n  @ set 1;\n  $ -> !#\n  when <|=1> do 1 !\nend f\ndef a: 1; def b: 2;',
    'def n: 5;\ntemplates f\n  @: 1;\n  $ -> #\n  when <=1> do 1 !\nend f\ndef a: 1; def b: 2;',
  ],
];

describe('a syntax error', () => {
  it.each(FIXES)('explains %s, and offers the fix', (_, wrong, right) => {
    expect(mended(wrong)).toBe(right);
    expect(read(right).errors).toEqual([]);
    expect(`\n${rendered(wrong)}\n`).toMatchSnapshot();
  });

  it.each([
    ['a block comment', '/* a\n b */ 1 -> !log'],
    ['strings that are added', "'a' + 'b' -> !log"],
    ['a computed key', '{$k: 1} -> !log'],
    ['a stray character', 'def 🙂: 1;'],
    ['upper-case bytes', '[x FF x] -> !log'],
    ['a token out of place', "'🙂' -> ]"],
    ['a late include', "1 -> !log\ninclude 'lib'"],
    ['an unfinished line', 'def a: 1 +\ndef b: 2;'],
    ['an empty file', '// Nothing yet\n'],
  ])('explains %s, which has no mechanical fix', (_, text) => {
    expect(read(text).errors.map(({ replacement }) => replacement)).toEqual([undefined]);
    expect(`\n${rendered(text)}\n`).toMatchSnapshot();
  });
});

describe('a file in Tailspin v0.5', () => {
  it.each([
    ['a comment', "-- It's a counter\ncount is 3;\n$count !", 1, 1],
    ['definitions', '\nwide is 3"m";\nhigh is 4"m";\n$wide + $high !', 2, 1],
    [
      'named templates',
      'half templates\n  when <|0..> do $ ~/ 2 !\n  otherwise 0 !\nend half\n8 -> half !',
      1,
      1,
    ],
    ['a source', 'answer source 42 ! end answer\n$answer !', 1, 1],
    ['inline templates', "'a is 1' -> templates\n  @ set $;\n  $@ -> !#\n  when <|''> do $ !\nend !", 1, 10],
    ['filters', '1..9 -> if <|5..> -> if <~|=7> !', 1, 6],
    [
      'a header in v0',
      '// Totals\ntotal templates\n  @ set [0];\n  $... -> @(1) set $@(1) + $;\n  $@ !\nend total',
      2,
      1,
    ],
  ])('with %s gets one error, at the first sign', (_, text, line, column) => {
    expect(read(text).errors).toMatchObject([
      {
        code: 'syntax',
        message: 'This file looks like Tailspin v0.5, and this compiler reads v0',
        position: { line, column },
      },
    ]);
  });

  it.each([
    ['comments with dashes', '-- one\n-- two\n[1 2] -> !log', [1, 2, 3]],
    ['one definition with is', 'n is 5;\n[1 2] -> !log', [1, 2]],
    [
      'bars in its matchers',
      'templates f\n  when <|=1> do 1 !\n  when <|=2> do 2 !\n  when <|=3> do 3\nend f',
      [2, 3, 4, 4],
    ],
    ['several habits of v0.5', '-- sum\ndef a: 1;\nb is 2;\nsink f\n  @ set 1;\nend f', [1, 3, 5]],
    [
      'v0.5 in strings and comments',
      "// f templates\n'a is 1;\nb is 2; <|' -> !log\n[1 2] -> !log\n1 2 -> !log",
      [4, 5],
    ],
  ])('is not what v0 with %s is taken for', (_, text, lines) => {
    expect(read(text).errors.map(({ position }) => position?.line)).toEqual(lines);
  });
});

describe('recovery', () => {
  it('reports independent errors in order, and keeps what lies between', () => {
    const { outline, errors } = read(
      "1 + * 2 -> !log\ndef a: 1;\ndata d <1>\n) )\n'x -> !log\ndef b: ];\ndef c: 'y';",
    );
    expect(errors.map(({ position }) => position?.line)).toEqual([1, 3, 4, 5, 6]);
    expect(outline).toBe('a sink c');
  });

  it.each([
    '$a ->',
    '$a -> !',
    '$a.',
    '$a::',
    'def c:',
    'de',
    "'text",
    "'$a",
    '[1, ',
    '{x: ',
    '$a -> \\(',
    '$a -> g&{',
  ])('leaves out only the half-written line %s', (line) => {
    const { outline, errors } = read(
      `templates f\n  def a: 1;\n  ${line}\n  def b: 2;\n  ${line}\nend f\ndef z: 3;`,
    );
    expect(errors.map(({ position }) => position?.line)).toEqual([3, 5]);
    expect(outline).toBe('f(a b) z');
  });

  it.each([
    ['sink f\n  when <{a: do 1 !\n  otherwise 2 !\nend f', 'f(|emit|emit)'],
    ['sink f\n  when <\n  otherwise 2 !\nend f', 'f(|emit)'],
    ['sink f\n  when\n  otherwise 2 !\nend f', 'f(|emit)'],
    ["sink f\n  'a\n$b -> ;\nc' !\n  def d: 1;\nend f", 'f(d)'],
    ['sink f&{a b\n  1 !\nend f', 'f(emit)'],
    ['sink f 1 + ! def a: 2; end f', 'f(a)'],
    ['composer c\n  <a>\n  rule a: <=\n  rule b: <WS>\nend c', 'composer(b)'],
    ["test 't'\n  assert 1 + <> 'a'\n  assert 1 <> 'b'\nend 't'", 'test(assert)'],
  ])('keeps the rest of a definition, with one error: %j', (text, outline) => {
    expect(read(text)).toMatchObject({ outline, errors: [{ code: 'syntax' }] });
  });

  it('gives up on a file that is all errors', () => {
    expect(read('def a: ];\n'.repeat(200)).errors).toHaveLength(50);
  });
});
