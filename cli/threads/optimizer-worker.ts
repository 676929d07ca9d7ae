// The entry point of the thread that runs Binaryen.

import { setFlagsFromString } from 'node:v8';
import { workerData } from 'node:worker_threads';
import { runBinaryen, warmUpBinaryen, type Optimizer } from '../../driver/optimizer.js';
import { serve } from './thread.js';

// V8 takes seconds to optimize Binaryen itself, which pays only over several builds. `--liftoff-only` stands for
// these two flags, but has no effect once the process has started.
if (workerData === 'once') setFlagsFromString('--no-wasm-dynamic-tiering --no-wasm-tier-up');

const isWarm = warmUpBinaryen();

serve(async (request: Parameters<Optimizer>) => {
  await isWarm;
  return runBinaryen(...request);
});
