// What the runtime reads from a module's code, for engines whose stack traces have no offsets.
import { readFileSync } from 'node:fs';
import binaryen from 'binaryen';
import { expect, test } from 'vitest';
import { CallGraph } from '../runtime/call-graph.js';
import { TIMEOUT } from './harness.js';

function assembled(fields: string): Uint8Array {
  const module = binaryen.parseText(`(module ${fields})`, binaryen.Features.All);
  binaryen.setDebugInfo(true);
  const bytes = module.emitBinary();
  module.dispose();
  return bytes;
}

test('a call leads to its target, and to whatever takes its place by tail calls', () => {
  const graph = new CallGraph(
    assembled(`
      (import "a" "b" (func $imported))
      (func $start (call $imported) (call $first) (call $last) (return_call $last))
      (func $first (return_call $second))
      (func $second (return_call $last))
      (func $last)`),
  );
  const start = graph.startOf('start');
  const callsTo = (callee: string) => graph.callsBetween('start', callee).map((at) => at - start);
  expect(['first', 'second', 'last', '4', 'start'].map((callee) => callsTo(callee).sort())).toEqual([
    [3],
    [3],
    [3, 5],
    [3, 5],
    [],
  ]);
});

test('bytes that only look like a call are not taken for one', () => {
  const graph = new CallGraph(
    assembled(`
      (memory 1)
      (func $target)
      (func $decoys
        (drop (f64.const 0x1.0001000100010p-1022))
        (drop (f32.const 0x1.002p-126))
        (drop (i8x16.extract_lane_u 2 (v128.const i16x8 16 16 16 16 16 16 16 16)))
        (drop (v128.load offset=16 (i32.const 0))))
      (func $after (drop (i32.load offset=16 (i32.const 16))) (call $target))`),
  );
  expect([graph.callsBetween('decoys', 'target'), graph.callsBetween('after', 'target')]).toEqual([
    [],
    [graph.startOf('after') + 7],
  ]);
});

test.for(['v1/library', 'v2/program'])(
  'in %s it finds the calls that Binaryen does',
  { timeout: TIMEOUT },
  (name) => {
    const bytes = readFileSync(new URL(`abi/${name}.wasm`, import.meta.url));
    const graph = new CallGraph(bytes);
    const module = binaryen.readBinary(bytes, binaryen.Features.All);
    const functions = module
      .emitText()
      .split(/^ \(func \$/m)
      .slice(1);
    module.dispose();
    expect(functions.length).toBeGreaterThan(20);
    for (const text of functions) {
      const [caller] = text.split(/\s/, 1);
      const callees = [...text.matchAll(/\(call \$([^\s)]+)/g)].map(([, callee]) => callee);
      const offsets = new Set([...new Set(callees)].flatMap((callee) => graph.callsBetween(caller, callee)));
      expect(offsets.size, caller).toBe(callees.length);
    }
  },
);
