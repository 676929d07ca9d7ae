// Hash tables with any value as key, in the order of insertion. As with a state, each change yields the table, and
// has to be stored back in the variable that holds it.
import { Count } from '../count.js';
import { INTEGER, typeOf } from '../type.js';
import type { DetailedRows, Rows } from './traits.js';

const TABLE = typeOf({ kind: 'opaque', of: 'table' });

export const TABLES = {
  newTable: { type: TABLE },
  tableSize: { type: INTEGER },
  /** (table, key) */
  tableRemove: { type: TABLE, does: 'mutates' },
} satisfies Rows;

/** Tables with the same `family` hold the same types. */
export type TableDetails = Record<'tablePut' | 'tableGet' | 'tableKeys' | 'tableValues', { family: string }>;

export const DETAILED_TABLES: DetailedRows<TableDetails> = {
  /** (table, key, value) */
  tablePut: {
    type({ b, c, fields }, { family }) {
      fields.hold(`keys of ${family}`, b);
      fields.hold(`values of ${family}`, c);
      return TABLE;
    },
    does: 'mutates',
  },
  /** (table, key) */
  tableGet: { type: ({ fields }, { family }) => fields.held(`values of ${family}`), count: Count.optional },
  /** Those that it has now. */
  tableKeys: { type: ({ fields }, { family }) => fields.held(`keys of ${family}`), count: Count.many },
  tableValues: { type: ({ fields }, { family }) => fields.held(`values of ${family}`), count: Count.many },
};
