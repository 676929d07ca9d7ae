// Sorting and heaps. Both are stable, and order keys alike: tags do not count, and null comes last. A direction is
// 1 for the least first, or -1 for the greatest.
import { Count } from '../count.js';
import { INTEGER, membersOf, typeOf, union } from '../type.js';
import type { DetailedRows, Rows } from './traits.js';

const HEAP = typeOf({ kind: 'opaque', of: 'heap' });

export const SORTING = {
  /** (array, array of as many keys, direction) */
  sortedBy: { type: ({ a }) => union(membersOf(a, 'array')), does: 'fails', shares: true },

  // As with a table, each change yields the heap, and has to be stored back in the variable that holds it.
  /** (direction) */
  newHeap: { type: HEAP },
  /** (direction): one whose first value is that which an ordinary heap would have last. */
  newInvertedHeap: { type: HEAP },
  heapSize: { type: INTEGER },
  /** Removes the first value, if there is one. */
  heapRemove: { type: HEAP, does: 'mutates' },
} satisfies Rows;

/** Heaps with the same `family` hold the same types. */
export type SortingDetails = Record<'heapAdd' | 'heapOffer' | 'heapFirst' | 'heapValues', { family: string }>;

const ADDITION: DetailedRows<SortingDetails>['heapAdd'] = {
  type({ c, fields }, { family }) {
    fields.hold(`values of ${family}`, c);
    return HEAP;
  },
  does: 'mutates',
};

export const DETAILED_SORTING: DetailedRows<SortingDetails> = {
  /** (heap, key, value) */
  heapAdd: ADDITION,
  /** (inverted heap, key, value, limit): keeps no more values than the limit, by dropping its first. */
  heapOffer: ADDITION,
  heapFirst: { type: ({ fields }, { family }) => fields.held(`values of ${family}`), count: Count.optional },
  /** In the order of an ordinary heap. */
  heapValues: {
    type: ({ fields }, { family }) => fields.held(`values of ${family}`),
    count: Count.many,
    does: 'fails',
  },
};
