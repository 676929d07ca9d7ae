// The square root, which is one instruction and a check of the sign.
import type { Generator } from '../generator.js';
import type { Value } from '../representation.js';
import { block, f64, i32, rarely, UNREACHABLE } from '../wat.js';
import { floatOf } from './floats.js';
import { bareFloat, labelOf, numberResult } from './labels.js';
import { withOperands, type Node } from './operands.js';

export function squareRoot(g: Generator, node: Node): Value {
  return withOperands(g, node, (operand) => {
    const square = g.locals.fresh('f64', 'square');
    const label = labelOf(g, operand(0));
    const message = g.tables.string('{0} is negative, and so has no square root');
    const refuse = `(call $host_fail_floats ${g.site(node.span)} ${message} ${square.get} ${label} ${f64(0)} ${i32(0)})`;
    const root = block(
      'f64',
      square.set(floatOf(g, node, operand(0))),
      rarely(`(f64.lt ${square.get} ${f64(0)})`, `${refuse} ${UNREACHABLE}`),
      `(f64.sqrt ${square.get})`,
    );
    return numberResult(g, node, bareFloat(root), () => `(call $root_label ${label})`);
  });
}
