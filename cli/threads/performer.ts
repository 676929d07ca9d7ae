// Decides where each job is done.

import { readFileSync } from 'node:fs';
import { needsOptimizer, type Job, type Results } from '../jobs/job.js';
import { LargeStack } from './large-stack.js';

/** Whoever sets a limit expects it to hold, and to get a report when it is reached. */
function hasOwnLimits(): boolean {
  const { TAILSPIN_STACK_MB, NODE_OPTIONS } = process.env;
  const flags = [NODE_OPTIONS, ...process.execArgv].join();
  return Boolean(TAILSPIN_STACK_MB) || /heap|space|stack/.test(flags) || hasSmallStack();
}

/** V8 counts on about a megabyte for the main thread, and crashes if `ulimit -s` has left it less. */
const LEAST_STACK_BYTES = 2 << 20;

function hasSmallStack(): boolean {
  try {
    const [, bytes] = /^Max stack size +(\d+)/m.exec(readFileSync('/proc/self/limits', 'latin1')) ?? [];
    return Number(bytes) < LEAST_STACK_BYTES;
  } catch {
    // Only Linux tells.
    return false;
  }
}

/**
 * Only a worker has a large stack and survives a full heap, but it takes longer to start than most jobs take.
 * So jobs are tried on the main thread, in a way that leaves no trace if they fail, until one of them does.
 */
export class Performer {
  private stack: LargeStack | undefined;
  private triesFirst = !hasOwnLimits();

  /** For a caller that knows that its program will need the worker. It starts while the program is compiled. */
  warmUp(): void {
    this.largeStack().warmUp();
  }

  perform<J extends Job>(job: J): Promise<Results[J['kind']]>;
  async perform(job: Job): Promise<Results[Job['kind']]> {
    const result = this.triesFirst ? await this.tryHere(job) : undefined;
    if (result !== undefined) return result;
    this.triesFirst = false;
    return this.largeStack().ask(job);
  }

  private async tryHere(job: Job): Promise<Results[Job['kind']] | undefined> {
    switch (job.kind) {
      case 'check':
        return (await import('../jobs/trial-compilation.js')).tryCheck(job);
      case 'compile':
        if (needsOptimizer(job.options)) return undefined;
        return (await import('../jobs/trial-compilation.js')).tryCompile(job);
      case 'run':
        return this.stack ? undefined : (await import('../jobs/trial-run.js')).tryProgram(job);
      case 'test':
        return (await import('../jobs/trial-run.js')).tryTests(job, job.options);
    }
  }

  private largeStack(): LargeStack {
    return (this.stack ??= new LargeStack());
  }
}
