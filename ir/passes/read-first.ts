// In `[$a..., $a(last)]` and `{b: $.b, n: $.b::length}`, a container is handed over before it is read for the last time.
// This makes such reads come first, so that the container is dead by the time it is handed over.
import { canBecome, itemsOf } from '../analysis/ownership/roles.js';
import { Spellings } from '../analysis/ownership/spellings.js';
import {
  bindAll,
  get,
  ifElse,
  integer,
  letIn,
  newMutable,
  bind,
  operate,
  scope,
  sequence,
  sequenceOf,
  set,
} from '../build.js';
import { Count, isAtMostOne } from '../count.js';
import { present } from '../invariant.js';
import type { Expr, ExprOf, Program, Variable } from '../nodes.js';
import { behaviourOf, traitsOf } from '../operations/index.js';
import {
  contains,
  isOperation,
  replaceTails,
  rewriteProgram,
  routineCalledBy,
  variableUsedBy,
  walk,
} from '../traverse.js';
import { isOnly, mayBeContainer } from '../type.js';

/** Each becomes a variable. */
const MOST_OPERANDS = 16;

export function readFirst(program: Program): void {
  rewriteProgram(program, (node) => {
    if (isOperation(node, 'array')) return spliced(node) ?? withItemsFirst(node);
    const handsOver =
      ['call', 'loop', 'repeat'].includes(node.kind) ||
      isOperation(node, 'structure') ||
      isOperation(node, 'slice');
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

/** The array whose elements are the item. */
function spreadBy(item: Expr | undefined): Expr | undefined {
  if (isOperation(item, 'deconstruct')) return item.operands.find(({ type }) => isOnly(type, 'array'));
  if (item?.kind !== 'let') return undefined;
  const array = spreadBy(item.body);
  if (!array || item.value.count === Count.never) return undefined;
  return array.kind === 'get' && array.variable === item.variable
    ? item.value
    : letIn(item.variable, item.value, array);
}

function withItemsFirst(literal: ExprOf<'operation'>): Expr {
  const { span } = literal;
  const [origin, stream] = [present(literal.operands[0], 'origin'), present(literal.operands[1], 'items')];
  const items = itemsOf(stream);
  const base = spreadBy(items.find(({ count }) => count !== Count.one));
  if (!base || !canBecome(base, literal) || items.length > MOST_OPERANDS) return literal;
  // Any other stream would need a buffer.
  const end = items.findIndex((item) => !isAtMostOne(item.count) && !spreadBy(item));
  const early = end < 0 ? items : items.slice(0, end);
  const values = early.map((item) => spreadBy(item) ?? item);
  // A slice, as in `[$a(2..last)..., $a(1)]`, comes last of all if no one can tell.
  const at = items.findIndex(({ count }) => count !== Count.one);
  const waits = contains(base, (node) => isOperation(node, 'slice')) && canWait(base, values.slice(at + 1));
  const order = [...values.keys()].sort((a, b) => Number(waits && a === at) - Number(waits && b === at));
  return bindAll('item', order.flatMap((i) => values[i] ?? []), (mentions) => {
    const bound = early.map((item, i) => {
      const value = present(mentions[order.indexOf(i)], 'item')();
      return values[i] === item ? value : operate(span, 'deconstruct', value);
    });
    return { ...literal, operands: [origin, sequenceOf([...bound, ...items.slice(early.length)])] };
  });
}

function canWait(expr: Expr, others: readonly Expr[]): boolean {
  return !contains(expr, (node) => {
    if (node.kind === 'get') return maySet(others, node.variable);
    if (node.kind === 'operation') return !['pure', 'fails'].includes(behaviourOf(node.operation)) || calls(node);
    return node.kind === 'set' || node.kind === 'admit' || calls(node);
  });
}

const calls = (node: Expr): boolean => node.kind === 'send' || routineCalledBy(node) !== undefined;

function maySet(exprs: readonly Expr[], variable: Variable): boolean {
  const sets = (node: Expr): boolean => calls(node) || (node.kind !== 'get' && variableUsedBy(node) === variable);
  return variable.mutable && exprs.some((expr) => contains(expr, sets));
}

/** `[$a(from..to)..., x, $a(from..to)...]` becomes one operation on `$a`, which leaves a gap for `x`. */
function spliced(literal: ExprOf<'operation'>): Expr | undefined {
  const { span } = literal;
  const items = itemsOf(present(literal.operands[1], 'items'));
  const [head, middle, tail] = [spreadBy(items[0]), items.slice(1, -1), spreadBy(items.at(-1))];
  if (!head || !tail || items.length < 2 || items.length > MOST_OPERANDS || !canBecome(head, literal))
    return undefined;
  if (middle.some(({ count }) => count !== Count.one) || !sliceOneArray(head, tail, items)) return undefined;

  const bounds = ['from', 'to', 'from', 'to'].map(newMutable);
  const noting = (slices: Expr, variables: readonly Variable[], result: (array: Expr) => Expr[]): Expr =>
    replaceTails(slices, (slice) => {
      if (!isOperation(slice, 'slice')) return slice;
      const [array, ...positions] = slice.operands;
      const notes = variables.map((variable, i) => set(variable, present(positions[i], 'position')));
      return sequence(...notes, ...result(present(array, 'array')));
    });
  const array = newVariable('array');
  const filled = bindAll('item', middle, (mentions) => {
    const gap = operate(span, 'splice', get(array), ...bounds.map(get), integer(middle.length));
    const [from, to] = [present(bounds[0], 'bound'), present(bounds[1], 'bound')];
    const position = (i: number): Expr =>
      ifElse(
        operate(span, 'less', get(to), get(from)),
        integer(i),
        operate(span, 'offset', operate(span, 'subtract', get(to), get(from)), integer(i + 1)),
      );
    return sequence(
      noting(tail, bounds.slice(2), () => []),
      mentions.reduce((result, item, i) => operate(span, 'putElement', result, position(i), item()), gap),
    );
  });
  return scope(
    { variables: bounds },
    letIn(
      array,
      noting(head, bounds.slice(0, 2), (whole) => [whole]),
      filled,
    ),
  );
}

/** Whether both are always slices, of an array that none of the items changes. */
function sliceOneArray(head: Expr, tail: Expr, items: readonly Expr[]): boolean {
  const arrays: (Expr | undefined)[] = [];
  for (const slices of [head, tail]) {
    replaceTails(slices, (slice) => {
      if (slice.count !== Count.never)
        arrays.push(isOperation(slice, 'slice') ? slice.operands[0] : undefined);
      return slice;
    });
  }
  const [first] = arrays;
  if (!first || arrays.some((array) => array?.kind !== 'get')) return false;
  const spellings = new Spellings((variable) => !maySet(items, variable));
  for (const slices of [head, tail])
    walk(slices, (node) => node.kind === 'let' && spellings.define(node.variable, node.value));
  return arrays.every((array) => array && spellings.areSame(first, array));
}
