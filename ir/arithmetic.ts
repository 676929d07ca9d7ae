// Which units and kinds of number arithmetic can combine, and into what.
import { PLAIN, SCALAR, type Label } from './label.js';
import { numbersOf, union, type NumberMember, type Type } from './type.js';

/** `divide` truncates to an integer, and `ratio` gives a float. */
export type ArithmeticOperator = 'add' | 'subtract' | 'multiply' | 'ratio' | 'divide' | 'modulo';

const DIVISION_CLASH = 'The unit of {0} divided by {1} has to be named, as in (…)"m"';

export const UNIT_CLASHES: Readonly<Record<ArithmeticOperator, string>> = {
  add: 'Cannot add {0} and {1}: their units differ',
  subtract: 'Cannot subtract {1} from {0}: their units differ',
  multiply: 'The unit of {0} times {1} has to be named, as in (…)"m"',
  ratio: DIVISION_CLASH,
  divide: DIVISION_CLASH,
  modulo: 'The unit of {0} modulo {1} has to be named, as in (…)"m"',
};

export const isArithmetic = (name: string): name is ArithmeticOperator => name in UNIT_CLASHES;

export const isDivision = (operator: ArithmeticOperator): boolean =>
  operator === 'ratio' || operator === 'divide' || operator === 'modulo';

/** For each pair of operands: the result, whose label is `undefined` if only the values can tell, or a clash. */
export function outcomesOf(
  operator: ArithmeticOperator,
  left: Type,
  right: Type,
): (NumberMember | 'clash')[] {
  return numbersOf(left).flatMap((a) =>
    numbersOf(right).map((b) => {
      const label =
        a.label === undefined || b.label === undefined ? undefined : resultLabel(operator, a.label, b.label);
      const isWhole =
        operator === 'divide' || (operator !== 'ratio' && a.kind === 'integer' && b.kind === 'integer');
      return label === 'clash' ? label : { kind: isWhole ? 'integer' : 'float', label };
    }),
  );
}

export function arithmeticType(operator: ArithmeticOperator, left: Type, right: Type): Type {
  return union(outcomesOf(operator, left, right).filter((outcome) => outcome !== 'clash'));
}

function resultLabel(operator: ArithmeticOperator, left: Label, right: Label): Label | 'clash' {
  if (operator === 'add' || operator === 'subtract') return left === right ? left : 'clash';
  if (right === PLAIN || (right === SCALAR && left !== PLAIN)) return left;
  return operator === 'multiply' && (left === PLAIN || left === SCALAR) ? right : 'clash';
}
