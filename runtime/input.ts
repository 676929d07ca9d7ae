import { decodeChunks, MalformedText } from './decoding.js';

/** All of the input, or a function that blocks for its next bytes and returns null at the end. */
export type Input = string | Uint8Array | (() => Uint8Array | null);

export class InputError extends Error {}

const BYTE_ORDER_MARK = '\ufeff';

/** A line that is kept holds on to the text it was cut from, so that text is kept short. */
const BLOCK_BYTES = 1 << 16;

/** Splits input on LF, CR LF and CR. It reads no further than the line asked for. */
export class LineReader {
  private readonly blocks: Iterator<Uint8Array, void> | undefined;
  private readonly pieces: Iterator<string, void>;
  /** As it was read, and with LF for each line end. */
  private original = '';
  private piece = '';
  private offset = 0;
  /** What the next piece may start with that counts for nothing: a byte-order mark, or the LF after a CR. */
  private redundant: string | undefined = BYTE_ORDER_MARK;
  private hasStarted = false;
  linesRead = 0;
  /** Once the input has proved unreadable, it must not look as if it merely ended. */
  private failure: InputError | undefined;

  /** `whose` follows the number of a line that cannot be decoded. */
  constructor(
    input: Input,
    beforeBlocking: () => void,
    private readonly whose = ' of the input',
  ) {
    const bytes = typeof input === 'string' ? undefined : blocks(input, beforeBlocking);
    this.blocks = bytes;
    this.pieces = bytes ? decodeChunks(bytes) : [String(input)].values();
  }

  /** All that is left, with its line ends as they are. */
  readText(): string {
    let text = '';
    for (const piece of this.restAsText()) text += piece;
    return text;
  }

  /** All that is left, without its line ends. */
  readJoinedLines(): string {
    let text = '';
    do {
      // With a regex, V8 copies the text in one go and makes no string for each line.
      const joined = this.piece.slice(this.offset).replace(/\n/g, '');
      this.linesRead += this.piece.length - this.offset - joined.length;
      text += joined;
    } while (this.advance());
    return text;
  }

  /** What is left in chunks, which are not decoded unless that has begun. */
  rest(): Iterator<Uint8Array | string, void> {
    return this.blocks && !this.hasStarted ? this.blocks : this.restAsText();
  }

  private *restAsText(): Generator<string, void> {
    do {
      const lineEnds = /\r\n?|\n/g;
      for (let at = 0; at < this.offset; at = this.piece.indexOf('\n', at) + 1) lineEnds.exec(this.original);
      const text = this.original.slice(lineEnds.lastIndex);
      for (let at = this.offset; (at = this.piece.indexOf('\n', at) + 1);) this.linesRead++;
      if (text) this.redundant = undefined;
      [this.original, this.piece, this.offset] = ['', '', 0];
      yield text;
    } while (this.advance());
  }

  readLine(): string | null {
    let head = '';
    do {
      const end = this.piece.indexOf('\n', this.offset);
      if (end >= 0) {
        const line = head + this.piece.slice(this.offset, end);
        this.offset = end + 1;
        this.linesRead++;
        return line;
      }
      head += this.piece.slice(this.offset);
    } while (this.advance());
    return head === '' ? null : head;
  }

  private advance(): boolean {
    if (this.failure) throw this.failure;
    try {
      this.hasStarted = true;
      const next = this.pieces.next();
      const text = next.value ?? '';
      this.original = text[0] === this.redundant ? text.slice(1) : text;
      // A CR ends its line at once, without waiting to see whether an LF follows in the next piece.
      if (text) this.redundant = text.endsWith('\r') ? '\n' : undefined;
      this.piece = this.original.includes('\r') ? this.original.replace(/\r\n?/g, '\n') : this.original;
      this.offset = 0;
      return !next.done;
    } catch (error) {
      if (!(error instanceof MalformedText)) throw error;
      this.failure = new InputError(`line ${this.linesRead + 1}${this.whose} is not valid ${error.encoding}`);
      throw this.failure;
    }
  }
}

function* blocks(input: Exclude<Input, string>, beforeBlocking: () => void): Generator<Uint8Array, void> {
  if (typeof input !== 'function') return yield* split(input);
  for (;;) {
    beforeBlocking();
    const chunk = input();
    if (chunk === null) return;
    yield* split(chunk);
  }
}

function* split(bytes: Uint8Array): Generator<Uint8Array, void> {
  for (let start = 0; start < bytes.length; start += BLOCK_BYTES)
    yield bytes.subarray(start, start + BLOCK_BYTES);
}
