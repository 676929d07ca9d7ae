// Gives callers that pass different types, or different templates, a copy of the routine each.
import { findCallSites } from '../../analysis/call-sites.js';
import { CopyBudget, signatureOf } from '../../analysis/copies.js';
import { cached } from '../../cache.js';
import { diverges, type Expr, type ExprOf, type Program, type Routine } from '../../nodes.js';
import { walkDeep } from '../../traverse.js';

/** Whether any copy was made. `spentOn` keeps count over the rounds of how much of each routine has been copied. */
export function specialize(program: Program, spentOn: Map<Routine, number>): boolean {
  const { calls, escaping, scopes } = findCallSites(program);
  const budget = new CopyBudget(spentOn);
  for (const scope of scopes) {
    for (const routine of scope.routines.filter((each) => !escaping.has(each))) {
      for (const group of callersByTypes(routine, calls.get(routine) ?? []).slice(1)) {
        const copy = budget.copy(routine);
        if (!copy) break;
        scope.routines.push(copy);
        for (const call of group) call.routine = copy;
      }
    }
  }
  return budget.spent > 0;
}

/** The calls from outside the routine, grouped by what they pass. */
function callersByTypes(routine: Routine, calls: readonly ExprOf<'call'>[]): ExprOf<'call'>[][] {
  if (calls.length < 2) return [];
  const inside = new Set<Expr>();
  walkDeep(routine.body, (node) => node.kind === 'call' && inside.add(node));
  const groups = new Map<string, ExprOf<'call'>[]>();
  for (const call of calls) {
    if (!inside.has(call) && !call.operands.some(diverges))
      cached(groups, signatureOf(call), () => []).push(call);
  }
  return [...groups.values()];
}
