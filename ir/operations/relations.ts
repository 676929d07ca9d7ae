// Relations. A tuple's partners are the tuples that agree with it on the keys that they share.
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
  union,
  type Shape,
  type Type,
} from '../type.js';
import type { DetailedRows, Rows, Traits, Use } from './traits.js';

export const tupleType = (relations: Type): Type =>
  joinAll(membersOf(relations, 'relation').map(({ tuple }) => tuple));

const relationType = (tuple: Type): Type => typeOf({ kind: 'relation', tuple });
const relationOfElements = ({ a }: Use): Type => relationType(elementType(a));

const SUBSET: Traits = { type: ({ a }) => relationType(tupleType(a)) };
const ADDITION: Traits = {
  type: ({ a, b }) => relationType(join(tupleType(a), b)),
  support: '$relation_with',
};

export const RELATIONS = {
  /** As `relation`, of an array of structures and whole relations. */
  relationOfParts: {
    type({ a }) {
      const parts = elementType(a);
      return relationType(join(union(membersOf(parts, 'structure')), tupleType(parts)));
    },
    does: 'fails',
  },
  /** (fresh array of some of its tuples, relation) */
  subrelation: { type: relationOfElements },
  /** (fresh array of distinct tuples, a, b), with the keys of both relations. */
  joinedRelation: { type: relationOfElements },
  tupleCount: { type: INTEGER },
  firstTuple: { type: ({ a }) => tupleType(a), count: Count.optional },

  // On two relations.
  sameHeading: { type: BOOLEAN },
  union: { type: ({ a, b }) => relationType(tupleType(join(a, b))) },
  minus: SUBSET,
  matching: SUBSET,
  notMatching: SUBSET,
  /** The first one's tuples, which may lack those with no partner. */
  joinCandidates: { type: ({ a }) => arrayType(tupleType(a)) },

  // On a relation and a tuple.
  /** Whether it has the relation's keys, which the next three count on. */
  allowsTuple: { type: BOOLEAN },
  withTuple: ADDITION,
  withFirstTuple: ADDITION,
  withoutTuple: SUBSET,

  // On a relation and any structure.
  partners: { type: ({ a }) => tupleType(a), count: Count.many },
  hasPartner: { type: BOOLEAN },
  partnerCount: { type: INTEGER },
  withoutPartners: SUBSET,

  // Grouping.
  /** Of a fresh array of structures, which it may reuse. */
  distinct: { type: ({ a }) => a },
  /** (array of categories), on each category's keys. */
  groupIndex: { type: typeOf({ kind: 'opaque', of: 'index' }) },
  /** (index, its categories, tuple): the positions of those that the tuple belongs to. */
  groupsOf: { type: INTEGER, count: Count.many },
} satisfies Rows;

export interface RelationDetails {
  relation: { heading: Shape | undefined };
}

export const DETAILED_RELATIONS: DetailedRows<RelationDetails> = {
  /** Of a fresh array of structures. Fails if their keys differ. */
  relation: { type: relationOfElements, does: 'fails' },
};
