// A list of constants goes into the module as a string, which neither Binaryen nor the engine has to compile. It is
// unpacked into a Wasm array at its first use.
import { cached } from '../ir/cache.js';
import { support } from './support/library.js';
import type { Tables } from './tables.js';
import { i32 } from './wasm/build.js';
import type { Code } from './wasm/tree.js';

const LAST_DIGITS = '0'.charCodeAt(0);
const LEADING_DIGITS = LAST_DIGITS + 32;

/** Its 64 bits in base 32. The last digit is from another range of characters, and so marks the end. */
function spelled(value: bigint): string {
  const bits = BigInt.asUintN(64, value);
  let text = String.fromCharCode(LAST_DIGITS + Number(bits & 31n));
  for (let rest = bits >> 5n; rest > 0n; rest >>= 5n)
    text = String.fromCharCode(LEADING_DIGITS + Number(rest & 31n)) + text;
  return text;
}

export class PackedConstants {
  private readonly arrays = new Map<readonly unknown[], Code>();

  constructor(private readonly tables: Tables) {}

  /** A `$Packed`. */
  integers(values: readonly bigint[]): Code {
    return this.once(values, '$Packed', () => this.unpacked(values));
  }

  /** A `$Packed` of their bits. */
  floats(values: readonly number[]): Code {
    return this.once(values, '$Packed', () =>
      this.unpacked([...new BigInt64Array(Float64Array.from(values).buffer)]),
    );
  }

  /** A `$Values`. */
  strings(values: readonly string[]): Code {
    return this.once(values, '$Values', () => {
      const lengths = this.unpacked(values.map(({ length }) => BigInt(length)));
      return support('$unpack_strings', this.tables.string(values.join('')), lengths);
    });
  }

  private unpacked(values: readonly bigint[]): Code {
    return support('$unpack_integers', this.tables.string(values.map(spelled).join('')), i32(values.length));
  }

  private once(values: readonly unknown[], type: '$Packed' | '$Values', unpack: () => Code): Code {
    return cached(this.arrays, values, () => this.tables.once('packed', type, unpack()));
  }
}
