// A large literal is compiled as data. It must behave, fail and be warned of as if each value had code of its own.
import { describe, expect, test } from 'vitest';
import { compile } from '../dist/driver/node.js';
import { LEVELS, memoryHost, outputOf, runSource, TIMEOUT } from './harness.js';

const ROWS = 2100;

/** Each starts a line, so in a source that begins on line 1, row `i` is on line `i + 2`. */
const rowsOf = (row: (i: number) => string, count = ROWS): string =>
  `\n${Array.from({ length: count }, (_, i) => row(i)).join(',\n')}`;

const compiled = (source: string) =>
  compile('/main.tt', { host: memoryHost({ '/main.tt': source }), quick: true, emit: 'ir' });

/** As written, and as printed. */
const VALUES = [
  ['-9223372036854775807', '-9223372036854775807'],
  ['32"m"', '32"m"'],
  ['-1.5e-7', '-1.5e-7'],
  ["''", ''],
  ["'it''s 😀'", "it's 😀"],
  ['id´3', '3'],
  ['colour#red', 'red'],
  ['colour#green', 'green'],
  ['[]', '[]'],
  ["[1, 'a']", '[1, a]'],
  ['(size: 2.5)', 'size: 2.5'],
  ["{name: 'n', parts: [{size: 1}, {size: 2.5}]}", '{name: n, parts: [{size: 1}, {size: 2.5}]}'],
  ['{|{size: 4}|}', '{|{size: 4}|}'],
] as const;

describe.for(LEVELS)('at -O%d', { timeout: TIMEOUT }, (optimize) => {
  const run = (source: string) => runSource(source, { optimize, quick: true });

  test('values of every kind keep their order', async () => {
    const column = (side: 0 | 1) => (i: number) => VALUES[i % VALUES.length]?.[side] ?? '';
    const source = `data colour #{red, green} [${rowsOf(column(0))}]... -> '$;,$#10;' -> !OUT::write`;
    expect(outputOf(await run(source))).toBe(`${rowsOf(column(1)).slice(1)},\n`);
  });

  test('arrays keep their first indexes', async () => {
    const rows = rowsOf((i) => (i % 2 ? '[1]' : '5"m":[1]'));
    const source = `def all: 0:[${rows}]; $all(0..1)... -> '$::first; ' -> !OUT::write`;
    expect(outputOf(await run(source))).toBe('5"m" 1 ');
  });

  test('what is not constant is evaluated in its place, each time', async () => {
    const rows = rowsOf((i) => (i === 1 ? '$..$ + 1' : '0'));
    const source = `templates t @: [${rows}]; @(1): $@(1) + 1; $@(1..4) ! end t 5..6 -> t -> !OUT::write`;
    expect(outputOf(await run(source))).toBe('[1, 5, 6, 0][1, 6, 7, 0]');
  });

  test.for([
    ['a value outside its declared type', 'data n <0..9>', '{n: 1}', '{n: 10}', 5],
    ['a value unlike the first of its key', '', '{n: 1}', "{n: 'one'}", 5],
    ['an inner value', 'data n <0..9>', '{at: {n: 1}}', '{at: {n: 10}}', 10],
    ['a tagged value', 'data n <0..9>', 'n´1', 'n´10', 1],
    ['a relation of unlike tuples', '', '{|{a: 1}, {a: 2}|}', '{|{a: 1}, {b: 2}|}', 1],
  ] as const)('%s fails at its own place', async ([, declaration, good, bad, column]) => {
    const rows = rowsOf((i) => (i === 1500 || i === 1600 ? bad : good));
    const { error } = await run(`${declaration} templates t [${rows}] ! end t 1 -> t -> !OUT::write`);
    expect(error?.position).toMatchObject({ line: 1502, column });
    expect(error?.calls.map(({ name }) => name)).toEqual(['t']);
  });
});

test.for([
  ['structures', (n: number) => `[${rowsOf((i) => `{id: ${i}, name: 's${i}'}`, n)}]`],
  ['nested arrays', (n: number) => `[${rowsOf((i) => `[${i}"m", [${i}.5]]`, n)}]`],
  ['tuples', (n: number) => `{|${rowsOf((i) => `{id: ${i}}`, n)}|}`],
] as const)('more %s take no more code', { timeout: TIMEOUT }, async ([, literal]) => {
  const linesAt = async (n: number) =>
    (await compiled(`${literal(n)} -> !OUT::write`)).text?.split('\n').length;
  expect(await linesAt(2 * ROWS)).toBe(await linesAt(ROWS));
});

test('each value that is at odds with its key is warned of', { timeout: TIMEOUT }, async () => {
  const rows = rowsOf((i) => (i === 1500 || i === 1600 ? "{n: 'one'}" : '{n: 1}'));
  const { diagnostics } = await compiled(`[${rows}] -> !OUT::write`);
  expect(diagnostics.map(({ position }) => position?.line)).toEqual([1502, 1602]);
});
