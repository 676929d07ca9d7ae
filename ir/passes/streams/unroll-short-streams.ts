// A stream of just a few values, such as the indexes in `@([$i, $j])`, is held in variables. A small stage gets a copy
// for each of them, so neither a buffer nor a loop is left.
import { bindAll, letIn, sequenceOf, withFacts } from '../../build.js';
import { cloneExpr } from '../../clone.js';
import { Count } from '../../count.js';
import type { Expr, ExprOf, Program } from '../../nodes.js';
import { contains, isOperation, rewriteProgram, routinesOf, sizeOf } from '../../traverse.js';

const MOST_VALUES = 4;
/** In IR nodes, for all the copies together. */
const MOST_COPIED = 160;

export function unrollShortStreams(program: Program): void {
  rewriteProgram(program, (node) => {
    if (node.kind === 'each') return unrolled(node) ?? node;
    if (!isOperation(node, 'array') && !isOperation(node, 'frozenArray')) return node;
    const [origin, stream] = node.operands;
    if (origin?.kind !== 'constant' || stream?.kind !== 'let') return node;
    return withItems(stream, (items) => ({ ...node, operands: [origin, items] })) ?? node;
  });
}

function unrolled(stage: ExprOf<'each'>): Expr | undefined {
  const { variable, source, body } = stage;
  const isCopyable = (copies: number): boolean =>
    copies * sizeOf(body) <= MOST_COPIED &&
    !contains(
      body,
      (node) =>
        node.kind === 'loop' || (node.kind === 'scope' && routinesOf(node).length + node.classes.length > 0),
    );
  return withItems(source, ({ items }) => {
    if (!isCopyable(items.length)) return undefined;
    const copies = bindAll('item', items, (values) =>
      withFacts(sequenceOf(values.map((value) => cloneExpr(letIn(variable, value(), body)))), stage),
    );
    return withFacts(copies, stage);
  });
}

/** What `use` makes of the stream's few items, inside the bindings that come before them. */
function withItems(stream: Expr, use: (items: ExprOf<'sequence'>) => Expr | undefined): Expr | undefined {
  if (stream.kind === 'let') {
    const body = withItems(stream.body, use);
    return body && letIn(stream.variable, stream.value, body);
  }
  const isShort = stream.kind === 'sequence' && stream.items.length > 1 && stream.items.length <= MOST_VALUES;
  return isShort && stream.items.every(({ count }) => count === Count.one) ? use(stream) : undefined;
}
