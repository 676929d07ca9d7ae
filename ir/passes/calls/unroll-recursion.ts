// Half of the calls in a branching recursion only test for the base case, and those go. A small routine that calls
// itself gets a copy of its body in place of each such call, and a larger one gets a copy of its base cases.
import { baseCasesOf } from '../../base-cases.js';
import { cloneRoutine } from '../../clone.js';
import type { Expr, ExprOf, Program, Routine } from '../../nodes.js';
import { allRoutines, replaceChildren, routinesOf, sizeOf, walk } from '../../traverse.js';
import { inlinedCall } from './inline.js';

// In IR nodes, for all the copies together.
const MOST_COPIED = 200;
const MOST_COPIED_OF_BASE_CASES = 500;

/** A branching body this small costs less than its calls, so the copies' own calls are replaced too. */
const TINY = 40;
const MOST_COPIED_IF_TINY = 600;
const DEEPEST = 4;

/** How many levels of calls are replaced. */
function depthFor(calls: number, size: number): number {
  const [budget, deepest] = calls > 1 && size <= TINY ? [MOST_COPIED_IF_TINY, DEEPEST] : [MOST_COPIED, 1];
  let [depth, copied] = [0, calls * size];
  while (depth < deepest && copied <= budget) copied += calls ** (++depth + 1) * size;
  return depth;
}

export function unrollRecursion(program: Program): void {
  for (const routine of allRoutines(program)) {
    const calls = callsIn(routine.body, routine).length;
    if (calls === 0) continue;
    let hasNested = false;
    walk(routine.body, (node) => (hasNested ||= node.kind === 'scope' && routinesOf(node).length > 0));
    const depth = hasNested ? 0 : depthFor(calls, sizeOf(routine.body));
    // Both are copies of the routine as it was.
    const original = depth > 0 ? cloneRoutine(routine) : routine;
    const start = calls > 1 && depth !== 1 ? baseCasesOf(routine) : undefined;
    for (let level = 0; level < depth; level++)
      replaceSelfCalls(routine, (call) => inlinedCall(call, cloneRoutine(original)));
    if (!start || calls ** (depth + 1) * sizeOf(start.body) > MOST_COPIED_OF_BASE_CASES) continue;
    replaceSelfCalls(routine, (call) => {
      const copy = cloneRoutine(start);
      const [restarts, inlined] = [callsIn(copy.body, routine), inlinedCall(call, copy)];
      // In a chain of calls, these are the call that was replaced.
      for (const restart of restarts) restart.span = call.span;
      return inlined;
    });
  }
}

function callsIn(body: Expr, callee: Routine): ExprOf<'call'>[] {
  const calls: ExprOf<'call'>[] = [];
  walk(body, (node) => node.kind === 'call' && node.routine === callee && calls.push(node));
  return calls;
}

function replaceSelfCalls(routine: Routine, replace: (call: ExprOf<'call'>) => Expr): void {
  const visit = (expr: Expr): Expr => {
    replaceChildren(expr, visit);
    return expr.kind === 'call' && expr.routine === routine ? replace(expr) : expr;
  };
  routine.body = visit(routine.body);
}
