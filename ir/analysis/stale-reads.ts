// Whether a container that was read from a state is still looked at after the state has been written.
import { isAtMostOne } from '../count.js';
import type { Expr, Variable } from '../nodes.js';
import { childrenOf, contains } from '../traverse.js';

type Progress = 'intact' | 'written' | 'misread';

/** Runs through `body` in the order of its evaluation. `holder` is the variable that has the container. */
export function isReadAfterWrite(body: Expr, holder: Variable, writes: (expr: Expr) => boolean): boolean {
  const reads = (node: Expr): boolean => node.kind === 'get' && node.variable === holder;
  const afterAll = (exprs: readonly Expr[]): Progress =>
    exprs.reduce(after, 'intact') === 'misread' ? 'misread' : 'written';

  const after = (before: Progress, expr: Expr): Progress => {
    if (before !== 'intact') return before === 'written' && !contains(expr, reads) ? 'written' : 'misread';
    if (!writes(expr)) return 'intact';
    if (expr.kind === 'if') {
      const tested = after(before, expr.condition);
      const outcomes = [expr.then, expr.otherwise].map((branch) => after(tested, branch));
      return outcomes.includes('misread') ? 'misread' : 'written';
    }
    if (expr.kind === 'loop' && !contains(expr.body, reads)) return afterAll(expr.operands);
    const runsOnce =
      expr.kind === 'each' ? isAtMostOne(expr.source.count) : expr.kind !== 'loop' && expr.kind !== 'set';
    if (runsOnce) return afterAll(childrenOf(expr));
    return contains(expr, reads) ? 'misread' : 'written';
  };
  return after('intact', body) === 'misread';
}
