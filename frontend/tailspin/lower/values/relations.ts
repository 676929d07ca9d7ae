// Relation literals.
import { each, ifElse, is, operate, sequenceOf } from '../../../../ir/build.js';
import type { Expr } from '../../../../ir/nodes.js';
import type { Chain, Expression } from '../../syntax.js';
import type { Context } from '../context.js';
import { deconstruct, lowerChain } from './chains.js';
import { arrayOf } from './collections.js';
import { expectKind, RELATION, STRUCTURE } from './kinds.js';

export function lowerRelation(
  context: Context,
  { tuples, span }: Extract<Expression, { kind: 'relation' }>,
): Expr {
  const parts = arrayOf(span, sequenceOf(tuples.map((chain) => lowerParts(context, chain))));
  return tuples.some(({ stages }) => stages.at(-1)?.kind === 'deconstruct')
    ? operate(span, 'relationOfParts', parts)
    : operate(span, { name: 'relation', heading: undefined }, parts);
}

/** A relation that is taken apart at the end of the chain is kept whole, so that the literal can add to it. */
function lowerParts(context: Context, chain: Chain): Expr {
  const asTuples = (stream: Expr): Expr =>
    each('tuple', stream, (tuple) =>
      expectKind(chain.span, tuple(), 'a structure in the relation', STRUCTURE),
    );
  const last = chain.stages.at(-1);
  if (last?.kind !== 'deconstruct') return asTuples(lowerChain(context, chain));
  return each('$', lowerChain(context, { ...chain, stages: chain.stages.slice(0, -1) }), (whole) =>
    ifElse(is(whole(), RELATION), whole(), asTuples(deconstruct(last.span, whole()))),
  );
}
