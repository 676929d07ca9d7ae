import { cached } from '../cache.js';
import type { Expr, ExprOf, Program, Routine } from '../nodes.js';
import { contains, routineCalledBy, walkProgram } from '../traverse.js';

export interface CallSites {
  readonly calls: ReadonlyMap<Routine, readonly ExprOf<'call'>[]>;
  /** Methods and callbacks, which have callers that `calls` does not show. */
  readonly escaping: ReadonlySet<Routine>;
  /** Those that declare routines, outermost first. */
  readonly scopes: readonly ExprOf<'scope'>[];
}

export function findCallSites(program: Program): CallSites {
  const calls = new Map<Routine, ExprOf<'call'>[]>();
  const escaping = new Set<Routine>();
  const scopes: ExprOf<'scope'>[] = [];
  walkProgram(program, (node) => {
    const routine = routineCalledBy(node);
    if (node.kind === 'call') cached(calls, node.routine, () => []).push(node);
    else if (routine) escaping.add(routine);
    if (node.kind !== 'scope') return;
    if (node.routines.length > 0) scopes.push(node);
    for (const { methods } of node.classes) for (const method of methods.values()) escaping.add(method);
  });
  return { calls, escaping, scopes };
}

/** By their names, the methods that no other class has one like. A send can go nowhere else, whatever is inferred. */
export function findSoleMethods({ classes }: Program): Map<string, Routine> {
  const [sole, seen] = [new Map<string, Routine>(), new Set<string>()];
  for (const [name, method] of [...classes].flatMap(({ methods }) => [...methods])) {
    if (seen.has(name)) sole.delete(name);
    else sole.set(name, method);
    seen.add(name);
  }
  return sole;
}

/** Copying such code would split its objects over two classes, and make sends to them indirect. */
export function declaresClasses(body: Expr): boolean {
  return contains(body, (node) => node.kind === 'scope' && node.classes.length > 0);
}
