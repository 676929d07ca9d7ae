// The parameters that say how values are ordered: `by` and `descending`.
import { bind, fail, ifElse, integer, is, operate, or, send } from '../../../../ir/build.js';
import { HOST_SYMBOLS } from '../../../../ir/interface.js';
import type { Expr } from '../../../../ir/nodes.js';
import { APPLY } from '../calls/callable.js';
import type { Mention } from '../context.js';
import { exactlyOne } from '../values/chains.js';
import { asLens, raw } from '../values/kinds.js';
import type { StandardCall } from './function.js';

/** What a parameter, which is a lens or templates, makes of the value. Without it, that is the value itself. */
export function keyBy({ span, parameters }: StandardCall, name: string, value: Mention): Expr {
  const selector = parameters.get(name);
  if (!selector) return value();
  return ifElse(
    is(selector(), { kind: 'object', method: APPLY }),
    exactlyOne(span, send(span, selector(), APPLY, value()), `the key from ${name}`),
    send(span, asLens(span, selector()), 'read', value()),
  );
}

/** 1 for ascending order, or -1. */
export function directionOf({ span, parameters }: StandardCall): Expr {
  const descending = parameters.get('descending');
  if (!descending) return integer(1);
  return bind('descending', raw(span, descending()), (given) => {
    const means = (value: string, number: number): Expr =>
      or(
        is(given(), { kind: 'symbol', set: HOST_SYMBOLS.set, value }),
        operate(span, 'equal', given(), integer(number)),
      );
    const refusal = fail(span, 'Expected json#true or json#false as descending, but got {0}', given());
    return ifElse(means('true', 1), integer(-1), ifElse(means('false', 0), integer(1), refusal));
  });
}

/** A name for the tables or heaps that one call makes, by which inference knows what they hold. */
export const familyOf = ({ name, span }: StandardCall): string =>
  `${name} at ${span.file.path}:${span.start}`;
