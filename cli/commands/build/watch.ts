// `build --watch`.
import { statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { stillHolds, type Dependency } from '../../../disk/dependencies.js';
import { STDERR, writeAll } from '../../system/descriptors.js';
import { failureOf, usageError } from '../../system/failure.js';
import type { Performer } from '../../threads/performer.js';
import { checkOutput } from './outputs.js';
import { reportFailure } from '../../system/terminal.js';
import { compileFor, deliver, type BuildCommand } from './build.js';

const POLL_MS = 150;

/** An editor may save in several steps. */
const SETTLE_MS = 50;

export async function watch(command: BuildCommand, performer: Performer): Promise<never> {
  checkOutput(command);
  const { file, output = file } = command;
  if (statSync(file, { throwIfNoEntry: false })?.isFile() === false)
    throw usageError(`'${file}' is not a regular file, so it cannot be watched`);
  for (;;) {
    const compilation = await compileFor(command, performer);
    try {
      deliver(command, compilation);
      writeAll(STDERR, `tailspin: built ${output}; watching for changes\n`);
    } catch (error) {
      const failure = failureOf(error);
      // No edit would mend these.
      if (failure.kind === 'usage' || failure.kind === 'output-closed') throw error;
      reportFailure(failure);
      writeAll(STDERR, 'tailspin: the build failed; watching for changes\n');
    }
    await untilChanged(compilation.dependencies);
  }
}

/**
 * Sources are few and small, so they are simply compared with what was compiled. File system events would miss
 * an edit during the build, a folder that is yet to be made, a link that is redirected, and network drives.
 */
async function untilChanged(dependencies: readonly Dependency[]): Promise<void> {
  while (dependencies.every(stillHolds)) await sleep(POLL_MS);
  await sleep(SETTLE_MS);
}
