// Gives the program the snapshots that its plan of ownership calls for, and no others. Where an array is dead, what
// is made from it is made by changing it.
import { findChangeable, mayOwnEmptyArray } from '../../analysis/ownership/changeable.js';
import { findFlows } from '../../analysis/ownership/liveness.js';
import { planOwnership, type Transfer } from '../../analysis/ownership/plan.js';
import { findRepeatedCopies, type RepeatedCopy } from '../../analysis/ownership/repeated-copies.js';
import { itemsOf } from '../../analysis/ownership/roles.js';
import {
  bindAll,
  get,
  ifElse,
  newMutable,
  newVariable,
  operate,
  scope,
  sequence,
  sequenceOf,
  set,
  withFacts,
} from '../../build.js';
import { cached } from '../../cache.js';
import { Count, isAtMostOne } from '../../count.js';
import { present } from '../../invariant.js';
import type { Expr, ExprOf, Program, Variable } from '../../nodes.js';
import { operandType, traitsOf, type SimpleName } from '../../operations/index.js';
import type { Span } from '../../source.js';
import { allRoutines, isOperation, replaceChildren } from '../../traverse.js';
import { BOOLEAN, elementType, isOnly } from '../../type.js';

export function placeSnapshots(program: Program, onCopy?: (copy: RepeatedCopy) => void): void {
  const isChangeable = findChangeable(program);
  if (!isChangeable) return;
  const flows = findFlows(program, isChangeable, onCopy !== undefined);
  const plan = planOwnership(flows, program.kind === 'library');
  if (onCopy) for (const copy of findRepeatedCopies(program, flows, plan)) onCopy(copy);
  const { transfers, reusing } = plan;
  const wholes = new Set([...transfers.values()].flatMap((transfer) => wholesOf(transfer)));

  for (const routine of allRoutines(program)) {
    /** A part may be moved long after it was selected, and the flags above it count as they are then. */
    const named = new Map<Expr, Variable>();
    const nameOf = (whole: Expr): Variable =>
      cached(named, whole, () => ({
        ...newMutable('whole'),
        type: whole.type,
        count: Count.one,
        startsEmpty: false,
      }));

    const visit = (node: Expr): Expr => {
      replaceChildren(node, visit);
      const transfer = transfers.get(node);
      const span = 'span' in node ? node.span : routine.span;
      const made = node.kind === 'operation' && reusing.has(node) ? inPlace(node) : undefined;
      const placed = made ?? (transfer ? transferred(node, transfer, span, nameOf) : node);
      const result = mayOwnEmptyArray(node) ? passing(span, 'snapshot', placed) : placed;
      if (!wholes.has(node)) return result;
      return withFacts(sequence(set(nameOf(node), result), get(nameOf(node))), node);
    };
    const body = visit(routine.body);
    routine.body = named.size > 0 ? scope({ variables: [...named.values()] }, body) : body;
  }
}

const wholesOf = (transfer: Transfer): readonly Expr[] => (transfer.kind === 'move' ? transfer.wholes : []);

/** An operation that yields a container of the type of its first operand. */
const passing = (span: Span, name: SimpleName, container: Expr, ...others: Expr[]): Expr =>
  withFacts(operate(span, name, container, ...others), container);

function transferred(node: Expr, transfer: Transfer, span: Span, nameOf: (whole: Expr) => Variable): Expr {
  switch (transfer.kind) {
    case 'adopt':
      return passing(span, 'adopt', node);
    case 'share':
      if (isOperation(node, 'deconstruct') && isOnly(operandType(node, 0), 'array'))
        return { ...node, operation: { name: 'spread' } };
      return eachOf(node, (value) => passing(span, 'snapshot', value));
    case 'move':
      if (transfer.wholes.length === 0) return node;
      return eachOf(node, (value) =>
        transfer.wholes.reduce((part, whole) => passing(span, 'takeFrom', part, get(nameOf(whole))), value),
      );
  }
}

function eachOf(source: Expr, change: (value: Expr) => Expr): Expr {
  const { type, count } = source;
  if (count === Count.one) return change(source);
  const variable = { ...newVariable('value'), type };
  const schedule = isAtMostOne(count) ? 'once' : 'fused';
  return { kind: 'each', variable, source, body: change(get(variable)), schedule, type, count };
}

function inPlace(node: ExprOf<'operation'>): Expr {
  const name = traitsOf(node.operation).inPlace;
  return name ? { ...node, operation: { name } } : grown(node);
}

/** `[before…, array..., after…]`. An array with other holders may still share its store with the new one. */
function grown(literal: ExprOf<'operation'>): Expr {
  const { span } = literal;
  const [origin, stream] = [present(literal.operands[0], 'origin'), present(literal.operands[1], 'items')];
  const items = itemsOf(stream);
  const at = items.findIndex(({ count }) => count !== Count.one);
  const [spread, after] = [present(items[at], 'array'), items.slice(at + 1)];
  const operands = spread.kind === 'operation' ? spread.operands : [];
  const many = (parts: Expr[]): Expr =>
    withFacts(sequenceOf(parts), { type: elementType(literal.type), count: Count.many });

  const start = bindAll('item', [...items.slice(0, at), ...operands], (mentions) => {
    const [before, array] = [mentions.slice(0, -1), present(mentions.at(-1), 'array')];
    const copied = many([
      ...before.map((item) => item()),
      withFacts(operate(span, 'spread', array()), spread),
    ]);
    const choice = ifElse(
      withFacts(operate(span, 'isOwned', array()), { type: BOOLEAN, count: Count.one }),
      before.reduceRight((rest, item) => passing(span, 'prepend', rest, item()), array()),
      passing(span, 'adopt', { ...literal, operands: [origin, copied] }),
    );
    return withFacts(choice, literal);
  });
  return after.every(({ count }) => count === Count.one)
    ? after.reduce((array, item) => passing(span, 'append', array, item), start)
    : passing(span, 'adopt', passing(span, 'appendAll', start, many(after)));
}
