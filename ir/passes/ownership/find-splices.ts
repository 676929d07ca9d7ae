// `[$a(from..to)..., x, $a(from..to)...]` becomes one operation on `$a`, which leaves a gap for `x`. Either slice may be
// missing. If `$a` is dead, an element is then replaced without touching the others.
import { canBecome, itemsOf } from '../../analysis/ownership/roles.js';
import { Spellings } from '../../analysis/ownership/spellings.js';
import {
  bindAll,
  get,
  ifElse,
  integer,
  letIn,
  newMutable,
  operate,
  scope,
  sequence,
  sequenceOf,
  set,
} from '../../build.js';
import { Count, isAtMostOne } from '../../count.js';
import { present } from '../../invariant.js';
import type { Expr, ExprOf, Program, Variable } from '../../nodes.js';
import { contains, isOperation, rewriteProgram, routineCalledBy, variableUsedBy } from '../../traverse.js';

const MOST_ITEMS = 16;

/** An item that yields a run of an array's elements. */
interface Run {
  readonly array: ExprOf<'get'>;
  /** What comes before the choice of its bounds. */
  readonly lets: readonly ExprOf<'let'>[];
  readonly from: Variable;
  readonly to: Variable;
  readonly setBounds: Expr;
}

export function findSplices(program: Program): void {
  rewriteProgram(program, (node) => (isOperation(node, 'array') ? flattened(node) : node));
}

/** Inlining may leave several items under one `let`, which can as well come before the literal. */
function flattened(literal: ExprOf<'operation'>): Expr {
  const [origin, stream] = literal.operands;
  const [first, ...rest] = stream ? itemsOf(stream) : [];
  let inner = first;
  while (inner?.kind === 'let') inner = inner.body;
  if (
    origin?.kind !== 'constant' ||
    first?.kind !== 'let' ||
    inner?.kind !== 'sequence' ||
    isAtMostOne(inner.count)
  )
    return spliced(literal) ?? literal;
  const operands = [origin, sequenceOf([first.body, ...rest])];
  return letIn(first.variable, first.value, flattened({ ...literal, operands }));
}

function spliced(literal: ExprOf<'operation'>): Expr | undefined {
  const { span } = literal;
  const items = itemsOf(present(literal.operands[1], 'items'));
  if (items.length < 2 || items.length > MOST_ITEMS) return undefined;
  const [head, tail] = [runOf(items[0]), runOf(items.at(-1))];
  const middle = items.slice(head ? 1 : 0, tail ? -1 : undefined);
  const array = (head ?? tail)?.array;
  if (!array || !canBecome(array, literal) || middle.some(({ count }) => count !== Count.one))
    return undefined;
  if (head && tail && !areOfOneArray(head, tail, items)) return undefined;

  const boundsOf = (run: Run | undefined): Expr[] =>
    run ? [get(run.from), get(run.to)] : [integer(0), integer(-1)];
  const position = (i: number): Expr => {
    if (!head) return integer(i);
    const distance = operate(span, 'subtract', get(head.to), get(head.from));
    const isEmpty = operate(span, 'less', get(head.to), get(head.from));
    return ifElse(isEmpty, integer(i), operate(span, 'offset', distance, integer(i + 1)));
  };
  const gap = operate(
    span,
    'splice',
    { ...array },
    ...boundsOf(head),
    ...boundsOf(tail),
    integer(middle.length),
  );
  const filled = bindAll('item', middle, (mentions) =>
    after(
      tail,
      mentions.reduce((result, item, i) => operate(span, 'putElement', result, position(i), item()), gap),
    ),
  );
  return after(head, filled);
}

function after(run: Run | undefined, rest: Expr): Expr {
  if (!run) return rest;
  const body = scope({ variables: [run.from, run.to] }, sequence(run.setBounds, rest));
  return run.lets.reduceRight((inner, { variable, value }) => letIn(variable, value, inner), body);
}

function runOf(item: Expr | undefined): Run | undefined {
  const lets: ExprOf<'let'>[] = [];
  for (; item?.kind === 'let'; item = item.body) lets.push(item);
  const [from, to] = [newMutable('from'), newMutable('to')];
  const arrays: Expr[] = [];
  const bounds = (choice: Expr): Expr | undefined => {
    if (choice.kind === 'if') {
      const [then, otherwise] = [bounds(choice.then), bounds(choice.otherwise)];
      return then && otherwise && ifElse(choice.condition, then, otherwise);
    }
    if (choice.kind === 'sequence' && choice.items.length === 0)
      return sequence(set(from, integer(0)), set(to, integer(-1)));
    const [slice] = isOperation(choice, 'deconstruct') ? choice.operands : [];
    const [array, first, last] = isOperation(slice, 'slice') ? slice.operands : [];
    if (!array || !first || !last) return undefined;
    arrays.push(array);
    return sequence(set(from, first), set(to, last));
  };
  const setBounds = item && bounds(item);
  const [array, other] = arrays;
  return setBounds && array?.kind === 'get' && !array.variable.mutable && !other
    ? { array, lets, from, to, setBounds }
    : undefined;
}

function areOfOneArray(head: Run, tail: Run, items: readonly Expr[]): boolean {
  const maySet = (variable: Variable) => (node: Expr) =>
    node.kind === 'send' ||
    routineCalledBy(node) !== undefined ||
    (node.kind !== 'get' && variableUsedBy(node) === variable);
  const spellings = new Spellings(
    (variable) => !variable.mutable || !items.some((item) => contains(item, maySet(variable))),
  );
  for (const { variable, value } of [...head.lets, ...tail.lets]) spellings.define(variable, value);
  return spellings.areSame(head.array, tail.array);
}
