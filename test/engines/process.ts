// Starts an engine so that it leaves nothing behind: no process, and no file outside the scratch folder.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { folderWith } from '../scratch.js';

/** An engine takes seconds. This is for one that hangs. */
const PATIENCE = 240_000;

export type Command = readonly [program: string, ...args: string[]];

/** What WebKit's browser says of its page's process, while it stays open itself. */
export const PAGE_CRASHED = 'WebProcess CRASHED';

/** Gives what the command prints. With `until`, gives that instead, and stops the command once it has come. */
export async function resultOf(
  [program, ...args]: Command,
  cwd: string,
  until?: Promise<string>,
): Promise<string> {
  const home = folderWith({});
  const child = spawn(program, args, {
    cwd,
    // A group of its own, so that the processes that it starts can be stopped with it.
    detached: true,
    stdio: ['ignore', 'pipe', 'pipe'],
    env: {
      PATH: process.env.PATH,
      HOME: home,
      TMPDIR: home,
      NO_COLOR: '1',
      DO_NOT_TRACK: '1',
      DENO_NO_UPDATE_CHECK: '1',
      MOZ_CRASHREPORTER_DISABLE: '1',
      // WebKit then needs neither a graphics card nor a desktop's services.
      WEBKIT_DISABLE_COMPOSITING_MODE: '1',
      NO_AT_BRIDGE: '1',
      DBUS_SESSION_BUS_ADDRESS: 'disabled:',
    },
  });
  const printed = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const)
    child[name].setEncoding('utf8').on('data', (text) => (printed[name] += text));
  const signal = (name: NodeJS.Signals | 0): boolean => {
    try {
      return child.pid !== undefined && process.kill(-child.pid, name);
    } catch {
      return false;
    }
  };
  child.stderr.on('data', () => printed.stderr.includes(PAGE_CRASHED) && signal('SIGTERM'));
  // The group does not get the terminal's interrupt.
  const interrupt = () => signal('SIGTERM');
  process.once('SIGINT', interrupt).once('exit', interrupt);

  const ended = once(child, 'close', { signal: AbortSignal.timeout(PATIENCE) }).then(([code, killer]) => {
    if (code !== 0 || until) throw new Error(`it ended with ${killer ?? `the code ${code}`}`);
    return printed.stdout;
  });
  try {
    return await Promise.race([ended, until ?? ended]);
  } catch (error) {
    throw new Error(`${program} gave no results: ${error}\n${printed.stdout}${printed.stderr}`, {
      cause: error,
    });
  } finally {
    // Asking first lets the X server remove its lock file.
    signal('SIGTERM');
    for (let waits = 0; waits < 30 && signal(0); waits++) await setTimeout(100);
    signal('SIGKILL');
    process.off('SIGINT', interrupt).off('exit', interrupt);
  }
}
