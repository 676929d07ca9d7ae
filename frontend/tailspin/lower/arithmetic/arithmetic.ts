// Arithmetic, casts and ranges.
import type { ArithmeticOperator } from '../../../../ir/arithmetic.js';
import {
  because,
  bind,
  ensure,
  expect,
  fail,
  ifElse,
  integer,
  is,
  nothing,
  operate,
  sequence,
} from '../../../../ir/build.js';
import { unitLabel } from '../../../../ir/label.js';
import type { Expr } from '../../../../ir/nodes.js';
import { anyOf } from '../../../../ir/pattern.js';
import type { Span } from '../../../../ir/source.js';
import type { Arithmetic, Bound, Expression, Range } from '../../syntax.js';
import { lowerCall } from '../calls/calls.js';
import type { Context, Lowering, Mention } from '../context.js';
import { exactlyOne, lowerValue } from '../values/chains.js';
import {
  ANY_FLOAT,
  ANY_INTEGER,
  expectKind,
  MEASURE,
  PLAIN_INTEGER,
  PLAIN_NUMBER,
  raw,
} from '../values/kinds.js';
import { withTagAdvice } from '../values/outside.js';
import { warnOfRegrouping } from './precedence.js';

type Node<Kind> = Extract<Expression, { kind: Kind }>;

const OPERATORS: Record<Arithmetic['operator'], ArithmeticOperator> = {
  '+': 'add',
  '-': 'subtract',
  '*': 'multiply',
  '/': 'ratio',
  '~/': 'divide',
  mod: 'modulo',
};

export function numeric(lowering: Lowering, span: Span, value: Expr): Expr {
  const message = 'Arithmetic needs a raw number or a measure, but got {0}';
  const advice = 'If it is a quantity from outside, give it a unit by adding a line such as: data {0} <"1">';
  const check = expect(span, value, anyOf(PLAIN_NUMBER, MEASURE), message);
  return withTagAdvice(lowering, advice, because({ kind: 'arithmetic' }, check));
}

/** A number that has kept its digits becomes the nearest float. */
export function calculable(span: Span, number: Expr): Expr {
  return bind('number', number, (value) =>
    ifElse(is(value(), ANY_INTEGER, ANY_FLOAT), value(), operate(span, 'toFloat', value())),
  );
}

/** Under a cast, units are dropped and so cannot clash. */
export function lowerArithmetic(
  context: Context,
  expression: Expression,
  isCast = false,
  isInnerOperation = false,
): Expr {
  const { span } = expression;
  if (expression.kind === 'arithmetic') {
    if (!isInnerOperation) warnOfRegrouping(expression, context.lowering.diagnostics);
    const operands = [expression.left, expression.right].map((operand) =>
      lowerArithmetic(context, operand, isCast, true),
    );
    return operate(span, OPERATORS[expression.operator], ...operands);
  }
  if (expression.kind === 'signed') {
    const operand = lowerArithmetic(context, expression.operand, isCast);
    return expression.sign === '-' ? operate(span, 'negate', calculable(span, operand)) : operand;
  }
  if (expression.kind === 'group' && expression.chain.stages.length === 0) {
    const { chain, unit } = expression;
    const value = lowerArithmetic(context, chain.source, isCast || unit !== undefined);
    return isCast ? value : cast(span, value, unit);
  }
  const operand = lowerValue(context, expression, 'the operand');
  const value =
    expression.kind === 'integer' || expression.kind === 'float'
      ? operand
      : numeric(context.lowering, span, operand);
  return isCast ? raw(span, value) : value;
}

function cast(span: Span, value: Expr, unit: string | undefined): Expr {
  return unit === undefined ? value : operate(span, { name: 'relabel', label: unitLabel(unit) }, value);
}

export function lowerGroup(context: Context, group: Node<'group'>): Expr {
  const { chain, unit, span } = group;
  if (unit !== undefined && chain.stages.length === 0) return lowerArithmetic(context, group);
  const value = lowerValue(context, chain, 'the parentheses');
  return unit === undefined ? value : cast(span, numeric(context.lowering, span, value), unit);
}

export function lowerOperation(
  context: Context,
  { left, operator, right, unit, span }: Node<'operation'>,
): Expr {
  const operands = [left, right].map((operand) => (): Expr => lowerValue(context, operand, 'the operand'));
  const results = lowerCall(context, operator, operands);
  return unit === undefined
    ? results
    : cast(span, numeric(context.lowering, span, exactlyOne(span, results, 'the cast')), unit);
}

/** Lowers an expression that the context of a range may want to evaluate in its own way. */
export type Operand = (expression: Expression) => Expr;

/** Evaluates a range's parts in the language's order, and hands over inclusive bounds. */
export function withRangeBounds(
  { from, to, step, span }: Range,
  operand: Operand,
  use: (from: Mention, to: Mention, step: Mention) => Expr,
): Expr {
  const bound = ({ value }: Bound): Expr =>
    expectKind(value.span, operand(value), 'an integer as the bound', ANY_INTEGER);
  const stride = step
    ? expectKind(step.span, operand(step), 'a raw integer as the step', PLAIN_INTEGER)
    : integer(1);
  const isZero = (value: Expr): Expr => operate(span, 'equal', value, integer(0));
  return bind('step', stride, (by) =>
    sequence(
      step ? ifElse(isZero(by()), fail(step.span, 'The step of a range cannot be 0')) : nothing(),
      bind('from', bound(from), (low) =>
        bind('to', bound(to), (high) => {
          const backwards = step
            ? ifElse(operate(span, 'less', by(), integer(0)), integer(1), integer(-1))
            : integer(-1);
          return sequence(
            because(
              { kind: 'comparison' },
              ensure(
                span,
                operate(span, 'sameLabel', low(), high()),
                'The bounds of a range must be of one type, but they are {0} and {1}',
                low(),
                high(),
              ),
            ),
            bind('from', from.inclusive ? low() : moved(span, low, by()), (first) =>
              bind('to', to.inclusive ? high() : moved(span, high, backwards), (last) =>
                use(first, last, by),
              ),
            ),
          );
        }),
      ),
    ),
  );
}

function moved(span: Span, bound: Mention, distance: Expr): Expr {
  return operate(span, 'labelLike', operate(span, 'add', raw(span, bound()), distance), bound());
}

export function lowerRange(context: Context, range: Range): Expr {
  return withRangeBounds(
    range,
    (part) => lowerValue(context, part, 'the range'),
    (from, to, step) => operate(range.span, 'range', from(), to(), step()),
  );
}
