// `std:array`.
import {
  bind,
  each,
  get,
  ifElse,
  integer,
  newMutable,
  nothing,
  operate,
  sequence,
  set,
  withMutable,
} from '../../../../ir/build.js';
import type { Expr } from '../../../../ir/nodes.js';
import type { Span } from '../../../../ir/source.js';
import type { Accumulator } from '../collectors/collectors.js';
import type { Mention } from '../context.js';
import { arrayOf } from '../values/collections.js';
import { ARRAY } from '../values/kinds.js';
import { isNull } from '../values/outside.js';
import type { StandardCall, StandardFunctions } from './function.js';
import { inTailspin } from './in-tailspin.js';
import { directionOf, familyOf, keyBy } from './ordering.js';

const withArray = (call: StandardCall, use: (array: Mention) => Expr): Expr =>
  bind('array', call.inputOf('an array', ARRAY), use);

const eachElement = (span: Span, array: Mention, use: (element: Mention) => Expr): Expr =>
  each('element', operate(span, 'deconstruct', array()), use);

function sort(call: StandardCall): Expr {
  const { span } = call;
  return withArray(call, (array) => {
    const keys = call.parameters.has('by')
      ? arrayOf(
          span,
          eachElement(span, array, (element) => keyBy(call, 'by', element)),
        )
      : array();
    return operate(span, 'sortedBy', array(), keys, directionOf(call));
  });
}

function distinct(call: StandardCall): Expr {
  const { span } = call;
  const family = familyOf(call);
  return withArray(call, (array) =>
    withMutable('seen', operate(span, 'newTable'), (seen) => {
      const firsts = eachElement(span, array, (element) =>
        bind('key', operate(span, 'withoutTags', keyBy(call, 'by', element)), (key) =>
          ifElse(
            operate(span, 'isEmpty', operate(span, { name: 'tableGet', family }, get(seen), key())),
            sequence(
              set(seen, operate(span, { name: 'tablePut', family }, get(seen), key(), integer(0))),
              element(),
            ),
          ),
        ),
      );
      return operate(span, 'selection', array(), arrayOf(span, firsts));
    }),
  );
}

/** Cuts the array at the position that `count` gives, or at its end. */
function cut(
  call: StandardCall,
  bounds: (position: Mention, length: Mention) => [from: Expr, beyond: Expr],
): Expr {
  const { span } = call;
  return withArray(call, (array) =>
    bind('count', call.integerFrom('count', 0), (count) => {
      const length = (): Expr => operate(span, 'length', array());
      const [from, beyond] = bounds(
        () => ifElse(operate(span, 'less', count(), length()), count(), length()),
        length,
      );
      return operate(span, 'slice', array(), from, operate(span, 'offset', beyond, integer(-1)));
    }),
  );
}

/** The heap has at its root the value that is next to be dropped. */
function leading(call: StandardCall, direction: 1 | -1): Accumulator {
  const { span } = call;
  const family = familyOf(call);
  const [heap, count] = [newMutable('leading'), newMutable('count')];
  return {
    variables: [heap, count],
    start: sequence(
      set(count, call.integerFrom('count', 0)),
      set(heap, operate(span, 'newInvertedHeap', integer(direction))),
    ),
    add: (value) =>
      bind('key', keyBy(call, 'by', value), (key) =>
        ifElse(
          isNull(call.lowering, key),
          nothing(),
          set(heap, operate(span, { name: 'heapOffer', family }, get(heap), key(), value(), get(count))),
        ),
      ),
    result: () => arrayOf(span, operate(span, { name: 'heapValues', family }, get(heap))),
  };
}

export const ARRAY_FUNCTIONS: StandardFunctions = {
  sort: {
    doc: 'The array in the order of its elements, or of what the lens or templates `by` make of them. Equal elements keep their order, and null comes last. `descending` is json#true for the greatest first.',
    optional: ['by', 'descending'],
    lower: sort,
  },
  reverse: {
    doc: 'The array from its last element to its first.',
    lower: (call) => withArray(call, (array) => inTailspin(call, ['array', 'reverse'], array())),
  },
  distinct: {
    doc: 'The array with only the first of equal elements, or of those that `by` gives equal keys.',
    optional: ['by'],
    lower: distinct,
  },
  take: {
    doc: 'The first `count` elements of the array, or all if there are fewer.',
    required: ['count'],
    lower: (call) => cut(call, (position) => [integer(0), position()]),
  },
  drop: {
    doc: 'The array without its first `count` elements.',
    required: ['count'],
    lower: (call) => cut(call, (position, length) => [position(), length()]),
  },
  chunks: {
    doc: 'Each stretch of `size` elements in turn, as an array. The last may be shorter.',
    required: ['size'],
    lower: (call) =>
      withArray(call, (array) =>
        inTailspin(
          call,
          ['array', 'chunks'],
          arrayOf(call.span, operate(call.span, 'deconstruct', array())),
          {
            size: call.integerFrom('size', 1),
          },
        ),
      ),
  },
  flatten: {
    doc: 'The array with each element that is an array replaced by its elements.',
    lower: (call) => withArray(call, (array) => inTailspin(call, ['array', 'flatten'], array())),
  },
  Top: {
    doc: 'Collects an array of the `count` values that are greatest under `by`, the greatest first. Of equal ones, the earlier comes first. It skips null.',
    required: ['count'],
    optional: ['by'],
    collect: (call) => leading(call, -1),
  },
  Bottom: {
    doc: 'As array/Top, but for the least values, and with the least first.',
    required: ['count'],
    optional: ['by'],
    collect: (call) => leading(call, 1),
  },
};
