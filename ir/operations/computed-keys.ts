// Keys that are values: those of hash tables, and the computed keys of structures.
import { isTag, PLAIN } from '../label.js';
import {
  ANY,
  isNested,
  leavesOf,
  membersOf,
  nestedType,
  NEVER,
  union,
  type Member,
  type Type,
} from '../type.js';
import type { Rows } from './traits.js';

export const COMPUTED_KEYS = {
  /** The value without its tag or, if it is an array, without those of its elements. Units stay. */
  withoutTags: { type: ({ a }) => withoutTags(a), shares: true },
  /** (key number): a part for `combine` that removes the key from those before it. */
  absentKeyValue: { type: ({ fields }) => fields.buildKeyValue(undefined, NEVER) },
} satisfies Rows;

function withoutTags(type: Type): Type {
  const untagged = (member: Member): Member => {
    if (member.kind === 'array') return { ...member, element: withoutTags(member.element) };
    const losesLabel = member.kind === 'string' || ('label' in member && member.label && isTag(member.label));
    return losesLabel && 'label' in member ? { ...member, label: PLAIN } : member;
  };
  const [array] = membersOf(type, 'array');
  if (!array || !isNested(type)) return union(type.members.map(untagged));
  return type === ANY ? ANY : nestedType(withoutTags(leavesOf(type)), array.origin);
}
