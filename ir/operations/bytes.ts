// Bytes. The types keep track of short lengths, since such bytes need no memory.
import { isAtMostOne, mayBeEmpty, mayYield } from '../count.js';
import { integerConstant, stringConstant } from '../nodes.js';
import { verdictType } from '../pattern.js';
import {
  BYTES,
  bytesType,
  INTEGER,
  lengthsOf,
  LONGEST_SHORT_BYTES,
  membersOf,
  STRING,
  type Lengths,
  type Type,
} from '../type.js';
import type { DetailedRows, Rows, Traits, Use } from './traits.js';

export const lengthsIn = (type: Type): Lengths => lengthsOf(membersOf(type, 'bytes')[0] ?? { kind: 'bytes' });

const sameLength = ({ a }: Use): Type => bytesType(lengthsIn(a).least, lengthsIn(a).most);

/** The shorter operand is extended by its sign. */
const BITWISE: Traits = {
  type({ a, b }) {
    const [first, second] = [lengthsIn(a), lengthsIn(b)];
    return bytesType(Math.max(first.least, second.least), Math.max(first.most, second.most));
  },
};

export const BYTE_OPERATIONS = {
  utf8Bytes: { type: BYTES },
  utf8String: { type: STRING },
  hexBytes: {
    type: ({ operands: [digits] }) =>
      bytesType(Math.ceil(((digits && stringConstant(digits))?.length ?? Infinity) / 2)),
  },
  /** Of streams of bytes. */
  joinBytes: { type: joinedType, streams: 'all' },
  hasBytes: { type: ({ a }) => verdictType(lengthsIn(a).least > 0 || undefined) },
  /** The fewest that hold the value and its sign. */
  integerBytes: {
    type({ operands: [operand] }) {
      const value = operand && integerConstant(operand);
      if (value === undefined) return bytesType(1, LONGEST_SHORT_BYTES);
      let length = 1;
      while (BigInt.asIntN(8 * length, value) !== value) length++;
      return bytesType(length);
    },
  },
  bytesInteger: { type: INTEGER },
  invertBytes: { type: sameLength },
  /** (bytes, bits to the left, fill) */
  shiftBytes: { type: sameLength, does: 'fails' },
  andBytes: BITWISE,
  orBytes: BITWISE,
  xorBytes: BITWISE,
} satisfies Rows;

function joinedType({ operands }: Use): Type {
  let [least, most] = [0, 0];
  for (const { type, count } of operands.filter((part) => mayYield(part.count))) {
    least += mayBeEmpty(count) ? 0 : lengthsIn(type).least;
    most += isAtMostOne(count) ? lengthsIn(type).most : Infinity;
  }
  return bytesType(least, most);
}

/** An index that the source text gives as a constant, or as one added to `last`. */
export interface FixedIndex {
  readonly isFromLast: boolean;
  readonly offset: number;
}

export interface BytesDetails {
  /** What is known of the range that was asked for, before it was clamped. */
  sliceBytes: { from: FixedIndex | undefined; to: FixedIndex | undefined; width: number | undefined };
}

export const DETAILED_BYTES: DetailedRows<BytesDetails> = {
  /** (bytes, from position, to position), inclusive. */
  sliceBytes: { type: ({ a }, range) => slicedType(lengthsIn(a), range), support: '$slice' },
};

const VERY_LONG = 2 ** 30;

function slicedType({ least, most }: Lengths, { from, to, width }: BytesDetails['sliceBytes']): Type {
  if (!from) return bytesType(0, Math.max(0, width ?? Infinity));
  const sliced = (length: number): number => {
    const index = ({ isFromLast, offset }: FixedIndex): number => offset + (isFromLast ? length : 0);
    return length === 0 ? 0 : Math.max(0, Math.min(length, to ? index(to) : length) - index(from) + 1);
  };
  // The result is linear between these lengths.
  const lengths = [least, 1, to?.offset ?? 1, Math.min(most, VERY_LONG)];
  const results = lengths.filter((length) => least <= length && length <= most).map(sliced);
  return bytesType(to ? Math.min(...results) : 0, Math.max(...results));
}
