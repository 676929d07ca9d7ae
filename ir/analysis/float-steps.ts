// An infinity or a NaN survives addition, multiplication, a square root and being divided. So a tree of such steps,
// a _calculation_, needs only one check.
import { isArithmetic, outcomesOf } from '../arithmetic.js';
import { Count } from '../count.js';
import type { Expr, ExprOf } from '../nodes.js';
import type { Operation } from '../operations/index.js';
import { isOperation } from '../traverse.js';
import { isOnly, soleLabel } from '../type.js';

type Node = ExprOf<'operation'>;

const STEPS = new Set<Operation['name']>(['add', 'subtract', 'multiply', 'ratio', 'squareRoot']);

const isBareFloat = ({ type, count }: Expr): boolean =>
  count === Count.one && isOnly(type, 'float') && soleLabel(type) !== undefined;

/** Whether it is one instruction that gives a float, with units that are known to fit. */
export function isFloatStep(node: Node): boolean {
  const { name } = node.operation;
  const [left, right] = node.operands;
  if (!STEPS.has(name) || !isBareFloat(node)) return false;
  return !left || !right || !isArithmetic(name) || !outcomesOf(name, left.type, right.type).includes('clash');
}

/** Whether the operand belongs to the node's calculation. To divide by an infinity gives zero, so a divisor does not. */
export function isInside(node: Node, index: number, operand: Expr): operand is Node {
  if (operand.kind !== 'operation' || isDivisor(node, index)) return false;
  return isOperation(operand, 'relabel') ? isBareFloat(operand) : isFloatStep(operand);
}

export const isDivisor = (node: Node, index: number): boolean =>
  node.operation.name === 'ratio' && index === 1;
