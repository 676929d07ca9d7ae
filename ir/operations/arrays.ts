// Streams, arrays and, where it makes sense, bytes. Positions count from 0; indexes from the origin.
import type { FieldTable } from '../analysis/field-table.js';
import { keyValuesOf } from '../analysis/structure-types.js';
import { Count, mayBeEmpty, mayYield } from '../count.js';
import { present } from '../invariant.js';
import { integerConstant, type Expr } from '../nodes.js';
import { verdictType } from '../pattern.js';
import {
  arrayType,
  BOOLEAN,
  BYTES,
  bytesType,
  elementType,
  INTEGER,
  integerType,
  join,
  joinAll,
  joinOrigins,
  membersOf,
  NEVER,
  STRING,
  type Member,
  type Origin,
  type Type,
} from '../type.js';
import type { Rows, Traits, Use } from './traits.js';

const same = ({ a }: Use): Type => a;
const firstOperand = ({ operands }: Use): Expr => present(operands[0], 'operand');

const LITERAL: Traits = { type: (use) => arrayType(use.b, originOf(firstOperand(use))), streams: 1 };
const EDGE: Traits = {
  type: ({ a }) => overSequence(a, ({ origin }) => integerType(origin.label), INTEGER),
  onlyMeasures: true,
};
const ADDITION: Traits = { type: ({ a, b }) => withElements(a, b), does: 'mutates' };

export const ARRAYS = {
  isEmpty: {
    type(use) {
      const { count } = firstOperand(use);
      return verdictType(mayBeEmpty(count) && (mayYield(count) ? undefined : true));
    },
    streams: 'all',
  },
  reversed: { type: same, count: (use) => firstOperand(use).count, streams: 'all' },

  /** Of a stream that is not empty. */
  firstValue: { type: same, streams: 'all' },

  /** (origin, stream) */
  array: LITERAL,
  /** The same, but never taken for fresh, so it may share a variable's buffer. */
  frozenArray: LITERAL,
  /** The same elements in a bare array, or in bare rows. */
  bareCopy: { type: same },
  /** (from, to, value, the elements before): a bare array with the value once for each integer of the range. */
  bareFilled: { type: ({ c }) => arrayType(c) },
  /** (array of containers, any integer as the position): outside the array, something that must not be looked at. */
  elementIfAny: { type: ({ a }) => elementType(a), selects: true },
  length: { type: INTEGER, onlyMeasures: true },
  firstIndex: EDGE,
  lastIndex: EDGE,
  /** As `firstIndex`, but bytes extend without end to the left. */
  lowestIndex: EDGE,
  /** (array, index) */
  position: { type: INTEGER, does: 'fails', testsKinds: true, onlyMeasures: true },
  /** (array, position) */
  element: { type: ({ a }) => overSequence(a, ({ element }) => element, bytesType(1)), selects: true },
  /** (array, from position, to position), inclusive. */
  slice: {
    type: ({ a }) =>
      join(
        a,
        overSequence(a, () => NEVER, BYTES),
      ),
    onlyLooksAt: 'all',
    shares: true,
    inPlace: 'sliceInPlace',
  },
  sliceInPlace: { type: same, does: 'mutates', shares: true },
  /** (array, from, to, from, to, count): two slices in one array, with a gap of so many unset elements between them. */
  splice: { type: same, onlyLooksAt: 'all', shares: true, inPlace: 'spliceInPlace' },
  spliceInPlace: { type: same, does: 'mutates', shares: true },
  /** (array, fresh array of its elements): gives them the array's origin. */
  selection: {
    type: ({ a, b }) => overSequence(a, ({ origin }) => arrayType(elementType(b), origin), BYTES),
    onlyLooksAt: 0,
  },
  /** Elements, characters, keyed values or tuples. */
  deconstruct: {
    type: ({ a, fields }) => joinAll(a.members.map((member) => partType(member, fields))),
    count: Count.many,
  },

  // State. Only what `own` has returned may be changed. Each change yields the container.
  /** The container, copied unless the state is its only holder. */
  own: { type: same, passesOn: true, owns: true },
  /** The same, but an array may only be appended to, which can spare the copy. */
  ownToAppend: { type: same, passesOn: true, owns: true },
  /** The same for an array of containers, and for each of those. */
  ownWithElements: { type: same, does: 'mutates' },
  /** The value, marked as having other holders. */
  snapshot: { type: same, passesOn: true, shares: true },
  /** The elements of an array, each marked likewise. */
  spread: { type: ({ a }) => elementType(a), count: Count.many, shares: true },
  /** (part, the container that it is taken out of): the part, marked likewise unless the container is owned. */
  takeFrom: { type: same, passesOn: true, shares: true },
  /** A fresh container that nothing else holds, and whose parts are marked if something else holds those. */
  adopt: { type: same, passesOn: true },
  isOwned: { type: BOOLEAN, onlyMeasures: true },
  /** (array, position, value) */
  putElement: { type: ({ a, c }) => withElements(a, c), does: 'mutates' },
  /** (array, position, the container that is there, a container): writes only if they are not the same one. */
  replaceElement: { type: same, does: 'mutates' },
  append: ADDITION,
  prepend: ADDITION,
  /** (array, stream) */
  appendAll: { ...ADDITION, streams: 1 },
  /** (array, position) */
  removeElement: { type: same, does: 'mutates' },
  /** (array, array of positions) */
  removeElements: { type: same, does: 'mutates' },
} satisfies Rows;

function originOf(origin: Expr): Origin {
  const first = integerConstant(origin);
  const origins = membersOf(origin.type, 'integer').map(({ label }): Origin => ({ label, first }));
  return origins.reduce(joinOrigins, origins[0] ?? { label: undefined, first });
}

/** The result of an operation that takes an array or bytes. */
function overSequence(
  type: Type,
  ifArray: (array: { element: Type; origin: Origin }) => Type,
  ifBytes: Type,
): Type {
  return joinAll([...membersOf(type, 'array').map(ifArray), ...membersOf(type, 'bytes').map(() => ifBytes)]);
}

function withElements(array: Type, added: Type): Type {
  return overSequence(array, ({ element, origin }) => arrayType(join(element, added), origin), NEVER);
}

function partType(whole: Member, fields: FieldTable): Type {
  switch (whole.kind) {
    case 'array':
      return whole.element;
    case 'relation':
      return whole.tuple;
    case 'string':
      return STRING;
    case 'structure':
      return keyValuesOf(whole.shape, fields);
    default:
      return NEVER;
  }
}
