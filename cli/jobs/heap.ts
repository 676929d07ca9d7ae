// Node can stop a thread whose heap fills bit by bit. One large allocation past the limit makes V8 abort instead.
import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { resourceLimits } from 'node:worker_threads';

const MEGABYTE = 1 << 20;

export function hasRoom(bytes: number): boolean {
  if (bytes < room()) return true;
  collectGarbage();
  return bytes < room();
}

/** The limit includes the young generation, where nothing can stay. */
function room(): number {
  const { heap_size_limit: limit, used_heap_size: used } = getHeapStatistics();
  return limit - (resourceLimits.maxYoungGenerationSizeMb ?? 0) * MEGABYTE - used;
}

function collectGarbage(): void {
  setFlagsFromString('--expose-gc');
  runInNewContext('gc()');
}
