// The range analysis drops the checks that cannot fail, and no others.
import { describe, expect, test } from 'vitest';
import { compile } from '../dist/driver/node.js';
import { instantiate, TailspinError } from '../dist/runtime/index.js';
import { generateEdgeProgram } from './generated-programs/edges.ts';
import { memoryHost, TIMEOUT } from './harness.js';

const FIRST_SEED = Number(process.env.FIRST_SEED ?? 1);
const SEEDS = Array.from({ length: Number(process.env.SEED_COUNT ?? 20) }, (_, index) => FIRST_SEED + index);

const compiled = (source: string, options: Parameters<typeof compile>[1]) =>
  compile('/main.tt', { host: memoryHost({ '/main.tt': source }), verify: true, quick: true, ...options });

async function endings(source: string, optimize: 0 | 1 | 2): Promise<string[]> {
  const { wasm } = await compiled(source, { optimize });
  const ending = async (size: number): Promise<string> => {
    let output = '';
    const program = await instantiate(wasm, {
      args: Array(size).fill(''),
      stdout: (text) => (output += text),
    });
    try {
      await program.run();
      return output;
    } catch (error) {
      if (!(error instanceof TailspinError)) throw error;
      return `${error.position.line}:${error.position.column} ${error.message}`;
    }
  };
  return Promise.all([0, 1, 2, 4].map(ending));
}

describe('at the edges of arrays and of 64 bits', { timeout: TIMEOUT }, () => {
  test.for(SEEDS)('seed %i ends alike at every level, failures included', async (seed) => {
    const source = generateEdgeProgram(seed);
    const plain = await endings(source, 0);
    expect(await endings(source, 1), source).toEqual(plain);
    expect(await endings(source, 2), source).toEqual(plain);
  });
});

/** `$n` is any integer, and `$xs` an array of any integers. */
async function checksIn(body: string): Promise<string[]> {
  const source = `
    templates trial
      def n: $.n::raw;
      def xs: $.xs;
      ${body}
    end trial
    composer number <INT> end number
    def given: [$ARGS... -> number -> \\(<..0|0..> $ ! \\)];
    $given... -> {n: $, xs: $given} -> trial -> !OUT::write`;
  const { text } = await compiled(source, { emit: 'ir' });
  return [...text!.matchAll(/\b(position|add|subtract|multiply|divide|modulo)\(/g)].map(([, name]) => name);
}

describe('the checks that are left', { timeout: TIMEOUT }, () => {
  test.for<[string, string, string[]]>([
    ['a range up to the length', '1..$xs::length -> $xs($) !', []],
    ['neighbours', '2..~$xs::length -> [$xs($ - 1), $xs($ + 1)] !', []],
    ['an array template', '$xs -> \\[i]($xs($i) ! \\) !', []],
    ['a remainder of the length', '$xs($n mod $xs::length + 1) !', ['modulo']],
    ['a matcher', '$n -> \\(<1..$xs::length> $xs($) ! \\) !', []],
    ['a loop that counts down', '$xs::length -> \\(<1..> $xs($) ! $ - 1 -> # \\) !', []],
    ['a state that was made that long', '@: [1..$n -> 0]; 1..$n -> @($): $; 1..$n -> $@($) !', []],
    ['a state that grows', '@: $xs; 1..$xs::length -> ..|@: $@($); $@ !', []],
    ['a state that shrinks', '@: $xs; 1..$xs::length -> ^@($) !', ['position']],
    ['a state that only counts', '@: 0; $xs... -> @: $@ + $ mod 2; $@ !', []],
    ['a state that adds anything', '@: 0; $xs... -> @: $@ + $; $@ !', ['add']],
    ['a checksum', '@: 0; $xs... -> @: ($@ * 31 + $ mod 256) mod 1000003; $@ !', []],
    ['elements', 'def digits: [$xs... -> $ mod 10]; [0..9] -> $($digits($n) + 1) !', ['position']],
    ['fields', '[$xs... -> {low: ($ mod 100)"1"}] -> $($n) -> $.low * $.low !', ['position']],
  ])('%s', async ([, body, left]) => {
    expect(await checksIn(body)).toEqual(left);
  });
});

async function irOf(body: string): Promise<string> {
  const source = `templates trial def n: $; ${body} end trial
    $ARGS::length -> trial -> !OUT::write`;
  return (await compiled(source, { emit: 'ir' })).text!;
}

describe('a state is held as', { timeout: TIMEOUT }, () => {
  test.for([
    ['bytes, for flags', '@: [1..$n -> 0]; 1..$n:2 -> @($): 1; $@... !', 'i8[integer]'],
    [
      'words, for remainders',
      '@: [0, 2..$n -> 1]; 2..$n -> @($): $@($ - 1) * 3 mod 1000; $@ !',
      'i32[integer]',
    ],
    ['floats', '@: [1..$n -> 0.5]; 1..$n -> @($): $ / 2; $@(1) !', 'f64[float]'],
    ['rows', '@: [1..$n -> [1..$n -> 0]]; 1..$n -> @($; $): 1; $@ !', 'i8[i8[integer]]'],
    [
      'bytes, if only the way out of a loop needs it whole',
      '@: [1..$n -> 0]; 1 -> # <..$n> @($): 1; $ + 1 -> # <> $@ !',
      'i8[integer]',
    ],
    [
      'an ordinary array, if each pass needs it whole',
      '@: [1..$n -> 0]; 1..$n -> \\(@trial($): 1; $@trial ! \\) !',
      '[integer]',
    ],
    ['an ordinary array, if it grows', '@: [1..$n -> 0]; 1..$n -> @($): 1; ..|@: 0; $@ !', '[integer]'],
    [
      'an ordinary array, if rows are copied',
      '@: [1..$n -> [1..$n -> 0]]; 1..$n -> @($; 1): 1; @(1): $@(2); $@ !',
      '[[integer]]',
    ],
  ])('%s', async ([, body, type]) => {
    expect(/var @trial: (.*)/.exec(await irOf(body))?.[1]).toBe(type);
  });
});

test('a row that a loop stays in is read before it', { timeout: TIMEOUT }, async () => {
  const ir = await irOf(`
    def grid: [1..$n -> [1..$n]];
    1..$n -> \\(def y: $; 1..$n -> $grid(($y + 1) mod $n; $) + $grid(($y + 1) mod $n; 1) ! \\) !`);
  expect(ir.match(/element(IfAny)?\(grid/g)).toEqual(['elementIfAny(grid']);
});

test('the lesser of two integers is picked without a jump', { timeout: TIMEOUT }, async () => {
  const { text } = await compiled(
    `templates least @: 9; $... -> \\(<..~$@least> @least: $; \\) -> !VOID $@ ! end least
     [$ARGS... -> $::length] -> least -> !OUT::write`,
    { emit: 'wat' },
  );
  const [body] = /^ *\(func \$least[^]*?(?=^ *\(func |$(?![^]))/m.exec(text!)!;
  expect(body).toContain('(select');
});
