import { readFileSync } from 'node:fs';
import { CharStream } from 'antlr4ng';
import { describe, expect, it } from 'vitest';
import { Diagnostics, type Diagnostic } from '../frontend/diagnostic.js';
import { parse } from '../frontend/tailspin/parser/parse.js';
import { lexerOf } from '../frontend/tailspin/parser/tokens/token-list.js';
import type { File } from '../frontend/tailspin/syntax.js';
import { TailspinLexer } from '../grammar/generated/TailspinLexer.js';
import { SourceFile, textOf, type Span } from '../ir/source.js';

function read(text: string): { tree: File; diagnostics: Diagnostic[] } {
  const diagnostics = new Diagnostics();
  const tree = parse(new SourceFile('main.tt', text), diagnostics);
  return { tree, diagnostics: diagnostics.all };
}

function treeOf(text: string): File {
  const { tree, diagnostics } = read(text);
  const error = diagnostics.find(({ severity }) => severity === 'error');
  if (error) throw new Error(error.message);
  return tree;
}

interface Node {
  readonly kind: string;
  readonly span: Span;
}

/** Every node under `value`, parents first. */
function* nodesIn(value: unknown): Generator<Node> {
  if (typeof value !== 'object' || value === null) return;
  if ('kind' in value) yield value as Node;
  for (const [field, child] of Object.entries(value)) if (field !== 'span') yield* nodesIn(child);
}

function nodes(text: string, kind: string): Node[] {
  return [...nodesIn(treeOf(text))].filter((node) => node.kind === kind);
}

/** The source text of each node of a kind, which shows how the parser divided the program. */
function pieces(text: string, kind: string): string[] {
  return nodes(text, kind).map(({ span }) => textOf(span));
}

const value = (text: string): string => `def v: ${text};`;
const matcher = (text: string): string => `data d ${text}`;
const block = (text: string): string => `templates t ${text} end t`;
const pattern = (text: string): string => `composer c ${text} end c`;

describe('the generated parser', () => {
  it('decides everything on one token, so it needs neither SLL nor full-context prediction', () => {
    const code = readFileSync(new URL('../grammar/generated/TailspinParser.ts', import.meta.url), 'utf8');
    expect(code.includes('adaptivePredict')).toBe(false);
  });

  it('finds the same tokens by its table as by the grammar', () => {
    const tour = readFileSync(new URL('../examples/tour.tt', import.meta.url), 'latin1');
    const latin1 = String.fromCharCode(...Array(256).keys());
    const tokensOf = (lexer: TailspinLexer) =>
      lexer.getAllTokens().map(({ type, start, stop }) => [type, start, stop]);
    for (const text of ['', tour, latin1, `'${latin1}`, `[x ${latin1}`, "{'a$b': '$c(1;2);'} ..|@x 1.e )"])
      expect(tokensOf(lexerOf(text))).toEqual(tokensOf(new TailspinLexer(CharStream.fromString(text))));
  });
});

describe('a name after $', () => {
  it.each([
    ['$n-1', ['$n']],
    ['$n-$k', ['$n', '$k']],
    ['$n-k', ['$n-k']],
    ['$ n', ['$ n']],
    ['$mod', ['$mod']],
    ['$mod 7', ['$']],
    ['$mod - 7', ['$mod']],
    ['$ mod (7 -> f)', ['$', 'f']],
    ['($ union $k)', ['$', 'union', '$k']],
    ['($ union ($j minus $k))', ['$', 'union', '$j', 'minus', '$k']],
    ['($ m/zip&{n: 2} [1])', ['$', 'm/zip&{n: 2}']],
    ['($ plus (1 + 2)"m")', ['$', 'plus']],
    ['($ n -1)', ['$ n']],
    ['($n first last)', ['$n', 'first']],
    ['$f&{x: $ y: 1}', ['$f&{x: $ y: 1}', '$']],
    ['$f&{x: 1..$n:2}', ['$f&{x: 1..$n:2}', '$n']],
  ])('belongs to it only where that makes sense: %s', (text, references) => {
    expect(pieces(value(text), 'reference')).toEqual(references);
  });

  it.each(['<w> -> $', '<w> -> $ k: <w>', '<w> -> $ rule w: (<WS>)', '($ @: 1; $ def k: <w>;)'])(
    'can start the next part of a composer: %s',
    (text) => expect(new Set(pieces(pattern(text), 'reference'))).toEqual(new Set(['$'])),
  );
});

describe('a parenthesis after a reference', () => {
  it.each([
    ['1 -> !log (2 + 3) -> !log', []],
    ['1 -> !log ($n) * 2 -> !log', []],
    ['1 -> !log ($j by $k) + 1 -> !log', []],
    ['1 -> !log (k: 2) -> !log', []],
    ['1 -> !logs(2) 3 -> !log', ['(2)']],
    [block('1 -> !log (2) !'), []],
    [block('1 -> !logs(2) ..|@: 3;'), ['(2)']],
    [value('($j op ($k))'), []],
    [value('($j ops(1) ($k))'), ['(1)']],
    [value('($j(1) op $k(2))'), ['(1)', '(2)']],
    [pattern('$j (<WS>) $k(1) <w>=$n (@: 1;)'), ['(1)']],
  ])('opens a lens unless something else needs it: %s', (text, lenses) => {
    expect(pieces(text, 'lens')).toEqual(lenses);
  });
});

describe('keywords', () => {
  it.each([
    'templates end $end ! end end',
    'templates data data data local 1 ! end data',
    'templates when when <> do $when ! otherwise do´1 ! end when',
    'def def: {by: 1, by $by, first: rule#state};',
    "use from from modified 'm' def use: 1; end 'm' 1 -> !test",
  ])('are legal names: %s', (text) => {
    expect(read(text).diagnostics).toEqual([]);
  });

  it('first and last are edges in a lens, and names where templates, types or keys go', () => {
    const text = value('$(first..last:2; last:) -> first -> last(1) -> \\(<first> $!\\)');
    expect(pieces(text, 'edge')).toEqual(['first', 'last']);
    expect(pieces(text, 'field')).toEqual(['last:']);
    expect(pieces(text, 'call')).toEqual(['first', 'last(1)']);
    expect(pieces(text, 'type-name')).toEqual(['first']);
  });

  it('data is local only if its list ends in local', () => {
    expect(pieces(block('data j <1..>, k local <> 1 !'), 'local-type')).toEqual(['j <1..>', 'k']);
    expect(pieces(block('data j <1..> 1 !'), 'type')).toEqual(['j <1..>']);
  });
});

describe('contracts', () => {
  it.each([
    'templates t&{p:} data k local requires <1..> produces <..9> $ ! end t',
    'source t produces <..9> data k local requires <1..> <> $ ! end t',
    'operator (a t b) requires <1..> produces <..9> data k local $a ! end t',
  ])('open a definition, in any order with its local types: %s', (text) => {
    const [{ requires, produces, localTypes }] = nodes(text, 'templates') as never;
    expect([textOf(requires['span']), textOf(produces['span'])]).toEqual(['<1..>', '<..9>']);
    expect(localTypes).toMatchObject([{ name: { text: 'k' } }]);
  });

  it.each([
    'templates requires <1..> $ ! end requires',
    block('requires´1 !'),
    block('produces#much !'),
    block('data requires <1..>, produces <> local <> $ !'),
  ])('leave their words free as names: %s', (text) => {
    expect(nodes(text, 'templates')).toMatchObject([{ requires: undefined, produces: undefined }]);
  });

  it('come at most once each', () => {
    expect(read(block('requires <> requires <> $ !')).diagnostics).toMatchObject([{ code: 'misplaced' }]);
  });
});

describe('values', () => {
  it('arithmetic groups to the left with normal precedence, also around chains', () => {
    expect(pieces(value('(9 -> f) - 2 - 3 * 4 mod 5'), 'arithmetic')).toEqual([
      '(9 -> f) - 2 - 3 * 4 mod 5',
      '(9 -> f) - 2',
      '3 * 4 mod 5',
      '3 * 4',
    ]);
  });

  it('a sign is part of a literal, and a node on a reference', () => {
    expect(nodes(value('1_..-1_0"m"'), 'integer')).toMatchObject([{ value: 1n }, { value: -10n, unit: 'm' }]);
    expect(pieces(value('2 - -$n'), 'signed')).toEqual(['-$n']);
  });

  it('units have their spacing normalised', () => {
    expect(nodes(value('(1"1")" N  m / s2"'), 'group')).toMatchObject([{ unit: 'N m/s2' }]);
  });

  it('a tag covers the whole bound of a range', () => {
    const text = value('row´1 + 2~..row´$n - 1:2');
    expect(pieces(text, 'tagged')).toEqual(['row´1 + 2', 'row´$n - 1']);
    expect(nodes(text, 'range')).toMatchObject([
      { from: { inclusive: false }, to: { inclusive: true }, step: { value: 2n } },
    ]);
  });

  it('a reference takes a unit only as the origin of an array', () => {
    expect(nodes(value('$n"m":[]'), 'array')).toMatchObject([{ origin: { kind: 'group', unit: 'm' } }]);
    expect(read(value('$n"m"')).diagnostics).toMatchObject([{ code: 'syntax' }]);
  });

  it('[x opens bytes, except as the index of array templates', () => {
    expect(nodes(value('[x 0aff (1 -> f) x]'), 'bytes')).toMatchObject([
      { parts: [{ digits: '0aff' }, { kind: 'chain', stages: [{ kind: 'call' }] }] },
    ]);
    expect(nodes(value('[] -> \\[x]($x!\\)'), 'inline')).toMatchObject([{ indexes: [{ text: 'x' }] }]);
  });

  it('arguments are chains, templates or lenses', () => {
    expect(nodes(value('$f&{j: 1 -> g, k: g l: :(k:)}'), 'argument')).toMatchObject([
      { value: { kind: 'chain' } },
      { value: { kind: 'callable' } },
      { value: { kind: 'lens' } },
    ]);
  });

  it('a lens has every kind of dimension', () => {
    const text = value('$(1..2; [1, 3]; k:; named; {j:, k: §.j}; collect {n: Count} by $({j:}))');
    const kinds = ['index', 'indexes', 'field', 'named-lens', 'projection', 'grouping'];
    expect(nodes(text, 'lens')[0]).toMatchObject({ dimensions: kinds.map((kind) => ({ kind })) });
  });

  it('names keep their module prefix and their #, and lose their punctuation', () => {
    expect(nodes(value('$@t.m/hue#::size'), 'reference')).toMatchObject([
      {
        root: { kind: 'state', name: { text: 't' } },
        path: [{ key: { text: 'm/hue#' } }],
        message: { text: 'size' },
      },
    ]);
    expect(nodes(value('m/hue#teal'), 'symbol')).toMatchObject([
      { set: { text: 'm/hue' }, member: { text: 'teal' } },
    ]);
  });
});

describe('strings', () => {
  it("undouble '' and $$, but not §§", () => {
    expect(nodes(value("'it''s $$5 §§ // 🙂'"), 'text')).toMatchObject([{ text: "it's $5 §§ // 🙂" }]);
  });

  it('end an interpolation at the first ; outside parentheses', () => {
    const text = value("'$grid(1;2);;$(1) -> \\(@: 1; $@!\\);'");
    expect(pieces(text, 'text')).toEqual([';']);
    expect(pieces(text, 'lens')).toEqual(['(1;2)', '(1)']);
  });

  it('interpolate references, any source after $: and character codes', () => {
    expect(nodes(value("'§.k;$:1..3 -> #;$#9 + 1;'"), 'string')).toMatchObject([
      {
        parts: [
          { source: { root: { kind: 'reflexive' } } },
          { source: { kind: 'range' }, stages: [{ kind: 'matchers' }] },
          { code: { kind: 'arithmetic' } },
        ],
      },
    ]);
  });
});

describe('statements', () => {
  it('need no separator', () => {
    const text = block('1 ! 2 -> # 3 -> !VOID 4 -> ..|@t.k: $; |..@: 5; 6 -> @f !');
    expect(nodes(text, 'templates')).toMatchObject([
      {
        block: [
          { kind: 'emit' },
          { kind: 'emit', chain: { stages: [{ kind: 'matchers' }] } },
          { kind: 'sink', sink: undefined },
          { mode: 'append', state: { text: 't' }, input: { kind: 'chain' } },
          { mode: 'prepend', state: { text: '' }, input: undefined },
          { kind: 'emit', chain: { stages: [{ kind: 'call' }] } },
        ],
      },
    ]);
  });

  it('a missing block differs from an empty one', () => {
    expect(nodes(block('otherwise !VOID'), 'templates')).toMatchObject([
      { block: undefined, arms: [{ matcher: { alternatives: [] }, block: [] }] },
    ]);
  });

  it('modules are loaded or inherited, with what they are provided', () => {
    const text =
      "use p from shadowed q with 'm' stand-alone core-system/ inherited provided def k: 1; end q 1 -> !s";
    expect(treeOf(text).uses).toMatchObject([
      {
        kind: 'inherit',
        prefix: { text: 'p' },
        original: { text: 'q' },
        provided: [{ kind: 'load', prefix: undefined }, { original: { text: '' } }],
        definitions: [{ kind: 'def' }],
      },
    ]);
  });
});

describe('matchers', () => {
  it.each([
    ["<''>", 'any-string'],
    ["<id´''>", 'regex'],
    ['<..>', 'any-number'],
    ['<~..5>', 'between'],
    ['<(1 + 2)~..>', 'between'],
    ['<(k: <>)>', 'entry'],
    ['<"">', 'unit'],
    ['<=0:[]>', 'equal'],
    ['<0:[]>', 'elements'],
    ['<row´:[(<>:<>+)=2 VOID](1..)>', 'elements'],
    ['<{j: <> k: VOID VOID}>', 'fields'],
    ['<m/hue#>', 'type-name'],
    ['<?($ <>)>', 'anything'],
  ])('%s is %s', (text, kind) => {
    expect(nodes(matcher(text), 'alternative')[0]).toMatchObject({ criterion: { kind } });
  });

  it('..| between ranges is no merge', () => {
    expect(pieces(matcher('<1..|..-1>'), 'between')).toEqual(['1..', '..-1']);
  });

  it.each([
    ["<´´ id´'.'>", 'anything'],
    ["<´id´ name´'.'>", 'type-name'],
    ["<´id´'.'´ name´'.'>", 'regex'],
    ['<´id´1..id´$n´ =1>', 'between'],
  ])('the ticks of a bound are told from those of tags: %s', (text, kind) => {
    expect(nodes(matcher(text), 'matcher')).toMatchObject([{ bound: { kind }, alternatives: [{}] }]);
  });
});

describe('composers', () => {
  it.each([
    ['[<w>*]', 'array-of'],
    ['[1, 2]', 'array-of'],
    ['row´0:[<w>]', 'array-of'],
    ['[by 1..2]', 'insert'],
    ['{k: 1}', 'structure-of'],
    ['{(<WS>) <w>}', 'structure-of'],
    ['{k: 1, $rest}', 'insert'],
    ['{|{k: 1}|}', 'insert'],
    ['($n + 1)', 'insert'],
    ['($n + 1) <w>', 'skip'],
    ['($j op $k) <w>', 'insert'],
    ['<w>: <w>', 'entry-of'],
  ])('%s starts with %s', (text, kind) => {
    expect(nodes(pattern(text), 'composer')[0]).toHaveProperty('pattern.0.kind', kind);
  });

  it('skips after a value belong to its key-value, and stages after those transform the key-value', () => {
    const text = pattern('k: (<a>) <b> -> f (<c>) -> g <d>');
    expect(pieces(text, 'entry-of')).toEqual(['k: (<a>) <b> -> f (<c>)']);
    expect(pieces(text, 'transform')).toEqual(['k: (<a>) <b> -> f (<c>) -> g', '<b> -> f']);
  });

  it('state is assigned first, or in skips', () => {
    expect(nodes(pattern('[1] -> @: $; (def k: <w>; <w> -> @: $; @: 2;)'), 'composer')).toMatchObject([
      {
        initial: { input: { source: { kind: 'array' } } },
        pattern: [{ pattern: [{ kind: 'capture' }, { value: { kind: 'tokens' } }, { value: undefined }] }],
      },
    ]);
  });

  it('a sign after a lone reference starts a component where one may follow, with a warning', () => {
    const split = pattern('<INT> -> $ + 1');
    expect(pieces(split, 'insert')).toEqual(['+ 1']);
    expect(read(split).diagnostics).toMatchObject([{ code: 'precedence', severity: 'warning' }]);
    for (const whole of ['{k: <INT> -> $ + 1}', '<INT> -> ($ + 1)', '<INT> -> $ + 1..9']) {
      expect(pieces(pattern(whole), 'arithmetic')).toEqual(['$ + 1']);
    }
  });
});

describe('spans', () => {
  it('count UTF-16 units, also after emoji', () => {
    expect(pieces("// 🙂🙂\n'🦆$n;🦆' -> !log", 'reference')).toEqual(['$n', 'log']);
  });
});

describe('syntax errors', () => {
  it.each([
    '1 !',
    '1 -> #',
    '@: 1;',
    '1 -> @: $;',
    '1 -> !log )',
    "test 'a' 1 -> !log end 'a'",
    'def VOID: 1;',
    'def inherited: 1;',
    value('-(1 + 2)'),
    value('-0'),
    value('1..'),
    value('..1'),
    value('row´1 + 2'),
    value('(1 -> f) -> g'),
    value('[xs´1]'),
    value('1"1/s"'),
    value("'a§b'"),
    pattern(''),
    pattern('<w> (<w>) -> f'),
  ])('refuse %s', (text) => {
    expect(read(text).diagnostics).toMatchObject([{ code: 'syntax' }]);
  });
});

describe('faults in well-formed text', () => {
  it.each([
    ['templates t 1 ! end u', 'mismatched-end'],
    ['processor P @: 1; state S end T end P', 'mismatched-end'],
    ["test '🙂' assert 1 <> '' end '🦆'", 'mismatched-end'],
    [value('1 -> \\f($!\\)'), 'mismatched-end'],
    [value('1 -> \\($!\\f)'), 'mismatched-end'],
    [value('9223372036854775808'), 'bad-literal'],
    [value('1"m/m2"'), 'bad-unit'],
    [value('1"m2s"'), 'bad-unit'],
    [pattern('<row´INT"m">'), 'bad-unit'],
  ])('have their own code: %s', (text, code) => {
    expect(read(text)).toMatchObject({ diagnostics: [{ code }] });
  });

  it('do not include an unnamed end of array templates', () => {
    expect(read(value('[] -> \\f[i]($!\\)')).diagnostics).toEqual([]);
  });
});

describe('long programs', () => {
  it.each([
    ['elements', value(`[${'1, '.repeat(30_000)}1]`)],
    ['statements', '($n + 1) -> !log\n'.repeat(10_000)],
  ])('do not overflow the stack with many %s', { timeout: 60_000 }, (_, text) => {
    expect(read(text).diagnostics).toEqual([]);
  });
});
