// A flag that one branch of its own test sets is set in the other too, where that changes nothing. An engine then sees
// that it is the same after both, and once it has peeled a loop's first pass, the others need not test it.
import { boolean, sequence, set, withFacts } from '../../build.js';
import type { Expr, Program, Variable } from '../../nodes.js';
import { contains, walkProgram } from '../../traverse.js';

export function settleFlags(program: Program): void {
  walkProgram(program, (node) => {
    if (node.kind !== 'if') return;
    const test = testOfFlag(node.condition);
    if (!test) return;
    const [ifUnset, other] = test.ifUnset
      ? (['then', 'otherwise'] as const)
      : (['otherwise', 'then'] as const);
    if (raises(node[ifUnset], test.flag))
      node[other] = withFacts(sequence(set(test.flag, boolean(true)), node[other]), node[other]);
  });
}

const truthOf = (expr: Expr): boolean | undefined =>
  expr.kind === 'constant' && expr.constant.kind === 'boolean' ? expr.constant.value : undefined;

/** For a condition whose outcome is certain while some flag is not set. */
function testOfFlag(condition: Expr): { flag: Variable; ifUnset: boolean } | undefined {
  if (condition.kind === 'get') return { flag: condition.variable, ifUnset: false };
  if (condition.kind !== 'if') return undefined;
  const first = testOfFlag(condition.condition);
  const ifUnset = first && truthOf(first.ifUnset ? condition.then : condition.otherwise);
  const mayClear = (node: Expr): boolean =>
    node.kind === 'set' || node.kind === 'call' || node.kind === 'send';
  return first && ifUnset !== undefined && !contains(condition, mayClear) ? { ...first, ifUnset } : undefined;
}

function raises(branch: Expr, flag: Variable): boolean {
  if (branch.kind === 'sequence') return branch.items.some((item) => raises(item, flag));
  if (branch.kind === 'let') return raises(branch.body, flag);
  return branch.kind === 'set' && branch.variable === flag && truthOf(branch.value) === true;
}
