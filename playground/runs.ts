import type { OptimizationLevel } from '../driver/index.js';
import { canRunModules, ENGINES_NEEDED, FEATURES_NEEDED } from '../runtime/engine.js';
import type { Report } from '../runtime/render.js';
import type { Compiler } from './compiler.js';
import type { Snippet } from './snippet.js';
import type { OutputView } from './view/output.js';
import type { Phase, StatusView } from './view/status.js';
import { WorkerClient } from './workers/client.js';
import { messageOf } from './workers/protocol.js';
import type { RunnerService } from './workers/runner.worker.js';

const OLD_BROWSER: Report = {
  severity: 'error',
  message: `This browser lacks ${FEATURES_NEEDED}, so it can check programs but not run them.`,
  help: `Tailspin needs ${ENGINES_NEEDED}.`,
};

/** Builds and runs one snippet at a time, and shows how it goes. */
export class Runs {
  /** Stands for the run under way. A run that finds another here has been stopped, and shows no more. */
  private current: symbol | undefined;
  private readonly runner = new WorkerClient<RunnerService>(
    () => new Worker(new URL('./workers/runner.worker.ts', import.meta.url), { type: 'module' }),
  );

  constructor(
    private readonly compiler: Compiler,
    private readonly output: OutputView,
    private readonly status: StatusView,
  ) {}

  async start({ source, input }: Snippet, optimize: OptimizationLevel): Promise<void> {
    this.reset();
    if (!canRunModules()) return;
    const run = (this.current = Symbol());
    try {
      this.status.enter('compiling');
      const build = await this.compiler.build({ source, optimize });
      if (this.current !== run) return;
      if (build.kind === 'refused') return this.end('refused', build.errors);

      this.status.showBuild(build.wasm.length, build.milliseconds);
      this.status.enter('running');
      const job = { wasm: build.wasm, stdin: input };
      const { milliseconds, fault } = await this.runner.call('run', job, (notice) =>
        this.output.write(notice),
      );
      this.status.showRunTime(milliseconds);
      this.end(fault ? 'failed' : 'finished', fault && [fault]);
    } catch (error) {
      if (this.current === run) this.end('failed', [{ severity: 'error', message: messageOf(error) }]);
    }
  }

  stop(): void {
    if (!this.current) return;
    this.runner.terminate();
    this.end('stopped');
  }

  /** Stops, and clears away what the last run showed. */
  reset(): void {
    this.stop();
    this.output.clear();
    this.status.clear();
    if (!canRunModules()) this.end('unsupported', [OLD_BROWSER]);
  }

  private end(phase: Phase, reports: readonly Report[] = []): void {
    this.current = undefined;
    this.output.end(reports);
    this.status.enter(phase);
  }
}
