// The types of structures made from other structures.
import { isAtMostOne, mayBeEmpty } from '../count.js';
import type { Facts } from '../nodes.js';
import {
  isOnly,
  joinAll,
  membersOf,
  NEVER,
  OUTSIDE_STRUCTURE,
  shapeOf,
  structureType,
  typeOf,
  WIDEST_SHAPE,
  type Member,
  type Shape,
  type Type,
} from '../type.js';
import type { FieldTable } from './field-table.js';

const MOST_COMBINATIONS = 16;

/** The keys that a structure or keyed value brings, if they are known. */
export function keysOf(part: Member): Shape | undefined {
  if (part.kind === 'structure') return part.shape;
  return part.kind === 'keyValue' && part.key !== undefined ? [part.key] : undefined;
}

/**
 * Every way that the parts of a combined structure can turn out, with `undefined` for a part that is missing.
 * There is no such list if a part has unknown keys or is a stream, if the list would be long, or if the
 * structure might be too wide for a shape.
 */
export function combinationsOf(parts: readonly Facts[]): (Member | undefined)[][] | undefined {
  let combinations: (Member | undefined)[][] = [[]];
  const keys = new Set<string>();
  for (const { type, count } of parts) {
    if (!isAtMostOne(count) || !type.members.every(keysOf)) return undefined;
    for (const member of type.members) keysOf(member)?.forEach((key) => keys.add(key));
    if (keys.size > WIDEST_SHAPE) return undefined;
    const choices = [...type.members, ...(mayBeEmpty(count) ? [undefined] : [])];
    combinations = combinations.flatMap((chosen) => choices.map((choice) => [...chosen, choice]));
    if (combinations.length > MOST_COMBINATIONS) return undefined;
  }
  return combinations;
}

export function combinedShape(parts: readonly (Member | undefined)[]): Shape {
  return shapeOf(parts.flatMap((part) => (part && keysOf(part)) ?? []));
}

const isOutsideIfStructure = (type: Type): boolean =>
  membersOf(type, 'structure').every(({ isFromOutside }) => isFromOutside);

export function combinedType(parts: readonly Facts[], fields: FieldTable): Type {
  const combinations = combinationsOf(parts);
  if (!combinations) {
    const hasOutsidePart = parts.some(
      ({ type, count }) => !mayBeEmpty(count) && isOutsideIfStructure(type) && isOnly(type, 'structure'),
    );
    return hasOutsidePart ? OUTSIDE_STRUCTURE : structureType(undefined);
  }
  return joinAll(
    combinations.map((chosen) =>
      fields.buildStructure(combinedShape(chosen), (key) => {
        const last = chosen.findLast((part) => part && keysOf(part)?.includes(key));
        return last?.kind === 'structure' ? fields.field(last.shape, key) : fields.keyedValue(key);
      }),
    ),
  );
}

export function fieldType(structure: Type, key: string, fields: FieldTable): Type {
  const holders = membersOf(structure, 'structure').filter(({ shape }) => shape?.includes(key) ?? true);
  return joinAll(holders.map(({ shape }) => fields.field(shape, key)));
}

/** The structure with `key` set to `value` or, without a value, removed. */
export function editedType(structure: Type, key: string, value: Type | undefined, fields: FieldTable): Type {
  return joinAll(
    membersOf(structure, 'structure').map((member) => {
      const { shape } = member;
      const edited = shape && editedShape(shape, key, value !== undefined);
      if (edited && edited.length <= WIDEST_SHAPE)
        return fields.buildStructure(edited, (k) => (k === key ? (value ?? NEVER) : fields.field(shape, k)));
      if (value) fields.buildKeyValue(key, value);
      return shape ? structureType(undefined) : typeOf(member);
    }),
  );
}

export function editedShape(shape: Shape, key: string, isPresent: boolean): Shape {
  return isPresent ? shapeOf([...shape, key]) : shape.filter((other) => other !== key);
}

export function keyValuesOf(shape: Shape | undefined, fields: FieldTable): Type {
  return shape
    ? joinAll(shape.map((key) => fields.buildKeyValue(key, fields.field(shape, key))))
    : fields.buildKeyValue(undefined, NEVER);
}
