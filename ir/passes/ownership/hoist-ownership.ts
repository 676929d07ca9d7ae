// A loop over a range that writes to a state on every pass has to own the state only once. With no call left
// in the loop, the engine also keeps the array's header in registers.
import { mayEmitContainers } from '../../analysis/ownership/changeable.js';
import { bindAll, get, ifElse, integer, operate, sequence, set, withFacts } from '../../build.js';
import { Count } from '../../count.js';
import { present } from '../../invariant.js';
import type { Expr, ExprOf, Program, Variable } from '../../nodes.js';
import { traitsOf } from '../../operations/index.js';
import { contains, isOperation, replaceTails, rewriteProgram, yieldsOf } from '../../traverse.js';
import { BOOLEAN } from '../../type.js';

export function hoistOwnership(program: Program): void {
  rewriteProgram(program, (node) => {
    if (node.kind !== 'each' || !isOperation(lastOf(node.source), 'range')) return node;
    const write = lastOf(node.body);
    if (write.kind !== 'set' || write.value.kind !== 'let') return node;
    const { variable: state, value: change } = write;
    const [owned] = isOperation(change.value, 'own') ? change.value.operands : [];
    if (owned?.kind !== 'get' || owned.variable !== state || state.count !== Count.one) return node;
    const isInPlace = isOperation(lastOf(change), 'putElement');
    if (!isInPlace || mayEmitContainers(node) || mayOfferStore(node.body)) return node;
    if (contains(node.body, (other) => other !== write && mayShare(other, state))) return node;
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
  if (expr.kind !== 'operation') return expr.kind === 'call' || expr.kind === 'send';
  const isFilled = (['array', 'frozenArray', 'appendAll'] as const).some((name) => isOperation(expr, name));
  return traitsOf(expr.operation).shares === true || (isFilled && expr.operands.some(mayOfferStore));
}

/** An array that gets all the elements of a long one shares its store. */
const mayOfferStore = (stream: Expr): boolean =>
  yieldsOf(stream).some((item) => isOperation(item, 'deconstruct'));

/** An empty range must not cost a copy of the state. */
function owning(state: Variable, range: ExprOf<'operation'>): Expr {
  const { operands, span } = range;
  const test = (condition: Expr): Expr => withFacts(condition, { type: BOOLEAN, count: Count.one });
  return bindAll('bound', operands, (bounds) => {
    const bound = (index: number): Expr => present(bounds[index], 'part of a range')();
    const ascends = (from: number, to: number): Expr =>
      test(operate(span, 'lessOrEqual', bound(from), bound(to)));
    const isUpwards = test(operate(span, 'less', integer(0), bound(2)));
    const own = set(state, withFacts(operate(span, 'own', get(state)), state));
    return withFacts(
      sequence(withFacts(ifElse(test(ifElse(isUpwards, ascends(0, 1), ascends(1, 0))), own), own), {
        ...range,
        operands: [bound(0), bound(1), bound(2)],
      }),
      range,
    );
  });
}
