import type { LargeStack } from '../threads/large-stack.js';
import { prepare, type ModuleRequest } from '../modules/prepare.js';

export interface RunCommand extends ModuleRequest {
  readonly command: 'run';
}

export async function run(command: RunCommand, stack: LargeStack): Promise<number> {
  return stack.perform({ kind: 'run', ...(await prepare('statements', command, stack)) });
}
