// The compile cache: one file for each program, set of options and engine.
// Whatever goes wrong here costs only time. A file is the checksum of the rest of it, one line of JSON, and the module.

import { readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { checksumOf } from '../../runtime/abi.js';
import { isArrayOf, isRecord, isString, parseJson } from '../../runtime/guards.js';
import { writeAtomically } from '../../disk/atomic-write.js';
import { isDependency, stillHolds } from '../../disk/dependencies.js';
import { isReports } from '../system/failure.js';
import { cacheFolder, compilerFingerprint } from '../system/installation.js';
import type { Compiled, PlainOptions } from '../jobs/job.js';

const CHECKSUM_LENGTH = 8;
const MOST_ENTRIES = 1000;

const isHeader = isRecord({ key: isString, dependencies: isArrayOf(isDependency), warnings: isReports });

export async function cached(
  file: string,
  options: PlainOptions,
  compile: () => Promise<Compiled>,
): Promise<Compiled> {
  const folder = attempt(() => join(cacheFolder(), 'modules'));
  const compiler = attempt(compilerFingerprint);
  if (folder === undefined || compiler === undefined) return compile();

  // The engine counts, because it is asked about regexes. Its flags can change what it answers.
  const engine = [process.versions, process.execArgv];
  // The path counts as it was typed, because positions in messages repeat it.
  const request = JSON.stringify([engine, attempt(() => process.cwd()), file, options]);
  const entry = join(folder, checksum(Buffer.from(request)));
  // Two requests may share a file, and a new compiler takes over the files of the old.
  const key = request + compiler;
  const hit = attempt(() => decode(readFileSync(entry), key));
  if (hit?.dependencies.every(stillHolds)) return hit;

  const compiled = await compile();
  attempt(() => writeAtomically(entry, encode(compiled, key)));
  attempt(() => prune(folder));
  return compiled;
}

const checksum = (bytes: Uint8Array): string => checksumOf(bytes).toString(16).padStart(CHECKSUM_LENGTH, '0');

function encode({ wasm, dependencies, warnings }: Compiled, key: string): Uint8Array {
  const body = Buffer.concat([Buffer.from(`${JSON.stringify({ key, dependencies, warnings })}\n`), wasm]);
  return Buffer.concat([Buffer.from(checksum(body)), body]);
}

function decode(bytes: Buffer, key: string): Compiled | undefined {
  const body = bytes.subarray(CHECKSUM_LENGTH);
  if (bytes.toString('latin1', 0, CHECKSUM_LENGTH) !== checksum(body)) return undefined;
  const headerEnd = body.indexOf('\n');
  const header = parseJson(body.toString('utf8', 0, headerEnd));
  if (!isHeader(header) || header.key !== key) return undefined;
  return { wasm: body.subarray(headerEnd + 1), dependencies: header.dependencies, warnings: header.warnings };
}

/** Drops the older half of a full cache. */
function prune(folder: string): void {
  // The long names are from earlier versions.
  const names = readdirSync(folder).filter((name) => /^([0-9a-f]{8}|[0-9a-f]{64})$/.test(name));
  if (names.length <= MOST_ENTRIES) return;
  const entries = names
    .map((name) => join(folder, name))
    .map((path) => ({ path, written: statSync(path).mtimeMs }));
  entries.sort((a, b) => b.written - a.written);
  for (const { path } of entries.slice(MOST_ENTRIES / 2)) rmSync(path, { force: true });
}

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
