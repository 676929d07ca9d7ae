// Arithmetic. It takes untagged numbers, combines their units, and fails if they clash or on overflow.
import { arithmeticType, type ArithmeticOperator } from '../arithmetic.js';
import { Count } from '../count.js';
import {
  BOOLEAN,
  FLOAT,
  floatType,
  INTEGER,
  joinAll,
  membersOf,
  numbersOf,
  STRING,
  union,
  type Type,
} from '../type.js';
import type { Rows, Traits, Use } from './traits.js';

const arithmetic = (operator: ArithmeticOperator): Traits => ({
  does: 'fails',
  type: ({ a, b }) => arithmeticType(operator, a, b),
});

const likeFirstInteger = ({ a }: Use): Type => union(membersOf(a, 'integer'));

export const NUMBERS = {
  add: arithmetic('add'),
  subtract: arithmetic('subtract'),
  multiply: arithmetic('multiply'),
  ratio: arithmetic('ratio'),
  divide: arithmetic('divide'),
  modulo: arithmetic('modulo'),
  /** A numeral must have been made a float first. */
  negate: { type: ({ a }) => union(numbersOf(a).filter(({ kind }) => kind !== 'numeral')) },
  /** The nearest float, with the number's label. Fails for a numeral that has none. */
  toFloat: { type: ({ a }) => joinAll(numbersOf(a).map(({ label }) => floatType(label))), does: 'fails' },
  /** (a, b): what rounding loses when the two plain floats are added. */
  roundingError: { type: FLOAT },
  /** (a, b): a wrapping sum of integers with a's label, for counters and positions. */
  offset: { type: likeFirstInteger },
  /** A calculation that may give an infinity or a NaN, for `isFinite` to find. */
  unchecked: { type: ({ a }) => a },
  /** (from, to, step): integers, inclusive, with from's label. */
  range: { type: likeFirstInteger, count: Count.many },

  // Machine arithmetic on plain integers, which wraps. A shift takes its distance modulo 64.
  wrappingSubtract: { type: INTEGER },
  wrappingMultiply: { type: INTEGER },
  /** With the sign of the dividend. */
  remainder: { type: INTEGER, does: 'fails' },
  unsignedDivide: { type: INTEGER, does: 'fails' },
  unsignedRemainder: { type: INTEGER, does: 'fails' },
  unsignedLess: { type: BOOLEAN },
  unsignedText: { type: STRING },
  bitAnd: { type: INTEGER },
  bitOr: { type: INTEGER },
  bitXor: { type: INTEGER },
  shiftLeft: { type: INTEGER },
  shiftRight: { type: INTEGER },
  unsignedShiftRight: { type: INTEGER },
} satisfies Rows;
