// Blocking I/O on the standard descriptors. A running program cannot yield to the event loop.

import { fstatSync, readSync, writeSync } from 'node:fs';
import { isatty } from 'node:tty';
import { CommandError, errorCode, systemError } from './failure.js';

export const STDIN = 0;
export const STDOUT = 1;
export const STDERR = 2;

const READ_BYTES = 1 << 16;
const SHORTEST_PAUSE_MS = 0.05;
const LONGEST_PAUSE_MS = 20;

const neverSignalled = new Int32Array(new SharedArrayBuffer(4));

/** Files and pipes are told without `node:tty`, which is slow to load. */
export function isTerminal(descriptor: number): boolean {
  return (process.platform === 'win32' || fstatSync(descriptor).isCharacterDevice()) && isatty(descriptor);
}

/** Spares most writes an allocation, and a pass to count their bytes. */
const encoded = Buffer.allocUnsafeSlow(1 << 18);

export function writeAll(descriptor: number, text: string): void {
  const bytes =
    3 * text.length <= encoded.length ? encoded.subarray(0, encoded.write(text)) : Buffer.from(text);
  try {
    for (let offset = 0; offset < bytes.length;)
      offset += whenReady(() => writeSync(descriptor, bytes, offset));
  } catch (error) {
    const code = errorCode(error);
    // A stack overflow has no code. With standard error gone, there is nowhere to complain.
    if (code === undefined) throw error;
    if (descriptor === STDERR) return;
    if (code === 'EPIPE' || code === 'ECONNRESET') throw new CommandError({ kind: 'output-closed' });
    throw systemError('write the output', error);
  }
}

/** Each call of the result gives the next bytes of standard input, valid until the next call. */
export function standardInput(): () => Uint8Array | null {
  const buffer = new Uint8Array(READ_BYTES);
  return () => {
    try {
      const length = whenReady(() => readSync(STDIN, buffer));
      return length === 0 ? null : buffer.subarray(0, length);
    } catch (error) {
      const code = errorCode(error);
      // Windows reports the end of a pipe as an error.
      if (code === 'EOF') return null;
      throw code === undefined ? error : systemError('read the input', error);
    }
  };
}

/** Whoever shares a descriptor may have made it non-blocking, and Node has no synchronous way to poll it. */
function whenReady(transfer: () => number): number {
  for (let pause = SHORTEST_PAUSE_MS; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
    try {
      return transfer();
    } catch (error) {
      if (errorCode(error) !== 'EAGAIN') throw error;
      Atomics.wait(neverSignalled, 0, 0, pause);
    }
  }
}
