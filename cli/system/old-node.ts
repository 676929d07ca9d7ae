// On a Node without Wasm GC, the command is handed to one that has it.

import { spawn, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { constants } from 'node:os';
import { dirname, join } from 'node:path';
import { STDERR, writeAll } from './descriptors.js';
import { usageError } from './failure.js';
import { cacheFolder, PACKAGE_FOLDER } from './installation.js';

/** The same as the `node` dev dependency. */
const PINNED_VERSION = '24.21.0';

const PROBLEM = `Node ${process.versions.node} lacks WebAssembly GC, which came with Node 22`;

const onWindows = process.platform === 'win32';

/** Runs this process's command line on a newer Node, and returns the exit code. */
export function relaunch(): Promise<number> {
  if (process.env.TAILSPIN_NO_RELAUNCH) throw usageError(`${PROBLEM}. Upgrade Node to run Tailspin programs`);
  const node = existsSync(nodeIn(PACKAGE_FOLDER)) ? nodeIn(PACKAGE_FOLDER) : cachedNode();
  // Should the other Node fall short too, it must not relaunch in turn.
  const env = { ...process.env, TAILSPIN_NO_RELAUNCH: '1' };
  const child = spawn(node, process.argv.slice(1), { stdio: 'inherit', env });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(signal, () => child.kill(signal));

  return new Promise((resolve, reject) => {
    child.on('error', ({ message }) =>
      reject(usageError(`${PROBLEM}, and a newer one did not start: ${message}`)),
    );
    child.on('exit', (code, signal) => {
      if (!signal) return resolve(code ?? 0);
      // Ending the same way lets a shell tell an interrupt from a failure.
      process.removeAllListeners(signal).kill(process.pid, signal);
      resolve(128 + constants.signals[signal]);
    });
  });
}

function nodeIn(project: string): string {
  return join(project, 'node_modules', 'node', 'bin', onWindows ? 'node.exe' : 'node');
}

function cachedNode(): string {
  const project = join(cacheFolder(), `node-${PINNED_VERSION}-${process.platform}-${process.arch}`);
  if (existsSync(nodeIn(project))) return nodeIn(project);
  writeAll(
    STDERR,
    `tailspin: ${PROBLEM}.\n` +
      `tailspin: installing node@${PINNED_VERSION} with npm, once, into ${project}\n` +
      'tailspin: set TAILSPIN_NO_RELAUNCH=1 to get an error instead.\n',
  );
  try {
    install(project);
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    throw usageError(
      `could not install node@${PINNED_VERSION}, so please upgrade to Node 22 or later: ${reason}`,
    );
  }
  return nodeIn(project);
}

/** Installs beside `project` and then renames, so that an interrupted install is never taken for a whole one. */
function install(project: string): void {
  mkdirSync(dirname(project), { recursive: true });
  const staging = mkdtempSync(`${project}-`);
  try {
    const manifest = { private: true, dependencies: { node: PINNED_VERSION }, allowScripts: { node: true } };
    writeFileSync(join(staging, 'package.json'), JSON.stringify(manifest));
    // npm must touch neither the program's input nor its output.
    const { error, status, stderr } = spawnSync(
      'npm',
      ['install', '--global=false', '--no-audit', '--no-fund'],
      {
        cwd: staging,
        stdio: ['ignore', 'ignore', 'pipe'],
        encoding: 'utf8',
        shell: onWindows,
      },
    );
    if (error) throw error;
    if (status !== 0) throw new Error(`npm failed\n${stderr.trimEnd()}`);
    if (!existsSync(nodeIn(staging))) throw new Error("npm did not run the package's install script");
    moveInto(project, staging);
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}

function moveInto(project: string, staging: string): void {
  try {
    // Something may have cleaned the binary out of an earlier install.
    if (!existsSync(nodeIn(project))) rmSync(project, { recursive: true, force: true });
    renameSync(staging, project);
  } catch (error) {
    // Losing the race to another process is fine.
    if (!existsSync(nodeIn(project))) throw error;
  }
}
