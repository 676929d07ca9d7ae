// Programs that are large in one way each, beside the limits that engines put on a module.
import { describe, expect, it } from 'vitest';
import { runBinaryen, type Optimizer } from '../dist/backend-wasm/binaryen.js';
import { LONGEST_NAME, MOST_IMPORTED_STRINGS, MOST_LOCALS } from '../dist/backend-wasm/limits.js';
import { StringConstants } from '../dist/backend-wasm/string-constants.js';
import { call, globalSlot, i32 } from '../dist/backend-wasm/wasm/build.js';
import { compile, type CompileOptions } from '../dist/driver/node.js';
import { loadLibrary } from '../dist/runtime/index.js';
import { memoryHost, outputOf, runSource, TIMEOUT } from './harness.js';

const listOf = (count: number, item: (i: number) => string, separator = ', '): string =>
  Array.from({ length: count }, (_, i) => item(i)).join(separator);
const fieldsOf = (count: number): string => listOf(count, (i) => `k${i}: ${i}`);
const recordOf = (count: number): Record<string, number> =>
  Object.fromEntries(Array.from({ length: count }, (_, i) => [`k${i}`, i]));

const build = async (text: string, options: CompileOptions = {}): Promise<Uint8Array<ArrayBuffer>> =>
  (await compile('/main.tt', { optimize: 0, ...options, host: memoryHost({ '/main.tt': text }) })).wasm;
const run = async (text: string): Promise<string> => outputOf(await runSource(text, { optimize: 0 }));

/** V8 takes names of any length, so loading a module there does not show this. */
function expectShortNames(wasm: Uint8Array<ArrayBuffer>): void {
  const module = new WebAssembly.Module(wasm);
  const named = [...WebAssembly.Module.imports(module), ...WebAssembly.Module.exports(module)];
  expect(Math.max(...named.map(({ name }) => Buffer.byteLength(name)))).toBeLessThanOrEqual(LONGEST_NAME);
}

describe('a program beyond a limit of engines', { timeout: TIMEOUT }, () => {
  it('has a long string and a long symbol whole, in short imports', async () => {
    const [text, name] = ['é😀€😀a'.repeat(12_000), 's'.repeat(LONGEST_NAME + 1)];
    const source = `data long #{${name}}
      '${text}' -> !OUT::write
      [long#${name}, 1]... -> \\(<´´ =long#${name}> $ ! \\) -> !OUT::write`;
    expect(await run(source)).toBe(text + name);
    expectShortNames(await build(source));
  });

  it('cuts strings from pools once there are many', () => {
    const strings = new StringConstants((value) => value);
    for (let i = 0; i < MOST_IMPORTED_STRINGS; i++) strings.code(String(i));
    const pool = globalSlot(`$string.${MOST_IMPORTED_STRINGS}`).get;
    expect(['😀', 'bc', '😀'].map((text) => strings.code(text))).toEqual(
      [
        [0, 2],
        [2, 4],
        [0, 2],
      ].map(([start, end]) => call('$substring', [pool, i32(start), i32(end)])),
    );
  });

  it('exchanges wide structures and long names with JavaScript', async () => {
    const name = 'n'.repeat(LONGEST_NAME + 1);
    const source = `source wide {${fieldsOf(1100)}} ! end wide
      templates ${name} requires <{${name}: <..> VOID}> $ ! end ${name}`;
    const wasm = await build(source, { library: true });
    const library = await loadLibrary(wasm, {});
    expect(library['wide']?.()).toEqual([recordOf(1100)]);
    expect(library[name]?.({ [name]: 7 })).toEqual([{ [name]: 7 }]);
    expectShortNames(wasm);
  });

  it('reads each of many declared keys from JavaScript by its own type', async () => {
    const source = `${listOf(130, (i) => `data k${i} <"u${'u'.repeat(i)}">`, '\n')}
      templates units '$.k0; $.k64; $.k129; $.other;' ! end units`;
    const library = await loadLibrary(await build(source, { library: true }), {});
    expect(library['units']?.({ ...recordOf(130), other: 5 })).toEqual([
      `0"u" 64"${'u'.repeat(65)}" 129"${'u'.repeat(130)}" 5`,
    ]);
  });

  it('passes 1,100 parameters, also when the last comes from a call of the same templates', async () => {
    const given = (first: number, last: string): string =>
      `&{${listOf(1099, (i) => `k${i}: ${first + i}`)}, z: ${last}}`;
    const source = `source f&{${listOf(1099, (i) => `k${i}:`)}, z:} '$k0; $k999; ($z;)' ! end f
      $f${given(0, `$f${given(5000, "'end'")}`)} -> !OUT::write`;
    expect(await run(source)).toBe('0 999 (5000 5999 (end))');
  });

  it('gives each run its own captured definitions, when they fill several frames', async () => {
    const source = `processor Holder ${listOf(1100, (i) => `def d${i}: $;`, '\n')}
        source all [${listOf(1100, (i) => `$d${i}`)}] -> '$(1);$(last);' ! end all
      end Holder
      [1..2 -> Holder]... -> $::all -> !OUT::write`;
    expect(await run(source)).toBe('1122');
  });

  it('prints structures of more than 1,000 shapes', async () => {
    const structures = listOf(1010, (i) => `{k${i}: ${i}}`);
    expect(await run(`[${structures}] -> !OUT::write`)).toBe(`[${structures}]`);
  });

  it('hashes tuples among more than 1,000 shapes, with no code for each of the others', async () => {
    const others = `[${listOf(1010, (i) => `{k${i}: ${i}}`)}] -> $(last) -> !OUT::write`;
    const source = `${others}\n{|1..20 -> {z: $ mod 7}|} -> $::count -> !OUT::write`;
    expect(await run(source)).toBe('{k1009: 1009}7');
    expect((await build(source)).length - (await build(others)).length).toBeLessThan(5_000);
  });

  it('sends a message to the right one of very many processors', async () => {
    const processor = (i: number) =>
      `processor P${i} source one ${i} ! end one sink show ${i} -> !OUT::write end show end P${i}`;
    const source = `${listOf(70, processor, '\n')}
      def all: [${listOf(70, (i) => `$P${i}`)}];
      [$all... -> $::one] -> !OUT::write
      $all([1, 35, 70])... -> \\(def p: $; 0 -> !p::show \\) -> !VOID`;
    for (const optimize of [0, 2] as const)
      expect(outputOf(await runSource(source, { optimize }))).toBe(`[${listOf(70, String)}]03469`);
  });

  it('keeps the parts of a long interpolation in order', async () => {
    const source = `templates count @: 0; templates next @count: $@count + 1; $@count ! end next
        '${listOf(450, () => '$:0 -> next;', '-')}' !
      end count
      0 -> count -> !OUT::write`;
    expect(await run(source)).toBe(listOf(450, (i) => String(i + 1), '-'));
  });

  it('chooses among very many symbols and arms', async () => {
    const source = `data colour #{${listOf(600, (i) => `c${i}`)}}
      templates name requires <colour#> '$;' ! end name
      templates number ${listOf(70, (i) => `<=${i}> ${i} ! ${i} !`, '\n')} end number`;
    const library = await loadLibrary(await build(source, { library: true }), {});
    expect(['c0', 'c50', 'c599'].flatMap((name) => library['name']?.(name))).toEqual(['c0', 'c50', 'c599']);
    expect([0, 69, 70].map((number) => library['number']?.(number))).toEqual([[0, 0], [69, 69], []]);
  });

  it('is refused at the routine whose function engines would not take', async () => {
    const optimizer: Optimizer = async (job) => {
      const binary = await runBinaryen(job);
      const functions = binary.functions.map((func) =>
        func.name.startsWith('$twice@') ? { ...func, locals: MOST_LOCALS + 1 } : func,
      );
      return { ...binary, functions };
    };
    await expect(
      build('\ntemplates twice <=0> 1 ! <> ($ - 1 -> twice) * 2 ! end twice\n9 -> twice -> !OUT::write', {
        optimize: 1,
        optimizer,
      }),
    ).rejects.toMatchObject({
      name: 'CompileError',
      diagnostics: [
        {
          code: 'too-large',
          message: expect.stringMatching(
            /needs 50,001 locals in one function, and WebAssembly engines allow 50,000/,
          ),
          position: { line: 2, column: 11 },
        },
      ],
    });
  });
});
