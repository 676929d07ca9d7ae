// Work on the encoded module: where its code came to lie, and the custom sections that depend on that.
import { present } from '../ir/invariant.js';
import { CHECKSUM_SECTION, checksumOf, MANIFEST_SECTION, type Manifest } from '../runtime/abi.js';

type Bytes = Uint8Array<ArrayBuffer>;

type Section = keyof typeof SECTION_IDS;

export interface Extent {
  readonly start: number;
  readonly size: number;
}

const SOURCE_MAP_SECTION = 'sourceMappingURL';
const CUSTOM_SECTION_ID = 0;
const SECTION_IDS = { import: 2, global: 6, export: 7, code: 10 } as const;
const HEADER_LENGTH = 8;

const utf8 = (text: string): Bytes => new TextEncoder().encode(text);

/** Adds the manifest, and a checksum of the whole. */
export function sealed(module: Bytes, manifest: Manifest): Bytes {
  const covered = joined(module, customSection(MANIFEST_SECTION, utf8(JSON.stringify(manifest))));
  const words = new DataView(new ArrayBuffer(8));
  words.setUint32(0, covered.length, true);
  words.setUint32(4, checksumOf(covered), true);
  return joined(covered, customSection(CHECKSUM_SECTION, new Uint8Array(words.buffer)));
}

/** Binaryen makes a source map only for a module that names one. This takes the name out again. */
export function withoutSourceMapUrl(module: Bytes, url: string): Bytes {
  const section = customSection(SOURCE_MAP_SECTION, sized(utf8(url)));
  for (let start = module.length - section.length; start >= 0; start--) {
    if (section.every((byte, i) => module[start + i] === byte))
      return joined(module.subarray(0, start), module.subarray(start + section.length));
  }
  throw new Error('internal error: the module does not name its source map');
}

/** Where each function's body lies, in order. */
export function functionBodies(module: Bytes): Extent[] {
  const reader = readerOf(module, 'code');
  return reader ? Array.from({ length: reader.number() }, () => reader.skip()) : [];
}

export const entriesIn = (module: Bytes, section: Section): number =>
  readerOf(module, section)?.number() ?? 0;

/** At the start of the section's contents. */
function readerOf(module: Bytes, section: Section): Reader | undefined {
  for (const reader = new Reader(module, HEADER_LENGTH); !reader.isDone;) {
    const id = reader.number();
    const { start } = reader.skip();
    if (id === SECTION_IDS[section]) return new Reader(module, start);
  }
  return undefined;
}

class Reader {
  constructor(
    private readonly bytes: Bytes,
    private offset: number,
  ) {}

  get isDone(): boolean {
    return this.offset >= this.bytes.length;
  }

  /** In LEB128. */
  number(): number {
    const byte = present(this.bytes[this.offset++], 'end of the number');
    return byte < 0x80 ? byte : (byte & 0x7f) + 0x80 * this.number();
  }

  /** Passes over a size and that many bytes. */
  skip(): Extent {
    const size = this.number();
    this.offset += size;
    return { start: this.offset - size, size };
  }
}

function customSection(name: string, contents: Bytes): Bytes {
  return joined(Uint8Array.of(CUSTOM_SECTION_ID), sized(joined(sized(utf8(name)), contents)));
}

/** The bytes after their number, in LEB128. */
function sized(bytes: Bytes): Bytes {
  const digits: number[] = [];
  let rest = bytes.length;
  for (; rest >= 0x80; rest >>>= 7) digits.push(0x80 | (rest & 0x7f));
  return joined(Uint8Array.of(...digits, rest), bytes);
}

function joined(first: Bytes, second: Bytes): Bytes {
  const bytes = new Uint8Array(first.length + second.length);
  bytes.set(first);
  bytes.set(second, first.length);
  return bytes;
}
