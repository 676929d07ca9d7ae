// Relations. An index finds the positions of the tuples that agree with a given one.
import { Count } from '../count.js';
import {
  arrayType,
  BOOLEAN,
  elementType,
  INTEGER,
  join,
  joinAll,
  membersOf,
  typeOf,
  type Shape,
  type Type,
} from '../type.js';
import type { DetailedRows, Rows, Use } from './traits.js';

const INDEX = typeOf({ kind: 'opaque', of: 'index' });

const tupleType = (relations: Type): Type =>
  joinAll(membersOf(relations, 'relation').map(({ tuple }) => tuple));
const arrayOfTuples = ({ a }: Use): Type => arrayType(tupleType(a));
const relationOfElements = ({ a }: Use): Type => typeOf({ kind: 'relation', tuple: elementType(a) });

export const RELATIONS = {
  tuples: { type: arrayOfTuples },
  /** Of a fresh array of structures, which it may reuse. */
  distinct: { type: ({ a }) => a },
  /** (distinct tuples, a, b), with the keys of both relations. */
  derivedRelation: { type: relationOfElements },
  sameHeading: { type: BOOLEAN },
  union: { type: ({ a, b }) => typeOf({ kind: 'relation', tuple: tupleType(join(a, b)) }) },
  /** (relation, other): its tuples, which may lack those with no partner. */
  joinCandidates: { type: arrayOfTuples },
  /** (relation, other), on the keys they share. */
  joinIndex: { type: INDEX },
  /** (array of categories), on each category's keys. */
  groupIndex: { type: INDEX },
  /** (index, tuple): positions. */
  partners: { type: INTEGER, count: Count.many },
  hasPartner: { type: BOOLEAN },
} satisfies Rows;

export interface RelationDetails {
  relation: { heading: Shape | undefined };
}

export const DETAILED_RELATIONS: DetailedRows<RelationDetails> = {
  /** Of a fresh array of structures. Fails if their keys differ. */
  relation: { type: relationOfElements, does: 'fails' },
};
