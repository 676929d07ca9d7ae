// Runs a module on the process's own input, output and environment.

import { setFlagsFromString } from 'node:v8';
import { instantiate, LoadError, type Program, type TestOptions } from '../../runtime/index.js';
import { reportOf } from '../../runtime/render.js';
import { fileAccess } from '../../stdlib/files/index.js';
import { isTerminal, standardInput, STDERR, STDOUT, writeAll } from '../system/descriptors.js';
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
    if (midLine && isTerminal(STDOUT)) writeAll(STDOUT, '\n');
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

const [V8_MAJOR = 0, V8_MINOR = 0] = process.versions.v8.split('.').map(Number);

const isV8Before = (major: number, minor: number): boolean => (V8_MAJOR - major || V8_MINOR - minor) < 0;

/** From V8 13.7 on, the compiler's hints about cold code are followed without being asked for. */
const BRANCH_HINTS_NEED_A_FLAG = isV8Before(13, 7);

/**
 * V8 never moves a running function from baseline to optimized code, so a long loop must start optimized. With no
 * profile to go by, V8 would then inline calls blindly, which takes time and gains nothing. Node 22 does not inline.
 * The flags are process-wide, so they are put back afterwards.
 */
const OFF_DURING_A_RUN = isV8Before(13, 6) ? ['liftoff'] : ['liftoff', 'wasm-inlining'];

async function withProgram<T>(
  { file, wasm, args, grants }: Execution,
  use: (program: Program) => Promise<T>,
): Promise<T> {
  midLine = false;
  if (BRANCH_HINTS_NEED_A_FLAG) setFlagsFromString('--experimental-wasm-branch-hinting');
  const onStart = (): void => OFF_DURING_A_RUN.forEach((flag) => setFlagsFromString(`--no-${flag}`));
  try {
    const outputBuffer = isTerminal(STDOUT) ? 0 : OUTPUT_UNITS;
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
    for (const flag of OFF_DURING_A_RUN) setFlagsFromString(`--${flag}`);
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
