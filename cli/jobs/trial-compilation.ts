// Compiles on the main thread. There is no result if the worker might give another.

import { statSync } from 'node:fs';
import { fileSystemHost, type SourceHost } from '../../driver/node.js';
import type { Report } from '../../runtime/render.js';
import { checkFile, compileFile } from './compilation.js';
import type { Check, Compilation, Source } from './job.js';

/** More than this is worth the worker's larger nursery, and its report of a full heap. */
const MOST_SOURCE_BYTES = 100_000;

export function tryCheck(source: Check): Promise<readonly Report[] | undefined> {
  return withSmallFiles(async (host) => {
    const reports = await checkFile(source, host);
    return mayBlameStack(reports) ? undefined : reports;
  });
}

export function tryCompile(source: Source): Promise<Compilation | undefined> {
  return withSmallFiles(async (host) => {
    const compilation = await compileFile(source, { host });
    const isCertain =
      'failure' in compilation
        ? compilation.failure.kind === 'fault' && !mayBlameStack(compilation.failure.reports)
        : !mayBlameStack(compilation.warnings);
    return isCertain ? compilation : undefined;
  });
}

/** A stack that overflows in the compiler is reported under one of these. */
const mayBlameStack = (reports: readonly Report[]): boolean =>
  reports.some(({ code }) => code === 'too-large' || code === 'bad-regex');

async function withSmallFiles<T>(use: (host: SourceHost) => Promise<T>): Promise<T | undefined> {
  let room = MOST_SOURCE_BYTES;
  const read: SourceHost['read'] = (path) => {
    room -= sizeOf(path);
    return room < 0 ? Promise.reject(new Error('it is left to the worker')) : fileSystemHost.read(path);
  };
  const result = await use({ ...fileSystemHost, read }).catch(() => undefined);
  return room < 0 ? undefined : result;
}

function sizeOf(path: string): number {
  try {
    const stats = statSync(path);
    // A pipe could not be read a second time.
    return stats.isFile() ? stats.size : Infinity;
  } catch {
    // Reading it will tell what is wrong.
    return 0;
  }
}
