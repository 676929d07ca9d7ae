// What types say about autotyping: a key's first value fixes the type of all its later ones.
import { mayBeNull } from '../interface.js';
import { isTag, PLAIN, tagLabel, type Label } from '../label.js';
import { isFailure } from '../parse-failure.js';
import type { Verdict } from '../pattern.js';
import {
  areAlike,
  elementType,
  isNested,
  isNever,
  join,
  memberName,
  union,
  type Member,
  type Type,
} from '../type.js';

export type TagSet = Pick<ReadonlySet<Label>, 'has'>;

/** Whether values of one type have the autotype of samples of another. */
export function conformance(value: Type, sample: Type, declaredTags?: TagSet): Verdict {
  const verdicts = new Set<Verdict>();
  for (const member of value.members) {
    for (const sampled of sample.members) verdicts.add(memberConformance(member, sampled, declaredTags));
  }
  return verdicts.size > 1 ? undefined : verdicts.size === 0 || [...verdicts][0];
}

/** Whether all values of the type have one autotype, so that it does not matter which comes first. */
export const isUniform = (type: Type): boolean => conformance(type, type) === true;

/** Whether a key that is first given such a value has a type afterwards. */
export const typesKey = (member: Member): boolean =>
  'label' in member || member.kind === 'structure' || member.kind === 'symbol' || member.kind === 'array';

/** Whether a key whose samples have this type refuses a composer's failure, once anything has been put under it. */
export const refusesFailures = ({ members }: Type): boolean =>
  members.every(
    (m) => typesKey(m) && !mayBeNull(m) && !isFailure(m) && (m.kind !== 'structure' || m.shape !== undefined),
  );

function memberConformance(member: Member, sample: Member, declaredTags?: TagSet): Verdict {
  // Null fits every type, and gives none.
  if (mayBeNull(member) !== mayBeNull(sample) && (mayBeNull(sample) || typesKey(sample))) return undefined;
  const byName = (isKnown: boolean): Verdict =>
    member.kind === sample.kind && (isKnown ? memberName(member) === memberName(sample) : undefined);
  switch (sample.kind) {
    case 'integer':
    case 'float':
    case 'numeral':
    case 'string': {
      if (sample.label === undefined) return undefined;
      const label = 'label' in member ? member.label : undefined;
      const verdict = areAlike(member, sample) && (label === undefined ? undefined : label === sample.label);
      // A declared type may be a union that takes in other values than those with its tag.
      return verdict === false && declaredTags?.has(sample.label) ? undefined : verdict;
    }
    case 'structure':
      return byName(sample.shape !== undefined && 'shape' in member && member.shape !== undefined);
    case 'symbol':
      return byName(sample.set !== undefined && 'set' in member && member.set !== undefined);
    case 'array': {
      if (member.kind !== 'array') return false;
      const { first, label } = sample.origin;
      const sameOrigin = first === member.origin.first && label === member.origin.label;
      if (!sameOrigin || first === undefined || label === undefined) return undefined;
      const elements = join(member.element, sample.element);
      return isNever(member.element) || (!isNested(elements) && isUniform(elements)) || undefined;
    }
    case 'boolean':
    case 'keyValue':
    case 'relation':
    case 'bytes':
    case 'object':
    case 'opaque':
      return true;
  }
}

const isRaw = (member: Member): member is Extract<Member, { label: unknown }> =>
  'label' in member && member.label === PLAIN;

/** The type of a value once stored under `key`, whose slot may hold samples of type `slot`. */
export function admittedType(value: Type, key: string, slot: Type): Type {
  if (!value.members.some(isRaw)) return value;
  // A key whose first value had another key's tag gives plain values that tag.
  const labels = [tagLabel(key), ...tagsIn(slot)];
  return union(
    value.members.flatMap((member): Member[] =>
      isRaw(member) ? labels.map((label) => ({ ...member, label })) : [member],
    ),
  );
}

/** The tags that values of the type may have. `undefined` stands for any. */
export function tagsIn(type: Type): (Label | undefined)[] {
  return type.members.flatMap((member) =>
    'label' in member && (member.label === undefined || isTag(member.label)) ? [member.label] : [],
  );
}

/** The type together with its elements, their elements and so on: all that a conformance check looks at. */
export function withAllElements(type: Type): Type {
  return isNever(type) || isNested(type) ? type : join(type, withAllElements(elementType(type)));
}
