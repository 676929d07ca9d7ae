// The entry point of the thread that runs Binaryen.

import { runBinaryen, warmUpBinaryen, type Optimizer } from '../../driver/optimizer.js';
import { serve } from './thread.js';

const isWarm = warmUpBinaryen();

serve(async (request: Parameters<Optimizer>) => {
  await isWarm;
  return runBinaryen(...request);
});
