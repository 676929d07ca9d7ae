import { cached } from '../cache.js';
import type { Expr, Program, Routine } from '../nodes.js';
import { allRoutines, routineCalledBy, walk } from '../traverse.js';
import { targetsOf } from './dispatch.js';

/** The routines that one node may call. */
export function calleesOf(expr: Expr, { classes }: Program): Routine[] {
  if (expr.kind === 'send')
    return targetsOf(expr.receiver.type, expr.method, classes).map(([, routine]) => routine);
  const callee = routineCalledBy(expr);
  return callee ? [callee] : [];
}

/** Gives routines that can call each other the same leader. Kosaraju's algorithm, without recursion. */
export function findCycles(program: Program): Map<Routine, Routine> {
  const callees = new Map<Routine, Routine[]>();
  const callers = new Map<Routine, Routine[]>();
  for (const routine of allRoutines(program)) {
    const called = cached(callees, routine, () => []);
    walk(routine.body, (node) => calleesOf(node, program).forEach((callee) => called.push(callee)));
    for (const callee of called) cached(callers, callee, () => []).push(routine);
  }

  const finished: Routine[] = [];
  const entered = new Set<Routine>();
  for (const root of callees.keys()) {
    const path = entered.has(root) ? [] : [root];
    for (let top = path.at(-1); top; top = path.at(-1)) {
      entered.add(top);
      const next = callees.get(top)?.pop();
      if (!next) finished.push(...path.splice(-1));
      else if (!entered.has(next)) path.push(next);
    }
  }

  const leaders = new Map<Routine, Routine>();
  for (const leader of finished.reverse()) {
    const members = [leader];
    for (const member of members) {
      if (leaders.has(member)) continue;
      leaders.set(member, leader);
      members.push(...(callers.get(member) ?? []));
    }
  }
  return leaders;
}
