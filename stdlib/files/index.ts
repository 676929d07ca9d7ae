// `std:files` for Node.
import { isUtf8 } from 'node:buffer';
import { accessSync, constants, existsSync, readdirSync } from 'node:fs';
import { writeAtomically } from '../../disk/atomic-write.js';
import { reasonOf } from '../../disk/reason.js';
import { Grant } from './grants.js';
import { chunksOf, linesOf, textOf } from './contents.js';

export interface FileGrants {
  /** The folders whose files can be read and listed, at any depth. None by default. */
  readonly read?: readonly string[] | undefined;
  /** Single files that can be read, by exactly these paths. */
  readonly readFiles?: readonly string[] | undefined;
  /** The folders whose files can be made and replaced. That does not make them readable. */
  readonly write?: readonly string[] | undefined;
}

export interface FileAccessOptions extends FileGrants {
  /** What a refusal calls each option, for a host whose users set them in another way. */
  readonly optionNames?: { readonly read: string; readonly write: string } | undefined;
}

/** What goes in the option `modules['std:files']`. A program can pass these any value. */
export interface FilesModule {
  readonly read: (path: unknown) => string;
  readonly lines: (path: unknown) => IterableIterator<string>;
  /** The file's bytes. Each chunk is valid until the next is asked for. */
  readonly open: (path: unknown) => IterableIterator<Uint8Array>;
  readonly list: (folder: unknown) => IterableIterator<string>;
  readonly write: (text: unknown, parameters: { readonly to?: unknown }) => void;
}

const OPTION_NAMES = { read: "fileAccess's option 'read'", write: "fileAccess's option 'write'" };

const UNPAIRED_SURROGATE = /\p{Surrogate}/u;

export function fileAccess({
  read = [],
  readFiles = [],
  write = [],
  optionNames = OPTION_NAMES,
}: FileAccessOptions = {}): FilesModule {
  const readable = new Grant(read, optionNames.read);
  const writable = new Grant(write, optionNames.write);
  const named = new Set(readFiles);
  const chunks = (path: string): Generator<Uint8Array, void> =>
    chunksOf(named.has(path) ? path : readable.admit(path, 'file'));
  return {
    read: (file) => attempt('read', file, (path) => textOf(chunks(path))),
    lines: (file) => reading(file, (path) => linesOf(chunks(path))),
    open: (file) => reading(file, chunks),
    list: (folder) => attempt('list', folder, (path) => namesIn(readable.admit(path, 'folder')).values()),
    write: (text, { to }) => attempt('write', to, (path) => replace(writable.admit(path, 'file'), text)),
  };
}

/** Errors name the path as the program gave it, and not where it led. */
function attempt<T>(verb: string, path: unknown, action: (path: string) => T): T {
  if (typeof path !== 'string') throw new TypeError(`the path to ${verb} must be a string`);
  try {
    if (path.includes('\0')) throw new Error('a path cannot hold the character NUL');
    return action(path);
  } catch (error) {
    throw new Error(`cannot ${verb} '${path}': ${reasonOf(error)}`, { cause: error });
  }
}

/** `attempt` for an action that goes on as its results are asked for. The first is asked for at once. */
function reading<T>(file: unknown, action: (path: string) => Generator<T, void>): IterableIterator<T> {
  const results = attempt('read', file, action);
  const step = (): IteratorResult<T, void> => attempt('read', file, () => results.next());
  let first: IteratorResult<T, void> | undefined = step();
  return {
    next() {
      const result = first ?? step();
      first = undefined;
      return result;
    },
    return: () => results.return(),
    [Symbol.iterator]() {
      return this;
    },
  };
}

function namesIn(folder: string): string[] {
  const names = readdirSync(folder, 'buffer');
  const garbled = names.find((name) => !isUtf8(name));
  if (garbled) throw new Error(`the name '${garbled.toString()}' is not valid UTF-8`);
  return names.map(String).sort();
}

function replace(file: string, text: unknown): void {
  if (typeof text !== 'string') throw new TypeError('only a string can be written');
  if (UNPAIRED_SURROGATE.test(text)) throw new Error('UTF-8 has no form for half a surrogate pair');
  // Renaming over a file would ignore that it is read-only.
  if (existsSync(file)) accessSync(file, constants.W_OK);
  writeAtomically(file, text);
}
