// The tree of Wasm instructions: what is read into it, and what is written from it.
import { readdirSync, readFileSync } from 'node:fs';
import binaryen from 'binaryen';
import { describe, expect, test } from 'vitest';
import { parseSupport } from '../dist/backend-wasm/support/parse.js';
import { binaryOf } from '../dist/backend-wasm/wasm/binary.js';
import {
  call,
  i32,
  i64,
  located,
  loop,
  branchIf,
  op,
  rarely,
  sequence,
  UNREACHABLE,
} from '../dist/backend-wasm/wasm/build.js';
import { ByteWriter } from '../dist/backend-wasm/wasm/bytes.js';
import { FunctionBuilder } from '../dist/backend-wasm/wasm/function-builder.js';
import { inlineCalls } from '../dist/backend-wasm/wasm/inline.js';
import { textOf } from '../dist/backend-wasm/wasm/text.js';
import type { Code, Definition, FunctionDefinition, ValueType } from '../dist/backend-wasm/wasm/tree.js';
import { TIMEOUT } from './harness.js';

const parsed = (text: string) => parseSupport([['part.wat', text]]);
const encoded = (...definitions: Definition[]) => binaryOf({ typeGroups: [], definitions });

function main(result: ValueType, body: (builder: FunctionBuilder) => Code): FunctionDefinition {
  const builder = new FunctionBuilder('$main', { parameters: [], result });
  return { ...builder.define(body(builder)), exportedAs: 'main' };
}

const resultOf = (...definitions: Definition[]): unknown =>
  new WebAssembly.Instance(new WebAssembly.Module(encoded(...definitions).bytes)).exports.main();

describe('a mistake in the support library is refused with its line', () => {
  const PRELUDE =
    '(type $Pair (struct (field $left i32)))\n(func $twice (param $n i32) (result i32) (local.get $n))\n';
  test.for([
    ['(call $thrice (i32.const 1))', 'there is no function $thrice'],
    ['(call $twice)', '$twice takes 1 operands, not 0'],
    ['(local.get $m)', 'there is no local $m'],
    ['(global.get $twice)', 'there is no global $twice'],
    ['(struct.get $Pair $right (ref.null $Pair))', '$Pair has no field $right'],
    ['(struct.new $Triple)', 'there is no type $Triple'],
    ['(br $out)', 'no block around this is called $out'],
    ['(i32.plus (i32.const 1) (i32.const 2))', 'there is no instruction i32.plus'],
    ['(i32.const one)', 'an integer is missing'],
  ])('%s', ([code, problem]) => {
    expect(() => parsed(`${PRELUDE}(func $f (result i32)\n${code})`)).toThrow(`part.wat:4: ${problem}`);
  });

  test('an operand of the wrong type fails validation, which names the function', async () => {
    const { bytes } = binaryOf(parsed(`${PRELUDE}(func $faulty (result i32) (call $twice (i64.const 1)))`));
    await expect(WebAssembly.compile(bytes)).rejects.toThrow(/"faulty".*expected type i32/);
  });
});

test(
  'the text and the binary of the whole support library have the same instructions',
  { timeout: TIMEOUT },
  () => {
    const folder = new URL('../backend-wasm/support/', import.meta.url);
    const files = readdirSync(folder).filter((name) => name.endsWith('.wat'));
    const library = parseSupport(files.map((name) => [name, readFileSync(new URL(name, folder), 'utf8')]));
    // Binaryen is an independent reader of both forms. Names and plain blocks do not survive the binary one.
    const instructionsOf = (module: binaryen.Module) =>
      module
        .emitText()
        .match(/\((?:\w+\.\w+|call\w*|br\w*|if|loop|select|return)\b(?: -?[\d.]\S*| offset=\d+)?/g);
    const fromText = instructionsOf(binaryen.parseText(textOf(library)));
    expect(fromText!.length).toBeGreaterThan(10_000);
    // Binaryen reads a binary with the features that a section of it names.
    const out = new ByteWriter();
    out.bytes(binaryOf(library).bytes);
    out.customSection('target_features', () =>
      out.list(['gc', 'reference-types'], (feature) => {
        out.byte('+'.charCodeAt(0));
        out.text(feature);
      }),
    );
    expect(instructionsOf(binaryen.readBinary(out.written))).toEqual(fromText);
  },
);

describe('the binary writer', () => {
  test.for([0n, 63n, 64n, -64n, -65n, 2n ** 31n, -(2n ** 31n) - 1n, 2n ** 63n - 1n, -(2n ** 63n)])(
    'writes %s',
    (value) => {
      expect(resultOf(main('i64', () => i64(value)))).toBe(value);
    },
  );

  test('gives the offset of each call, with the innermost place around it', () => {
    const func = main('i32', () =>
      located(7, op('i32.add', located(8, call('$main', [])), call('$main', []))),
    );
    const { bytes, calls } = encoded(func);
    expect(calls.map(({ offset, place }) => [bytes[offset], place])).toEqual([
      [0x10, 8],
      [0x10, 7],
    ]);
  });

  test('puts a branch hint at its if', () => {
    const { bytes, functions } = encoded(
      main('i32', () => sequence('i32', rarely(i32(0), UNREACHABLE), i32(1))),
    );
    const [section] = WebAssembly.Module.customSections(
      new WebAssembly.Module(bytes),
      'metadata.code.branch_hint',
    );
    const [, , , offset, , likelihood] = new Uint8Array(section);
    expect([bytes[functions[0].offset + offset], likelihood]).toEqual([0x04, 0]);
  });

  test('lets locals share a place, but not with one that a loop still needs', () => {
    const func = main('i32', (builder) => {
      const [step, total, first, second] = Array.from({ length: 4 }, () => builder.fresh('i32'));
      const next = builder.label('next');
      return sequence(
        'i32',
        step.set(i32(3)),
        total.set(i32(0)),
        loop(
          undefined,
          next,
          first.set(op('i32.add', total.get, step.get)),
          total.set(first.get),
          second.set(i32(9)),
          branchIf(next, op('i32.lt_s', total.get, second.get)),
        ),
        total.get,
      );
    });
    expect([resultOf(func), encoded(func).functions[0].locals]).toEqual([9, 3]);
  });
});

test('an inlined function returns to its call, and starts with fresh locals each time', () => {
  const [callee] = parsed(`(func $add (param $n i32) (result i32) (local $calls i32)
    (local.set $calls (i32.add (local.get $calls) (i32.const 1)))
    (if (local.get $n) (then (return (i32.add (local.get $n) (local.get $calls)))))
    (i32.const 10))`).definitions;
  const caller = main('i32', (builder) => {
    const [total, next] = [builder.fresh('i32'), builder.label('next')];
    const round = [total.set(call('$add', [total.get])), branchIf(next, op('i32.lt_s', total.get, i32(12)))];
    return sequence('i32', total.set(i32(0)), loop(undefined, next, ...round), total.get);
  });
  // The callee is left out of the module, so no call to it can remain.
  expect(resultOf(inlineCalls(caller, () => callee))).toBe(12);
});
