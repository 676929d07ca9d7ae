// Runs a module on the main thread for a moment, cut off from the outside. If it succeeds in that time, what it wrote
// is delivered. Otherwise there is no result, and nothing has happened that anyone could see.

import { runInNewContext } from 'node:vm';
import { instantiate, type Program, type TestOptions } from '../../runtime/index.js';
import { STDERR, STDOUT, writeAll } from '../system/descriptors.js';
import { ExitCode } from '../system/failure.js';
import type { Execution, TestRun } from './job.js';

/**
 * A longer program loses this much time. A large module gets more, since the engine compiles it as it runs.
 * None gets enough to fill a heap, which only a worker would survive.
 */
const millisecondsFor = (wasm: Uint8Array): number => Math.min(10 + wasm.length / 2000, 50);

/**
 * A custom section with no name. V8 shares its code among modules of the same bytes, and the real run must not
 * inherit the baseline code of this one.
 */
const DISTINCTION = Uint8Array.of(0, 1, 0);

type Write = readonly [descriptor: number, text: string];

export async function tryProgram(execution: Execution): Promise<number | undefined> {
  const trial = await inIsolation(execution, (program) => program.run());
  if (!trial) return undefined;
  deliver(trial.writes);
  return trial.result ?? ExitCode.success;
}

export async function tryTests(execution: Execution, options: TestOptions): Promise<TestRun | undefined> {
  const trial = await inIsolation(execution, (program) => program.test(options));
  if (!trial || trial.result.some(({ error }) => error)) return undefined;
  deliver(trial.writes);
  const [, last = '\n'] = trial.writes.findLast(([descriptor]) => descriptor === STDOUT) ?? [];
  return {
    outcomes: trial.result.map((outcome) => ({ ...outcome, error: undefined })),
    endedMidLine: !last.endsWith('\n'),
  };
}

function deliver(writes: readonly Write[]): void {
  for (const [descriptor, text] of writes) writeAll(descriptor, text);
}

async function inIsolation<T>(
  { wasm, args }: Execution,
  use: (program: Program) => Promise<T>,
): Promise<{ result: T; writes: readonly Write[] } | undefined> {
  const writes: Write[] = [];
  try {
    // With no `modules`, a program that uses files fails before it starts.
    const program = await instantiate(Buffer.concat([wasm, DISTINCTION]), {
      args,
      env: process.env,
      stdin: () => {
        throw new Error('input can be read only once');
      },
      random: () => {
        throw new Error('a second draw would make failures rarer than they are');
      },
      stdout: (text) => writes.push([STDOUT, text]),
      stderr: (text) => writes.push([STDERR, text]),
      hasRoom: () => false,
      enter: withinTime(millisecondsFor(wasm)),
    });
    return { result: await use(program), writes };
  } catch {
    // The real run tells whether it is the program's fault.
    return undefined;
  }
}

/** The entries share the time. Node's watchdog stops the one that runs out of it. */
function withinTime(milliseconds: number): (entry: () => void) => void {
  let left = milliseconds;
  return (entry) => {
    if (left <= 0) throw new Error('the time is up');
    const start = process.uptime();
    runInNewContext('entry()', { entry }, { timeout: Math.ceil(left), displayErrors: false });
    left -= 1000 * (process.uptime() - start);
  };
}
