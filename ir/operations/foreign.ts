// The host's own values, which are foreign. A `foreignKind` says which of these may be asked.
import { Count } from '../count.js';
import { PLAIN } from '../label.js';
import type { Routine } from '../nodes.js';
import { BYTES, FLOAT, FOREIGN, INTEGER, NEVER, STRING, typeOf } from '../type.js';
import type { DetailedRows, Rows } from './traits.js';

export const FOREIGN_VALUES = {
  /** As a string: see the ABI. */
  foreignKind: { type: STRING },
  foreignInteger: { type: INTEGER },
  foreignFloat: { type: FLOAT },
  foreignNumeral: { type: typeOf({ kind: 'numeral', label: PLAIN }) },
  foreignString: { type: STRING },
  foreignBytes: { type: BYTES },
  /** One that `toForeign` has handed out. */
  foreignObject: { type: ({ fields }) => fields.objectsHandedOut() },
  foreignLength: { type: INTEGER },
  /** (array, position) */
  foreignElement: { type: FOREIGN },
  /** Of a record; -1 for anything else. */
  foreignKeyCount: { type: INTEGER },
  /** The same count times 2^16, plus a number for the order of the keys. That is 0 if the host has run out of them. */
  foreignKeyOrder: { type: INTEGER },
  /** A foreign array of a record's keys or a set's members. */
  foreignParts: { type: FOREIGN },
  /** (record, key as a string) */
  foreignProperty: { type: FOREIGN },
  /** Of what a streaming function has given. */
  nextLine: { type: STRING, count: Count.optional, does: 'fails', drawsOnInput: true },
  /** (holder, key or position, what was expected): fails. */
  refuseForeign: { type: NEVER, does: 'world' },
  toForeign: {
    type({ a, fields }) {
      fields.handOut(a);
      return FOREIGN;
    },
  },
} satisfies Rows;

export interface ForeignDetails {
  foreignField: { key: string };
  otherKeyValue: { except: ReadonlySet<string> };
  callHost: { module: string; function: string };
  readFiles: { module: string; function: string };
  expose: { as: string; routine: Routine };
}

export const DETAILED_FOREIGN: DetailedRows<ForeignDetails> = {
  foreignField: { type: FOREIGN },
  /** (key number, value), for a key that is none of the exceptions. */
  otherKeyValue: {
    type: ({ b, fields }, { except }) => fields.buildOtherKeyValue(except, b),
    fillsKeys: true,
    support: '$computed_key_value',
  },
  /** (inputs, parameters), all foreign: an array of results. */
  callHost: { type: FOREIGN, does: 'callsHost' },
  /** The same, for a function that does nothing else. */
  readFiles: { type: FOREIGN, does: 'readsFiles' },
  /** From now on the host may call the routine, from foreign to foreign. */
  expose: { type: NEVER, count: Count.none, does: 'world', callsWith: [FOREIGN] },
};
