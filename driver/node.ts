// The compiler as Node sees it: source files come from the file system unless a host is given.
import { readdir, readFile, realpath, stat } from 'node:fs/promises';
import { sep } from 'node:path';
import * as compiler from './index.js';
import type { CheckOnlyOptions, CompileOptions, CompileResult, Diagnostic, SourceHost } from './index.js';

export { CompileError, loaderOf } from './index.js';
export type * from './index.js';

const REASONS = new Map([
  ['ENOENT', 'there is no such file'],
  ['ENOTDIR', 'there is no such file'],
  ['EISDIR', 'it is a folder'],
  ['EACCES', 'permission is denied'],
]);

function explained(error: unknown): never {
  const reason = error instanceof Error && 'code' in error ? REASONS.get(String(error.code)) : undefined;
  throw reason ? new Error(reason) : error;
}

const withSlashes = (path: string): string => path.replaceAll(sep, '/');

export const fileSystemHost: SourceHost = {
  read: (path) => readFile(path).catch(explained),
  // A pipe, such as /dev/stdin, exists but has no real path.
  realPath: (path) =>
    realpath(path)
      .catch(() => stat(path).then(() => path))
      .then(withSlashes, explained),
  list: (folder) => readdir(folder).catch(explained),
};

export function compile(path: string, options: CompileOptions = {}): Promise<CompileResult> {
  return compiler.compile(withSlashes(path), { ...options, host: options.host ?? fileSystemHost });
}

export function check(path: string, options: CheckOnlyOptions = {}): Promise<Diagnostic[]> {
  return compiler.check(withSlashes(path), { ...options, host: options.host ?? fileSystemHost });
}
