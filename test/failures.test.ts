// What a failed run says: its place, its values and its chain of calls, alike however it was built.
import { SourceMap } from 'node:module';
import { beforeAll, describe, expect, test } from 'vitest';
import { LARGE_PROGRAMS } from '../bench/large-programs.js';
import { compile } from '../dist/driver/node.js';
import { instantiate, type TailspinError } from '../dist/runtime/index.js';
import { renderReport, reportOf } from '../dist/runtime/render.js';
import { BUILDS } from './builds.js';
import { memoryHost, outputOf, runSource, TIMEOUT } from './harness.js';

/** Its first argument chooses how it fails. */
const PROGRAM = `templates down
  when <..0> do 10"m" ~/ $ !
  otherwise ($ - 1 -> down) + 1"m" !
end down
templates apply&{f:} $ -> f ! end apply
processor Box
  templates open $ -> apply&{f: down} ! end open
end Box
templates either
  when <=7> do 1 -> down !
  otherwise 0 -> down !
end either
templates ping when <=0> do 1 mod $ ! otherwise ($ - 1 -> pong) + 1 ! end ping
templates pong ($ -> ping) + 1 ! end pong
templates endless ($ -> endless) + 1 ! end endless
templates doubled <> '$;$;' -> # end doubled
templates nest @: []; 1..$ -> @: [$@]; $@ ! end nest
composer number <INT> end number
def box: $Box;
def n: $ARGS::length;
$ARGS(1) -> \\(
  <='chain'> $n + 2 -> box::open !
  <='either'> $n -> either !
  <='long'> $n * 20 -> ping !
  <='endless'> $n -> endless !
  <='string'> 'x' -> doubled !
  <='add'> ($n)"s" + 9223372036854775807"s" !
  <='multiply'> ($n + 1) * 4611686018427387904 !
  <='digits'> '99999999999999999999' -> number !
  <='tags'> {id: $n, name: 'x'} -> $.size !
  <='describe'> 100000 -> nest -> $.size !
  <='print'> 100000 -> nest -> '$;' !
\\) -> !OUT::write`;

const BLAMING = `templates countdown
  requires <0..>
  when <=0> do 'done' !
  otherwise $ - 2 -> countdown !
end countdown
templates start $ - 2 -> countdown ! end start
$ARGS::length -> start -> !OUT::write`;

async function failureOf(wasm: Uint8Array, ...args: string[]): Promise<TailspinError> {
  const program = await instantiate(wasm, { args });
  return program.run().then(
    () => expect.unreachable('the run must fail'),
    (error) => error,
  );
}

/** The rendered report, without its excerpts of source. */
const linesOf = (error: TailspinError): string[] =>
  renderReport(reportOf(error))
    .split('\n')
    .filter((line) => !/^ +\d* \|/.test(line))
    .map((line) => line.trim().replaceAll('/main.tt:', ''));

describe.each(Object.entries(BUILDS))('at %s', { timeout: TIMEOUT }, (_, options) => {
  const build = (text: string) =>
    compile('/main.tt', {
      host: memoryHost({ '/main.tt': text }),
      ...options,
      verify: true,
      sourceMap: { url: 'main.wasm.map' },
    });
  let built: Awaited<ReturnType<typeof build>>;
  beforeAll(async () => void (built = await build(PROGRAM)), TIMEOUT);
  const report = async (mode: string) => linesOf(await failureOf(built.wasm, mode));

  test('the chain names what the user called, and counts a recursion', async () => {
    expect(await report('chain')).toEqual([
      '2:17: error: Division by zero: 10"m" ~/ 0',
      'in down, called at 3:23 (3 times)',
      'in down, called at 5:27',
      'in apply, called at 7:23',
      'in Box::open, called at 22:24',
    ]);
  });

  test('like calls in two arms keep their own places', async () => {
    expect((await report('either')).slice(1)).toEqual([
      'in down, called at 11:18',
      'in either, called at 23:21',
    ]);
  });

  test('a long chain is cut in the middle', async () => {
    const lines = await report('long');
    expect(lines).toHaveLength(14);
    expect([lines[0], lines[7], lines[13]]).toEqual([
      '13:29: error: Division by zero: 1 mod 0',
      '… 29 more calls',
      'in ping, called at 24:24',
    ]);
  });

  test('a recursion with no base case overflows, at the call that repeats', async () => {
    const [heading, calls] = await report('endless');
    expect(heading).toBe('15:25: error: stack overflow: the recursion is too deep, or never ends');
    expect(calls).toMatch(/^in endless, called at 15:25 \((at least )?\d+ times\)$/);
  });

  test("one of the engine's limits has a place and a chain too", async () => {
    expect(await report('string')).toEqual([
      '16:22: error: a string has grown too long',
      'in doubled, called at 26:22',
    ]);
  });

  test.each([
    ['add', '1"s" + 9223372036854775807"s" does not fit in 64 bits'],
    ['multiply', '2 * 4611686018427387904 does not fit in 64 bits'],
    ['digits', 'The number 99999999999999999999 in the input does not fit in 64 bits'],
    ['tags', "{id: id´1, name: name´'x'}"],
    ['describe', `${'['.repeat(200)}…`],
    ['print', 'stack overflow: the data is nested too deeply'],
  ])('%s says what is wrong with which values', async (mode, message) => {
    expect((await report(mode))[0]).toContain(message);
  });

  test('the source map takes the offsets of a stack trace to their lines', async () => {
    const { stack = '' } = await failureOf(built.wasm, 'chain');
    const map = new SourceMap(built.sourceMap);
    const lines = [...stack.matchAll(/:(0x[\da-f]+)/g)].map(
      ([, offset]) => map.findEntry(0, Number(offset)).originalLine + 1,
    );
    expect(lines).toContain(3);
    expect(built.sourceMap).toMatchObject({ sources: ['/main.tt'], sourcesContent: [PROGRAM] });
    const [url] = WebAssembly.Module.customSections(new WebAssembly.Module(built.wasm), 'sourceMappingURL');
    expect(Buffer.from(url).toString()).toBe('\x0dmain.wasm.map');
  });

  test('a broken requirement blames the caller, also one that made a tail call', async () => {
    const { wasm } = await build(BLAMING);
    const places = async (...args: string[]) =>
      linesOf(await failureOf(wasm, ...args)).map((line) => line.replace(/: error.*/, ''));
    const note = expect.stringMatching(/^2:\d+: note: Required here$/);
    expect(await places()).toEqual(['6:26', note, 'in start, called at 7:18']);
    expect(await places('a', 'b', 'c')).toEqual([
      '4:22',
      note,
      'in countdown, called at 6:26',
      'in start, called at 7:18',
    ]);
  });
});

test.for(LARGE_PROGRAMS.filter(({ name }) => ['statements', 'definitions'].includes(name)))(
  'a program of many $name runs in pieces',
  { timeout: TIMEOUT },
  async ({ source, output }) => {
    const text = source(1500);
    expect(outputOf(await runSource(text))).toBe(output(1500));
  },
);

test.for([
  [`{a: 1} -> \\(<{'0': <>}> 1 ! \\) -> !VOID`, "a structure with the keys {'0'}, but"],
  [`data '{1}' <"m"> {'{1}': 1} -> !VOID`, "the declared type of '{ 1}'"],
])(
  'a key in %s is not taken for a place of a value in the message',
  { timeout: TIMEOUT },
  async ([source, words]) => {
    expect((await runSource(source, { optimize: 0 })).error?.message).toContain(words);
  },
);

test.for([
  ['a tagged index is told to drop its tag', '{n: 1} -> \\(def a: [5]; $a($.n) ! \\)', 'with ::raw'],
  ['a mean that overflows shows no NaN', '1..2 -> 1.0e308 -> ..=math/Mean', '1e+308 + 1e+308 is too large'],
  [
    'a bound that lacks the declared unit is shown with it',
    `'{"mass":2}' -> json/parse -> \\(<{mass: <1..>}> $ ! \\)`,
    'as in 1"kg"',
  ],
  [
    'a condition that forgets a declared unit fails rather than match nothing',
    `'{"mass":2}' -> json/parse -> \\(<?($.mass <1..>)> $ ! \\)`,
    'Cannot compare 2"kg" with 1',
  ],
  [
    'a field of another kind is not told to drop its tag',
    `'{"r":"x"}' -> json/parse -> $.r -> \\(<{url: <>}> $ ! \\)`,
    'match that instead: <{r: <…>}>',
  ],
  [
    'a value from outside that lacks a unit gets the line to add',
    `'{"load":2}' -> json/parse -> {mass: $.load}`,
    'data load <"kg">',
  ],
])('%s', { timeout: TIMEOUT }, async ([, chain, words]) => {
  const source = `use 'std:json' stand-alone use 'std:math' stand-alone data mass <"kg"> ${chain} -> !OUT::write`;
  expect((await runSource(source, { optimize: 0 })).error?.message).toContain(words);
});
