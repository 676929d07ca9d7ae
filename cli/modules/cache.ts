// The compile cache: one file for each program, set of options and engine.
// Whatever goes wrong here costs only time. A file is the digest of the rest of it, then one line of JSON, then the module.

import { readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isArrayOf, isRecord, isString, parseJson } from '../../runtime/guards.js';
import { writeAtomically } from '../../disk/atomic-write.js';
import { digest, isDependency, stillHolds } from '../../disk/dependencies.js';
import { isReports } from '../system/failure.js';
import { cacheFolder, compilerFingerprint } from '../system/installation.js';
import type { Compiled, PlainOptions } from '../jobs/job.js';

const DIGEST_LENGTH = 64;
const MOST_ENTRIES = 1000;

const isHeader = isRecord({ compiler: isString, dependencies: isArrayOf(isDependency), warnings: isReports });

export async function cached(
  file: string,
  options: PlainOptions,
  compile: () => Promise<Compiled>,
): Promise<Compiled> {
  const folder = attempt(() => join(cacheFolder(), 'modules'));
  const compiler = attempt(() => digest(compilerFingerprint()));
  if (folder === undefined || compiler === undefined) return compile();

  // The engine counts, because it is asked about regexes. Its flags can change what it answers.
  const engine = [process.versions, process.execArgv];
  // The path counts as it was typed, because positions in messages repeat it.
  const entry = join(folder, digest(JSON.stringify([engine, attempt(() => process.cwd()), file, options])));
  const hit = attempt(() => decode(readFileSync(entry), compiler));
  if (hit?.dependencies.every(stillHolds)) return hit;

  const compiled = await compile();
  attempt(() => writeAtomically(entry, encode(compiled, compiler)));
  attempt(() => prune(folder));
  return compiled;
}

function encode({ wasm, dependencies, warnings }: Compiled, compiler: string): Uint8Array {
  const body = Buffer.concat([
    Buffer.from(`${JSON.stringify({ compiler, dependencies, warnings })}\n`),
    wasm,
  ]);
  return Buffer.concat([Buffer.from(digest(body)), body]);
}

function decode(bytes: Buffer, compiler: string): Compiled | undefined {
  const body = bytes.subarray(DIGEST_LENGTH);
  if (bytes.toString('latin1', 0, DIGEST_LENGTH) !== digest(body)) return undefined;
  const headerEnd = body.indexOf('\n');
  const header = parseJson(body.toString('utf8', 0, headerEnd));
  if (!isHeader(header) || header.compiler !== compiler) return undefined;
  return { wasm: body.subarray(headerEnd + 1), dependencies: header.dependencies, warnings: header.warnings };
}

/** Drops the older half of a full cache. */
function prune(folder: string): void {
  const names = readdirSync(folder).filter((name) => /^[0-9a-f]{64}$/.test(name));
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
