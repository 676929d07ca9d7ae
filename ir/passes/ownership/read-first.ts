// In `[$a..., $a(last)]` and `{b: $.b, n: $.b::length}`, a container is handed over before it is read for the last time.
// This makes such reads come first, so that the container is dead by the time it is handed over.
import { canBecome, itemsOf } from '../../analysis/ownership/roles.js';
import { bindAll, letIn, operate, sequenceOf } from '../../build.js';
import { Count, isAtMostOne } from '../../count.js';
import { present } from '../../invariant.js';
import type { Expr, ExprOf, Program } from '../../nodes.js';
import { traitsOf } from '../../operations/index.js';
import { contains, isOperation, rewriteProgram, walkProgram } from '../../traverse.js';
import { isOnly, mayBeContainer } from '../../type.js';

/** Each becomes a variable. */
const MOST_OPERANDS = 16;

export function readFirst(program: Program): void {
  // These are never made, so there is nothing to hand over.
  const streamed = new Set<Expr | undefined>();
  walkProgram(program, (node) => isOperation(node, 'deconstruct') && streamed.add(node.operands[0]));
  rewriteProgram(program, (node) => {
    if (isOperation(node, 'array')) return withItemsFirst(node);
    const handsOver =
      ['call', 'loop', 'repeat'].includes(node.kind) ||
      isOperation(node, 'structure') ||
      (isOperation(node, 'slice') && !streamed.has(node));
    if (!handsOver || !('operands' in node) || !isReadAgain(node.operands)) return node;
    return bindAll('operand', node.operands, (mentions) => ({
      ...node,
      operands: mentions.map((mention) => mention()),
    }));
  });
}

function isReadAgain(operands: readonly Expr[]): boolean {
  const first = operands.findIndex((operand) => mayBeContainer(operand.type) && isRead(operand));
  const readsContainer = (node: Expr): boolean => node.kind === 'get' && mayBeContainer(node.type);
  return (
    first >= 0 &&
    operands.length <= MOST_OPERANDS &&
    operands.slice(first + 1).some((later) => later.kind !== 'get' && contains(later, readsContainer))
  );
}

function isRead(expr: Expr): boolean {
  if (expr.kind === 'let') return isRead(expr.body);
  return expr.kind === 'get' || (expr.kind === 'operation' && traitsOf(expr.operation).selects === true);
}

/** The array whose elements are the item. A slice is left where it is, since it need not be made. */
function spreadBy(item: Expr | undefined): Expr | undefined {
  if (isOperation(item, 'deconstruct'))
    return item.operands.find((array) => isOnly(array.type, 'array') && !isOperation(array, 'slice'));
  const array = item?.kind === 'let' ? spreadBy(item.body) : undefined;
  return item?.kind === 'let' && array ? letIn(item.variable, item.value, array) : undefined;
}

function withItemsFirst(literal: ExprOf<'operation'>): Expr {
  const [origin, stream] = [present(literal.operands[0], 'origin'), present(literal.operands[1], 'items')];
  const items = itemsOf(stream);
  const base = spreadBy(items.find(({ count }) => count !== Count.one));
  if (!base || !canBecome(base, literal) || items.length > MOST_OPERANDS) return literal;
  // Any other stream would need a buffer.
  const end = items.findIndex((item) => !isAtMostOne(item.count) && !spreadBy(item));
  const early = end < 0 ? items : items.slice(0, end);
  const values = early.map((item) => spreadBy(item) ?? item);
  return bindAll('item', values, (mentions) => {
    const bound = mentions.map((mention, i) =>
      values[i] === early[i] ? mention() : operate(literal.span, 'deconstruct', mention()),
    );
    return { ...literal, operands: [origin, sequenceOf([...bound, ...items.slice(early.length)])] };
  });
}
