// Times commands from their start to their exit.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { scratchPath } from './scratch.js';

const TIMEOUT_SECONDS = 120;

export const tailspin = (...args) => [
  process.execPath,
  join(import.meta.dirname, '../dist/bin/main.js'),
  ...args,
];

/** Gives the time and the output. The compile cache is one of this benchmark's own. */
export function execute([file, ...args], input = '') {
  const env = { ...process.env, TAILSPIN_CACHE_DIR: scratchPath('cache') };
  const options = { input, env, maxBuffer: Infinity, timeout: TIMEOUT_SECONDS * 1000 };
  const start = performance.now();
  const { error, status, signal, stdout, stderr } = spawnSync(file, args, options);
  const ms = performance.now() - start;
  if (error?.code === 'ETIMEDOUT') throw new Error(`still running after ${TIMEOUT_SECONDS} s`);
  if (status !== 0) throw error ?? new Error(String(stderr).trim() || `ended with ${signal ?? status}`);
  return { ms, output: String(stdout) };
}

/**
 * The quickest run of each command. They take turns, so that a change in the machine's load reaches all of them.
 * The first round fills the compile cache for the others.
 */
export function leastTimes(commands, { rounds, input }) {
  const runs = Array.from({ length: rounds }, () => commands.map((command) => execute(command, input)));
  return commands.map((_, i) => runs.map((round) => round[i]).sort((a, b) => a.ms - b.ms)[0]);
}
