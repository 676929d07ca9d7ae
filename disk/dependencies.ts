// What a compilation learned from the file system. The same answers would give the same module.

import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import type { SourceHost } from '../driver/index.js';
import { isRecord, isString } from '../runtime/guards.js';

export interface Dependency {
  readonly question: keyof SourceHost;
  readonly path: string;
  /** The contents, the names or the real path. To compare them whole is quicker than to load a hash function. */
  readonly answer: string;
}

/** The answer for a file that is not there. Its appearing later matters as much as any edit. */
const ABSENT = '';

export const isDependency = isRecord<Dependency>({
  question: (value) => value === 'read' || value === 'realPath' || value === 'list',
  path: isString,
  answer: isString,
});

/** A character for each byte. The mark tells an empty file from an absent one. */
function spelled(data: Uint8Array | string): string {
  return `=${Buffer.from(data).toString('latin1')}`;
}

/** Wraps `inner` so that `dependencies` gathers all it is asked. */
export function recording(inner: SourceHost): { host: SourceHost; dependencies: readonly Dependency[] } {
  const dependencies: Dependency[] = [];
  const host: SourceHost = {
    async read(path) {
      let answer = ABSENT;
      try {
        const contents = await inner.read(path);
        // The very bytes that get compiled: the file may change again before the module is stored.
        answer = spelled(contents);
        return contents;
      } finally {
        dependencies.push({ question: 'read', path, answer });
      }
    },
    realPath(path) {
      dependencies.push({ question: 'realPath', path, answer: ask('realPath', path) });
      return inner.realPath(path);
    },
    async list(path) {
      dependencies.push({ question: 'list', path, answer: ask('list', path) });
      return (await inner.list?.(path)) ?? [];
    },
  };
  return { host, dependencies };
}

export function stillHolds({ question, path, answer }: Dependency): boolean {
  return ask(question, path) === answer;
}

function ask(question: Dependency['question'], path: string): string {
  try {
    if (question === 'realPath') return realpathSync.native(path);
    if (question === 'list') return spelled(readdirSync(path).sort().join('/'));
    // Reading a pipe here would take the source away from the compiler.
    return statSync(path).isFile() ? spelled(readFileSync(path)) : ABSENT;
  } catch {
    return ABSENT;
  }
}
