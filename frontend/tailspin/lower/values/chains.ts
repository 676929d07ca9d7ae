// Value chains, as a stream or as exactly one value.
import { operate, single } from '../../../../ir/build.js';
import type { Expr } from '../../../../ir/nodes.js';
import type { Span } from '../../../../ir/source.js';
import type { Chain, Expression } from '../../syntax.js';
import type { Context } from '../context.js';
import { ANY_STRING, ARRAY, expectKind, RELATION, STRUCTURE } from './kinds.js';

export function lowerChain(context: Context, { source, stages }: Chain): Expr {
  const { recursion } = context.lowering;
  return recursion.lowerStages(context, recursion.lowerExpression(context, source), stages);
}

export function deconstruct(span: Span, value: Expr): Expr {
  const wanted = 'an array, string, structure or relation to deconstruct';
  return operate(
    span,
    'deconstruct',
    expectKind(span, value, wanted, ARRAY, ANY_STRING, STRUCTURE, RELATION),
  );
}

/** For the places that need exactly one value. `what` names the place. */
export function exactlyOne(span: Span, stream: Expr, what: string): Expr {
  return single(
    span,
    stream,
    `Expected a value for ${what}, but got none`,
    `Expected one value for ${what}, but got several`,
  );
}

export function lowerValue(context: Context, value: Chain | Expression, what: string): Expr {
  const { recursion } = context.lowering;
  const stream =
    value.kind === 'chain' ? lowerChain(context, value) : recursion.lowerExpression(context, value);
  return exactlyOne(value.span, stream, what);
}
