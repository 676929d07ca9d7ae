// Arithmetic on floats, which are always finite. An infinity or a NaN survives addition, multiplication and being
// divided, so a whole calculation needs one check. If that fails, the steps are taken again to find the culprit.
import { isArithmetic, outcomesOf, type ArithmeticOperator } from '../../ir/arithmetic.js';
import { Count } from '../../ir/count.js';
import type { Expr } from '../../ir/nodes.js';
import { isOnly, membersOf, soleLabel } from '../../ir/type.js';
import type { Generator } from '../generator.js';
import { BARE_FLOAT, type Value } from '../representation.js';
import { block, rarely, UNREACHABLE, type Code } from '../wat.js';
import { bareFloat, bareInteger, labelOf } from './labels.js';
import { operandOf, type Node } from './operands.js';

const INSTRUCTIONS: Partial<Record<ArithmeticOperator, string>> = {
  add: 'f64.add',
  subtract: 'f64.sub',
  multiply: 'f64.mul',
  ratio: 'f64.div',
};

/** A part of a calculation, in both of its forms. Neither has effects, so the second can follow the first. */
interface Part {
  readonly unchecked: Code;
  readonly checked: Code;
  readonly label: Code;
}

/** The nearest float. Only a numeral may have none. */
export function floatOf(g: Generator, { span }: Node, value: Value): Code {
  return membersOf(value.type, 'numeral').length > 0
    ? `(call $finite_float ${value.code} ${g.site(span)})`
    : g.layout.convert(value, BARE_FLOAT);
}

/** Whether it is one instruction that gives a float, with units that are known to fit. */
export function isFloatStep({ operation: { name }, operands: [left, right], type }: Node): boolean {
  if (!left || !right || !isArithmetic(name) || !INSTRUCTIONS[name]) return false;
  return (
    isOnly(type, 'float') &&
    soleLabel(type) !== undefined &&
    !outcomesOf(name, left.type, right.type).includes('clash')
  );
}

export function floatCalculation(g: Generator, root: Node): Code {
  const setUp: Code[] = [];
  const leaf = (user: Node, expr: Expr): Part => {
    const [keep, value] = g.keep(g.value(expr));
    setUp.push(keep);
    return partFor(g, user, value, setUp);
  };
  const part = (user: Node, expr: Expr): Part => {
    const label = isOnly(expr.type, 'float') && expr.count === Count.one ? soleLabel(expr.type) : undefined;
    if (expr.kind !== 'operation' || label === undefined) return leaf(user, expr);
    const { name } = expr.operation;
    if (name === 'relabel') return { ...part(user, operandOf(expr, 0)), label: g.tables.label(label) };
    if (!isArithmetic(name) || !isFloatStep(expr)) return leaf(user, expr);
    const left = part(expr, operandOf(expr, 0));
    // To divide by an infinity gives zero, so a divisor has its own check.
    const right = (name === 'ratio' ? leaf : part)(expr, operandOf(expr, 1));
    return { ...step(g, expr, name, left, right), label: g.tables.label(label) };
  };
  const whole = part(root, root);
  return block('f64', ...setUp, finite(g, whole));
}

/** One step, whose operands have been evaluated. `divide` gives an integer. */
export function floatArithmetic(
  g: Generator,
  node: Node,
  operator: ArithmeticOperator,
  left: Value,
  right: Value,
): Value {
  const setUp: Code[] = [];
  const result = step(g, node, operator, partFor(g, node, left, setUp), partFor(g, node, right, setUp));
  if (operator === 'divide') return bareInteger(block('i64', ...setUp, result.checked));
  return bareFloat(block('f64', ...setUp, INSTRUCTIONS[operator] ? finite(g, result) : result.checked));
}

function partFor(g: Generator, user: Node, value: Value, setUp: Code[]): Part {
  const [keep, { code }] =
    value.as.kind === 'float' ? ['', value] : g.keep(bareFloat(floatOf(g, user, value)));
  setUp.push(keep);
  return { unchecked: code, checked: code, label: labelOf(g, value) };
}

function step(
  g: Generator,
  { span }: Node,
  operator: ArithmeticOperator,
  left: Part,
  right: Part,
): Omit<Part, 'label'> {
  return {
    unchecked: `(${INSTRUCTIONS[operator]} ${left.unchecked} ${right.unchecked})`,
    checked: `(call $float_${operator}_slowly ${left.checked} ${right.checked} ${left.label} ${right.label} ${g.site(span)})`,
  };
}

function finite(g: Generator, { unchecked, checked }: Omit<Part, 'label'>): Code {
  const result = g.locals.fresh('f64', 'result');
  // Zero, or else NaN. This test needs no constant, and one branch.
  const difference = g.locals.fresh('f64', 'difference');
  const isFinite = block(
    'i32',
    difference.set(`(f64.sub ${result.get} ${result.get})`),
    `(f64.le ${difference.get} ${difference.get})`,
  );
  return block(
    'f64',
    result.set(unchecked),
    rarely(`(i32.eqz ${isFinite})`, `(drop ${checked}) ${UNREACHABLE}`),
    result.get,
  );
}
