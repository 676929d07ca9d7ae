// Work on the encoded module: where its code came to lie, and the custom sections that depend on that.
import { present } from '../ir/invariant.js';
import { CHECKSUM_SECTION, checksumOf, MANIFEST_SECTION, type Manifest } from '../runtime/abi.js';

import { ByteWriter } from './wasm/bytes.js';

type Bytes = Uint8Array<ArrayBuffer>;

type Section = keyof typeof SECTION_IDS;

export interface Extent {
  readonly offset: number;
  readonly size: number;
}

const SOURCE_MAP_SECTION = 'sourceMappingURL';

const SECTION_IDS = { custom: 0, import: 2, global: 6, export: 7, code: 10 } as const;
const HEADER_LENGTH = 8;

/** Adds the name of the source map if there is one, the manifest, and a checksum of the whole. */
export function sealed(module: Bytes, manifest: Manifest, sourceMapUrl?: string): Bytes {
  const out = new ByteWriter();
  out.bytes(module);
  if (sourceMapUrl) out.customSection(SOURCE_MAP_SECTION, () => out.text(sourceMapUrl));
  out.customSection(MANIFEST_SECTION, () => out.bytes(new TextEncoder().encode(JSON.stringify(manifest))));
  const words = new DataView(new ArrayBuffer(8));
  words.setUint32(0, out.length, true);
  words.setUint32(4, checksumOf(out.written), true);
  out.customSection(CHECKSUM_SECTION, () => out.bytes(new Uint8Array(words.buffer)));
  return out.written.slice();
}

/** Binaryen makes a source map only for a module that names one. This takes the name out again. */
export function withoutSourceMapUrl(module: Bytes): Bytes {
  const name = new ByteWriter();
  name.text(SOURCE_MAP_SECTION);
  const out = new ByteWriter();
  out.bytes(module.subarray(0, HEADER_LENGTH));
  for (const reader = new ByteReader(module, HEADER_LENGTH); !reader.isDone;) {
    const [start, id, { offset }] = [reader.offset, reader.number(), reader.skip()];
    const isUrl = id === SECTION_IDS.custom && name.written.every((byte, i) => module[offset + i] === byte);
    if (!isUrl) out.bytes(module.subarray(start, reader.offset));
  }
  return out.written;
}

/** Where each function's body lies, in order. */
export function functionBodies(module: Bytes): Extent[] {
  const reader = readerOf(module, 'code');
  return reader ? Array.from({ length: reader.number() }, () => reader.skip()) : [];
}

export const entriesIn = (module: Bytes, section: Section): number =>
  readerOf(module, section)?.number() ?? 0;

/** At the start of the section's contents. */
function readerOf(module: Bytes, section: Section): ByteReader | undefined {
  for (const reader = new ByteReader(module, HEADER_LENGTH); !reader.isDone;) {
    const id = reader.number();
    const { offset } = reader.skip();
    if (id === SECTION_IDS[section]) return new ByteReader(module, offset);
  }
  return undefined;
}

class ByteReader {
  constructor(
    private readonly bytes: Bytes,
    public offset: number,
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
    return { offset: this.offset - size, size };
  }
}
