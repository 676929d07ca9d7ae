// Builds a program in each language and times it in a process of its own, so that no heap or JIT state is
// shared. Sources are named relative to this folder. Each function gives the median time and the output.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { scratchPath } from './scratch.js';

const TIMEOUT_SECONDS = 60;

// As on the command line: optimized code from the start, laid out by the module's branch hints.
const ENGINE_FLAGS = ['--no-liftoff', '--no-wasm-inlining', '--experimental-wasm-branch-hinting'];

const inBench = (path) => join(import.meta.dirname, path);

export const hasCCompiler = () => spawnSync('cc', ['--version']).status === 0;

/** Returns the path of its loader. */
export function buildLibrary(source) {
  const module = scratchPath('library.wasm');
  execute([
    process.execPath,
    inBench('../dist/bin/main.js'),
    'build',
    inBench(source),
    '--library',
    '-o',
    module,
  ]);
  return scratchPath('library.js');
}

export function timeTailspin(source, job) {
  const module = scratchPath('program.wasm');
  // In this process, the engine would still be optimizing Binaryen while the program is being timed.
  execute([process.execPath, inBench('../dist/bin/main.js'), 'build', inBench(source), '-o', module]);
  return measure([process.execPath, ...ENGINE_FLAGS, inBench('measure.js'), module], job);
}

export function timeJavaScript(source, job) {
  return measure([process.execPath, inBench('measure.js'), inBench(source)], job);
}

export function timeC(source, job) {
  const executable = scratchPath('twin');
  execute(['cc', '-O2', '-o', executable, inBench('measure.c'), inBench(source), '-lm']);
  return measure([executable], job);
}

function measure(command, { args = [], stdin }) {
  const printed = execute([...command, ...args.map(String)], stdin);
  const firstLineEnd = printed.indexOf('\n');
  const times = printed.slice(0, firstLineEnd).trim().split(' ').map(Number);
  return { ms: median(times), output: printed.slice(firstLineEnd + 1) };
}

function median(values) {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}

function execute([file, ...args], input) {
  const options = { input, encoding: 'utf8', maxBuffer: Infinity, timeout: TIMEOUT_SECONDS * 1000 };
  const { error, status, signal, stdout, stderr } = spawnSync(file, args, options);
  if (error?.code === 'ETIMEDOUT') throw new Error(`still running after ${TIMEOUT_SECONDS} s`);
  if (status !== 0) throw error ?? new Error(stderr.trim() || `ended with ${signal ?? status}`);
  return stdout;
}
