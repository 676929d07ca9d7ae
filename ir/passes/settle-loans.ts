// An array of a state is lent to the code that indexes it, since an index may write to that state. Few do, and
// their loans are dropped here. The others end with a `reclaim`, so that only a write to the very array copies it.
import { EffectAnalysis } from '../analysis/effects.js';
import { isReadAfterWrite } from '../analysis/stale-reads.js';
import { bind, get, operate, sequence, withFacts } from '../build.js';
import { Count } from '../count.js';
import { present } from '../invariant.js';
import type { Expr, Program } from '../nodes.js';
import { contains, isOperation, rewriteProgram, walkProgram } from '../traverse.js';
import { mayBeContainer, NEVER } from '../type.js';

export function settleLoans(program: Program): void {
  const needed = neededLoans(program);
  rewriteProgram(program, (node) => {
    if (isOperation(node, 'lend') && !needed.has(node)) return present(node.operands[0], 'array');
    if (node.kind !== 'let' || !isOperation(node.value, 'lend')) return node;
    const reclaim = operate(node.value.span, 'reclaim', get(node.variable));
    const body = bind('result', node.body, (result) =>
      withFacts(sequence(withFacts(reclaim, { type: NEVER, count: Count.none }), result()), node),
    );
    return { ...node, body };
  });
}

function neededLoans(program: Program): Set<Expr> {
  const needed = new Set<Expr>();
  // Most programs have no call in any index, and are spared the analysis.
  let writes: ((expr: Expr) => boolean) | undefined;
  walkProgram(program, (node) => {
    if (node.kind !== 'let' || !isOperation(node.value, 'lend')) return;
    if (!contains(node.body, ({ kind }) => kind === 'call' || kind === 'send' || kind === 'set')) return;
    writes ??= writesContainers(program);
    if (isReadAfterWrite(node.body, node.variable, writes)) needed.add(node.value);
  });
  return needed;
}

function writesContainers(program: Program): (expr: Expr) => boolean {
  const effects = new EffectAnalysis(program);
  const states = effects
    .resourcesIn(-1n)
    .filter((resource) => typeof resource !== 'string' && mayBeContainer(resource.type))
    .reduce((set, state) => set | effects.bit(state), 0n);
  return (expr) => (effects.of(expr).writes & states) !== 0n;
}
