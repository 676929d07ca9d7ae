// One run of a module's entry, in the world that the options describe.

import type { TailspinError } from './errors.js';
import { asFault, Exit } from './faults.js';
import { Bridge } from './foreign/bridge.js';
import { KeyOrders } from './foreign/key-orders.js';
import { createHost, type AssertionListener, type World } from './host.js';
import { LineReader } from './input.js';
import { Labels } from './labels.js';
import { link } from './link.js';
import type { LoadedModule } from './load.js';
import { Output } from './output.js';
import type { RunOptions } from './program.js';
import { withLongTraces } from './stack.js';

const DEFAULT_OUTPUT_BUFFER = 1 << 14;

export function createWorld({
  args = [],
  env = {},
  stdin = '',
  stdout,
  stderr: writeError = () => {},
  outputBuffer,
  onStart = () => {},
  enter = (entry) => entry(),
  hasRoom = () => true,
  random = Math.random,
  modules = {},
}: RunOptions): World {
  const output = new Output(stdout ?? (() => {}), outputBuffer ?? DEFAULT_OUTPUT_BUFFER);
  // A prompt must be out before the program waits for its answer.
  return {
    args,
    env,
    output,
    writeError,
    onStart,
    enter,
    hasRoom,
    random,
    modules,
    keyOrders: new KeyOrders(),
    input: new LineReader(stdin, () => output.flush()),
  };
}

/** Calls `entry` in an instance of its own, and returns the program's fault if there was one. */
export async function execute(
  loaded: LoadedModule,
  entry: string,
  world: World,
  {
    onFailedAssertion,
    onExit,
    bridge = new Bridge(loaded, world),
  }: { onFailedAssertion?: AssertionListener; onExit?: (code: number) => void; bridge?: Bridge } = {},
): Promise<TailspinError | undefined> {
  const { module, manifest } = loaded;
  let fault: TailspinError | undefined;
  try {
    const labels = new Labels(manifest);
    const run = await link(
      module,
      createHost(manifest, labels, world, onFailedAssertion),
      labels,
      bridge,
      entry,
    );
    withLongTraces(() => world.enter(run));
  } catch (error) {
    if (onExit && error instanceof Exit) onExit(error.code);
    else if (!(fault = asFault(error, loaded))) {
      // A trap is a bug of ours, and the output helps to place it. Anything else may come from `stdout` itself.
      if (error instanceof WebAssembly.RuntimeError) world.output.end();
      throw error;
    }
  } finally {
    bridge.hostFunctions.closeStreams();
  }
  world.output.end();
  return fault;
}
