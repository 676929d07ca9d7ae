import { MAIN_EXPORT, testExport } from './abi.js';
import { LoadError } from './errors.js';
import { createWorld, execute } from './execution.js';
import type { World } from './host.js';
import type { Input } from './input.js';
import { load, type LoadedModule } from './load.js';
import { positionOf } from './manifest.js';
import type { WasmSource } from './source.js';
import type { FailedAssertion, TestResult } from './test-result.js';

export interface RunOptions {
  /** What `$ARGS` holds. */
  readonly args?: readonly string[] | undefined;
  /** Bytes are UTF-8, or UTF-16 with a byte-order mark. Empty by default. */
  readonly stdin?: Input | undefined;
  /** Gets the output in pieces of whole code points. What it throws ends the run. By default output is dropped. */
  readonly stdout?: ((text: string) => void) | undefined;
  /** Gets what is written to `ERR`, at once. By default that is dropped. */
  readonly stderr?: ((text: string) => void) | undefined;
  /** How many UTF-16 units of output may wait for more. 0 delivers every write at once. */
  readonly outputBuffer?: number | undefined;
  /** What `SYS::property` can see. Nothing by default. */
  readonly env?: Readonly<Record<string, string | undefined>> | undefined;
  /** What `SYS::randomInt` draws on. It is as `Math.random`, which is the default. */
  readonly random?: (() => number) | undefined;
  /** What the program can `use`: `js:name` under `name`, and `std:files` under that. */
  readonly modules?: Readonly<Record<string, object>> | undefined;
  /** Called once the engine has compiled the outermost code, and before it has met any of the loops. */
  readonly onStart?: (() => void) | undefined;
  /** Given the program's entry, to call. A host can set a limit on its time here. */
  readonly enter?: ((entry: () => void) => void) | undefined;
  /** Asked before a large array is made. A no ends the run with an error, where a full heap would end the process. */
  readonly hasRoom?: ((bytes: number) => boolean) | undefined;
}

export interface TestOptions {
  /** Runs only the tests whose name contains this text. */
  readonly filter?: string | undefined;
  /** Makes the first test that ends in an error the last to run. */
  readonly stopAtError?: boolean | undefined;
}

export interface Program {
  /**
   * Runs the statements from fresh state. Rejects with a `TailspinError` if they fail. Resolves to the code that they
   * gave to `SYS::exit`, if they called it.
   */
  run(): Promise<number | undefined>;
  /** Runs the tests of a module compiled with `tests: true`, each from fresh state. They share the input. */
  test(options?: TestOptions): Promise<TestResult[]>;
}

/** Loads a built module. Rejects with a `LoadError` if this runtime or this engine cannot run it. */
export async function instantiate(wasm: WasmSource, options: RunOptions = {}): Promise<Program> {
  const loaded = await load(wasm);
  return {
    run: () => runMain(loaded, createWorld(options)),
    test: (testOptions = {}) => runTests(loaded, createWorld(options), testOptions),
  };
}

async function runMain(loaded: LoadedModule, world: World): Promise<number | undefined> {
  if (loaded.manifest.tests) throw new LoadError('no-such-entry', 'the module was built to run its tests');
  if (loaded.isLibrary)
    throw new LoadError(
      'no-such-entry',
      'the module is a library: import the .js file that was built with it',
    );
  let exitCode: number | undefined;
  const error = await execute(loaded, MAIN_EXPORT, world, { onExit: (code) => (exitCode = code) });
  if (error) throw error;
  return exitCode;
}

async function runTests(
  loaded: LoadedModule,
  world: World,
  { filter = '', stopAtError = false }: TestOptions,
): Promise<TestResult[]> {
  const { manifest } = loaded;
  if (!manifest.tests) throw new LoadError('no-such-entry', 'the module was built without its tests');
  const results: TestResult[] = [];
  for (const [index, test] of manifest.tests.entries()) {
    if (!test.name.includes(filter)) continue;
    let { name } = test;
    const failures: FailedAssertion[] = [];
    const error = await execute(loaded, testExport(index), world, {
      onFailedAssertion(evaluatedName, failure) {
        // A name can be interpolated, and only a failed assertion tells its value.
        name = evaluatedName;
        failures.push(failure);
      },
    });
    results.push({ name, position: positionOf(manifest, test.site), failures, ...(error && { error }) });
    if (error && stopAtError) break;
  }
  return results;
}
