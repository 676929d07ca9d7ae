// An `if` that only picks between integers, as for the lesser of two, needs no jump. Which of two numbers is the
// larger is often past guessing, and a wrong guess costs a processor more than doing both branches.
import { isProvedSafe } from '../ir/analysis/removable.js';
import { Count } from '../ir/count.js';
import { integerConstant, type Expr, type ExprOf, type Variable } from '../ir/nodes.js';
import { childrenOf, isOperation, sizeOf } from '../ir/traverse.js';
import { isOnly } from '../ir/type.js';
import { typeFor, type Destination } from './destination.js';
import type { Generator } from './generator.js';
import { BARE_BOOLEAN } from './representation.js';
import { select, sequence, sequenceOf, statements } from './wasm/build.js';
import type { Code } from './wasm/tree.js';

/** In IR nodes, for both branches. */
const MOST_WASTED = 14;

/** Nothing if the `if` is better off with jumps. */
export function generateSelect(g: Generator, expr: ExprOf<'if'>, destination: Destination): Code | undefined {
  const { condition, then, otherwise } = expr;
  const picksValue = expr.count === Count.one && g.layout.of(expr.type).kind === 'integer';
  if (!picksValue && expr.count !== Count.none) return undefined;
  const isCheap = (branch: Expr): boolean => (picksValue ? isCheapValue : onlySets)(g, branch);
  if (!isCheap(then) || !isCheap(otherwise) || !endsInOrdering(condition)) return undefined;
  if (sizeOf(then) + sizeOf(otherwise) > MOST_WASTED) return undefined;

  const holds = g.locals.fresh('i32', 'holds');
  const test = holds.set(g.operand(condition, BARE_BOOLEAN));
  if (picksValue) {
    const as = g.layout.of(expr.type);
    const code = sequence(
      'i64',
      test,
      select('i64', holds.get, g.operand(then, as), g.operand(otherwise, as)),
    );
    return g.deliver({ code, type: expr.type, as }, destination);
  }
  const provided = (outcome: boolean, branch: Expr): Code => {
    if (branch.kind === 'let')
      return statements(g.assign(branch.variable, branch.value), provided(outcome, branch.body));
    if (branch.kind !== 'set')
      return sequenceOf(
        undefined,
        childrenOf(branch).map((item) => provided(outcome, item)),
      );
    const [slot, as] = [g.slot(branch.variable), g.layout.of(branch.variable.type)];
    const value = g.operand(branch.value, as);
    return slot.set(select('i64', holds.get, outcome ? value : slot.get, outcome ? slot.get : value));
  };
  return sequence(typeFor(destination), test, provided(true, then), provided(false, otherwise));
}

/** Whether the last word is with a comparison of two integers that both vary. */
function endsInOrdering(condition: Expr): boolean {
  if (condition.kind === 'let') return endsInOrdering(condition.body);
  if (condition.kind === 'if') return endsInOrdering(condition.then) || endsInOrdering(condition.otherwise);
  return (
    (isOperation(condition, 'less') || isOperation(condition, 'lessOrEqual')) &&
    condition.operands.every(({ kind, type }) => kind !== 'constant' && isOnly(type, 'integer'))
  );
}

function isInRegister(g: Generator, variable: Variable): boolean {
  const isInteger = variable.count === Count.one && g.layout.of(variable.type).kind === 'integer';
  return isInteger && g.module.frames.homeOf(variable).kind === 'local';
}

/** It does no harm where its branch is not taken. */
function isCheapValue(g: Generator, expr: Expr): boolean {
  if (expr.kind === 'get') return isInRegister(g, expr.variable);
  if (expr.kind !== 'operation') return integerConstant(expr) !== undefined;
  const isSum = (isOperation(expr, 'add') || isOperation(expr, 'subtract')) && isProvedSafe(expr);
  return (isSum || isOperation(expr, 'offset')) && expr.operands.every((operand) => isCheapValue(g, operand));
}

function onlySets(g: Generator, branch: Expr): boolean {
  if (branch.kind === 'sequence') return branch.items.every((item) => onlySets(g, item));
  if (branch.kind !== 'set' && branch.kind !== 'let') return false;
  const isCheap = isInRegister(g, branch.variable) && isCheapValue(g, branch.value);
  return isCheap && (branch.kind === 'set' || onlySets(g, branch.body));
}
