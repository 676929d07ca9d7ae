import type { Expr, Program } from '../nodes.js';
import { childrenOf } from '../traverse.js';
import { calleesOf } from './call-graph.js';

/** Numbers the nodes that may run, each after its operands and its callees. */
export function runningOrder(program: Program, visited: ReadonlySet<Expr>): Map<Expr, number> {
  const order = new Map<Expr, number>();
  const entered = new Set<Expr>();
  const follow = (expr: Expr): void => {
    if (entered.has(expr) || !visited.has(expr)) return;
    entered.add(expr);
    childrenOf(expr).forEach(follow);
    for (const { body } of calleesOf(expr, program)) follow(body);
    order.set(expr, order.size);
  };
  // Inference has met each entry, and each routine that nothing calls, before the code in it.
  visited.forEach(follow);
  return order;
}
