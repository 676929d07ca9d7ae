#!/usr/bin/env node
import { canRunModules } from '../runtime/engine.js';
import { LargeStack } from './threads/large-stack.js';

// A thread takes as long to start as Node itself, so it starts first and everything else loads meanwhile.
const stack = new LargeStack();
if (canRunModules()) stack.warmUp();

void import('./dispatch.js').then(async ({ dispatch }) => {
  // All output is written synchronously, so there is nothing to wait for.
  process.exit(await dispatch(process.argv.slice(2), stack));
});
