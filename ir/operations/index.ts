// The table of primitive operations, which has a file for each topic.
import { Count } from '../count.js';
import type { FieldTable } from '../analysis/field-table.js';
import type { ExprOf, Facts } from '../nodes.js';
import { isNever, NEVER, type Type } from '../type.js';
import { ARRAYS } from './arrays.js';
import { BYTE_OPERATIONS, DETAILED_BYTES, type BytesDetails } from './bytes.js';
import { COMPARISONS } from './comparisons.js';
import { DETAILED_FOREIGN, FOREIGN_VALUES, type ForeignDetails } from './foreign.js';
import { DETAILED_LABELS, LABELS, type LabelDetails } from './labels.js';
import { NUMBERS } from './numbers.js';
import { DETAILED_RELATIONS, RELATIONS, type RelationDetails } from './relations.js';
import { DETAILED_STRUCTURES, STRUCTURES, type StructureDetails } from './structures.js';
import { DETAILED_PACKED, type PackedDetails } from './packed.js';
import { SYSTEM } from './system.js';
import { TEXT } from './text.js';
import type { Behaviour, DetailedRows, Traits, Use } from './traits.js';
import { MATH } from './math.js';
import { SORTING, DETAILED_SORTING, type SortingDetails } from './sorting.js';
import { TEXT_EDITING } from './text-editing.js';
import { TIME } from './time.js';
import { COMPUTED_KEYS } from './computed-keys.js';
import { OUTSIDE } from './outside.js';
import { TABLES, type TableDetails, DETAILED_TABLES } from './tables.js';
import { FORMATS, type FormatDetails, DETAILED_FORMATS } from './formats.js';

export type { DeclaredTypes } from './labels.js';

const SIMPLE = {
  ...NUMBERS,
  ...COMPARISONS,
  ...LABELS,
  ...ARRAYS,
  ...STRUCTURES,
  ...TEXT,
  ...TEXT_EDITING,
  ...BYTE_OPERATIONS,
  ...MATH,
  ...TIME,
  ...SORTING,
  ...RELATIONS,
  ...TABLES,
  ...COMPUTED_KEYS,
  ...SYSTEM,
  ...OUTSIDE,
  ...FORMATS,
  ...FOREIGN_VALUES,
};

export type SimpleName = keyof typeof SIMPLE;
type Details = LabelDetails &
  StructureDetails &
  BytesDetails &
  RelationDetails &
  TableDetails &
  SortingDetails &
  FormatDetails &
  PackedDetails &
  ForeignDetails;
type Detailed = { [Name in keyof Details]: { name: Name } & Details[Name] }[keyof Details];
export type Operation = Readonly<{ name: SimpleName } | Detailed>;

type AllDetails = Details & Record<SimpleName, unknown>;

const TABLE: DetailedRows<AllDetails> = {
  ...SIMPLE,
  ...DETAILED_LABELS,
  ...DETAILED_STRUCTURES,
  ...DETAILED_BYTES,
  ...DETAILED_RELATIONS,
  ...DETAILED_TABLES,
  ...DETAILED_SORTING,
  ...DETAILED_FORMATS,
  ...DETAILED_PACKED,
  ...DETAILED_FOREIGN,
};

export const traitsOf = ({ name }: Operation): Omit<Traits, 'type'> => TABLE[name];

export const behaviourOf = (operation: Operation): Behaviour => traitsOf(operation).does ?? 'pure';

export function yieldsOne({ name }: Operation): boolean {
  const { type, count } = TABLE[name];
  return count === undefined && type !== NEVER;
}

const covers = (operands: 'all' | number | undefined, index: number): boolean =>
  operands === 'all' || operands === index;

export const takesStream = (operation: Operation, index: number): boolean =>
  covers(traitsOf(operation).streams, index);

export const onlyLooksAt = (operation: Operation, index: number): boolean =>
  covers(traitsOf(operation).onlyLooksAt, index);

export const operandType = ({ operands }: ExprOf<'operation'>, index: number): Type =>
  operands[index]?.type ?? NEVER;

/** The type and count of an operation's result, from those of its operands. */
export function operationFacts(node: ExprOf<'operation'>, fields: FieldTable): Facts {
  const { operation, operands } = node;
  const use = { a: operandType(node, 0), b: operandType(node, 1), c: operandType(node, 2), operands, fields };
  return factsOf(operation.name, operation, use);
}

function factsOf<Name extends keyof AllDetails>(name: Name, details: AllDetails[Name], use: Use): Facts {
  const row: Traits<AllDetails[Name]> = TABLE[name];
  const type = typeof row.type === 'function' ? row.type(use, details) : row.type;
  const count = typeof row.count === 'function' ? row.count(use) : (row.count ?? Count.one);
  return { type, count: isNever(type) ? count & Count.none : count };
}
