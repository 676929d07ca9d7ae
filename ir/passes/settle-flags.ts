// A flag that one branch of its own test sets is set in the other too, where that changes nothing. An engine then sees
// that it is the same after both, and once it has peeled a loop's first pass, the others need not test it.
import { boolean, sequence, set, withFacts } from '../build.js';
import type { Expr, Program, Variable } from '../nodes.js';
import { walkProgram } from '../traverse.js';

export function settleFlags(program: Program): void {
  walkProgram(program, (node) => {
    if (node.kind !== 'if') return;
    const [flag, isNegated] = flagIn(node.condition);
    const [ifUnset, ifSet] = isNegated ? (['then', 'otherwise'] as const) : (['otherwise', 'then'] as const);
    if (flag && raises(node[ifUnset], flag))
      node[ifSet] = withFacts(sequence(set(flag, boolean(true)), node[ifSet]), node[ifSet]);
  });
}

const isConstant = (expr: Expr, value: boolean): boolean =>
  expr.kind === 'constant' && expr.constant.kind === 'boolean' && expr.constant.value === value;

function flagIn(condition: Expr): [flag?: Variable, isNegated?: boolean] {
  if (condition.kind === 'get') return [condition.variable, false];
  const isNot =
    condition.kind === 'if' && isConstant(condition.then, false) && isConstant(condition.otherwise, true);
  return isNot && condition.condition.kind === 'get' ? [condition.condition.variable, true] : [];
}

function raises(branch: Expr, flag: Variable): boolean {
  if (branch.kind === 'sequence') return branch.items.some((item) => raises(item, flag));
  if (branch.kind === 'let') return raises(branch.body, flag);
  return branch.kind === 'set' && branch.variable === flag && isConstant(branch.value, true);
}
