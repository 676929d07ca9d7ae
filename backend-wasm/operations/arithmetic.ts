// Arithmetic on numbers of any kind: it checks their units, and chooses between integers and floats.
import { isFloatStep } from '../../ir/analysis/float-steps.js';
import { outcomesOf, UNIT_CLASHES, type ArithmeticOperator } from '../../ir/arithmetic.js';
import { isOnly, membersOf } from '../../ir/type.js';
import type { Generator } from '../generator.js';
import { wasmType, type Value } from '../representation.js';
import { isNumberOfKind } from '../type-tests.js';
import { floatCalculation, floatOf, floatStep } from './floats.js';
import { integerArithmetic } from './integers.js';
import { bareFloat, bareInteger, labelOf, magnitudeOf, numberResult } from './labels.js';
import { resultOf, withOperands, type Node } from './operands.js';
import { support, supportGlobal } from '../support/library.js';
import { i64, ifElse, NOTHING, op, rarely, sequence } from '../wasm/build.js';
import type { Code } from '../wasm/tree.js';

const LABEL_RULES = {
  add: '$sum_label',
  subtract: '$sum_label',
  multiply: '$product_label',
  ratio: '$quotient_label',
  divide: '$quotient_label',
  modulo: '$quotient_label',
} as const;

export function arithmetic(g: Generator, node: Node, operator: ArithmeticOperator): Value {
  if (isFloatStep(node)) return floatCalculation(g, node);
  return withOperands(g, node, (operand) => {
    const [left, right] = [operand(0), operand(1)];
    const label = (): Code => support(LABEL_RULES[operator], labelOf(g, left), labelOf(g, right));
    const mayClash = outcomesOf(operator, left.type, right.type).some(
      (outcome) => outcome === 'clash' || outcome.label === undefined,
    );
    const checkUnits = mayClash
      ? rarely(
          op('i32.eq', label(), supportGlobal('$CLASH')),
          g.fail(node.span, UNIT_CLASHES[operator], [g.boxed(left), g.boxed(right)]),
        )
      : NOTHING;
    const onFloats = (): Value => floatStep(g, node, [left, right]);
    const { code, as } =
      operator === 'ratio'
        ? numberResult(g, node, onFloats(), label)
        : byKind(
            g,
            node,
            [left, right],
            label,
            () => bareInteger(integerArithmetic(g, node, operator, left, right)),
            onFloats,
          );
    return resultOf(g, node, sequence(wasmType(as), checkUnits, code));
  });
}

/** Generates only the cases that the operands' types allow. */
function byKind(
  g: Generator,
  node: Node,
  operands: readonly Value[],
  label: () => Code,
  ifAllIntegers: () => Value,
  otherwise: () => Value,
): Value {
  const result = (bare: () => Value): Value => numberResult(g, node, bare(), label);
  if (operands.some(({ type }) => membersOf(type, 'integer').length === 0)) return result(otherwise);
  const tests = operands
    .filter(({ type }) => !isOnly(type, 'integer'))
    .map((value) => isNumberOfKind(value, 'integer'));
  const integers = result(ifAllIntegers);
  if (tests.length === 0) return integers;
  const areIntegers = tests.reduce((all, test) => op('i32.and', all, test));
  return resultOf(g, node, ifElse(wasmType(integers.as), areIntegers, integers.code, result(otherwise).code));
}

export function negate(g: Generator, node: Node): Value {
  return withOperands(g, node, (operand) =>
    byKind(
      g,
      node,
      [operand(0)],
      () => labelOf(g, operand(0)),
      () => bareInteger(op('i64.sub', i64(0), magnitudeOf(g, operand(0)))),
      () => bareFloat(op('f64.neg', floatOf(g, node, operand(0)))),
    ),
  );
}

export function offset(g: Generator, node: Node): Value {
  return withOperands(g, node, (operand) => {
    const sum = op('i64.add', magnitudeOf(g, operand(0)), magnitudeOf(g, operand(1)));
    return numberResult(g, node, bareInteger(sum), () => labelOf(g, operand(0)));
  });
}

export function toFloat(g: Generator, node: Node): Value {
  return withOperands(g, node, (operand) =>
    numberResult(g, node, bareFloat(floatOf(g, node, operand(0))), () => labelOf(g, operand(0))),
  );
}
