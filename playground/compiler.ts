import { WorkerClient } from './workers/client.js';
import type { Build, BuildRequest, CompilerService } from './workers/compiler.worker.js';

/** The compiler, as the page sees it. */
export class Compiler {
  private readonly worker = new WorkerClient<CompilerService>(
    () => new Worker(new URL('./workers/compiler.worker.ts', import.meta.url), { type: 'module' }),
  );

  build(request: BuildRequest): Promise<Build> {
    return this.worker.call('build', request);
  }
}
