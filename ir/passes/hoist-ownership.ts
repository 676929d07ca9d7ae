// A loop over a range that writes to a state on every pass has to own the state only once. With no call left
// in the loop, the engine also keeps the array's header in registers.
import { bindAll, get, ifElse, integer, operate, sequence, set } from '../build.js';
import { Count } from '../count.js';
import { present } from '../invariant.js';
import type { Expr, ExprOf, Program, Variable } from '../nodes.js';
import { traitsOf } from '../operations/index.js';
import { contains, isOperation, replaceTails, rewriteProgram } from '../traverse.js';

export function hoistOwnership(program: Program): void {
  rewriteProgram(program, (node) => {
    if (node.kind !== 'each' || !isOperation(lastOf(node.source), 'range')) return node;
    const write = lastOf(node.body);
    if (write.kind !== 'set' || write.value.kind !== 'let') return node;
    const { variable: state, value: change } = write;
    const [owned] = isOperation(change.value, 'own') ? change.value.operands : [];
    if (owned?.kind !== 'get' || owned.variable !== state || state.count !== Count.one) return node;
    const isInPlace = isOperation(lastOf(change), 'putElement');
    if (!isInPlace || contains(node.body, (other) => other !== write && mayShare(other, state))) return node;
    change.value = owned;
    node.source = replaceTails(node.source, (tail) =>
      isOperation(tail, 'range') ? owning(state, tail) : tail,
    );
    return node;
  });
}

/** What runs last, and always. */
function lastOf(expr: Expr): Expr {
  const last = expr.kind === 'let' ? expr.body : expr.kind === 'sequence' ? expr.items.at(-1) : undefined;
  return last ? lastOf(last) : expr;
}

function mayShare(expr: Expr, state: Variable): boolean {
  if (expr.kind === 'set') return expr.variable === state;
  return (
    expr.kind === 'call' ||
    expr.kind === 'send' ||
    (expr.kind === 'operation' && traitsOf(expr.operation).shares === true)
  );
}

/** An empty range must not cost a copy of the state. */
function owning(state: Variable, { operands, span }: ExprOf<'operation'>): Expr {
  return bindAll('bound', operands, (bounds) => {
    const bound = (index: number): Expr => present(bounds[index], 'part of a range')();
    const ascends = (from: number, to: number): Expr => operate(span, 'lessOrEqual', bound(from), bound(to));
    return sequence(
      ifElse(
        ifElse(operate(span, 'less', integer(0), bound(2)), ascends(0, 1), ascends(1, 0)),
        set(state, operate(span, 'own', get(state))),
      ),
      operate(span, 'range', bound(0), bound(1), bound(2)),
    );
  });
}
