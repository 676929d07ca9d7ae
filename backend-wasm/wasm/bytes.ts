// The numbers, strings and sections of the binary format.

const encoder = new TextEncoder();

/** A size is written before it is known, so it always takes the most bytes that it could. */
const SIZE_LENGTH = 5;

export class ByteWriter {
  length = 0;
  private buffer = new Uint8Array(1 << 12);

  get written(): Uint8Array<ArrayBuffer> {
    return this.buffer.subarray(0, this.length);
  }

  byte(value: number): void {
    if (this.length === this.buffer.length) this.reserve(1);
    this.buffer[this.length++] = value;
  }

  bytes(values: ArrayLike<number>): void {
    this.reserve(values.length);
    this.buffer.set(values, this.length);
    this.length += values.length;
  }

  /** In LEB128, as is the next. */
  unsigned(value: number): void {
    let rest = value;
    for (; rest >= 0x80; rest >>>= 7) this.byte(0x80 | (rest & 0x7f));
    this.byte(rest);
  }

  signed(value: number | bigint): void {
    if (value >= -0x40 && value < 0x40) return this.byte(Number(value) & 0x7f);
    const isSmall = typeof value === 'number' && (value | 0) === value;
    this.byte(0x80 | (isSmall ? value & 0x7f : Number(BigInt(value) & 0x7fn)));
    this.signed(isSmall ? value >> 7 : BigInt(value) >> 7n);
  }

  float(value: number): void {
    this.reserve(8);
    new DataView(this.buffer.buffer).setFloat64(this.length, value, true);
    this.length += 8;
  }

  text(value: string): void {
    const bytes = encoder.encode(value);
    this.unsigned(bytes.length);
    this.bytes(bytes);
  }

  list<T>(items: readonly T[], write: (item: T, index: number) => void): void {
    this.unsigned(items.length);
    items.forEach(write);
  }

  /** What `write` writes, after its size. */
  sized(write: () => void): void {
    this.reserve(SIZE_LENGTH);
    const start = (this.length += SIZE_LENGTH);
    write();
    const size = this.length - start;
    for (let i = 0; i < SIZE_LENGTH; i++)
      this.buffer[start - SIZE_LENGTH + i] = ((size >>> (7 * i)) & 0x7f) | (i < SIZE_LENGTH - 1 ? 0x80 : 0);
  }

  section(id: number, write: () => void): void {
    this.byte(id);
    this.sized(write);
  }

  customSection(name: string, write: () => void): void {
    this.section(0, () => {
      this.text(name);
      write();
    });
  }

  private reserve(count: number): void {
    if (this.length + count <= this.buffer.length) return;
    const larger = new Uint8Array(2 * (this.length + count));
    larger.set(this.written);
    this.buffer = larger;
  }
}
