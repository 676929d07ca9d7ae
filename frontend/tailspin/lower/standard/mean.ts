// `math/Mean`.
import {
  bind,
  float,
  get,
  ifElse,
  integer,
  newMutable,
  operate,
  sequence,
  set,
  single,
} from '../../../../ir/build.js';
import type { Expr } from '../../../../ir/nodes.js';
import { numeric } from '../arithmetic/arithmetic.js';
import { skippingNulls } from '../collectors/built-in-collectors.js';
import type { Accumulator } from '../collectors/collectors.js';
import type { Mention } from '../context.js';
import { raw } from '../values/kinds.js';
import type { StandardCall } from './function.js';
import { keyBy } from './ordering.js';

/** As in `Sum`, the first value sets the unit, and what rounding takes from the total is added back at the end. */
export function mean(call: StandardCall): Accumulator {
  const { span, lowering } = call;
  const [first, total, lost, count] = [
    newMutable('first'),
    newMutable('total'),
    newMutable('lost'),
    newMutable('count'),
  ];
  const withUnit = (number: Expr): Expr =>
    operate(span, 'labelLike', number, single(span, get(first), 'There are no values to take the mean of'));
  const add = (term: Mention): Expr =>
    bind('term', operate(span, 'toFloat', numeric(lowering, span, term())), (number) =>
      sequence(
        ifElse(operate(span, 'isEmpty', get(first)), set(first, number())),
        // The sum comes first, since one that overflows has no rounding error.
        bind('sum', raw(span, operate(span, 'add', withUnit(get(total)), number())), (sum) =>
          sequence(
            set(
              lost,
              operate(
                span,
                'add',
                get(lost),
                operate(span, 'roundingError', get(total), raw(span, number())),
              ),
            ),
            set(total, sum()),
          ),
        ),
        set(count, operate(span, 'offset', get(count), integer(1))),
      ),
    );
  const collector = skippingNulls(() => ({
    variables: [total, lost, count],
    kept: first,
    start: sequence(set(total, float(0)), set(lost, float(0)), set(count, integer(0))),
    add,
    result: () => operate(span, 'ratio', withUnit(operate(span, 'add', get(total), get(lost))), get(count)),
  }));
  return collector(span, (_, value) => keyBy(call, 'of', value), lowering, []);
}
