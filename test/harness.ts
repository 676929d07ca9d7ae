// Compiles and runs Tailspin programs for the tests, through the built package.
import { compile } from '../dist/driver/node.js';
import type { CompileOptions, SourceHost } from '../dist/driver/index.js';
import { instantiate, TailspinError, type RunOptions, type TestResult } from '../dist/runtime/index.js';

/** Programs must behave alike with the passes off and with all of them on. `BUILDS` has the ways in between too. */
export const LEVELS = [0, 2] as const;

/** Generous, since the first compile in a worker also loads Binaryen. */
export const TIMEOUT = 120_000;

export type Options = CompileOptions & Pick<RunOptions, 'args' | 'stdin' | 'env'>;

export interface Outcome {
  /** Everything written, also by a run that failed. */
  readonly stdout: string;
  /** What ended the run early. */
  readonly error: TailspinError | undefined;
  /** Empty unless the option `tests` is set. Stops at the first test that ends in an error. */
  readonly tests: readonly TestResult[];
}

/** Rejects with a `CompileError` if the source is refused. A failed run is an outcome. */
export async function runFile(path: string, options: Options = {}): Promise<Outcome> {
  const { args, stdin, env, ...compileOptions } = options;
  const { wasm } = await compile(path, { verify: true, ...compileOptions });
  let stdout = '';
  const program = await instantiate(wasm, { args, stdin, env, stdout: (text) => (stdout += text) });
  if (options.tests) {
    const tests = await program.test({ stopAtError: true });
    return { stdout, error: tests.at(-1)?.error, tests };
  }
  try {
    await program.run();
    return { stdout, error: undefined, tests: [] };
  } catch (error) {
    if (!(error instanceof TailspinError)) throw error;
    return { stdout, error, tests: [] };
  }
}

/** Runs `text` as the only file there is. */
export function runSource(text: string, options: Options = {}, path = '/main.tt'): Promise<Outcome> {
  return runFile(path, { ...options, host: memoryHost({ [path]: text }) });
}

/** A file system that holds just `files`, by absolute path. */
export function memoryHost(files: Readonly<Record<string, string>>): SourceHost {
  return {
    async read(path) {
      const text = files[path];
      if (text === undefined) throw new Error('no such file');
      return text;
    },
    realPath: async (path) => path,
  };
}

/** The output of a run that had to succeed. */
export function outputOf({ stdout, error }: Outcome): string {
  if (!error) return stdout;
  const { line, sourceLine } = error.position;
  throw new Error(`failed at line ${line}: ${error.message}\n${sourceLine}\nafter writing:\n${stdout}`);
}
