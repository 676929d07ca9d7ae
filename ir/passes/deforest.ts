// An array that is made only to be taken apart again is not made. Its elements go straight to what wanted them.
import { afterEffectsOf } from '../analysis/removable.js';
import { bindAll, each, get, integer, nothing, operate, sequence, set, withMutable } from '../build.js';
import { present } from '../invariant.js';
import { integerConstant, type Expr, type ExprOf, type Program } from '../nodes.js';
import type { Span } from '../source.js';
import { isOperation, replaceChildren, replaceYields, routinesOf, yieldsOf } from '../traverse.js';
import { elementType, isOnly, mayBeContainer } from '../type.js';

export function deforest(program: Program): void {
  /** A stream is `walked` if a stage takes its values one by one. A literal can share a slice's store instead. */
  const visit = (expr: Expr, isWalked: boolean): Expr => {
    const fused = withoutArray(expr, isWalked);
    if (fused) return visit(fused, isWalked);
    if (expr.kind === 'scope')
      for (const routine of routinesOf(expr)) routine.body = visit(routine.body, false);
    replaceChildren(expr, (child) =>
      visit(child, expr.kind === 'each' && child === expr.source ? true : isWalked && passesOn(expr, child)),
    );
    return expr;
  };
  for (const { routine } of program.entries) routine.body = visit(routine.body, false);
}

/** Whether the values of the child are those of its parent. */
function passesOn(parent: Expr, child: Expr): boolean {
  return parent.kind === 'sequence' || parent.kind === 'if' || ('body' in parent && parent.body === child);
}

function withoutArray(expr: Expr, isWalked: boolean): Expr | undefined {
  const [arrays, reader] = readerOf(expr) ?? [];
  if (!arrays || !reader || !isOnly(arrays.type, 'array')) return undefined;
  const { span } = reader;
  const isAvoidable = (array: Expr): boolean => isLiteral(array) || (isWalked && isOperation(array, 'slice'));
  if (isOperation(reader, 'deconstruct') && yieldsOf(arrays).some(isAvoidable))
    return replaceYields(arrays, (array) =>
      isAvoidable(array) ? elementsOf(array, span) : deconstructed(array, span),
    );
  if (isOperation(reader, 'length') && yieldsOf(arrays).some(isLiteral))
    return replaceYields(arrays, (array) =>
      isLiteral(array) ? counted(elementsOf(array, span), span) : forEach(array, 'length', span),
    );
  return undefined;
}

/** For an expression that does just one operation on each of some values: those values, and the operation. */
function readerOf(expr: Expr): [values: Expr, reader: ExprOf<'operation'>] | undefined {
  if (expr.kind === 'operation') return expr.operands[0] && [expr.operands[0], expr];
  if ((expr.kind !== 'let' && expr.kind !== 'each') || expr.body.kind !== 'operation') return undefined;
  const [operand, ...others] = expr.body.operands;
  const isOnlyOperand = operand?.kind === 'get' && operand.variable === expr.variable && others.length === 0;
  return isOnlyOperand ? [expr.kind === 'let' ? expr.value : expr.source, expr.body] : undefined;
}

function isLiteral(expr: Expr): boolean {
  return isOperation(expr, 'array') || (isOperation(expr, 'selection') && isLiteral(operand(expr, 1)));
}

const operand = ({ operands }: ExprOf<'operation'>, index: number): Expr =>
  present(operands[index], 'operand');

function elementsOf(array: Expr, span: Span): Expr {
  if (isOperation(array, 'slice')) return elementsBetween(array, span);
  if (array.kind !== 'operation') return deconstructed(array, span);
  const [first, items] = [operand(array, 0), operand(array, 1)];
  return afterEffectsOf([first], array.operation.name === 'array' ? items : elementsOf(items, span));
}

function elementsBetween(slice: ExprOf<'operation'>, span: Span): Expr {
  const [from, to] = [integerConstant(operand(slice, 1)), integerConstant(operand(slice, 2))];
  if (from !== undefined && to !== undefined && to < from)
    return afterEffectsOf([operand(slice, 0)], nothing());
  return bindAll('slice', slice.operands, (mentions) => {
    const part = (index: number): Expr => present(mentions[index], 'operand')();
    return each('position', operate(span, 'range', part(1), part(2), integer(1)), (position) => {
      const element = operate(span, 'element', part(0), position());
      return mayBeContainer(elementType(slice.type)) ? operate(span, 'snapshot', element) : element;
    });
  });
}

const deconstructed = (arrays: Expr, span: Span): Expr => forEach(arrays, 'deconstruct', span);

const forEach = (arrays: Expr, name: 'deconstruct' | 'length', span: Span): Expr =>
  each('array', arrays, (array) => operate(span, name, array()));

function counted(stream: Expr, span: Span): Expr {
  return withMutable('count', integer(0), (count) =>
    sequence(
      each('_', stream, () => set(count, operate(span, 'offset', get(count), integer(1)))),
      get(count),
    ),
  );
}
