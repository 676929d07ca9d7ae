// The collectors that the language provides.
import {
  and,
  bind,
  boolean,
  ensure,
  float,
  get,
  ifElse,
  integer,
  is,
  newMutable,
  not,
  nothing,
  operate,
  or,
  sequence,
  set,
  single,
  sure,
} from '../../../../ir/build.js';
import { SCALAR } from '../../../../ir/label.js';
import type { Expr, Variable } from '../../../../ir/nodes.js';
import type { Span } from '../../../../ir/source.js';
import { numeric } from '../arithmetic/arithmetic.js';
import type { Callable } from '../calls/callable.js';
import type { Lowering, Mention } from '../context.js';
import { arrayOf, structureOf } from '../values/collections.js';
import { ANY_INTEGER, ANY_NUMBER, expectKind, raw, STRUCTURE } from '../values/kinds.js';
import { isNull, nullConstant } from '../values/outside.js';
import { asProcessor, type Accumulator, type Collector } from './collectors.js';

const count: Collector = (span) => {
  const total = newMutable('count');
  return {
    variables: [total],
    start: set(total, integer(0, SCALAR)),
    add: () => set(total, operate(span, 'offset', get(total), integer(1))),
    result: () => get(total),
  };
};

/** An accumulator of what the first lens selects. `kept` is empty until it has taken something. */
export interface Selecting extends Omit<Accumulator, 'add'> {
  readonly kept: Variable;
  readonly add: (selected: Mention, whole: Mention) => Expr;
}

/** Of nothing but nulls, the result is null. */
export function skippingNulls(inner: (...context: Parameters<Collector>) => Selecting): Collector {
  return (span, through, lowering, parameters) => {
    const { variables, kept, start, add, result } = inner(span, through, lowering, parameters);
    const skipped = newMutable('skipped');
    const isEmpty = (variable: Variable): Expr => operate(span, 'isEmpty', get(variable));
    return {
      variables: [...variables, kept, skipped],
      start,
      add: (value) =>
        bind('term', through(0, value), (term) =>
          ifElse(isNull(lowering, term), set(skipped, nullConstant()), add(term, value)),
        ),
      result: (mayBeEmpty) =>
        ifElse(or(isEmpty(skipped), not(isEmpty(kept))), result(mayBeEmpty), nullConstant()),
    };
  };
}

/**
 * The first value sets the unit. It is kept apart, so that the totals can be bare numbers from the start. Integers
 * have a total of their own until a float comes. What rounding takes from that of the floats is added back at the end.
 */
const sum = skippingNulls((span, _, lowering) => {
  const [first, integers, floats, lost, hasFloats] = [
    newMutable('first'),
    newMutable('total'),
    newMutable('floats'),
    newMutable('lost'),
    newMutable('has-floats'),
  ];
  const theFirst = (): Expr => sure(span, get(first));
  const plus = (a: Expr, b: Expr): Expr => operate(span, 'add', a, b);
  const asFloat = (number: Expr): Expr => operate(span, 'toFloat', raw(span, number));
  const addTo = (total: Variable, term: Mention): Expr => {
    const soFar = operate(span, 'labelLike', get(total), numeric(lowering, span, theFirst()));
    return raw(span, plus(soFar, numeric(lowering, span, term())));
  };
  const begin = (term: Mention): Expr =>
    sequence(
      set(first, term()),
      ifElse(
        is(term(), ANY_INTEGER),
        set(integers, raw(span, term())),
        ifElse(is(term(), ANY_NUMBER), sequence(set(floats, asFloat(term())), set(hasFloats, boolean(true)))),
      ),
    );
  const addFloat = (term: Mention): Expr =>
    bind('sum', addTo(floats, term), (total) =>
      sequence(
        set(lost, plus(get(lost), operate(span, 'roundingError', get(floats), asFloat(term())))),
        set(floats, total()),
        set(hasFloats, boolean(true)),
      ),
    );
  const finished = (): Expr =>
    bind('first', theFirst(), (value) => {
      const isWhole = and(is(value(), ANY_INTEGER), not(get(hasFloats)));
      const lostLast = operate(span, 'roundingError', get(floats), asFloat(get(integers)));
      const total = ifElse(
        isWhole,
        get(integers),
        plus(plus(get(floats), get(integers)), plus(get(lost), lostLast)),
      );
      return ifElse(is(value(), ANY_NUMBER), operate(span, 'labelLike', total, value()), value());
    });
  return {
    variables: [integers, floats, lost, hasFloats],
    kept: first,
    start: sequence(
      set(integers, integer(0)),
      set(floats, float(0)),
      set(lost, float(0)),
      set(hasFloats, boolean(false)),
    ),
    add: (term) =>
      ifElse(
        operate(span, 'isEmpty', get(first)),
        begin(term),
        ifElse(
          and(is(term(), ANY_INTEGER), not(get(hasFloats))),
          set(integers, addTo(integers, term)),
          addFloat(term),
        ),
      ),
    result: (mayBeEmpty) =>
      mayBeEmpty
        ? ifElse(operate(span, 'isEmpty', get(first)), structureOf(span, []), finished())
        : finished(),
  };
});

function listing(
  item: (span: Span, value: Expr) => Expr,
  finish: (span: Span, items: Expr) => Expr,
): Collector {
  return (span, through) => {
    const items = newMutable('items');
    return {
      variables: [items],
      start: set(items, arrayOf(span, nothing())),
      add: (value) =>
        bind('item', item(span, through(0, value)), (added) =>
          set(items, operate(span, 'append', operate(span, 'own', get(items)), added())),
        ),
      result: () => finish(span, operate(span, 'snapshot', get(items))),
    };
  };
}

const list = listing(
  (_, value) => value,
  (_, items) => items,
);

const group = listing(
  (span, value) => expectKind(span, value, 'a structure to group', STRUCTURE),
  (span, items) =>
    operate(
      span,
      { name: 'relation', heading: undefined },
      arrayOf(span, operate(span, 'deconstruct', items)),
    ),
);

/** Of equal candidates, the last wins. */
function extreme(isMaximum: boolean): Collector {
  return skippingNulls((span, through) => {
    const [best, selected] = [newMutable('best'), newMutable('selected')];
    const beatsBest = (key: Mention): Expr =>
      bind('best', sure(span, get(best)), (other) => {
        const areComparable = operate(span, { name: 'conforms', declared: undefined }, key(), other());
        const [low, high] = isMaximum ? [other, key] : [key, other];
        return sequence(
          ensure(span, areComparable, 'Cannot compare {0} with {1}: their types differ', key(), other()),
          operate(span, 'lessOrEqual', low(), high()),
        );
      });
    return {
      variables: [selected],
      kept: best,
      start: nothing(),
      add: (key, value) =>
        ifElse(
          or(operate(span, 'isEmpty', get(best)), beatsBest(key)),
          sequence(set(best, key()), set(selected, through(1, value))),
        ),
      result: () => single(span, get(selected), 'There are no values to select from'),
    };
  });
}

export const builtInCollectors = (lowering: Lowering): Callable[] => [
  asProcessor(lowering, 'Count', [], count),
  asProcessor(lowering, 'Sum', ['of'], sum),
  asProcessor(lowering, 'Min', ['by', 'select'], extreme(false)),
  asProcessor(lowering, 'Max', ['by', 'select'], extreme(true)),
  asProcessor(lowering, 'List', ['of'], list),
  asProcessor(lowering, 'Group', ['of'], group),
];
