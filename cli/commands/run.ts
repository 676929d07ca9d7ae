import type { Performer } from '../threads/performer.js';
import { prepare, type ModuleRequest } from '../modules/prepare.js';

export interface RunCommand extends ModuleRequest {
  readonly command: 'run';
}

export async function run(command: RunCommand, performer: Performer): Promise<number> {
  return performer.perform({ kind: 'run', ...(await prepare('statements', command, performer)) });
}
