import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';

export type Answer<Value> =
  | { kind: 'value'; value: Value }
  | { kind: 'error'; stack: string }
  | { kind: 'timeout' }
  | { kind: 'death' };

/** V8 never forgets a module's types, and ends the process at the millionth. */
const MOST_QUESTIONS = 5000;

/** Puts questions to a child process, and replaces it when it hangs or dies. */
export class Watchdog<Value> {
  private child: ChildProcess | undefined;
  private questions = 0;

  constructor(private readonly job: 'compiler' | 'runner') {}

  async ask(question: object, milliseconds: number): Promise<Answer<Value>> {
    const child = (this.child ??= await this.start());
    const answer = await new Promise<Answer<Value>>((resolve) => {
      const settle = (outcome: Answer<Value>) => {
        clearTimeout(timer);
        child.removeAllListeners('message').removeAllListeners('exit');
        resolve(outcome);
      };
      const timer = setTimeout(settle, milliseconds, { kind: 'timeout' });
      child.on('message', settle).on('exit', () => settle({ kind: 'death' }));
      child.send(question);
    });
    if (answer.kind === 'timeout' || answer.kind === 'death' || ++this.questions % MOST_QUESTIONS === 0)
      this.stop();
    return answer;
  }

  stop(): void {
    this.child?.kill('SIGKILL');
    this.child = undefined;
  }

  private async start(): Promise<ChildProcess> {
    const child = fork(join(import.meta.dirname, 'child.js'), [this.job], {
      execArgv: ['--max-old-space-size=1024'],
      serialization: 'advanced',
    });
    await once(child, 'message');
    return child;
  }
}
