// The entry point of the thread with the large stack.

import { runProgram, runTests } from '../jobs/execution.js';
import type { Job, Results } from '../jobs/job.js';
import { serve, Thread } from './thread.js';

/** Loading Binaryen takes as long as all the phases before it, so it has a thread of its own. */
const optimizer = new Thread(new URL('./optimizer-worker.js', import.meta.url));

serve(async (job: Job): Promise<Results[Job['kind']]> => {
  switch (job.kind) {
    // The compiler is imported on demand: a built or cached program never pays for it.
    case 'check':
      return (await import('../jobs/compilation.js')).checkFile(job.file, job.options);
    case 'compile':
      optimizer.warmUp();
      return (await import('../jobs/compilation.js')).compileFile(job.file, job.options, (...request) =>
        optimizer.ask(request),
      );
    case 'run':
      // Or the engine would go on optimizing Binaryen, at the program's expense.
      optimizer.stop();
      return runProgram(job);
    case 'test':
      return runTests(job, job.options);
  }
});
