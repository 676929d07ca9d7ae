import { LIBRARY_EXPORT } from './abi.js';
import { LoadError } from './errors.js';
import { Bridge, type Exported, type RecordFunctions } from './foreign/bridge.js';
import { load, type WasmSource } from './load.js';
import { createWorld, execute, type RunOptions } from './program.js';

// A loader has its own copy of the runtime, so it is the only place to get these from.
export { LoadError, TailspinError } from './errors.js';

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
  const bridge = new Bridge(loaded.manifest, world, records);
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
