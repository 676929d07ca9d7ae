// Bytes that are known to be at most eight. If their length is known too, they are an unsigned `i64`. Otherwise they
// are a vector of their signed value and their length, and a local keeps those two apart, so that an engine drops a
// length which nobody asks for.
import { LONGEST_SHORT_BYTES } from '../ir/type.js';
import { support } from './support/library.js';
import { extended, i32, i64, not, op, select, statements, wrapped, type Slot } from './wasm/build.js';
import type { FunctionBuilder } from './wasm/function-builder.js';
import { withParts, type Code, type ValueType } from './wasm/tree.js';

/** In bytes. Code for it is an `i32` that may be repeated. */
export type Length = number | Code;

export const lengthCode = (length: Length): Code => (typeof length === 'number' ? i32(length) : length);

/** The number of bits, as an `i64`. */
export const widthOf = (length: Length): Code =>
  typeof length === 'number' ? i64(8 * length) : extended(op('i32.shl', length, i32(3)));

/** Shifts count modulo 64, so this is 0 both for eight bytes and for none. */
export const spareBits = (length: Length): Code =>
  typeof length === 'number' ? i64(64 - 8 * length) : op('i64.sub', i64(64), widthOf(length));

/** The low bytes of `bits`, with zeros above them. */
export function zeroExtended(bits: Code, length: Length): Code {
  if (typeof length !== 'number')
    return op('i64.shr_u', op('i64.shl', orZeroIfEmpty(bits, length), spareBits(length)), spareBits(length));
  if (length === LONGEST_SHORT_BYTES) return bits;
  return length === 4
    ? op('i64.extend_i32_u', wrapped(bits))
    : op('i64.and', bits, i64((1n << BigInt(8 * length)) - 1n));
}

/** The low bytes of `bits`, with their sign above them. */
export function signExtended(bits: Code, length: Length): Code {
  if (length === LONGEST_SHORT_BYTES) return bits;
  if (length === 4) return extended(wrapped(bits));
  return op('i64.shr_s', op('i64.shl', orZeroIfEmpty(bits, length), spareBits(length)), spareBits(length));
}

const orZeroIfEmpty = (bits: Code, length: Length): Code =>
  typeof length === 'number' && length > 0 ? bits : select('i64', not(lengthCode(length)), i64(0), bits);

export const vectorOf = (signed: Code, length: Length): Code =>
  support('$short_bytes', signed, lengthCode(length));

/** Puts `use` in place of the instruction that makes the vector, if there is one at the end of the code. */
function withLanes(
  vector: Code,
  type: ValueType | undefined,
  use: (signed: Code, length: Code) => Code,
  otherwise: (vector: Code) => Code,
): Code {
  const [signed, length] = vector.operands;
  if (vector.kind === 'call' && vector.name === '$short_bytes' && signed && length)
    return use(signed, length);
  const last = vector.kind === 'sequence' || vector.kind === 'located' ? vector.operands.at(-1) : undefined;
  if (!last) return otherwise(vector);
  const inner = withParts(vector, (part) => (part === last ? withLanes(part, type, use, otherwise) : part));
  return inner.kind === 'sequence' ? { ...inner, type } : inner;
}

const isSimple = ({ kind, operands }: Code): boolean =>
  (kind === 'local' || kind === 'integer') && operands.length === 0;

export const signedIn = (vector: Code): Code =>
  withLanes(
    vector,
    'i64',
    (signed, length) => (isSimple(length) ? signed : support('$short_value', vectorOf(signed, length))),
    (whole) => support('$short_value', whole),
  );

export const lengthIn = (vector: Code): Code =>
  withLanes(
    vector,
    'i32',
    (signed, length) => (isSimple(signed) ? length : support('$short_length', vectorOf(signed, length))),
    (whole) => support('$short_length', whole),
  );

export function vectorSlot(builder: FunctionBuilder, name?: string): Slot {
  const [signed, length] = [builder.fresh('i64', name), builder.fresh('i32', name)];
  const assign = (value: Code, count: Code): Code => {
    // The new length may be worked out from the old value.
    const next = builder.fresh('i64');
    return statements(next.set(value), length.set(count), signed.set(next.get));
  };
  const unpack = (vector: Code): Code => {
    const whole = builder.fresh('v128');
    return statements(whole.set(vector), assign(signedIn(whole.get), lengthIn(whole.get)));
  };
  return { get: vectorOf(signed.get, length.get), set: (code) => withLanes(code, undefined, assign, unpack) };
}
