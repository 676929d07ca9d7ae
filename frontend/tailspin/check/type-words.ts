// Types as messages speak of them.
import { isTag, isUnit, labelName, PLAIN, type Label } from '../../../ir/label.js';
import {
  ANY,
  isNested,
  isNever,
  isNumber,
  membersOf,
  numbersOf,
  shapeName,
  type Member,
  type Type,
} from '../../../ir/type.js';
import { messageOf } from '../lower/calls/callable.js';

export function inWords(type: Type): string {
  if (type === ANY) return 'any value';
  if (type.members.length > 1 && mayBeFromOutside(type)) {
    const label = numbersOf(type)[0]?.label;
    return `a value from outside${label && isTag(label) ? `, tagged ${labelName(label)}` : ''}`;
  }
  // Where there may be integers too, it is enough to speak of numbers.
  const hasIntegers = membersOf(type, 'integer').length > 0;
  const members = type.members.map((member): Member =>
    hasIntegers && isNumber(member) ? { ...member, kind: 'integer' } : member,
  );
  return [...new Set(members.map(memberInWords))].join(' or ');
}

export const mayBeFromOutside = (type: Type): boolean =>
  membersOf(type, 'structure').some(({ isFromOutside }) => isFromOutside);

function memberInWords(member: Member): string {
  switch (member.kind) {
    case 'float':
      return member.label && isUnit(member.label)
        ? `a float in ${member.label}`
        : labelled('float', member.label);
    case 'integer':
    case 'numeral':
      return labelled('number', member.label);
    case 'string':
      return labelled('string', member.label);
    case 'array': {
      const { label, first } = member.origin;
      const isUsual = label === undefined || first === undefined || (label === PLAIN && first === 1n);
      const from = isUsual ? '' : ` from index ${isUnit(label) ? first + label : label + first}`;
      if (isNever(member.element)) return `an empty array${from}`;
      return `an array${from}${isNested(member.element) ? '' : ` [${inWords(member.element)}, …]`}`;
    }
    case 'structure':
      return member.shape ? `a structure ${shapeName(member.shape)}` : 'a structure';
    case 'keyValue':
      return member.key === undefined ? 'a keyed value' : `a value keyed ${member.key}`;
    case 'relation': {
      const shape = membersOf(member.tuple, 'structure')[0]?.shape;
      return shape ? `a relation {|${shape.join(', ')}|}` : 'a relation';
    }
    case 'symbol':
      return member.set === undefined ? 'a symbol' : `a symbol of ${member.set}`;
    case 'object':
      if (!member.class) return 'a processor';
      if (member.class.methods.has('read')) return 'a lens';
      return `the ${[...member.class.methods.keys()].some(messageOf) ? 'processor' : 'templates'} ${member.class.name}`;
    case 'bytes':
      return 'bytes';
    case 'boolean':
    case 'opaque':
      return 'an internal value';
  }
}

function labelled(noun: string, label: Label | undefined): string {
  if (label === undefined) return `a ${noun}`;
  if (label === PLAIN) return `a raw ${noun}`;
  return isUnit(label) ? `a measure in ${label}` : `a ${noun} tagged ${labelName(label)}`;
}

/** A run-time message, with types where it would show values. */
export function withTypes(message: string, types: readonly Type[]): string {
  return message.replace(/\{([01])\}/g, (slot, index: string, offset: number) => {
    const type = types[Number(index)];
    const words = type ? inWords(type) : slot;
    return offset === 0 ? words.charAt(0).toUpperCase() + words.slice(1) : words;
  });
}
