import { LIBRARY_EXPORT } from './abi.js';
import { LoadError } from './errors.js';
import { createWorld, execute } from './execution.js';
import { Bridge } from './foreign/bridge.js';
import { load } from './load.js';
import type { RunOptions } from './program.js';
import type { WasmSource } from './source.js';

// A loader has its own copy of the runtime, so it is the only place to get these from.
export { LoadError, TailspinError } from './errors.js';

export type Exported = (input?: unknown, parameters?: unknown) => unknown[];

/** Generated with a library, for speed: see `GETTER_MODULE`. */
export interface RecordFunctions {
  readonly get: Readonly<Record<string, (record: never) => unknown>>;
  readonly make: Readonly<Record<string, (...values: never[]) => unknown>>;
}

/** Runs the definitions of a module built as a library, and gives them as functions. Generated loaders call this. */
export async function loadLibrary(
  source: WasmSource,
  options: RunOptions = {},
  records?: RecordFunctions,
): Promise<Record<string, Exported>> {
  const loaded = await load(source);
  if (!loaded.isLibrary) throw new LoadError('no-such-entry', 'the module was not built as a library');
  const world = createWorld({
    ...options,
    stdout: options.stdout ?? writeByDefault,
    stderr: options.stderr ?? complainByDefault,
  });
  const bridge = new Bridge(loaded, world, records);
  const error = await execute(loaded, LIBRARY_EXPORT, world, { bridge });
  if (error) throw error;
  return bridge.definitions;
}

function writeByDefault(text: string): void {
  if (globalThis.process?.stdout) process.stdout.write(text);
  else console.log(text.replace(/\n$/, ''));
}

function complainByDefault(text: string): void {
  if (globalThis.process?.stderr) process.stderr.write(text);
  else console.error(text.replace(/\n$/, ''));
}
