// The command: from its arguments to its exit code.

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
import { Performer } from './threads/performer.js';
import { reportFailure } from './system/terminal.js';

/** Does what the arguments say, and returns the exit code. */
async function dispatch(argv: readonly string[]): Promise<number> {
  try {
    const invocation = await parseArguments(argv);
    // Help and analysis involve no Wasm, so they are no reason to fetch another Node.
    if (!['exit', 'check', 'lsp'].includes(invocation.command) && !canRunModules()) {
      const { relaunch } = await import('./system/old-node.js');
      return await relaunch();
    }
    return await perform(invocation, new Performer());
  } catch (error) {
    return reportFailure(failureOf(error));
  }
}

function perform(invocation: Invocation, performer: Performer): Promise<number> | number {
  switch (invocation.command) {
    case 'exit':
      return invocation.code;
    case 'run':
      return run(invocation, performer);
    case 'build':
      return invocation.watch ? watch(invocation, performer) : build(invocation, performer);
    case 'check':
      return check(invocation, performer);
    case 'eval':
      return evaluate(invocation, performer);
    case 'lsp':
      return lsp();
    case 'test':
      return test(invocation, performer);
    case 'reference-test':
      return referenceTest(invocation, performer);
  }
}

// All output is written synchronously, so there is nothing to wait for.
void dispatch(process.argv.slice(2)).then((code) => process.exit(code));
