import { canRunModules } from '../runtime/engine.js';
import type { Invocation } from './arguments/invocation.js';
import { parseArguments } from './arguments/parse.js';
import { build } from './commands/build/build.js';
import { check } from './commands/check.js';
import { evaluate } from './commands/eval/eval.js';
import { lsp } from './commands/lsp.js';
import { referenceTest } from './commands/test/reference-test.js';
import { run } from './commands/run.js';
import { test } from './commands/test/test.js';
import { watch } from './commands/build/watch.js';
import { failureOf } from './system/failure.js';
import type { LargeStack } from './threads/large-stack.js';
import { reportFailure } from './system/terminal.js';

/** Does what the arguments say, and returns the exit code. */
export async function dispatch(argv: readonly string[], stack: LargeStack): Promise<number> {
  try {
    const invocation = await parseArguments(argv);
    // Help and analysis involve no Wasm, so they are no reason to fetch another Node.
    if (!['exit', 'check', 'lsp'].includes(invocation.command) && !canRunModules()) {
      const { relaunch } = await import('./system/old-node.js');
      return await relaunch();
    }
    return await perform(invocation, stack);
  } catch (error) {
    return reportFailure(failureOf(error));
  }
}

function perform(invocation: Invocation, stack: LargeStack): Promise<number> | number {
  switch (invocation.command) {
    case 'exit':
      return invocation.code;
    case 'run':
      return run(invocation, stack);
    case 'build':
      return invocation.watch ? watch(invocation, stack) : build(invocation, stack);
    case 'check':
      return check(invocation, stack);
    case 'eval':
      return evaluate(invocation, stack);
    case 'lsp':
      return lsp(stack);
    case 'test':
      return test(invocation, stack);
    case 'reference-test':
      return referenceTest(invocation, stack);
  }
}
