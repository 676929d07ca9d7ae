// The runtime against hand-written modules, so that nothing here depends on the compiler.
import binaryen from 'binaryen';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { sealed } from '../backend-wasm/sections.js';
import { ABI_VERSION, RegexUse, type Manifest } from '../runtime/abi.js';
import { characterEnd } from '../runtime/characters.js';
import { createHost } from '../runtime/host.js';
import {
  instantiate,
  type Input,
  type Position,
  type RunOptions,
  type WasmSource,
} from '../runtime/index.js';
import { renderReport } from '../runtime/render.js';
import { LineReader } from '../runtime/input.js';
import { Labels } from '../dist/runtime/labels.js';
import { Output } from '../runtime/output.js';
import { createRegexImports } from '../runtime/regex-imports.js';

const MANIFEST: Manifest = {
  abi: ABI_VERSION,
  keys: ['x', 'y'],
  units: ['m'],
  lines: [
    ['main.tt', 1, 'first line', 0],
    ['lib.tt', 7, '5 -> twice', 0],
    ['lib.tt', 9, 'the tail', 200],
  ],
  sites: [
    [0, 1, 0],
    [1, 6, 5],
    [2, 205, 4],
  ],
  code: [],
};

const IMPORTS = `
  (import "tailspin" "write" (func $write (param externref)))
  (import "tailspin" "read_line" (func $read_line (result externref)))
  (import "tailspin" "fail" (func $fail (param i32 externref externref externref)))
  (import "tailspin" "assertion_failed" (func $assertion_failed (param i32 externref externref i32 externref)))
  (import "tailspin" "small_decimal" (func $decimal (param i32) (result externref)))
  (import "wasm:js-string" "concat" (func $concat (param externref externref) (result (ref extern))))`;

const bytesOf = (text: string): Uint8Array => new TextEncoder().encode(text);

/** Assembles module fields in which `'text'` stands for a string constant. */
function assemble(fields: string, manifest: unknown = MANIFEST): Uint8Array {
  let constants = '';
  const body = fields.replace(/'([^']*)'/g, (_, text: string, offset: number) => {
    const name = Buffer.from(text).toString('hex').replace(/../g, '\\$&');
    constants += `(import "'" "${name}" (global $text${offset} (ref extern)))`;
    return `(global.get $text${offset})`;
  });
  const features = binaryen.Features.GC | binaryen.Features.ReferenceTypes;
  const module = binaryen.parseText(`(module ${constants} ${IMPORTS} ${body})`, features);
  module.setFeatures(features);
  const wasm = module.emitBinary();
  module.dispose();
  return manifest === null ? wasm : sealed(wasm, manifest);
}

const main = (body: string): string => `(func (export "main") ${body})`;

async function run(wasm: WasmSource, options: RunOptions = {}): Promise<{ stdout: string; error?: unknown }> {
  let stdout = '';
  try {
    const program = await instantiate(wasm, { stdout: (text) => (stdout += text), ...options });
    await program.run();
    return { stdout };
  } catch (error) {
    return { stdout, error };
  }
}

/** Hands out `size` bytes at a time from one reused buffer, as a file descriptor would. */
function inChunks(bytes: Uint8Array, size: number): Input {
  const buffer = new Uint8Array(size);
  let offset = 0;
  return () => {
    const chunk = bytes.subarray(offset, (offset += size));
    buffer.set(chunk);
    return chunk.length > 0 ? buffer.subarray(0, chunk.length) : null;
  };
}

afterEach(() => {
  vi.restoreAllMocks();
});

describe('running', () => {
  test('each run starts from fresh state and fresh input', async () => {
    const wasm = assemble(`
      (global $runs (mut i32) (i32.const 0))
      ${main(`
        (global.set $runs (i32.add (global.get $runs) (i32.const 1)))
        (call $write (call $concat (call $read_line) (call $decimal (global.get $runs))))`)}`);
    const pieces: string[] = [];
    const program = await instantiate(wasm, { stdin: 'a\nb', stdout: (text) => pieces.push(text) });
    await program.run();
    await program.run();
    expect(pieces).toEqual(['a1', 'a1']);
  });

  test('a failure has its position, keeps its details as text, and comes after the earlier output', async () => {
    const wasm = assemble(main(`(call $write 'before') (call $fail (i32.const 1) '{0} and {1}' '{1}' '$&')`));
    expect(await run(wasm)).toMatchObject({
      stdout: 'before',
      error: {
        name: 'TailspinError',
        message: '{1} and $&',
        position: { file: 'lib.tt', line: 7, column: 6, length: 5, sourceLine: '5 -> twice' },
      },
    });
  });

  test('the column still points into a line whose start was cut', async () => {
    const wasm = assemble(main(`(call $fail (i32.const 2) 'no' (ref.null extern) (ref.null extern))`));
    expect((await run(wasm)).error).toMatchObject({
      position: { column: 205, sourceLine: expect.stringMatching(/^.{204}tail$/) },
    });
  });

  test('an array that is too large is a fault of the program, with no place if no frame has a site', async () => {
    const wasm = assemble(`
      (type $numbers (array (mut i64)))
      (global $kept (mut anyref) (ref.null any))
      ${main(`(global.set $kept (array.new_default $numbers (i32.const 0x7fffffff)))`)}`);
    expect((await run(wasm)).error).toMatchObject({
      name: 'TailspinError',
      message: 'an array has grown too large',
      position: { file: 'main.tt', line: 0, column: 0 },
      hasMoreCalls: true,
    });
  });

  test('a module that uses regexes gets them, and a bad one keeps its braces in the message', async () => {
    const wasm = assemble(`
      (import "tailspin" "regex" (func $regex (param i32 externref i32) (result externref)))
      ${main(`(drop (call $regex (i32.const 1) '(a{0}' (i32.const 0)))`)}`);
    expect((await run(wasm)).error).toMatchObject({
      name: 'TailspinError',
      message: expect.stringContaining('(a{0}'),
      position: { line: 7 },
    });
  });

  test('a trap is not passed off as a fault of the program', async () => {
    const { stdout, error } = await run(assemble(main(`(call $write 'before') (unreachable)`)));
    expect(stdout).toBe('before');
    expect(error).toBeInstanceOf(WebAssembly.RuntimeError);
  });

  test('what stdout throws ends the run unchanged, and nothing is delivered twice', async () => {
    const enough = new Error('enough');
    const stdout = vi.fn(() => {
      throw enough;
    });
    const { error } = await run(assemble(main(`(loop $again (call $write 'y') (br $again))`)), { stdout });
    expect(error).toBe(enough);
    expect(stdout).toHaveBeenCalledTimes(1);
  });

  test('a prompt is delivered before the program waits for input', async () => {
    const events: string[] = [];
    await run(assemble(main(`(call $write 'name') (call $write '?') (call $write (call $read_line))`)), {
      stdout: (text) => events.push(text),
      stdin: () => (events.push('(read)'), bytesOf('Ada\n')),
    });
    expect(events).toEqual(['name?', '(read)', 'Ada']);
  });

  test('malformed input is a fault of the program that names the line', async () => {
    const wasm = assemble(main(`(loop $again (call $write (call $read_line)) (br $again))`));
    expect(await run(wasm, { stdin: Buffer.from('a\nb\ncaf\xe9\nd\n', 'latin1') })).toMatchObject({
      stdout: 'ab',
      error: { name: 'TailspinError', message: 'line 3 of the input is not valid UTF-8' },
    });
  });
});

describe.each([
  ['with', false],
  ['without', true],
])('%s string builtins in the engine', (_, hideBuiltins) => {
  const builtin = (name: string, type: string): string =>
    `(import "wasm:js-string" "${name}" (func $${name} ${type}))`;
  const BUILTINS = [
    builtin('equals', '(param externref externref) (result i32)'),
    builtin('compare', '(param externref externref) (result i32)'),
    builtin('length', '(param externref) (result i32)'),
    builtin('charCodeAt', '(param externref i32) (result i32)'),
    builtin('codePointAt', '(param externref i32) (result i32)'),
    builtin('substring', '(param externref i32 i32) (result (ref extern))'),
    builtin('fromCharCode', '(param i32) (result (ref extern))'),
    builtin('fromCodePoint', '(param i32) (result (ref extern))'),
  ].join('\n');

  test.each([
    [`(call $concat '__proto__' 'constructor')`, '__proto__constructor'],
    [`(call $decimal (call $equals 'a' 'a'))`, '1'],
    [`(call $decimal (call $equals 'a' (ref.null extern)))`, '0'],
    [`(call $decimal (call $compare 'B' 'a'))`, '-1'],
    [`(call $decimal (call $length 'a😀'))`, '3'],
    [`(call $decimal (call $charCodeAt '😀' (i32.const 0)))`, '55357'],
    [`(call $decimal (call $codePointAt '😀' (i32.const 0)))`, '128512'],
    [`(call $substring 'abcd' (i32.const 1) (i32.const -1))`, 'bcd'],
    [`(call $substring 'abcd' (i32.const 3) (i32.const 1))`, ''],
    [`(call $fromCharCode (i32.const 229))`, 'å'],
    [`(call $fromCodePoint (i32.const 128512))`, '😀'],
  ])('%s gives "%s"', async (expression, stdout) => {
    const { compile } = WebAssembly;
    if (hideBuiltins) vi.spyOn(WebAssembly, 'compile').mockImplementation((bytes) => compile(bytes));
    expect(await run(assemble(BUILTINS + main(`(call $write ${expression})`)))).toEqual({ stdout });
  });
});

describe('loading', () => {
  const good = assemble(main(''));

  test.each([
    ['text', bytesOf('hello'), 'foreign', /not a WebAssembly module/],
    ["another compiler's module", assemble(main(''), null), 'foreign', /not built from Tailspin/],
    ['a truncated module', good.subarray(0, 30), 'damaged', /damaged/],
    ['a garbled manifest', assemble(main(''), { ...MANIFEST, sites: [['x']] }), 'damaged', /unreadable/],
    ['a module with no entry', assemble(''), 'damaged', /does not export 'main'/],
    ['a newer module', assemble(main(''), { abi: ABI_VERSION + 1 }), 'other-version', /newer compiler/],
    ['an unknown import', assemble('(import "tailspin" "fly" (func))'), 'other-version', /tailspin\.fly/],
    ['a module of tests', assemble('', { ...MANIFEST, tests: [] }), 'no-such-entry', /tests/],
  ])('%s is refused with its cause', async (_, wasm, problem, message) => {
    const { error } = await run(wasm);
    expect(error).toMatchObject({ name: 'LoadError', problem, message: expect.stringMatching(message) });
  });

  test('no changed byte goes unnoticed, even if the module still validates', async () => {
    const wasm = assemble(main(`(call $write 'fine')`));
    const flipped = (at: number): Uint8Array => wasm.map((byte, i) => (i === at ? byte ^ 4 : byte));
    for (let at = 0; at < wasm.length; at++)
      expect((await run(flipped(at))).error, `byte ${at}`).toMatchObject({ name: 'LoadError' });
    expect((await run(flipped(Buffer.from(wasm).indexOf('fine')))).error).toMatchObject({
      problem: 'damaged',
      message: 'the module is damaged, or was changed after it was built: its checksum is wrong',
    });
  });

  test('an engine without Wasm GC is told which versions have it', async () => {
    vi.spyOn(WebAssembly, 'validate').mockReturnValue(false);
    await expect(instantiate(good)).rejects.toThrow(/Node 22.*Chrome 119, Firefox 121/);
  });

  test('an engine is tried with each feature that modules use', async () => {
    const validate = vi.spyOn(WebAssembly, 'validate');
    await instantiate(good);
    const probe = binaryen.readBinary(validate.mock.calls[0][0] as Uint8Array, binaryen.Features.All);
    const text = probe.emitText();
    probe.dispose();
    for (const use of ['struct.new', 'return_call', 'i8x16.', 'memory.fill', 'extend8_s', 'trunc_sat'])
      expect(text).toContain(use);
  });

  test('where compiling is forbidden, bytes are not called damaged, and a compiled module runs', async () => {
    const wasm = assemble(main(`(call $write (call $concat 'fi' 'ne'))`));
    vi.spyOn(WebAssembly, 'compile').mockRejectedValue(new WebAssembly.CompileError('disallowed'));
    expect((await run(wasm)).error).toMatchObject({
      problem: 'forbidden',
      message: expect.stringContaining('WebAssembly.Module'),
    });
    expect(await run(new WebAssembly.Module(wasm))).toEqual({ stdout: 'fine' });
  });

  test('an engine that cannot list imports loads a module, and names an import that is unknown', async () => {
    vi.spyOn(WebAssembly.Module, 'imports').mockImplementation(() => expect.unreachable());
    expect(await run(good)).toEqual({ stdout: '' });
    for (const name of ['"tailspin" "toString"', '"__proto__" "fly"']) {
      expect((await run(assemble(`(import ${name} (func))`))).error).toMatchObject({
        problem: 'other-version',
        message: expect.stringContaining(name.replace(' ', '.').replaceAll('"', '')),
      });
    }
  });
});

describe('inline tests', () => {
  const wasm = assemble(
    `(func (export "test0")
       (call $assertion_failed (i32.const 1) 'sums 3' 'it adds' (i32.const 0) '4')
       (call $assertion_failed (i32.const 1) 'sums 3' 'it is single' (i32.const 2) '[1, 2]'))
     (func (export "test1") (call $fail (i32.const 1) 'boom' (ref.null extern) (ref.null extern)))
     (func (export "test2"))`,
    { ...MANIFEST, tests: ['sums $n;', 'explodes', 'passes'].map((name) => ({ name, site: 0 })) },
  );

  test("each has its own failures, and one's error does not hide the next", async () => {
    expect(await (await instantiate(wasm)).test()).toMatchObject([
      {
        name: 'sums 3',
        position: { file: 'main.tt' },
        failures: [
          { description: 'it adds', problem: 'mismatch', actual: '4', position: { line: 7 } },
          { description: 'it is single', problem: 'severalValues', actual: '[1, 2]' },
        ],
      },
      { name: 'explodes', failures: [], error: { name: 'TailspinError', message: 'boom' } },
      { name: 'passes', failures: [] },
    ]);
  });

  test('they can be filtered by name, or stopped at the first error', async () => {
    const program = await instantiate(wasm);
    expect(await program.test({ filter: 'pass' })).toMatchObject([{ name: 'passes' }]);
    expect(await program.test({ stopAtError: true })).toHaveLength(2);
  });
});

describe('input', () => {
  function linesOf(input: Input): string[] {
    const reader = new LineReader(input, () => {});
    const lines = [];
    for (let line; (line = reader.readLine()) !== null;) lines.push(line);
    return lines;
  }

  const TEXT = 'å€😀\r\n\r\n\ufeffb\rc\n\nlast';
  const LINES = ['å€😀', '', '\ufeffb', 'c', '', 'last'];
  const utf16 = (text: string): Buffer => Buffer.from(`\ufeff${text}`, 'utf16le');

  test.each([
    ['UTF-8', bytesOf(TEXT)],
    ['UTF-8 with a mark', bytesOf(`\ufeff${TEXT}`)],
    ['UTF-16LE', utf16(TEXT)],
    ['UTF-16BE', utf16(TEXT).swap16()],
  ])('%s gives the same lines wherever reads cut it', (_, bytes) => {
    expect(linesOf(bytes)).toEqual(LINES);
    for (let size = 1; size <= bytes.length; size++) expect(linesOf(inChunks(bytes, size))).toEqual(LINES);
  });

  test('a last line end does not add a line', () => {
    expect(['', '\n', 'a\n', 'a\r', 'a\r\n', 'a'].map(linesOf)).toEqual([
      [],
      [''],
      ['a'],
      ['a'],
      ['a'],
      ['a'],
    ]);
  });

  test('a line may be longer than many reads', () => {
    const long = '€'.repeat(100_000);
    expect(linesOf(bytesOf(`${long}\nend`))).toEqual([long, 'end']);
  });

  test.each([
    ['a stray byte', Buffer.from('a\r\nb\xff\nc\n', 'latin1'), 'UTF-8'],
    ['a character cut by a line end', Buffer.from('a\n\xe2\x82\nc\n', 'latin1'), 'UTF-8'],
    ['a character cut by the end', Buffer.from('a\n\xf0\x9f\x98', 'latin1'), 'UTF-8'],
    ['a lone surrogate', utf16('a\n\ud83dx\nc\n'), 'UTF-16LE'],
  ])('%s is reported on its line, wherever reads cut it', (_, bytes, encoding) => {
    for (let size = 1; size <= bytes.length; size++) {
      const reader = new LineReader(inChunks(bytes, size), () => {});
      expect(reader.readLine()).toBe('a');
      expect(() => reader.readLine()).toThrow(`line 2 of the input is not valid ${encoding}`);
      expect(() => reader.readLine()).toThrow('line 2');
    }
  });

  test.each(['\n', 'a\r'])('%j is a line without waiting for more', (typed) => {
    const read = vi.fn(() => bytesOf(typed));
    new LineReader(read, () => {}).readLine();
    expect(read).toHaveBeenCalledTimes(1);
  });
});

test('output never splits a surrogate pair', () => {
  const pieces: string[] = [];
  const output = new Output((text) => pieces.push(text), 0);
  for (const text of ['a\ud83d', '\ude00', '\ud83d']) output.write(text);
  output.end();
  expect(pieces).toEqual(['a', '😀', '\ud83d']);
});

test.each([
  ['surrogate pairs join', ['a', '😀', 'b']],
  ['all three kinds of mark join', ['e\u0301\u0302', '\u0915\u093e', '1\u20dd']],
  ['joiners join', ['👩\u200d👩\u200d👧', 'x']],
  ['skin tones, flags and CR LF split', ['👍', '🏽', '🇸', '🇪', '\r', '\n']],
  ['a leading mark is a character', ['\u0301', 'a']],
  ['a trailing joiner stays with its character', ['a', 'b\u200d']],
])('in characters, %s', (_, characters) => {
  const text = characters.join('');
  const found = [];
  for (let offset = 0; offset < text.length;)
    found.push(text.slice(offset, (offset = characterEnd(text, offset))));
  expect(found).toEqual(characters);
});

describe('host functions', () => {
  const input = new LineReader('', () => {});
  const host = createHost(MANIFEST, new Labels(MANIFEST), {
    args: [],
    env: { HOME: 'here' },
    random: Math.random,
    input,
    output: new Output(() => {}, 0),
  });

  const regexes = createRegexImports(host.fail);

  test('properties are only what the environment itself holds', () => {
    expect(['HOME', 'PATH', 'toString'].map(host.property)).toEqual(['here', null, null]);
  });

  test('a new key gets the next label and keeps it', () => {
    expect(['y', 'z', 'z'].map(host.key_label)).toEqual([2, 3, 3]);
    expect([1, 3, -1].map(host.label_name)).toEqual(['x', 'z', 'm']);
  });

  test('text survives the trip through UTF-8, and malformed bytes become U+FFFD', () => {
    const text = `\ufeff${'aå€😀'.repeat(50_000)}`;
    expect(host.utf8_encode('å')).toBe('\xc3\xa5');
    expect(host.utf8_decode(host.utf8_encode(text))).toBe(text);
    expect(host.utf8_decode('a\xff')).toBe('a\ufffd');
  });

  test('random numbers reach all of a small range and the top half of the largest', () => {
    const draws = (bound: bigint): bigint[] => Array.from({ length: 200 }, () => host.random_below(bound));
    expect(new Set(draws(3n))).toEqual(new Set([0n, 1n, 2n]));
    const largest = 2n ** 63n - 1n;
    expect(draws(largest).every((draw) => draw >= 0n && draw < largest)).toBe(true);
    expect(draws(largest).some((draw) => draw > largest / 2n)).toBe(true);
  });

  test('a regex is translated once for each use, but not kept for ever', () => {
    const first = regexes.regex(0, 'a.', RegexUse.matcher);
    expect(regexes.regex(0, 'a.', RegexUse.matcher)).toBe(first);
    expect(regexes.regex_matches(first, 'a\n')).toBe(1);
    expect(regexes.regex_match_end(regexes.regex(0, 'a.', RegexUse.composer), 'a\nab', 0)).toBe(-1);
    for (let i = 0; i < 1000; i++) regexes.regex(0, `a${i}`, RegexUse.matcher);
    expect(regexes.regex(0, 'a.', RegexUse.matcher)).not.toBe(first);
  });

  test('a huge detail is shortened', () => {
    expect(() => host.fail(0, 'got {0}!', 'x'.repeat(1e6), null)).toThrow(/^got x{1000}…!$/);
  });
});

describe('reports', () => {
  const at = (sourceLine: string, column: number, length: number): Position => ({
    file: 'main.tt',
    line: 12,
    column,
    length,
    sourceLine,
  });
  const excerpt = (position: Position): string[] =>
    renderReport({ severity: 'error', message: '', position }).split('\n').slice(1);

  test('a report has the place, the message, the line and carets', () => {
    const report = {
      severity: 'warning',
      code: 'why',
      message: 'hm',
      position: at('5 -> twice', 6, 5),
    } as const;
    expect(renderReport(report)).toBe('main.tt:12:6: warning[why]: hm\n  12 | 5 -> twice\n     |      ^^^^^');
    expect(renderReport(report, { colour: true })).toContain('\x1b[');
    expect(renderReport({ severity: 'error', message: 'no file' })).toBe('error: no file');
  });

  test('carets line up after tabs, wide characters and marks', () => {
    expect(excerpt(at('\t字e\u0301 x', 6, 1))).toEqual(['  12 |     字e\u0301 x', '     |         ^']);
  });

  test('an empty span at the end of the line still gets a caret', () => {
    expect(excerpt(at('ab', 3, 0))).toEqual(['  12 | ab', '     |   ^']);
  });

  test('a long line is cut around the place meant', () => {
    const [line = '', carets = ''] = excerpt(at(`${'a'.repeat(5000)}HERE${'b'.repeat(5000)}`, 5001, 4));
    expect(line).toMatch(/^ {2}12 \| …a{30}HEREb{66}…$/);
    expect(carets.indexOf('^^^^')).toBe(line.indexOf('HERE'));
  });
});
