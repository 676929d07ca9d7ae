// `std:collections`.
import { COMPUTED_FIELDS } from './computed-fields.js';
import { newMap, newPriorityQueue, newSet } from './containers.js';
import type { StandardFunctions } from './function.js';

export const COLLECTIONS: StandardFunctions = {
  Map: {
    doc: 'Makes a hash map with any value as key. Its messages are put&{key:}, get&{default?}, has, lacks, remove, size, keys, values, entries and clear.',
    lower: newMap,
  },
  Set: {
    doc: 'Makes a set of any values. Its messages are add, addNew, has, lacks, remove, size, values and clear.',
    lower: newSet,
  },
  PriorityQueue: {
    doc: 'Makes a queue that gives out its values in the order that array/sort would. Its messages are add&{priority?}, take, peek, size, values and clear.',
    optional: ['by', 'descending'],
    lower: newPriorityQueue,
  },
  ...COMPUTED_FIELDS,
};
