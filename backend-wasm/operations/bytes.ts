// Operations on bytes. Those on short bytes are a few instructions, and the others go to the support library.
import { Count } from '../../ir/count.js';
import { present } from '../../ir/invariant.js';
import { integerConstant, stringConstant } from '../../ir/nodes.js';
import { lengthsIn } from '../../ir/operations/bytes.js';
import { INTEGER, isOnly, joinAll, LONGEST_SHORT_BYTES, type Type } from '../../ir/type.js';
import type { Generator } from '../generator.js';
import { LONG_BYTES, type Value } from '../representation.js';
import {
  lengthCode,
  lengthIn,
  signedIn,
  signExtended,
  spareBits,
  vectorOf,
  widthOf,
  zeroExtended,
  type Length,
} from '../short-bytes.js';
import { support } from '../support/library.js';
import {
  extended,
  fatal,
  i32,
  i64,
  ifElse,
  op,
  rarely,
  select,
  sequence,
  sequenceOf,
  wrapped,
} from '../wasm/build.js';
import type { Code } from '../wasm/tree.js';
import { magnitudeOf } from './labels.js';
import { operandOf, resultOf, viaSupport, withOperands, type Node } from './operands.js';

const isShort = ({ type }: { type: Type }): boolean => lengthsIn(type).most <= LONGEST_SHORT_BYTES;

/** Views of a value that is kept in locals. Only short bytes have the first two. */
interface Bits {
  readonly signed: Code;
  readonly unsigned: Code;
  readonly length: Length;
}

function bitsOf({ code, as }: Value): Bits {
  if (as.kind === 'word') return { signed: signExtended(code, as.length), unsigned: code, length: as.length };
  const [signed, length] = [signedIn(code), lengthIn(code)];
  return { signed, unsigned: zeroExtended(signed, length), length };
}

function lengthOf(bytes: Value): Code {
  return isShort(bytes) ? lengthCode(bitsOf(bytes).length) : op('array.len', bytes.code);
}

/** The node's result, from the low bytes of `bits`. The length is only for a type that does not tell it. */
function truncated(g: Generator, node: Node, bits: Code, length: Length): Value {
  const as = g.layout.of(node.type);
  if (as.kind === 'word') return resultOf(g, node, zeroExtended(bits, as.length));
  const kept = g.locals.fresh('i32', 'length');
  const vector = vectorOf(signExtended(bits, kept.get), kept.get);
  return resultOf(g, node, sequence('v128', kept.set(lengthCode(length)), vector));
}

/** The operations that bytes share with arrays, and all their own. */
export function operationOnBytes(g: Generator, node: Node): Value | undefined {
  const { name } = node.operation;
  if (name === 'hexBytes') return literal(g, node);
  if (name === 'joinBytes') return joined(g, node);
  if (name === 'integerBytes') return fromInteger(g, node);
  const [first, second] = node.operands;
  if (!first || !isOnly(first.type, 'bytes')) return undefined;
  const inline = (emit: (operand: (index: number) => Value) => Code): Value =>
    withOperands(g, node, (operand) => resultOf(g, node, emit(operand)));
  switch (name) {
    case 'length':
    case 'lastIndex':
      return inline((operand) => extended(lengthOf(operand(0))));
    case 'firstIndex':
      return inline(() => i64(1));
    case 'lowestIndex':
      return inline(() => i64(LOWEST_INDEX));
    case 'hasBytes':
      return inline((operand) => op('i32.ne', lengthOf(operand(0)), i32(0)));
    case 'position':
      return second?.type.name === INTEGER.name
        ? inline((operand) => position(g, node, operand(0), operand(1)))
        : undefined;
    case 'element':
    case 'sliceBytes':
      return isShort(node) ? sliced(g, node) : undefined;
    case 'bytesInteger':
      return isShort(first) ? inline((operand) => bitsOf(operand(0)).signed) : undefined;
    case 'equal':
      return second && isOnly(second.type, 'bytes') && isShort(first) && isShort(second)
        ? inline((operand) => areEqual(bitsOf(operand(0)), bitsOf(operand(1))))
        : undefined;
    case 'invertBytes':
      return isShort(node) ? inverted(g, node) : undefined;
    case 'andBytes':
    case 'orBytes':
    case 'xorBytes':
      return isShort(node) ? bitwise(g, node, INSTRUCTIONS[name]) : undefined;
    case 'shiftBytes':
      return isShort(node) ? shifted(g, node) : undefined;
    default:
      return undefined;
  }
}

const INSTRUCTIONS = { andBytes: 'i64.and', orBytes: 'i64.or', xorBytes: 'i64.xor' } as const;

/** As in `$lowest_index`. */
const LOWEST_INDEX = -0x40000000;

function literal(g: Generator, node: Node): Value {
  const digits = stringConstant(operandOf(node, 0));
  return digits !== undefined && isShort(node)
    ? resultOf(g, node, i64(BigInt.asIntN(64, BigInt(`0x0${digits}`))))
    : viaSupport(g, node);
}

function fromInteger(g: Generator, node: Node): Value {
  if (!isShort(node)) return viaSupport(g, node);
  return withOperands(g, node, (operand) => {
    const [value, as] = [magnitudeOf(g, operand(0)), g.layout.of(node.type)];
    const code =
      as.kind === 'word' ? zeroExtended(value, as.length) : vectorOf(value, support('$bytes_needed', value));
    return resultOf(g, node, code);
  });
}

function joined(g: Generator, node: Node): Value {
  if (!isShort(node) || node.operands.some(({ count }) => count !== Count.one)) {
    const parts = g.collect(joinAll(node.operands.map(({ type }) => type)), (buffer) =>
      sequenceOf(
        undefined,
        node.operands.map((part) => g.emit(part, buffer)),
      ),
    );
    return g.typed(support('$join_bytes', parts), LONG_BYTES, node.type);
  }
  return withOperands(g, node, (operand) => {
    if (node.operands.length === 1) return g.layout.normalized({ ...operand(0), type: node.type });
    const parts = node.operands.map((_, i) => bitsOf(operand(i)));
    const bits = parts.reduce(
      (high, { unsigned, length }) => op('i64.or', op('i64.shl', high, widthOf(length)), unsigned),
      i64(0),
    );
    const length = parts.reduce((sum, part) => op('i32.add', sum, lengthCode(part.length)), i32(0));
    return truncated(g, node, bits, length);
  });
}

function position(g: Generator, node: Node, bytes: Value, index: Value): Code {
  const at = op('i64.sub', index.code, i64(1));
  const failure = fatal(support('$index_out_of_range', g.boxed(bytes), g.boxed(index), g.site(node.span)));
  return sequence(
    'i64',
    rarely(op('i64.ge_s', at, extended(lengthOf(bytes))), failure),
    select('i64', op('i64.gt_s', at, i64(LOWEST_INDEX)), at, i64(LOWEST_INDEX)),
  );
}

/** Also for one element. */
function sliced(g: Generator, node: Node): Value {
  return withOperands(g, node, (operand) => {
    const bytes = operand(0);
    const [from, to] = [magnitudeOf(g, operand(1)), magnitudeOf(g, operand(node.operands.length - 1))];
    const span = op('i32.add', wrapped(op('i64.sub', to, from)), i32(1));
    const count = select('i32', op('i64.lt_s', to, from), i32(0), span);
    if (isShort(bytes)) {
      const { signed, unsigned } = bitsOf(bytes);
      const known = bytesAfterSlice(node);
      const after =
        known === undefined
          ? op('i64.sub', op('i64.sub', extended(lengthOf(bytes)), i64(1)), to)
          : i64(known);
      const needsNoSign =
        bytes.as.kind === 'word' && (known ?? Infinity) + lengthsIn(node.type).most <= bytes.as.length;
      const bits = needsNoSign
        ? op('i64.shr_u', unsigned, op('i64.shl', after, i64(3)))
        : support('$without_last_bytes', signed, after);
      return truncated(g, node, bits, count);
    }
    const bits =
      node.operation.name === 'element'
        ? extended(support('$extended_byte', bytes.code, wrapped(from)))
        : support('$bits_in_bytes', bytes.code, wrapped(from), wrapped(to));
    return truncated(g, node, bits, count);
  });
}

function bytesAfterSlice({ operation, operands }: Node): number | undefined {
  if (operation.name === 'sliceBytes' && operation.to?.isFromLast) return Math.max(0, -operation.to.offset);
  const { least, most } = lengthsIn(present(operands[0], 'bytes').type);
  const last = integerConstant(present(operands.at(-1), 'position'));
  return last === undefined || least !== most ? undefined : most - 1 - Number(last);
}

function areEqual(a: Bits, b: Bits): Code {
  if (a.length === b.length) return op('i64.eq', a.unsigned, b.unsigned);
  const haveOneLength = op('i32.eq', lengthCode(a.length), lengthCode(b.length));
  return op('i32.and', haveOneLength, op('i64.eq', a.signed, b.signed));
}

function inverted(g: Generator, node: Node): Value {
  return withOperands(g, node, (operand) => {
    const { unsigned, length } = bitsOf(operand(0));
    return truncated(g, node, op('i64.xor', unsigned, i64(-1)), length);
  });
}

function bitwise(g: Generator, node: Node, instruction: 'i64.and' | 'i64.or' | 'i64.xor'): Value {
  return withOperands(g, node, (operand) => {
    const [a, b, as] = [bitsOf(operand(0)), bitsOf(operand(1)), g.layout.of(node.type)];
    if (as.kind === 'word') {
      const widened = ({ signed, unsigned, length }: Bits): Code =>
        length === as.length ? unsigned : zeroExtended(signed, as.length);
      return resultOf(g, node, op(instruction, widened(a), widened(b)));
    }
    const [first, second] = [lengthCode(a.length), lengthCode(b.length)];
    const longer = select('i32', op('i32.gt_u', first, second), first, second);
    return resultOf(g, node, vectorOf(op(instruction, a.signed, b.signed), longer));
  });
}

/** The bytes lie between endless repetitions of the fill. A shift by less than 64 sees one word of each. */
function shifted(g: Generator, node: Node): Value {
  const fillType = operandOf(node, 2).type;
  if (!isShort({ type: fillType }) || lengthsIn(fillType).least === 0) return viaSupport(g, node);
  return withOperands(g, node, (operand) => {
    const [{ unsigned, length }, fill] = [bitsOf(operand(0)), bitsOf(operand(2))];
    const [left, width] = [magnitudeOf(g, operand(1)), widthOf(length)];
    const right = op('i64.sub', i64(0), left);
    const constant = integerConstant(operandOf(node, 1));
    const [before, after] = wordsOfFill(fill, constant);
    const arriving = op('i64.shr_u', op('i64.shr_u', after, i64(1)), op('i64.sub', i64(63), left));
    // Each part is cut to size on its own, so that a fill of zeros leaves no code.
    const cut = (bits: Code): Code => (typeof length === 'number' ? zeroExtended(bits, length) : bits);
    const moved =
      length === 4 && isBelow(constant, 32n)
        ? op('i64.extend_i32_u', op('i32.shl', wrapped(unsigned), wrapped(left)))
        : cut(op('i64.shl', unsigned, left));
    const up = op(
      'i64.or',
      moved,
      isBelow(constant, BigInt(8 * lengthsIn(node.type).least)) ? arriving : cut(arriving),
    );
    const down = ifElse(
      'i64',
      op('i64.lt_u', right, width),
      op('i64.or', op('i64.shr_u', unsigned, right), cut(op('i64.shl', before, op('i64.sub', width, right)))),
      cut(op('i64.shr_u', before, op('i64.sub', right, width))),
    );
    const far = (): Code => {
      const [bytes, filler] = [0, 2].map((i) => g.layout.convert(operand(i), LONG_BYTES));
      const site = g.site(node.span);
      return support('$shift_slowly', present(bytes, 'bytes'), left, present(filler, 'fill'), site);
    };
    const bits = isBelow(constant, 64n)
      ? up
      : isBelow(constant && -constant, 64n)
        ? down
        : ifElse(
            'i64',
            op('i64.lt_u', left, i64(64)),
            up,
            ifElse('i64', op('i64.lt_u', right, i64(64)), down, cut(far()), 'likely'),
          );
    return g.layout.of(node.type).kind === 'word' && typeof length === 'number'
      ? resultOf(g, node, bits)
      : truncated(g, node, bits, length);
  });
}

const isBelow = (count: bigint | undefined, limit: bigint): boolean =>
  count !== undefined && count >= 0n && count < limit;

/** The fill, repeated so that it ends at the word's right edge, and so that it starts at its left one. */
function wordsOfFill({ unsigned, length }: Bits, left: bigint | undefined): [before: Code, after: Code] {
  const isSeenOnce = typeof length === 'number' && Math.abs(Number(left)) <= 8 * length;
  if (isSeenOnce) return [unsigned, op('i64.shl', unsigned, spareBits(length))];
  if (typeof length === 'number' && LONGEST_SHORT_BYTES % length === 0) {
    const ones = ((1n << 64n) - 1n) / ((1n << BigInt(8 * length)) - 1n);
    const word = op('i64.mul', unsigned, i64(ones));
    return [word, word];
  }
  return [
    support('$repeated_upwards', unsigned, widthOf(length)),
    support('$repeated_downwards', op('i64.shl', unsigned, spareBits(length)), widthOf(length)),
  ];
}
