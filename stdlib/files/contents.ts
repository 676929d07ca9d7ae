// Files are read a block at a time, and decoded as standard input is.
import { closeSync, openSync, readSync } from 'node:fs';
import { LineReader } from '../../runtime/input.js';

const BLOCK_BYTES = 1 << 16;

type Chunks = Generator<Uint8Array, void>;

export function* chunksOf(path: string): Chunks {
  const descriptor = openSync(path, 'r');
  try {
    const block = new Uint8Array(BLOCK_BYTES);
    for (let count; (count = readSync(descriptor, block));) yield block.subarray(0, count);
  } finally {
    closeSync(descriptor);
  }
}

const readerOf = (chunks: Chunks): LineReader =>
  new LineReader(
    () => chunks.next().value ?? null,
    () => {},
    '',
  );

/** Without a byte-order mark, and with the line ends as they are. */
export function textOf(chunks: Chunks): string {
  try {
    return readerOf(chunks).readText();
  } finally {
    chunks.return();
  }
}

export function* linesOf(chunks: Chunks): Generator<string, void> {
  try {
    const reader = readerOf(chunks);
    for (let line = reader.readLine(); line !== null; line = reader.readLine()) yield line;
  } finally {
    chunks.return();
  }
}
