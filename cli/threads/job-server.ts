// Does jobs in the thread with the large stack.

import { runProgram, runTests } from '../jobs/execution.js';
import { needsOptimizer, type Job, type Results } from '../jobs/job.js';
import { serve, Thread } from './thread.js';

/** Loading Binaryen takes longer than all the phases before it, so it has a thread of its own. */
const optimizer = new Thread(new URL('./optimizer-worker.js', import.meta.url));

serve(async (job: Job): Promise<Results[Job['kind']]> => {
  switch (job.kind) {
    // The compiler is imported on demand: a built or cached program never pays for it.
    case 'check':
      return (await import('../jobs/compilation.js')).checkFile(job);
    case 'compile':
      if (needsOptimizer(job.options)) optimizer.warmUp();
      return (await import('../jobs/compilation.js')).compileFile(job, {
        optimizer: (...request) => optimizer.ask(request),
      });
    case 'run':
      return runProgram(job);
    case 'test':
      return runTests(job, job.options);
  }
});
