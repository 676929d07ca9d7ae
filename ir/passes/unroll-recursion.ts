// A small routine that calls itself gets a copy of its body in place of each such call. Half of the calls in
// a branching recursion only test for the base case, and those go.
import { cloneRoutine } from '../clone.js';
import type { Expr, Program } from '../nodes.js';
import { allRoutines, replaceChildren, routinesOf, sizeOf, walk } from '../traverse.js';
import { inlinedCall } from './inline.js';

/** In IR nodes, for all the copies together. */
const MOST_COPIED = 200;
/** A body this small costs less than its calls, so the copies' own calls are replaced too. */
const TINY = 40;
const MOST_COPIED_IF_TINY = 600;
const DEEPEST = 4;

/** How many levels of calls are replaced. */
function depthFor(calls: number, size: number): number {
  const [budget, deepest] = size <= TINY ? [MOST_COPIED_IF_TINY, DEEPEST] : [MOST_COPIED, 1];
  let [depth, copied] = [0, calls * size];
  while (depth < deepest && copied <= budget) copied += calls ** (++depth + 1) * size;
  return depth;
}

export function unrollRecursion(program: Program): void {
  for (const routine of allRoutines(program)) {
    let calls = 0;
    let hasNested = false;
    walk(routine.body, (node) => {
      if (node.kind === 'call' && node.routine === routine) calls++;
      hasNested ||= node.kind === 'scope' && routinesOf(node).length > 0;
    });
    const depth = calls === 0 || hasNested ? 0 : depthFor(calls, sizeOf(routine.body));
    if (depth === 0) continue;
    const original = cloneRoutine(routine);
    const visit = (expr: Expr): Expr => {
      replaceChildren(expr, visit);
      return expr.kind === 'call' && expr.routine === routine
        ? inlinedCall(expr, cloneRoutine(original))
        : expr;
    };
    for (let level = 0; level < depth; level++) routine.body = visit(routine.body);
  }
}
