// `std:math`. Every result is finite.
import { bind, fail, float, ifElse, integer, is, operate, string } from '../../../../ir/build.js';
import { SCALAR } from '../../../../ir/label.js';
import type { Expr } from '../../../../ir/nodes.js';
import type { SimpleName } from '../../../../ir/operations/index.js';
import type { FLOAT_FUNCTIONS } from '../../../../ir/operations/math.js';
import type { Span } from '../../../../ir/source.js';
import { numeric } from '../arithmetic/arithmetic.js';
import type { Mention } from '../context.js';
import { ANY_INTEGER, ANY_NUMBER, expectKind, MEASURE, raw } from '../values/kinds.js';
import { BIT_FUNCTIONS, withIntegers } from './bits.js';
import type { StandardCall, StandardFunction, StandardFunctions } from './function.js';
import { inTailspin } from './in-tailspin.js';
import { mean } from './mean.js';
import { MOST_DECIMALS } from './text.js';

const asFloat = (span: Span, number: Expr): Expr => operate(span, 'toFloat', raw(span, number));

/** For a function that calculates, and so refuses a tag as arithmetic does. */
const operandOf = (call: StandardCall): Expr => numeric(call.lowering, call.span, call.input());

const numberAs = (call: StandardCall, name: string): Expr =>
  raw(call.span, expectKind(call.span, call.parameter(name), `a number as ${name}`, ANY_NUMBER));

/** For a function that only tidies a number. It drops a tag, and keeps a unit. */
function keepingUnit(call: StandardCall, result: (plain: Mention) => Expr): Expr {
  const { span } = call;
  return bind('number', call.inputOf('a number', ANY_NUMBER), (number) =>
    bind('result', bind('plain', raw(span, number()), result), (value) =>
      ifElse(is(number(), MEASURE), operate(span, 'labelLike', value(), number()), value()),
    ),
  );
}

/** For a function whose result has no unit to speak of. It is raw, unless its input has the unit "1". */
function unitless(call: StandardCall, result: (plain: Mention) => Expr): Expr {
  const { span } = call;
  return bind('number', operandOf(call), (number) =>
    bind('result', bind('plain', raw(span, number()), result), (value) =>
      ifElse(
        is(number(), { kind: 'number', label: SCALAR }),
        operate(span, { name: 'relabel', label: SCALAR }, value()),
        value(),
      ),
    ),
  );
}

function finite(span: Span, result: Expr, problem: string, a: Expr, b: Expr = float(0)): Expr {
  return operate(span, 'finiteResult', result, string(problem), a, b);
}

/** `problem` is for a function that has no finite result for some numbers. */
function ofFloat(name: keyof typeof FLOAT_FUNCTIONS, doc: string, problem?: string): StandardFunction {
  return {
    doc,
    lower: (call) =>
      unitless(call, (number) =>
        bind('x', asFloat(call.span, number()), (x) => {
          const result = operate(call.span, name, x());
          return problem === undefined ? result : finite(call.span, result, problem, x());
        }),
      ),
  };
}

const NO_LOGARITHM = '{0} is not above zero, and so has no logarithm';

function logarithm(call: StandardCall): Expr {
  const { span } = call;
  const natural = (number: Expr): Expr =>
    bind('x', asFloat(span, number), (x) => finite(span, operate(span, 'log', x()), NO_LOGARITHM, x()));
  if (!call.parameters.has('base')) return unitless(call, (number) => natural(number()));
  return bind('base', numberAs(call, 'base'), (base) =>
    unitless(call, (number) =>
      bind('natural', natural(number()), (result) => {
        const isBase = (value: number): Expr => operate(span, 'equal', base(), integer(value));
        // A ratio of logarithms would miss the exact powers.
        const exactly = (name: 'log2' | 'log10'): Expr => operate(span, name, asFloat(span, number()));
        const general = ifElse(
          isBase(1),
          fail(span, 'The base of a logarithm cannot be 1'),
          operate(span, 'ratio', result(), natural(base())),
        );
        return ifElse(isBase(2), exactly('log2'), ifElse(isBase(10), exactly('log10'), general));
      }),
    ),
  );
}

function power(call: StandardCall): Expr {
  const { span } = call;
  return bind('exponent', numberAs(call, 'exponent'), (exponent) =>
    unitless(call, (base) =>
      ifElse(
        is(base(), ANY_INTEGER),
        ifElse(
          is(exponent(), ANY_INTEGER),
          ifElse(
            operate(span, 'less', exponent(), integer(0)),
            floatPower(span, base, exponent),
            inTailspin(call, ['math', 'integerPower'], base(), { exponent: exponent() }),
          ),
          floatPower(span, base, exponent),
        ),
        floatPower(span, base, exponent),
      ),
    ),
  );
}

function floatPower(span: Span, base: Mention, exponent: Mention): Expr {
  const [x, y] = [(): Expr => asFloat(span, base()), (): Expr => asFloat(span, exponent())];
  return finite(
    span,
    operate(span, 'pow', x(), y()),
    '{0} to the power of {1} is not a finite number',
    x(),
    y(),
  );
}

const rounded = (span: Span, name: SimpleName, number: Mention, ...more: Expr[]): Expr =>
  ifElse(is(number(), ANY_INTEGER), number(), operate(span, name, asFloat(span, number()), ...more));

const rounding = (name: SimpleName, doc: string): StandardFunction => ({
  doc,
  lower: (call) => keepingUnit(call, (number) => rounded(call.span, name, number)),
});

function round(call: StandardCall): Expr {
  const { span } = call;
  if (!call.parameters.has('digits'))
    return keepingUnit(call, (number) => rounded(span, 'roundToNearest', number));
  return bind('digits', call.integerFrom('digits', 0, MOST_DECIMALS), (digits) =>
    keepingUnit(call, (number) => rounded(span, 'roundToDecimals', number, digits())),
  );
}

function size(span: Span, number: Mention): Expr {
  return ifElse(
    is(number(), ANY_INTEGER),
    ifElse(
      operate(span, 'less', number(), integer(0)),
      operate(span, 'subtract', integer(0), number()),
      number(),
    ),
    operate(span, 'floatSize', asFloat(span, number())),
  );
}

function extreme(isMaximum: boolean, doc: string): StandardFunction {
  return {
    doc,
    isOperator: true,
    lower(call) {
      const { span } = call;
      const untagged = (value: Expr): Expr =>
        bind('number', expectKind(span, value, `a number for ${call.name}`, ANY_NUMBER), (number) =>
          ifElse(is(number(), MEASURE), number(), raw(span, number())),
        );
      return bind('left', untagged(call.input()), (left) =>
        bind('right', untagged(call.parameter('right')), (right) => {
          const [low, high] = isMaximum ? [left, right] : [right, left];
          return ifElse(
            operate(span, 'sameLabel', left(), right()),
            ifElse(operate(span, 'less', low(), high()), right(), left()),
            fail(span, 'Cannot compare {0} with {1}: their units differ', left(), right()),
          );
        }),
      );
    },
  };
}

const scaling = (factor: number, doc: string): StandardFunction => ({
  doc,
  lower: (call) => unitless(call, (number) => operate(call.span, 'multiply', number(), float(factor))),
});

export const MATH_FUNCTIONS: StandardFunctions = {
  sqrt: {
    doc: 'The square root, as a float. A unit whose powers are all even has them halved, "1" stays, and any other unit is dropped.',
    lower: (call) => operate(call.span, 'squareRoot', operandOf(call)),
  },
  abs: {
    doc: 'The number without its sign. It keeps its unit.',
    lower: (call) => keepingUnit(call, (number) => size(call.span, number)),
  },
  sign: {
    doc: 'The raw integer -1, 0 or 1, as the number is negative, zero or positive.',
    lower: (call) => inTailspin(call, ['math', 'sign'], raw(call.span, call.inputOf('a number', ANY_NUMBER))),
  },
  round: {
    doc: 'The nearest integer, or the nearest number with `digits` decimals. A half goes away from zero. It keeps its unit.',
    optional: ['digits'],
    lower: round,
  },
  floor: rounding('roundDown', 'The greatest integer that is not above the number. It keeps its unit.'),
  ceil: rounding('roundUp', 'The least integer that is not below the number. It keeps its unit.'),
  trunc: rounding('roundTowardZero', 'The number without its fraction, as an integer. It keeps its unit.'),
  min: extreme(false, 'The lesser of two numbers with one unit.'),
  max: extreme(true, 'The greater of two numbers with one unit.'),
  gcd: {
    doc: 'The greatest common divisor of two integers.',
    isOperator: true,
    lower: (call) => withIntegers(call, (left, other) => inTailspin(call, ['math', 'gcd'], left, { other })),
  },
  pow: {
    doc: 'The number to the power of `exponent`. It is an exact integer if both are integers and the exponent is not negative.',
    required: ['exponent'],
    lower: power,
  },
  exp: ofFloat('exp', 'e to the power of the number.', 'e to the power of {0} is too large for a float'),
  cbrt: ofFloat('cbrt', 'The cube root.'),
  log: { doc: 'The natural logarithm, or that to `base`.', optional: ['base'], lower: logarithm },
  log2: ofFloat('log2', 'The logarithm to base 2.', NO_LOGARITHM),
  log10: ofFloat('log10', 'The logarithm to base 10.', NO_LOGARITHM),
  sin: ofFloat('sin', 'The sine of an angle in radians.'),
  cos: ofFloat('cos', 'The cosine of an angle in radians.'),
  tan: ofFloat('tan', 'The tangent of an angle in radians.'),
  asin: ofFloat(
    'asin',
    'The angle, in radians, that has this sine.',
    '{0} is not from -1 to 1, and so is no sine',
  ),
  acos: ofFloat(
    'acos',
    'The angle, in radians, that has this cosine.',
    '{0} is not from -1 to 1, and so is no cosine',
  ),
  atan: ofFloat('atan', 'The angle, in radians, that has this tangent.'),
  atan2: {
    doc: 'The angle, in radians, from the x axis to the point whose y is the input.',
    required: ['x'],
    lower: (call) =>
      unitless(call, (y) =>
        operate(call.span, 'atan2', asFloat(call.span, y()), asFloat(call.span, numberAs(call, 'x'))),
      ),
  },
  sinh: ofFloat('sinh', 'The hyperbolic sine.', 'The hyperbolic sine of {0} is too large for a float'),
  cosh: ofFloat('cosh', 'The hyperbolic cosine.', 'The hyperbolic cosine of {0} is too large for a float'),
  tanh: ofFloat('tanh', 'The hyperbolic tangent.'),
  radians: scaling(Math.PI / 180, 'An angle in degrees, as radians.'),
  degrees: scaling(180 / Math.PI, 'An angle in radians, as degrees.'),
  pi: { doc: 'The number π, written $math/pi.', lower: () => float(Math.PI) },
  e: { doc: 'The base of the natural logarithm, written $math/e.', lower: () => float(Math.E) },
  ...BIT_FUNCTIONS,
  Mean: {
    doc: 'Collects the mean of what the lens `of` selects, as a float with its unit. It skips null, and is null if there is nothing else.',
    optional: ['of'],
    collect: mean,
  },
};
