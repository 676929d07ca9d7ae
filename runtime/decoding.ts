import { isHighSurrogate } from './characters.js';

type Encoding = 'UTF-8' | 'UTF-16LE' | 'UTF-16BE';

export class MalformedText extends Error {
  constructor(readonly encoding: Encoding) {
    super(`malformed ${encoding}`);
  }
}

/**
 * Decodes UTF-8, or UTF-16 that starts with a byte-order mark, however it is cut into chunks. The mark is
 * kept. All text before a malformed byte is yielded before `MalformedText` is thrown.
 */
export function* decodeChunks(chunks: Iterable<Uint8Array>, known?: Encoding): Generator<string, void> {
  let encoding = known;
  let carried = new Uint8Array();
  for (const chunk of chunks) {
    const bytes = carried.length === 0 ? chunk : joined(carried, chunk);
    encoding ??= detectEncoding(bytes);
    const end = encoding ? wholeCharactersEnd(bytes, encoding) : 0;
    // A copy, since the source may reuse its buffer.
    carried = new Uint8Array(bytes.subarray(end));
    if (encoding) yield* decodeBlock(bytes.subarray(0, end), encoding);
  }
  if (carried.length > 0) throw new MalformedText(encoding ?? 'UTF-8');
}

export function joined(first: Uint8Array, second: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(first.length + second.length);
  bytes.set(first);
  bytes.set(second, first.length);
  return bytes;
}

/** Undefined while too little has arrived to tell. One typed newline is enough. */
export function detectEncoding([first, second]: Uint8Array): Encoding | undefined {
  if (first === undefined || (first >= 0xfe && second === undefined)) return undefined;
  if (first === 0xff && second === 0xfe) return 'UTF-16LE';
  if (first === 0xfe && second === 0xff) return 'UTF-16BE';
  return 'UTF-8';
}

/** Cutting here lets each block be decoded alone, which is many times faster than a streaming decoder. */
function wholeCharactersEnd(bytes: Uint8Array, encoding: Encoding): number {
  if (encoding === 'UTF-8') {
    const fromEnd = (distance: number): number => bytes[bytes.length - distance] ?? 0;
    const unfinished = fromEnd(1) >= 0xc0 ? 1 : fromEnd(2) >= 0xe0 ? 2 : fromEnd(3) >= 0xf0 ? 3 : 0;
    return bytes.length - unfinished;
  }
  const end = bytes.length - (bytes.length % 2);
  const highByte = bytes[encoding === 'UTF-16LE' ? end - 1 : end - 2] ?? 0;
  return isHighSurrogate(highByte << 8) ? end - 2 : end;
}

function* decodeBlock(bytes: Uint8Array, encoding: Encoding): Generator<string, void> {
  const text = tryDecode(bytes, encoding, { stream: false });
  yield text ?? validPrefix(bytes, encoding);
  if (text === undefined) throw new MalformedText(encoding);
}

/** The decoder does not say where it failed, so bisect. */
function validPrefix(bytes: Uint8Array, encoding: Encoding): string {
  let prefix = '';
  for (let valid = 0, invalid = bytes.length; invalid - valid > 1;) {
    const middle = (valid + invalid) >>> 1;
    const text = tryDecode(bytes.subarray(0, middle), encoding, { stream: true });
    if (text === undefined) invalid = middle;
    else [valid, prefix] = [middle, text];
  }
  return prefix;
}

function tryDecode(bytes: Uint8Array, encoding: Encoding, options: TextDecodeOptions): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes, options);
  } catch (error) {
    if (error instanceof TypeError) return undefined;
    throw error;
  }
}
