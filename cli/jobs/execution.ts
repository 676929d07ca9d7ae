// Runs a module on the process's own input, output and environment.

import { isatty } from 'node:tty';
import { setFlagsFromString } from 'node:v8';
import { instantiate, LoadError, type Program, type TestOptions } from '../../runtime/index.js';
import { reportOf } from '../../runtime/render.js';
import { fileAccess } from '../../stdlib/files/index.js';
import { standardInput, STDERR, STDOUT, writeAll } from '../system/descriptors.js';
import { ExitCode, faultError } from '../system/failure.js';
import { hasRoom } from './heap.js';
import type { Execution, TestRun } from './job.js';

/** As much as a pipe holds. */
const OUTPUT_UNITS = 1 << 16;

let midLine = false;

/** Gives the exit code. */
export async function runProgram(execution: Execution): Promise<number> {
  try {
    return (await withProgram(execution, (program) => program.run())) ?? ExitCode.success;
  } catch (error) {
    // On a terminal the report shares the screen with the output, and needs a line of its own.
    if (midLine && isatty(STDOUT)) writeAll(STDOUT, '\n');
    throw error;
  }
}

export async function runTests(execution: Execution, options: TestOptions): Promise<TestRun> {
  const results = await withProgram(execution, (program) => program.test(options));
  return {
    outcomes: results.map(({ error, ...result }) => ({
      ...result,
      error: error && reportOf(error),
    })),
    endedMidLine: midLine,
  };
}

/** From V8 13.7 on, the compiler's hints about cold code are followed without being asked for. */
const BRANCH_HINTS_NEED_A_FLAG = process.versions.v8.localeCompare('13.7', 'en', { numeric: true }) < 0;

async function withProgram<T>(
  { file, wasm, args, grants }: Execution,
  use: (program: Program) => Promise<T>,
): Promise<T> {
  midLine = false;
  // V8 never moves a running function from baseline to optimized code, so a long loop must start optimized.
  // The flag is process-wide, and is put back for Binaryen, which is far too large to treat that way.
  const onStart = (): void => setFlagsFromString('--no-liftoff');
  if (BRANCH_HINTS_NEED_A_FLAG) setFlagsFromString('--experimental-wasm-branch-hinting');
  try {
    const outputBuffer = isatty(STDOUT) ? 0 : OUTPUT_UNITS;
    const optionNames = { read: flagName('--allow-read', args), write: flagName('--allow-write', args) };
    return await use(
      await instantiate(wasm, {
        args,
        env: process.env,
        stdin: standardInput(),
        stdout,
        stderr: (text) => writeAll(STDERR, text),
        modules: { 'std:files': fileAccess({ ...grants, optionNames }) },
        outputBuffer,
        onStart,
        hasRoom,
      }),
    );
  } catch (error) {
    if (!(error instanceof LoadError)) throw error;
    throw faultError(`cannot run '${file}': ${reasonOf(error)}`);
  } finally {
    setFlagsFromString('--liftoff');
  }
}

/** A flag that was typed after the program's name has gone to the program. */
function flagName(flag: string, args: readonly string[]): string {
  const isMisplaced = args.some((argument) => argument.split('=')[0] === flag);
  return isMisplaced ? `${flag}, which goes between 'tailspin run' and the program's name` : flag;
}

/** The runtime's own message about a missing module names an option, which the command line does not have. */
function reasonOf({ message, missingModule }: LoadError): string {
  if (!missingModule?.startsWith('js:')) return message;
  return (
    `it uses '${missingModule}', which only a JavaScript host can provide. ` +
    "Build it with 'tailspin build', and pass the functions in the option 'modules' when loading it"
  );
}

function stdout(text: string): void {
  writeAll(STDOUT, text);
  midLine = !text.endsWith('\n');
}
