// What a composer yields for text that it cannot parse. Most runs never make one, though the type of all that is
// parsed has it.
import type { Pattern } from './pattern.js';
import {
  isNested,
  leavesOf,
  membersOf,
  nestedType,
  union,
  type Member,
  type Shape,
  type Type,
} from './type.js';

export const FAILURE_KEY = 'composerFailed';

export const FAILURE: Pattern = { kind: 'structure', has: [FAILURE_KEY], within: [FAILURE_KEY] };

export const isFailureShape = (shape: Shape | undefined): boolean =>
  shape?.length === 1 && shape[0] === FAILURE_KEY;

export const isFailure = (member: Member): boolean =>
  member.kind === 'structure' && isFailureShape(member.shape);

/** What else the type has, if that is one thing. */
export function parsedMember({ members }: Type): Member | undefined {
  return members.length === 2 && members.some(isFailure) ? members.find((m) => !isFailure(m)) : undefined;
}

/** The type of the same values in a run that has made no failure. */
export function withoutFailures(type: Type): Type {
  const [array] = membersOf(type, 'array');
  if (array && isNested(type)) return nestedType(withoutFailures(leavesOf(type)), array.origin);
  const members = type.members.filter((member) => !isFailure(member));
  return union(members.map((m) => (m === array ? { ...array, element: withoutFailures(array.element) } : m)));
}
