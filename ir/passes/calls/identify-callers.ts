// A failure that blames its caller finds that call on the stack, where a recursive tail call leaves no trace.
// So a recursive routine with such a failure takes one more parameter, which says who calls.
import { findCycles } from '../../analysis/call-graph.js';
import { get, ifElse, integer, newVariable, operate, withFacts } from '../../build.js';
import { cached } from '../../cache.js';
import { cloneExpr } from '../../clone.js';
import type { Expr, ExprOf, Program, Routine } from '../../nodes.js';
import type { Span } from '../../source.js';
import { allRoutines, replaceChildren, walk } from '../../traverse.js';
import { INTEGER } from '../../type.js';

const blamesCaller = (node: Expr): node is ExprOf<'fail'> =>
  node.kind === 'fail' && node.blamesCaller === true;

export function identifyCallers(program: Program): void {
  const calls = new Map<Routine, (readonly [caller: Routine, call: ExprOf<'call'>])[]>();
  const blaming = new Set<Routine>();
  for (const routine of allRoutines(program)) {
    walk(routine.body, (node) => {
      if (node.kind === 'call') cached(calls, node.routine, () => []).push([routine, node]);
      if (blamesCaller(node)) blaming.add(routine);
    });
  }
  if (blaming.size === 0) return;

  const cycles = findCycles(program);
  for (const routine of blaming) {
    const all = calls.get(routine) ?? [];
    const recursive = all.flatMap(([caller, call]) =>
      cycles.get(caller) === cycles.get(routine) && !call.span.isForwarded ? [call] : [],
    );
    if (recursive.length === 0) continue;
    for (const [, call] of all) call.operands.push(integer(recursive.indexOf(call)));
    blameByParameter(
      routine,
      recursive.map(({ span }) => span),
    );
  }
}

/** The new parameter is an index into `callers`, or -1. */
function blameByParameter(routine: Routine, callers: readonly Span[]): void {
  const parameter = { ...newVariable('caller'), type: INTEGER };
  routine.parameters.push(parameter);
  const visit = (expr: Expr): Expr => {
    replaceChildren(expr, visit);
    if (!blamesCaller(expr)) return expr;
    return callers.reduce<Expr>((otherwise, caller, i) => {
      const blame = { ...expr, operands: expr.operands.map(cloneExpr), caller };
      return withFacts(
        ifElse(operate(expr.span, 'equal', get(parameter), integer(i)), blame, otherwise),
        expr,
      );
    }, expr);
  };
  routine.body = visit(routine.body);
}
