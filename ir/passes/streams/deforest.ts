// An array that is made only to be taken apart again is not made. Its elements go straight to what wanted them.
import { afterEffectsOf } from '../../analysis/removable.js';
import {
  bindAll,
  each,
  get,
  integer,
  letIn,
  nothing,
  operate,
  sequence,
  set,
  withFacts,
  withMutable,
} from '../../build.js';
import { isAtMostOne, mayBeEmpty } from '../../count.js';
import { present } from '../../invariant.js';
import { integerConstant, type Expr, type ExprOf, type Program } from '../../nodes.js';
import type { Span } from '../../source.js';
import { isOperation, replaceChildren, replaceYields, routinesOf, yieldsOf } from '../../traverse.js';
import { isOnly } from '../../type.js';

export function deforest(program: Program): void {
  const visit = (expr: Expr, isWalked: boolean): Expr => {
    const fused = expr.kind === 'let' ? firstElement(expr) : withoutArray(expr, isWalked);
    if (fused) return visit(fused, isWalked);
    if (expr.kind === 'scope')
      for (const routine of routinesOf(expr)) routine.body = visit(routine.body, false);
    replaceChildren(expr, (child) => visit(child, walks(expr, child) || (isWalked && passesOn(expr, child))));
    return expr;
  };
  for (const { routine } of program.entries) routine.body = visit(routine.body, false);
}

/** Whether the child's values are taken one by one. Otherwise a literal may take over a slice's store, which is quicker. */
function walks(parent: Expr, child: Expr): boolean {
  return parent.kind === 'each' && (child === parent.source || !isAtMostOne(parent.source.count));
}

function passesOn(parent: Expr, child: Expr): boolean {
  return parent.kind === 'sequence' || parent.kind === 'if' || ('body' in parent && parent.body === child);
}

const operand = ({ operands }: ExprOf<'operation'>, index: number): Expr =>
  present(operands[index], 'operand');

/** Whether the expression is the making of an array, or ends in one. */
export function makesArray(expr: Expr, countsSlices: boolean): boolean {
  return yieldsOf(expr).some((part) => {
    if (isOperation(part, 'selection'))
      return isOnly(part.type, 'array') && makesArray(operand(part, 1), false);
    return (
      isOperation(part, 'array') || (countsSlices && isOperation(part, 'slice') && isOnly(part.type, 'array'))
    );
  });
}

function withoutArray(expr: Expr, isWalked: boolean): Expr | undefined {
  const [arrays, reader] = readerOf(expr) ?? [];
  if (!arrays || !reader || !isOnly(arrays.type, 'array')) return undefined;
  const { span } = reader;
  if (isOperation(reader, 'deconstruct') && makesArray(arrays, true))
    return isWalked || !isOperation(arrays, 'slice') ? elementsOf(arrays, span, isWalked) : undefined;
  if (!isOperation(reader, 'length') || !makesArray(arrays, false)) return undefined;
  return replaceYields(arrays, (array) =>
    makesArray(array, false)
      ? counted(elementsOf(array, span, false), span)
      : each('array', array, (whole) => operate(span, 'length', whole())),
  );
}

const streamsTuples = (expr: Expr): expr is ExprOf<'operation'> =>
  isOperation(expr, 'deconstruct') && isOnly(operand(expr, 0).type, 'relation');

/** `[lookup, default] -> $(1)`, and `[$relation...] -> $(1)` */
function firstElement({ variable, value, body: read }: ExprOf<'let'>): Expr | undefined {
  if (!isOperation(value, 'array') || !isOperation(read, 'element')) return undefined;
  const [origin, items, position] = [operand(value, 0), operand(value, 1), operand(read, 1)];
  const isArray = (expr: Expr): boolean => expr.kind === 'get' && expr.variable === variable;
  if (!isOperation(position, 'position') || !isArray(operand(read, 0)) || !isArray(operand(position, 0)))
    return undefined;
  const index = operand(position, 1);
  const isFirst = integerConstant(index) !== undefined && integerConstant(index) === integerConstant(origin);
  if (!isFirst || index.type.name !== origin.type.name) return undefined;
  if (yieldsOf(items).some(streamsTuples)) {
    const firstOnly = (part: Expr): Expr =>
      streamsTuples(part) ? operate(part.span, 'firstTuple', ...part.operands) : part;
    const shorter = withFacts(replaceYields(items, firstOnly), items);
    return letIn(variable, { ...value, operands: [origin, shorter] }, read);
  }
  if (mayBeEmpty(items.count)) return undefined;
  return withFacts(operate(read.span, 'firstValue', items), read);
}

/** For an expression that does just one operation on each of some values: those values, and the operation. */
function readerOf(expr: Expr): [values: Expr, reader: ExprOf<'operation'>] | undefined {
  if (expr.kind === 'operation') return expr.operands[0] && [expr.operands[0], expr];
  if (expr.kind !== 'each' || expr.body.kind !== 'operation') return undefined;
  const [only, other] = expr.body.operands;
  return only?.kind === 'get' && only.variable === expr.variable && !other
    ? [expr.source, expr.body]
    : undefined;
}

function elementsOf(arrays: Expr, span: Span, isWalked: boolean): Expr {
  return replaceYields(arrays, (array) => {
    if (array.kind !== 'operation' || !makesArray(array, true))
      return each('array', array, (whole) => operate(span, 'deconstruct', whole()));
    const { name } = array.operation;
    if (name === 'slice') return elementsBetween(array, span, isWalked);

    const items = operand(array, 1);
    return afterEffectsOf([operand(array, 0)], name === 'array' ? items : elementsOf(items, span, false));
  });
}

function elementsBetween(slice: ExprOf<'operation'>, span: Span, isWalked: boolean): Expr {
  const [from, to] = [integerConstant(operand(slice, 1)), integerConstant(operand(slice, 2))];
  if (from !== undefined && to !== undefined && to < from)
    return afterEffectsOf([operand(slice, 0)], nothing());
  if (!isWalked) return operate(span, 'deconstruct', slice);
  return bindAll('slice', slice.operands, (mentions) => {
    const part = (index: number): Expr => present(mentions[index], 'operand')();
    return each('position', operate(span, 'range', part(1), part(2), integer(1)), (position) =>
      operate(span, 'element', part(0), position()),
    );
  });
}

function counted(stream: Expr, span: Span): Expr {
  return withMutable('count', integer(0), (count) =>
    sequence(
      each('_', stream, () => set(count, operate(span, 'offset', get(count), integer(1)))),
      get(count),
    ),
  );
}
