import { HOST_MODULE, MEMORY_EXPORT, STRING_BUILTINS_MODULE, STRING_CONSTANTS_MODULE } from './abi.js';
import { LoadError } from './errors.js';
import type { Bridge } from './foreign/bridge.js';
import { ownIn } from './foreign/host-functions.js';
import type { CoreImports } from './host.js';
import type { Labels } from './labels.js';
import { createReadingImports } from './reading/imports.js';
import { createRegexImports } from './regex-imports.js';
import { createMathImports } from './standard/math.js';
import { createTextImports } from './standard/text.js';
import { createTimeImports } from './standard/time.js';

/** Stand-ins for engines without the JS string builtins. Compiled code never passes a bad index. */
const stringBuiltins = {
  test: (value: unknown): number => (typeof value === 'string' ? 1 : 0),
  concat: (left: string, right: string): string => left + right,
  equals: (left: string | null, right: string | null): number => (left === right ? 1 : 0),
  compare: (left: string, right: string): number => (left === right ? 0 : left < right ? -1 : 1),
  length: (text: string): number => text.length,
  // JavaScript cannot reach into a Wasm array. The module copies whatever these leave.
  intoCharCodeArray: () => 0,
  fromCharCodeArray: () => '',
  charCodeAt: (text: string, index: number): number => text.charCodeAt(index),
  codePointAt: (text: string, index: number): number => text.codePointAt(index) ?? 0,
  substring: (text: string, start: number, end: number): string => text.slice(start >>> 0, end >>> 0),
  fromCharCode: (unit: number): string => String.fromCharCode(unit),
  fromCodePoint: (codePoint: number): string => String.fromCodePoint(codePoint),
};

/** An object that has every property. It has no names of its own to trip on, such as `__proto__`. */
const answering = <T>(answer: (name: string) => T): Record<string, T> =>
  new Proxy({}, { get: (_, name: string) => answer(name) });

/** Each constant is its own import name. */
const stringConstants = new Proxy({}, { get: (_, name) => name });

/** Makes a fresh instance of `module` and returns the function that it exports as `entry`. */
export async function link(
  module: WebAssembly.Module,
  host: CoreImports,
  labels: Labels,
  bridge: Bridge,
  entry: string,
): Promise<() => void> {
  const memory = (): ArrayBuffer => {
    const exported = exports[MEMORY_EXPORT];
    return exported instanceof WebAssembly.Memory ? exported.buffer : new ArrayBuffer(0);
  };
  const fixed: WebAssembly.Imports = {
    [HOST_MODULE]: {
      ...host,
      ...createRegexImports(host.fail),
      ...createReadingImports(labels, memory),
      ...createTextImports(),
      ...createMathImports(labels),
      ...createTimeImports(),
      ...bridge.valueImports(),
    },
    [STRING_BUILTINS_MODULE]: stringBuiltins,
  };
  const importOf = (from: string, name: string): WebAssembly.ImportValue => {
    const provided = ownIn(ownIn(fixed, from), name) ?? bridge.functionFor(from, name);
    if (provided) return provided;
    throw new LoadError(
      'other-version',
      `the module imports '${from}.${name}', which this runtime lacks: upgrade tailspin-wasm`,
    );
  };
  // Imports are made as the engine asks for them, because WebKit cannot list those that have a GC type.
  const imports = answering<WebAssembly.ModuleImports>((from) =>
    from === STRING_CONSTANTS_MODULE ? stringConstants : answering((name) => importOf(from, name)),
  );
  const { exports } = await WebAssembly.instantiate(module, imports);
  const exported = exports[entry];
  if (typeof exported !== 'function') {
    throw new LoadError('damaged', `the module is damaged: it does not export '${entry}'`);
  }
  return () => void Reflect.apply(exported, undefined, []);
}
