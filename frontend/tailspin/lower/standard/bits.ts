// The bit operations of `std:math`, on the 64 bits of integers in two's complement.
import { bind, fail, ifElse, integer, is, operate } from '../../../../ir/build.js';
import type { Expr } from '../../../../ir/nodes.js';
import type { SimpleName } from '../../../../ir/operations/index.js';
import { ANY_INTEGER, expectKind, MEASURE, raw } from '../values/kinds.js';
import type { StandardCall, StandardFunction, StandardFunctions } from './function.js';

/** The result has the input's unit, and no tag. */
function withInteger(call: StandardCall, result: (bits: Expr) => Expr): Expr {
  const { span } = call;
  return bind('integer', call.inputOf('an integer', ANY_INTEGER), (input) =>
    bind('result', result(raw(span, input())), (value) =>
      ifElse(is(input(), MEASURE), operate(span, 'labelLike', value(), input()), value()),
    ),
  );
}

/** For an operator. */
export function withIntegers(call: StandardCall, result: (left: Expr, right: Expr) => Expr): Expr {
  const right = expectKind(call.span, call.parameter('right'), `an integer for ${call.name}`, ANY_INTEGER);
  return withInteger(call, (left) => result(left, raw(call.span, right)));
}

const bitwise = (name: SimpleName, doc: string): StandardFunction => ({
  doc,
  isOperator: true,
  lower: (call) => withIntegers(call, (left, right) => operate(call.span, name, left, right)),
});

const shift = (name: SimpleName, doc: string): StandardFunction => ({
  doc,
  isOperator: true,
  lower: (call) =>
    withIntegers(call, (left, right) =>
      bind('distance', right, (distance) =>
        ifElse(
          operate(call.span, 'unsignedLess', distance(), integer(64)),
          operate(call.span, name, left, distance()),
          fail(call.span, 'A shift must be by 0 to 63 bits, but is by {0}', distance()),
        ),
      ),
    ),
});

export const BIT_FUNCTIONS: StandardFunctions = {
  and: bitwise('bitAnd', 'The bits that are set in both integers.'),
  or: bitwise('bitOr', 'The bits that are set in either integer.'),
  xor: bitwise('bitXor', 'The bits that are set in just one of the integers.'),
  not: {
    doc: 'The integer with all its 64 bits flipped.',
    lower: (call) => withInteger(call, (bits) => operate(call.span, 'bitXor', bits, integer(-1))),
  },
  shiftLeft: shift(
    'shiftLeft',
    'Moves the bits of an integer to the left. Those that pass the end are lost.',
  ),
  shiftRight: shift('shiftRight', 'Moves the bits of an integer to the right, and keeps its sign.'),
  unsignedShiftRight: shift(
    'unsignedShiftRight',
    'Moves the bits of an integer to the right, and fills with zeros.',
  ),
  bitCount: {
    doc: "How many of an integer's 64 bits are set.",
    lower: (call) => operate(call.span, 'bitCount', raw(call.span, call.inputOf('an integer', ANY_INTEGER))),
  },
};
