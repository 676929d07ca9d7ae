// Small programs around the readers, each compiled once, and ways to feed them.
import { compile } from '../../dist/driver/node.js';
import { instantiate, TailspinError, type Input } from '../../dist/runtime/index.js';

export interface Outcome {
  readonly lines: string[];
  readonly error?: string;
}

const PRELUDE = `use 'std:json' stand-alone use 'std:csv' stand-alone
data bad <>
templates marked {bad: [$.line::raw, $.text::raw, $.problem::raw]} ! end marked
`;

/** `chain` starts a statement whose values are printed as JSON, one on each line. `data` lines may come before it. */
export async function reader(
  chain: string,
  optimize: 0 | 2 = 2,
): Promise<(stdin: Input) => Promise<Outcome>> {
  const source = `${PRELUDE}${chain} -> json/print -> '$;$#10;' -> !OUT::write`;
  const host = { read: async () => source, realPath: async (path: string) => path };
  const { wasm } = await compile('/main.tt', { host, optimize, verify: true });
  let [next, written]: [() => Uint8Array | null, string] = [() => null, ''];
  const program = await instantiate(wasm, { stdin: () => next(), stdout: (text) => (written += text) });
  return async (stdin) => {
    next = typeof stdin === 'function' ? stdin : inChunks(stdin, () => Infinity);
    written = '';
    const lines = () => written.split('\n').slice(0, -1);
    try {
      await program.run();
      return { lines: lines() };
    } catch (error) {
      if (!(error instanceof TailspinError)) throw error;
      return { lines: lines(), error: error.message };
    }
  };
}

/** Reuses one buffer and spoils it afterwards, as a host may. */
export function inChunks(
  input: string | Uint8Array,
  sizeAt: (offset: number) => number,
): () => Uint8Array | null {
  const bytes = Buffer.from(input);
  const buffer = new Uint8Array(bytes.length);
  let offset = 0;
  return () => {
    if (offset >= bytes.length) return null;
    const chunk = bytes.subarray(offset, offset + sizeAt(offset));
    buffer.fill(0x78, 0, 100).set(chunk);
    offset += chunk.length;
    return buffer.subarray(0, chunk.length);
  };
}

export const byteByByte = (input: string | Uint8Array) => inChunks(input, () => 1);
export const cutAt = (input: string | Uint8Array, cut: number) =>
  inChunks(input, (offset) => (offset < cut ? cut : Infinity));
