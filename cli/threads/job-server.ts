// Does jobs in the thread with the large stack.

import type { Optimizer } from '../../driver/optimizer.js';
import { runProgram, runTests } from '../jobs/execution.js';
import { needsOptimizer, type Job, type Results } from '../jobs/job.js';
import { serve, Thread } from './thread.js';

/** Loading Binaryen takes longer than all the phases before it, so it has a thread of its own. */
let optimizerThread: Thread | undefined;

function startOptimizer(use: 'once' | 'repeatedly'): Optimizer {
  const script = new URL('./optimizer-worker.js', import.meta.url);
  const thread = (optimizerThread ??= new Thread(script, { workerData: use }));
  thread.warmUp();
  return (...request) => thread.ask(request);
}

serve(async (job: Job): Promise<Results[Job['kind']]> => {
  switch (job.kind) {
    // The compiler is imported on demand: a built or cached program never pays for it.
    case 'check':
      return (await import('../jobs/compilation.js')).checkFile(job);
    case 'compile': {
      const use = job.isRepeated ? 'repeatedly' : 'once';
      const optimizer = needsOptimizer(job.options) ? startOptimizer(use) : undefined;
      return (await import('../jobs/compilation.js')).compileFile(job, { optimizer });
    }
    case 'run':
      return runProgram(job);
    case 'test':
      return runTests(job, job.options);
  }
});
