// A thread with a large stack, which answers one request at a time.
import { parentPort, Worker, type WorkerOptions } from 'node:worker_threads';
import { STDERR, writeAll } from '../system/descriptors.js';
import { CommandError, failureOf, type Failure } from '../system/failure.js';

export type Reply<Result> =
  { readonly ok: true; readonly result: Result } | { readonly ok: false; readonly failure: Failure };

// Every minor collection scans the whole stack, so a recursion that allocates takes time in proportion to
// the square of its depth, over the size of the nursery. A runaway one fills this stack in seconds; with
// a stack of 1 GB and V8's own nursery it takes minutes.
const STACK_MEGABYTES = 384;

function stackMegabytes(): number {
  const chosen = Number(process.env.TAILSPIN_STACK_MB);
  return chosen >= 1 ? chosen : STACK_MEGABYTES;
}

export class Thread {
  private worker: Worker | undefined;

  constructor(
    private readonly script: URL,
    private readonly options: Pick<WorkerOptions, 'resourceLimits' | 'workerData'>,
  ) {}

  /** Starts the thread ahead of its first request. */
  warmUp(): void {
    try {
      this.start();
    } catch {
      // The first request will try again, and has a way to report it.
    }
  }

  async ask<Result>(request: unknown): Promise<Result> {
    const worker = this.start();
    const reply = await new Promise<Reply<Result>>((resolve, reject) => {
      const onExit = (code: number): void => reject(new Error(`the worker thread exited with code ${code}`));
      worker.once('error', reject).once('exit', onExit);
      worker.once('message', (message: Reply<Result>) => {
        worker.off('error', reject).off('exit', onExit);
        resolve(message);
      });
      worker.postMessage(request);
    });
    if (!reply.ok) throw new CommandError(reply.failure);
    return reply.result;
  }

  private start(): Worker {
    if (this.worker) return this.worker;
    // Without `stdout` and `stderr`, Node opens its own standard streams, which makes pipes non-blocking.
    const worker = new Worker(this.script, {
      ...this.options,
      resourceLimits: { ...this.options.resourceLimits, stackSizeMb: stackMegabytes() },
      stdout: true,
      stderr: true,
    });
    for (const stream of [worker.stdout, worker.stderr]) {
      stream.setEncoding('utf8').on('data', (text: string) => writeAll(STDERR, text));
    }
    // A thread that ran out of memory is gone. The next request gets a new one.
    worker.on('error', () => (this.worker = undefined));
    return (this.worker = worker);
  }
}

/** The other end: makes this thread answer requests. */
export function serve<Request>(answer: (request: Request) => Promise<unknown>): void {
  const reply = (message: Reply<unknown>): void => parentPort?.postMessage(message);
  parentPort?.on('message', (request: Request) => {
    answer(request).then(
      (result) => reply({ ok: true, result }),
      (error: unknown) => reply({ ok: false, failure: failureOf(error) }),
    );
  });
}
