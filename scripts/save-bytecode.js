// Uses the bundled command as people do, and saves the bytecode that V8 makes meanwhile, for later starts to load.
// Each use is a process of its own, which adds to what those before it saved.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { Bundle } from '../dist/cli/system/bundle.js';
import { canRunModules } from '../dist/runtime/engine.js';

const USES = [
  ['run', '-O2', 'examples/tour.tt'],
  // This time from the compile cache.
  ['run', 'examples/tour.tt'],
  ['check', 'examples/tour.tt'],
  ['eval', '$.name'],
];

function useCommand() {
  const require = createRequire(import.meta.url);
  // A use fails where it needs a worker: that would set flags of V8, and bytecode serves only under the same flags.
  const external = (name) => (name === 'node:worker_threads' ? {} : require(name));
  const bundle = new Bundle(resolve('dist/bin'), external);
  process.on('exit', () => bundle.saveBytecode());
  bundle.load('command.js');
}

function useInEveryWay() {
  const cache = mkdtempSync(join(tmpdir(), 'tailspin-build-'));
  const options = { env: { TAILSPIN_CACHE_DIR: cache }, stdio: 'ignore' };
  for (const args of USES) spawnSync(process.execPath, [process.argv[1], ...args], options);
  rmSync(cache, { recursive: true });
}

if (process.argv.length > 2) useCommand();
else if (canRunModules()) useInEveryWay();
