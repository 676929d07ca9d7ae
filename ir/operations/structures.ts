// Structures and keyed values.
import { combinedType, editedType, fieldType } from '../analysis/structure-types.js';
import { cached } from '../cache.js';
import { Count } from '../count.js';
import { present } from '../invariant.js';
import { INTEGER, joinAll, membersOf, shapeOf, STRING, type Shape } from '../type.js';
import type { DetailedRows, Rows, Use } from './traits.js';

export const STRUCTURES = {
  /** Of streams of structures and keyed values. Later keys win. */
  combine: { type: ({ operands, fields }) => combinedType(operands, fields), streams: 'all' },
  /** (structure, structure or keyed value) */
  merge: { type: ({ operands, fields }) => combinedType(operands, fields), does: 'mutates' },
  keyOf: { type: STRING },
  valueOf: {
    type: ({ a, fields }: Use) => joinAll(membersOf(a, 'keyValue').map(({ key }) => fields.keyedValue(key))),
  },
  /** The number of the key that a string names. */
  internKey: { type: INTEGER },
  /** (structure, key number) */
  computedField: {
    type: ({ a, fields }) => joinAll(membersOf(a, 'structure').map(({ shape }) => fields.anyField(shape))),
    count: Count.optional,
    support: '$field_or_null',
  },
  /** (key number, value) */
  computedKeyValue: { type: ({ b, fields }) => fields.buildKeyValue(undefined, b), fillsKeys: true },
} satisfies Rows;

export interface StructureDetails {
  structure: { keys: readonly string[] };
  field: { key: string };
  putField: { key: string };
  removeField: { key: string };
  keyValue: { key: string };
  keyNumber: { key: string };
}

const SHAPES = new WeakMap<readonly string[], Shape>();

/** Each inference asks again, and a shape's name is worked out once for each array. */
const shapeOfLiteral = (keys: readonly string[]): Shape => cached(SHAPES, keys, () => shapeOf(keys));

export const DETAILED_STRUCTURES: DetailedRows<StructureDetails> = {
  /** The keys are distinct, and have one operand each. */
  structure: {
    type: ({ operands, fields }, { keys }) =>
      fields.buildStructure(
        shapeOfLiteral(keys),
        (key) => present(operands[keys.indexOf(key)], 'field').type,
      ),
  },
  /** Fails unless its operand is a structure with that key. */
  field: { type: ({ a, fields }, { key }) => fieldType(a, key, fields), does: 'fails', selects: true },
  putField: { type: ({ a, b, fields }, { key }) => editedType(a, key, b, fields), does: 'mutates' },
  removeField: { type: ({ a, fields }, { key }) => editedType(a, key, undefined, fields), does: 'mutates' },
  keyValue: { type: ({ a, fields }, { key }) => fields.buildKeyValue(key, a) },
  keyNumber: { type: INTEGER },
};
