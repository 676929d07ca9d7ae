// The generator tracks a type for everything, so that most programs run to their end.
import type { Random } from './random.ts';

// A type that is listed twice is chosen twice as often.
const WHOLE_TYPES = [
  'integer',
  'integer',
  'integer',
  'metres',
  'id',
  'text',
  'list',
  'list',
  'grid',
  'item',
  'items',
  'shelf',
] as const;

/** A `number` or a `mass` is an integer or a float, and only the run tells which. */
const FLOAT_TYPES = [
  'float',
  'float',
  'number',
  'number',
  'seconds',
  'mass',
  'floats',
  'numbers',
  'sample',
  'samples',
] as const;

/** A `record` is from JSON, and may lack any key or have any kind of value under it. */
const OUTSIDE_TYPES = ['record', 'record', 'record', 'records', 'records'] as const;

export type Type = (typeof WHOLE_TYPES | typeof FLOAT_TYPES | typeof OUTSIDE_TYPES)[number];

/** A program keeps to one of these, since the mere presence of floats or JSON changes how it is compiled. */
export const DIALECTS: readonly (readonly Type[])[] = [
  WHOLE_TYPES,
  ['integer', 'integer', 'metres', 'text', 'list', ...FLOAT_TYPES],
  ['integer', 'text', 'list', ...FLOAT_TYPES, ...OUTSIDE_TYPES],
];

/** Arrays are never left empty, so `first` and `last` are always valid indexes. */
export const ELEMENTS: Partial<Record<Type, Type>> = {
  list: 'integer',
  grid: 'list',
  items: 'item',
  floats: 'float',
  numbers: 'number',
  samples: 'sample',
  records: 'record',
};

export const FIELDS: Partial<Record<Type, Readonly<Record<string, Type>>>> = {
  item: { id: 'id', size: 'metres', parts: 'list' },
  shelf: { best: 'item', rows: 'grid', width: 'metres' },
  sample: { time: 'seconds', "'net mass'": 'mass', readings: 'numbers' },
};

export const isContainer = (type: Type): boolean => type in ELEMENTS || type in FIELDS;

/** Source text that refers to something of a known type. */
export interface Typed {
  readonly text: string;
  readonly type: Type;
}

/** `whole` itself and, at each depth, one path to every type of part. */
export function pathsInto(whole: Typed, random: Random): Typed[] {
  const element = ELEMENTS[whole.type];
  const parts = Object.entries(FIELDS[whole.type] ?? {}).map(([key, type]) => ({
    text: `${whole.text}.${key}`,
    type,
  }));
  if (element) {
    const index = random.chance(0.005) ? '3' : random.pick(['1', 'first', 'last']);
    const text = whole.text.endsWith(')') ? `${whole.text.slice(0, -1)}; ` : `${whole.text}(`;
    parts.push({ text: `${text}${index})`, type: element });
  }
  return [whole, ...parts.flatMap((part) => pathsInto(part, random))];
}
