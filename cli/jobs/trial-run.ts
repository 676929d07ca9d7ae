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

interface Trial<Result> {
  readonly result: Result;
  readonly writes: readonly Write[];
}

/** Of the time, a program first gets only this share. Most scripts need no more. */
const FIRST_SHARE = 0.2;

/** `whenSlow` is called before the program gets all of its time, so that the worker can start meanwhile. */
export async function tryProgram(execution: Execution, whenSlow: () => void): Promise<number | undefined> {
  const attempt = (clock: Clock): Promise<Trial<number | undefined> | undefined> =>
    inIsolation(execution, clock, (program) => program.run());
  const first = new Clock(FIRST_SHARE * millisecondsFor(execution.wasm));
  let trial = await attempt(first);
  if (!trial && first.hasRunOut) {
    whenSlow();
    trial = await attempt(new Clock(millisecondsFor(execution.wasm)));
  }
  if (!trial) return undefined;
  deliver(trial.writes);
  return trial.result ?? ExitCode.success;
}

export async function tryTests(execution: Execution, options: TestOptions): Promise<TestRun | undefined> {
  const clock = new Clock(millisecondsFor(execution.wasm));
  const trial = await inIsolation(execution, clock, (program) => program.test(options));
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
  clock: Clock,
  use: (program: Program) => Promise<T>,
): Promise<Trial<T> | undefined> {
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
      enter: clock.enter,
    });
    return { result: await use(program), writes };
  } catch {
    // The real run tells whether it is the program's fault.
    return undefined;
  }
}

/** The entries share the time. Node's watchdog stops the one that runs out of it. */
class Clock {
  constructor(private millisecondsLeft: number) {}

  get hasRunOut(): boolean {
    return this.millisecondsLeft <= 0;
  }

  readonly enter = (entry: () => void): void => {
    if (this.hasRunOut) throw new Error('the time is up');
    const start = process.uptime();
    try {
      runInNewContext(
        'entry()',
        { entry },
        { timeout: Math.ceil(this.millisecondsLeft), displayErrors: false },
      );
    } finally {
      this.millisecondsLeft -= 1000 * (process.uptime() - start);
    }
  };
}
