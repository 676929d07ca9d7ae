// What `std:math` is made of. But for `squareRoot`, these take and give plain numbers.
import { isUnit, labelName, PLAIN, unitLabel, type Label } from '../label.js';
import { BOOLEAN, FLOAT, floatType, INTEGER, joinAll, numbersOf } from '../type.js';
import type { Rows, Traits } from './traits.js';

/** Its result may be infinite or NaN, and so has to go straight to `finiteResult`. */
const unchecked = (name: string): Traits => ({ type: FLOAT, support: `$math_${name}` });

/** Of a float. Fails unless the result fits. */
const TO_INTEGER: Traits = { type: INTEGER, does: 'fails' };

export const FLOAT_FUNCTIONS = {
  pow: unchecked('pow'),
  exp: unchecked('exp'),
  log: unchecked('log'),
  log2: unchecked('log2'),
  log10: unchecked('log10'),
  cbrt: unchecked('cbrt'),
  sin: unchecked('sin'),
  cos: unchecked('cos'),
  tan: unchecked('tan'),
  asin: unchecked('asin'),
  acos: unchecked('acos'),
  atan: unchecked('atan'),
  atan2: unchecked('atan2'),
  sinh: unchecked('sinh'),
  cosh: unchecked('cosh'),
  tanh: unchecked('tanh'),
} satisfies Rows;

export const MATH = {
  ...FLOAT_FUNCTIONS,
  /** (result, message, the floats for `{0}` and `{1}`) */
  finiteResult: { type: FLOAT, does: 'fails' },
  isFinite: { type: BOOLEAN },
  /** Of an untagged number. */
  squareRoot: {
    type: ({ a }) => joinAll(numbersOf(a).map(({ label }) => floatType(label && rootOf(label)))),
    does: 'fails',
  },
  floatSize: { type: FLOAT },
  roundDown: TO_INTEGER,
  roundUp: TO_INTEGER,
  roundTowardZero: TO_INTEGER,
  /** A half goes away from zero. */
  roundToNearest: TO_INTEGER,
  /** (float, decimals) */
  roundToDecimals: { type: FLOAT },
  bitCount: { type: INTEGER },
} satisfies Rows;

/** The unit with its powers halved, if all are even. The host's `root_unit` says the same of one that is not known. */
function rootOf(unit: Label): Label {
  const name = labelName(unit);
  const hasRoot = isUnit(unit) && name.split(/[ /]/).every((factor) => /^(1|\D+\d*[02468])$/.test(factor));
  const halved = (power: string): string => (power === '2' ? '' : `${Number(power) / 2}`);
  return hasRoot ? unitLabel(name.replace(/(?<=[^\d /])\d+/g, halved)) : PLAIN;
}
