// A source of text as the module's readers want it: UTF-8 with no byte-order mark, a block at a time.
import { decodeChunks, detectEncoding, joined, MalformedText } from '../decoding.js';
import { InputError } from '../input.js';

/** Bytes as they are stored, or text. They are valid only until the next is asked for. */
export type Chunks = Iterator<Uint8Array | string, unknown>;

/** What is handed to the module to stand for standard input or an open file. */
export class Stream {
  constructor(
    readonly name: string,
    readonly chunks: Chunks,
    /** Those that were read before it was handed over. */
    readonly linesBefore = 0,
  ) {}
}

const encoder = new TextEncoder();

export class Source {
  private readonly blocks: Iterator<Uint8Array, void>;
  private block: Uint8Array = new Uint8Array();

  /** `decoder` is for bytes that have no byte-order mark, and are not UTF-8. */
  constructor(
    readonly stream: Stream,
    decoder: TextDecoder | undefined,
  ) {
    this.blocks = asUtf8(stream.chunks, decoder);
  }

  /** How many bytes it has put there. None means the end. */
  readInto(room: Uint8Array): number {
    try {
      while (this.block.length === 0) {
        const next = this.blocks.next();
        if (next.done) return 0;
        this.block = next.value;
      }
    } catch (error) {
      throw error instanceof MalformedText
        ? new InputError(`${this.stream.name} is not valid ${error.encoding}`)
        : error;
    }
    const taken = this.block.subarray(0, room.length);
    room.set(taken);
    this.block = this.block.subarray(taken.length);
    return taken.length;
  }
}

function* asBytes(chunks: Chunks, first: Uint8Array | string): Generator<Uint8Array, void> {
  yield typeof first === 'string' ? encoder.encode(first) : first;
  for (let next = chunks.next(); !next.done; next = chunks.next())
    yield typeof next.value === 'string' ? encoder.encode(next.value) : next.value;
}

function* asUtf8(chunks: Chunks, decoder: TextDecoder | undefined): Generator<Uint8Array, void> {
  const first = chunks.next();
  if (first.done) return;
  const blocks = asBytes(chunks, first.value);
  const start = firstBytes(blocks, 3);
  const hasMark = start[0] === 0xef && start[1] === 0xbb && start[2] === 0xbf;
  const all = asBytes(blocks, start.subarray(hasMark ? 3 : 0));
  if (hasMark || typeof first.value === 'string') return yield* all;
  // Neither JSON nor CSV starts with a NUL, so one among the first two bytes is half of a UTF-16 unit.
  const encoding = start[0] === 0 ? 'UTF-16BE' : start[1] === 0 ? 'UTF-16LE' : detectEncoding(start);
  if (encoding === 'UTF-16LE' || encoding === 'UTF-16BE') {
    let isFirst = true;
    for (const text of decodeChunks(all, encoding)) {
      yield encoder.encode(isFirst ? text.replace(/^\ufeff/, '') : text);
      isFirst &&= text === '';
    }
  } else if (decoder) {
    for (const bytes of all) yield encoder.encode(decoder.decode(bytes, { stream: true }));
    yield encoder.encode(decoder.decode());
  } else {
    yield* all;
  }
}

/** At least that many, unless there are fewer or a line has ended. */
function firstBytes(blocks: Iterator<Uint8Array, void>, count: number): Uint8Array {
  let start: Uint8Array = new Uint8Array();
  while (start.length < count && start.indexOf(10) < 1) {
    const next = blocks.next();
    if (next.done) break;
    start = joined(start, next.value);
  }
  return start;
}
