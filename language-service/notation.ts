// Types as the matchers that would match them.
import { Count, mayBeEmpty, mayYield } from '../ir/count.js';
import type { FieldTypes } from '../ir/field-types.js';
import { isUnit, labelName, PLAIN, spelled, type Label } from '../ir/label.js';
import { ANY, isNever, type Member, type Shape, type Type } from '../ir/type.js';
import type { Inferred } from './snapshot.js';

/** How many structures and arrays deep a type is shown, at first. It also ends recursive types. */
const DEEPEST = 4;
const LONGEST = 160;

/** As much of the type as can be read at a glance. What is left out becomes `<>`, which still matches it. */
export function notationOf({ type, program }: Pick<Inferred, 'type' | 'program'>): string {
  let notation = matcher(type, program.fields, 1);
  for (let depth = 2; depth <= DEEPEST; depth++) {
    const deeper = matcher(type, program.fields, depth);
    if (deeper.length > LONGEST) break;
    notation = deeper;
  }
  return notation;
}

const hasEveryKind = ({ members }: Type): boolean =>
  ANY.members.every(({ kind }) => members.some((member) => member.kind === kind));

function matcher(type: Type, fields: FieldTypes, depth: number, key?: string): string {
  if (depth === 0 || hasEveryKind(type)) return '<>';
  const criteria = type.members.map((member) =>
    criterion(member, fields, depth, key, type.members.length === 1),
  );
  return `<${[...new Set(criteria)].join('|')}>`;
}

function criterion(
  member: Member,
  fields: FieldTypes,
  depth: number,
  key: string | undefined,
  isAlone: boolean,
): string {
  // Under its own key a tag goes without saying. Elsewhere it is a type bound, of which a matcher has but one.
  const labelled = (raw: string, label: Label | undefined): string => {
    if (label === undefined || label === PLAIN || (!isUnit(label) && labelName(label) === key)) return raw;
    return isUnit(label) ? label : isAlone ? `´${label} ${raw}` : labelName(label);
  };
  const listed = (shape: Shape): string =>
    shape
      .map((name) => `${spelled(name)}: ${matcher(fields.field(shape, name), fields, depth - 1, name)}`)
      .join(', ');
  switch (member.kind) {
    case 'float':
      return member.label && isUnit(member.label) ? `FLOAT${member.label}` : labelled('FLOAT', member.label);
    case 'integer':
    case 'numeral':
      return labelled('..', member.label);
    case 'string':
      return labelled("''", member.label);
    case 'array': {
      const { label = PLAIN, first = 1n } = member.origin;
      const origin =
        label === PLAIN && first === 1n ? '' : `${isUnit(label) ? first + label : label + first}:`;
      if (isNever(member.element)) return `${origin}[](0)`;
      const element = matcher(member.element, fields, depth - 1);
      return `${origin}[${element === '<>' ? '' : `${element}*`}]`;
    }
    case 'structure':
      return `{${listed(member.shape ?? [])}}`;
    case 'keyValue':
      return `(${member.key === undefined ? '…' : spelled(member.key)}: <>)`;
    case 'relation':
      return `{|${member.tuple.members.map((tuple) => criterion(tuple, fields, depth, undefined, false)).join(', ')}|}`;
    case 'bytes':
      return '[x … x]';
    case 'symbol':
      return `${member.set ?? '…'}#`;
    case 'object':
      return member.class?.name ?? 'processor';
    case 'boolean':
    case 'opaque':
      return '';
  }
}

export function countInWords(count: Count): string {
  if (!mayYield(count)) return 'no value';
  if (count < Count.several) return mayBeEmpty(count) ? 'at most one value' : 'exactly one value';
  return mayBeEmpty(count)
    ? 'any number of values'
    : count === Count.several
      ? 'several values'
      : 'one value or more';
}
