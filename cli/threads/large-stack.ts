import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { Thread } from './thread.js';

const SMALLEST_NURSERY_MEGABYTES = 16;

// Node gives a thread that has filled its heap only 16 MB more to stop in. If more than that survives in the
// nursery, V8 aborts the process, and in a small heap it usually does.
const SMALL_HEAP_BYTES = 480 << 20;
const SMALL_HEAP_LIMITS = { maxYoungGenerationSizeMb: 12 };

/** For programs and compilations that may recurse deeper than the main stack allows. */
export class LargeStack extends Thread {
  constructor() {
    const isHeapSmall = getHeapStatistics().heap_size_limit < SMALL_HEAP_BYTES;
    super(new URL('./worker.js', import.meta.url), { resourceLimits: isHeapSmall ? SMALL_HEAP_LIMITS : {} });
    if (!isHeapSmall) setFlagsFromString(`--min-semi-space-size=${SMALLEST_NURSERY_MEGABYTES}`);
  }
}
