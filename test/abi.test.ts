// Each module was built from the source beside it by the first compiler with its ABI. Never build one again.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { instantiate, loadLibrary } from '../dist/runtime/index.js';

const moduleAt = (path: string) => readFileSync(new URL(`abi/${path}`, import.meta.url));

describe('a module of ABI 1', () => {
  test('runs as a program, and says where it fails', async () => {
    let written = '';
    const program = await instantiate(moduleAt('v1/program.wasm'), {
      args: ['Aé', 'b'],
      env: { HOME: 'here' },
      stdin: 'Åre 20\nBern 0\n',
      stdout: (text) => (written += text),
    });
    await expect(program.run()).rejects.toMatchObject({
      message: 'Division by zero: 100 ~/ 0',
      position: { line: 6, column: 21 },
      calls: [{ name: 'perMetre' }],
    });
    expect(written).toBe(
      '[{depth: 20"m", place: Åre}, {depth: 0"m", place: Bern}]\nAé [65, 233] 41c3a9 [A, é]\nhere 0\n5"1"\n',
    );
  });

  test('runs its tests', async () => {
    const results = await (await instantiate(moduleAt('v1/tests.wasm'))).test();
    expect(results).toMatchObject([{ name: 'sums', failures: [{ description: 'does not hold' }] }]);
  });

  test('loads as a library', async () => {
    const text = { repeat: (input, { times }) => input.repeat(times) };
    const library = await loadLibrary(moduleAt('v1/library.wasm'), { modules: { text } });
    expect(library.totals([{ id: 7, quantity: 2, price: 350 }])).toEqual([
      { id: 7, total: { value: 700, $unit: 'cents' } },
    ]);
    expect(() => library.totals([{ id: 1.5, quantity: 1, price: 1 }])).toThrow('input[0].id');
    const data = { list: [1, 'two', null, true], large: 2n ** 60n };
    expect(library.roundTrip(data)).toEqual([data]);
    const others = [new Uint8Array([1]), new Set([{ a: 1 }]), { value: 5, $key: 'size' }];
    expect(library.same(others)).toEqual([others]);
    expect(library.shout('ho')).toEqual(['hoho']);
    const [counter] = library.Counter();
    expect([counter.next(), counter.next()]).toEqual([[1], [2]]);
  });
});

describe('a module of ABI 2', () => {
  async function run(args: string[]) {
    const written = { out: '', error: '' };
    const program = await instantiate(moduleAt('v2/program.wasm'), {
      args,
      stdin: 'place;depth\nÅre;2,5\nBern\n',
      stdout: (text) => (written.out += text),
      stderr: (text) => (written.error += text),
      modules: { 'std:files': { open: () => ['{"b":1e400,', '"a":0.30000000000000004}'].values() } },
    });
    return { code: await program.run(), ...written };
  }

  test('reads records, writes to both streams and exits', async () => {
    expect(await run(['one'])).toEqual({
      code: 3,
      out: [
        '{"place":"Åre","depth":2.5,"half":1.25}',
        '{"b":1e400,"a":0.30000000000000004}',
        'A+B',
        '2.718',
        '2031-03-04T18:15:02.000+09:00\n',
      ].join('\n'),
      error: '3: too few cells: 1, where the header has 2',
    });
  });

  test('says where a float fails', async () => {
    await expect(run(['one', 'two'])).rejects.toMatchObject({
      message: 'Division by zero: 1.5 / 0',
      position: { line: 18 },
    });
  });

  test('loads as a library', async () => {
    const text = { repeat: (input, { times }) => input.repeat(times) };
    const library = await loadLibrary(moduleAt('v2/library.wasm'), { modules: { text } });
    expect(library.totals([{ quantity: 2, price: 3.25 }])).toEqual([{ total: { value: 6.5, $unit: 'EUR' } }]);
    expect(() => library.totals([{ quantity: 1.5, price: 1 }])).toThrow('input[0].quantity');
    expect(library.halves(Float64Array.of(1, 2.5))).toEqual([[0.5, 1.25]]);
    expect(JSON.stringify(library.marked({ z: 0.5, a: null }))).toBe('[{"z":0.5,"a":null,"is seen":true}]');
    expect(library.same([2n ** 70n, new Set([{ a: 1 }])])).toEqual([[2n ** 70n, new Set([{ a: 1 }])]]);
    expect(library.shout('ho')).toEqual(['hoho']);
  });
});
