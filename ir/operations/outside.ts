// Values from outside: from JSON, CSV and JavaScript.
import type { FieldTable } from '../analysis/field-table.js';
import { verdictType, type Verdict } from '../pattern.js';
import { joinAll, membersOf, isNever, type Member, OUTSIDE_STRUCTURE } from '../type.js';
import type { Rows } from './traits.js';

const ORDERED_SHAPES = 'shapes with an order';

export const OUTSIDE = {
  /** Whether it is a structure or an array from outside, or a structure made from one. */
  isFromOutside: {
    type: ({ a, fields }) => joinAll(a.members.map((member) => verdictType(isFromOutside(member, fields)))),
    onlyLooksAt: 'all',
  },
  /** A fresh array, marked as being from outside. */
  outsideArray: { type: ({ a }) => a, passesOn: true },
  /** A stream of keyed values, as a structure from outside that keeps their order. */
  outsideStructure: { type: OUTSIDE_STRUCTURE, streams: 'all' },
  /** (fresh structure of known shape, the number that the host gives to an order of keys) */
  withKeyOrder: {
    type({ a, fields }) {
      fields.hold(ORDERED_SHAPES, a);
      return a;
    },
    passesOn: true,
  },
} satisfies Rows;

function isFromOutside(member: Member, fields: FieldTable): Verdict {
  // An array is marked only if its elements can be anything that comes from outside.
  if (member.kind === 'array')
    return membersOf(member.element, 'structure').some(({ shape }) => !shape) && undefined;
  if (member.kind !== 'structure') return false;
  return member.shape ? !isNever(fields.held(ORDERED_SHAPES)) && undefined : member.isFromOutside;
}
