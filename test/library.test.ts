// Libraries, as JavaScript sees them.
import { execFileSync, spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'rolldown';
import ts from 'typescript';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { compile } from '../dist/driver/node.js';
import { instantiate, loadLibrary } from '../dist/runtime/index.js';
import { memoryHost, outputOf, runSource, TIMEOUT } from './harness.js';

const SAMPLER = join(import.meta.dirname, 'libraries/sampler.tt');
const CLI = join(import.meta.dirname, '../dist/bin/main.js');
const folder = mkdtempSync(join(tmpdir(), 'tailspin-library-'));
const built = (name: string) => join(folder, name);

beforeAll(
  () =>
    void execFileSync(process.execPath, [CLI, 'build', SAMPLER, '--library', '-o', built('sampler.wasm')]),
  TIMEOUT,
);
afterAll(() => rmSync(folder, { recursive: true }));

let unoptimized: Uint8Array | undefined;

const LOADERS = {
  'through its generated loader': async (options: object) =>
    (await import(pathToFileURL(built('sampler.js')).href)).load(options),
  'at -O0, through the runtime alone': async (options: object) => {
    unoptimized ??= (await compile(SAMPLER, { library: true, optimize: 0, verify: true })).wasm;
    return loadLibrary(unoptimized, options);
  },
};

describe.each(Object.entries(LOADERS))('a library loaded %s', { timeout: TIMEOUT }, (_, loader) => {
  const load = (answer: (input: never, parameters: never) => unknown = () => 0, options = {}) =>
    loader({ modules: { host: { answer } }, ...options });

  test('gives an array of the values that a definition emits', async () => {
    const lib = await load();
    expect(lib.limit()).toEqual([10]);
    expect(lib.upTo(3)).toEqual([1, 2, 3]);
    expect(lib.upTo(0)).toEqual([]);
    expect(lib.number('12')).toEqual([12]);
    expect(lib.plus([1, { value: 2, $unit: 'm' }])).toEqual([{ value: 3, $unit: 'm' }]);
    expect(lib.then$()).toEqual([1]);
  });

  test('runs no statements, and delivers output by the end of each call', async () => {
    let written = '';
    const lib = await load(undefined, { stdout: (text: string) => (written += text) });
    lib.greet('you');
    expect(written).toBe('Hello, you');
  });

  test('hands back every form of value unchanged', async () => {
    const lib = await load();
    const value = {
      numbers: [0, -1, 2 ** 30, -(2 ** 53 - 1), 2n ** 53n, -(2n ** 63n)],
      others: ['', '😀', true, false, null, [], {}, new Uint8Array([0, 255]), new Set([{ k: 1 }, { k: 2 }])],
      forms: [
        { value: 1, $unit: 'kg' },
        { value: 'red', $symbol: 'colour' },
        { value: [1], $key: 'k' },
      ],
      'not a name': { $set: 1, value: 2 },
    };
    expect(lib.echo(value)).toEqual([value]);
    expect(lib.echo([5n, { value: 5, $unit: '1' }, { value: 5, $tag: 'id' }, { absent: undefined }])).toEqual(
      [[5, 5, 5, {}]],
    );
  });

  test('reads booleans, units and symbols as the program spells them', async () => {
    const lib = await load();
    expect([true, false, null].flatMap((value) => lib.isYes(value))).toEqual(['yes', 'no', 'no']);
    expect(
      lib.shown([
        { value: 1, $unit: 'kg' },
        { b: 1, a: 'x' },
      ]),
    ).toEqual(['[1"kg", {a: x, b: 1}]']);
    expect(lib.paint('red')).toEqual([{ value: 'red', $symbol: 'colour' }]);
  });

  test('keeps a key named __proto__ as data', async () => {
    const [echoed] = (await load()).echo(JSON.parse('{"__proto__": {"polluted": 1}}'));
    expect(Object.getPrototypeOf(echoed)).toBe(Object.prototype);
    expect(Object.entries(echoed)).toEqual([['__proto__', { polluted: 1 }]]);
  });

  test('keeps the keys that a requirement does not name', async () => {
    const lib = await load();
    const measures = {
      w: { value: 2, $unit: 'm' },
      h: { value: 3, $unit: 'm' },
      area: { value: 6, $unit: 'm2' },
    };
    expect(lib['with-area']({ w: 2, h: 3 })).toEqual([measures]);
    expect(lib['with-area']({ w: 2, h: 3, name: 'hall' })).toEqual([{ ...measures, name: 'hall' }]);
    expect(lib.size({ label: 'a', children: [{ label: 'b', children: [], more: true }] })).toEqual([2]);
  });

  test('takes floats, long integers and typed arrays', async () => {
    const lib = await load();
    const value = [1.5, -1e300, 2n ** 64n, { value: 0.5, $unit: 'm' }];
    expect(lib.echo(value)).toEqual([value]);
    expect([2, 1.25, 2 ** 53].flatMap((number) => lib.twice(number))).toEqual([4, 2.5, 2n ** 54n]);
    expect(lib.thrown({ roll: 2.5 })).toEqual([2.5]);
    expect(lib.echo(new Float32Array([0.5, 2]))).toEqual([[0.5, 2]]);
    for (const Typed of [Float64Array, Int32Array, Uint8Array])
      expect(lib.halves(Typed.of(1, 4))).toEqual([[0.5, 2].map((half) => ({ value: half, $unit: 'm' }))]);
  });

  test('keeps the order of keys, with new ones last, whether or not a requirement names them all', async () => {
    const lib = await load();
    const keysOf = (name: string, input: object) => Object.keys(lib[name](input)[0]).join();
    expect(keysOf('echo', { z: 1, a: 2 })).toBe('z,a');
    expect(
      [
        { w: 2, h: 3 },
        { h: 3, w: 2 },
        { w: 2.5, z: 0, h: 3 },
      ].map((room) => keysOf('with-area', room)),
    ).toEqual(['w,h,area', 'h,w,area', 'w,z,h,area']);
    const [[record, json]] = lib.labelled({ w: 2, h: 3 });
    expect([Object.keys(record), json]).toEqual([
      ['w', 'h', '__proto__', 'a,b'],
      '{"w":2,"h":3,"__proto__":1,"a,b":2}',
    ]);
  });

  test('lets a matcher fail on a record that lacks the field', async () => {
    const lib = await load();
    expect([{ w: 1 }, { w: 1, h: 2 }].flatMap((room) => lib.wide(room))).toEqual(['flat', 'high']);
  });

  const cyclic: Record<string, unknown> = {};
  cyclic.a = [cyclic];

  test.each([
    [
      'echo',
      [{ a: [1, { 'b c': Infinity }] }],
      'input.a[1]["b c"] must be a value that Tailspin can hold, but is Infinity',
    ],
    ['echo', [[NaN]], 'input[0] must be a value that Tailspin can hold, but is NaN'],
    ['echo', [[undefined]], 'input[0] must be a value that Tailspin can hold, but is missing'],
    ['whole', [2n ** 63n], 'input must be an integer, but is 9223372036854775808n'],
    ['halves', [Float64Array.of(1, NaN)], 'input[1] must be a number in "m", but is NaN'],
    [
      'echo',
      [{ at: new Date() }],
      'input.at must be a value that Tailspin can hold, but is of the type Date',
    ],
    ['echo', [new Set([1])], 'input[0] must be an object, but is 1'],
    [
      'echo',
      [{ value: NaN, $unit: 'm' }],
      'input must be a value that Tailspin can hold, but is an object with value, $unit',
    ],
    ['echo', [cyclic], 'input.a[0] refers back to a value that contains it'],
    ['plus', [1, 2], 'input must be a pair of operands, but is 1'],
    ['echo', [1, { extra: 1 }], 'parameters must be left out, but is an object with extra'],
    ['whole', [1.5], 'input must be an integer, but is 1.5'],
    ['with-area', [{ w: 1 }], 'input.h must be a number in "m", but is missing'],
    [
      'size',
      [{ label: 'a', children: [{ label: 1, children: [] }] }],
      'input.children[0].label must be a string, but is 1',
    ],
    ['thrown', [{ roll: 7 }], 'input.roll must be <1..6>, but is 7'],
    ['paint', ['blue'], 'input must be one of red, green, but is "blue"'],
    ['Counter', [undefined, { start: 'a' }], 'parameters.start must be a number in "1", but is "a"'],
    ['upTo', [-1], 'upTo requires <0..>, but got -1'],
  ])('refuses a bad value for %s with its path: %#', async (name, given, message) => {
    const lib = await load();
    expect(() => lib[name](...given)).toThrow(expect.objectContaining({ name: 'TailspinError', message }));
  });

  test('still works after a failed call, even one that typed a key', async () => {
    const lib = await load();
    expect(() => lib.successor('a')).toThrow(/Arithmetic needs/);
    expect(lib.successor(1)).toEqual([2]);
  });

  test('gives processors as objects, which go back into their own instance only', async () => {
    const [lib, other] = [await load(), await load()];
    const [counter] = lib.Counter(undefined, { start: 5 });
    expect(counter.add(3)).toEqual([]);
    expect(counter.total()).toEqual([8]);
    expect(lib.totalOf(counter)).toEqual([8]);
    expect(lib.echo({ counter })[0].counter).toBe(counter);
    expect(() => other.totalOf(counter)).toThrow(/input must be a value that Tailspin can hold/);
  });

  test("calls the host's functions, which give one value, none or many", async () => {
    const lib = await load((input: string, { times }: { times: number }) =>
      input === 'none' ? undefined : input === 'many' ? [1, 2].values() : [input, times],
    );
    expect(['one', 'none', 'many'].map((input) => lib.ask(input))).toEqual([[['one', 2]], [], [1, 2]]);
  });

  test("blames the call when a host's function throws or gives a bad value", async () => {
    const cause = new Error('no');
    const answers = {
      thrown: () => {
        throw cause;
      },
      infinite: () => ({ a: Infinity }),
      promise: async () => 1,
      again: () => lib.limit(),
    };
    const lib = await load((input: keyof typeof answers) => answers[input]());
    const position = expect.objectContaining({ sourceLine: expect.stringContaining('host/answer') });
    expect(() => lib.ask('thrown')).toThrow(
      expect.objectContaining({ message: 'js:host/answer failed: no', cause, position }),
    );
    expect(() => lib.ask('infinite')).toThrow(
      'result.a must be a value that Tailspin can hold, but is Infinity',
    );
    expect(() => lib.ask('promise')).toThrow('it returned a promise');
    expect(() => lib.ask('again')).toThrow('a library cannot be called from a function that it is calling');
    expect(lib.limit()).toEqual([10]);
  });

  test('says which function of the host is missing', async () => {
    await expect(loader({})).rejects.toThrow(
      "the program uses 'js:host', and needs the option modules['host'].answer",
    );
  });

  test('parses JSON exactly', async () => {
    const lib = await load();
    expect(lib.parsed('{"a": [1, true, null, "\\n"], "b": {}}')).toEqual([
      { a: [1, true, null, '\n'], b: {} },
    ]);
    expect(lib.parsed(' [9007199254740993, -2e3, 1.50e1, 100e-2, "\\ud83d\\ude00"] ')).toEqual([
      [9007199254740993n, -2000, 15, 1, '😀'],
    ]);
    const lookAlike = '{"$unit":"m","value":1}';
    expect(lib.printed(...lib.parsed(lookAlike))).toEqual([lookAlike]);
  });

  test.each([
    ['{"a":\n [1, 2.]}', 'line 2, column 8: expected a digit'],
    ['{"😀" 1}', 'line 1, column 6: expected :'],
    ['[1,]', 'line 1, column 4: expected a value'],
    ['[1 2]', 'line 1, column 4: expected , or ]'],
    ['{a: 1}', 'line 1, column 2: expected a key in double quotes'],
    ['["a\tb"]', 'line 1, column 2: a malformed string'],
    ['01', 'line 1, column 2: expected the end'],
    ['', 'line 1, column 1: expected a value'],
  ])('gives the line and column of the error in the JSON %j', async (json, message) => {
    const lib = await load();
    expect(() => lib.parsed(json)).toThrow(`std:json/parse failed: ${message}`);
  });

  test('prints JSON with correct escapes', async () => {
    const lib = await load();
    const value = {
      text: '"\\\n\u0001\ud800',
      big: 2n ** 62n,
      size: { value: 2, $unit: 'm' },
      rows: new Set([{ a: null }]),
    };
    expect(lib.printed(value)).toEqual([
      String.raw`{"text":"\"\\\n\u0001\ud800","big":4611686018427387904,"size":2,"rows":[{"a":null}]}`,
    ]);
    expect(lib.indented({ a: [1], b: [] })).toEqual(['{\n "a": [\n  1\n ],\n "b": []\n}']);
    expect(() => lib.printed(new Uint8Array(1))).toThrow('JSON has no form for bytes');
  });
});

describe('building a library', { timeout: TIMEOUT }, () => {
  test('writes declarations that a consumer type-checks against', () => {
    copyFileSync(join(import.meta.dirname, 'libraries/consumer.ts'), built('consumer.mts'));
    writeFileSync(built('package.json'), '{ "type": "module" }');
    const program = ts.createProgram([built('consumer.mts')], {
      strict: true,
      module: ts.ModuleKind.NodeNext,
      lib: ['lib.es2022.d.ts'],
      types: [],
      skipDefaultLibCheck: true,
    });
    expect(
      ts
        .getPreEmitDiagnostics(program)
        .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' ')),
    ).toEqual([]);
  });

  test('exports the classes of its errors', async () => {
    const { load, LoadError, TailspinError } = await import(pathToFileURL(built('sampler.js')).href);
    await expect(load()).rejects.toBeInstanceOf(LoadError);
    const lib = await load({ modules: { host: { answer() {} } } });
    expect(() => lib.twice('1')).toThrow(TailspinError);
    expect(TailspinError.name).toBe('TailspinError');
  });

  test('writes a loader whose uncaught errors do not fill the screen', () => {
    const script = "import { load } from './sampler.js'; await load({ wasm: new Uint8Array(1) });";
    const { stderr } = spawnSync(process.execPath, ['--input-type=module', '-e', script], { cwd: folder });
    expect(`${stderr}`).toContain('LoadError: not a WebAssembly module');
    expect(stderr.length).toBeLessThan(3000);
  });

  test('keeps what a requirement names unboxed', async () => {
    const source = `templates total requires <[<{price: <INT"cents"> VOID}>* VOID]> $... -> {doubled: $.price * 2} ! end total`;
    const { text } = await compile('/main.tt', {
      host: memoryHost({ '/main.tt': source }),
      library: true,
      emit: 'ir',
    });
    expect(text).toContain('shape {doubled: integer"cents"}');
    expect(text).not.toMatch(/\bany\b|…/);
  });

  test('never overwrites a JavaScript file that it did not generate', () => {
    writeFileSync(built('own.tt'), 'def a: 1;');
    writeFileSync(built('own.js'), 'mine');
    const { status, stderr } = spawnSync(process.execPath, [
      CLI,
      'build',
      built('own.tt'),
      '--library',
      '-O0',
      '-o',
      built('own.wasm'),
    ]);
    expect([status, readFileSync(built('own.js'), 'utf8')]).toEqual([1, 'mine']);
    expect(`${stderr}`).toContain('will not be overwritten');
  });

  test('gives a module that says it is no program', async () => {
    const program = await instantiate(readFileSync(built('sampler.wasm')));
    await expect(program.run()).rejects.toThrow('the module is a library');
  });
});

describe('host modules', { timeout: TIMEOUT }, () => {
  test('serve programs too, with the units that their keys are declared to have', async () => {
    const source = `use 'std:json' stand-alone
      data price <"cents">
      '{"price": 5}' -> json/parse -> $.price * 2 -> !OUT::write`;
    expect(outputOf(await runSource(source))).toBe('10"cents"');
  });

  test('are not seen by a module that was not given them', async () => {
    const host = memoryHost({
      '/main.tt': "use 'std:json' stand-alone use 'm' stand-alone $m/a -> !VOID",
      '/m.tt': "def a: '1' -> json/parse;",
    });
    await expect(compile('/main.tt', { host })).rejects.toThrow('Nothing called json/parse is defined here');
  });
});

describe('the runtime', { timeout: TIMEOUT }, () => {
  test('draws on the option random', async () => {
    const host = memoryHost({ '/main.tt': '[10, 1000]... -> SYS::randomInt -> !OUT::write' });
    const { wasm } = await compile('/main.tt', { host, quick: true });
    let written = '';
    await (await instantiate(wasm, { random: () => 0.75, stdout: (text) => (written += text) })).run();
    expect(written).toBe('7750');
  });
  test.each(['application/wasm', 'text/plain'])(
    'loads from a URL that is served as %s, and reports a missing one',
    async (type) => {
      const server = createServer(({ url }, response) =>
        response
          .writeHead(url === '/a.wasm' ? 200 : 404, { 'content-type': type })
          .end(readFileSync(built('sampler.wasm'))),
      );
      await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
      const origin = `http://127.0.0.1:${(server.address() as { port: number }).port}`;
      try {
        const lib = await loadLibrary(`${origin}/a.wasm`, { modules: { host: { answer() {} } } });
        expect(lib.twice!(2)).toEqual([4]);
        await expect(loadLibrary(new URL(`${origin}/b.wasm`))).rejects.toThrow('b.wasm: status 404');
      } finally {
        server.close().closeAllConnections();
      }
    },
  );

  test('loads from a path in Node, and reports a missing one', async () => {
    const lib = await loadLibrary(built('sampler.wasm'), { modules: { host: { answer() {} } } });
    expect(lib.twice!(2)).toEqual([4]);
    await expect(loadLibrary('./absent.wasm')).rejects.toThrow(/absent\.wasm: .*no such file/);
  });

  test('is at most 28 kB gzipped, imports nothing and has no top-level await', async () => {
    // A script cannot hold a top-level await.
    const { output } = await build({
      input: join(import.meta.dirname, '../dist/runtime/index.js'),
      write: false,
      output: { format: 'iife', name: 'runtime', minify: true },
    });
    expect(output[0].imports).toEqual([]);
    expect(output[0].code).not.toContain('node:');
    expect(gzipSync(output[0].code, { level: 9 }).length).toBeLessThanOrEqual(28_000);
  });
});
