// Comparisons. Values of different kinds or labels are unequal and unordered.
import { verdictType, type Verdict } from '../pattern.js';
import {
  areAlike,
  INTEGER,
  isOnly,
  isOnlyNumbers,
  join,
  soleLabel,
  type Member,
  type Type,
} from '../type.js';
import type { Rows, Traits } from './traits.js';

const ORDERING: Traits = {
  type: ({ a, b }) => verdictType(haveSameLabel(a, b) === false ? false : undefined),
  testsKinds: true,
};

export const COMPARISONS = {
  sameLabel: { type: ({ a, b }) => verdictType(haveSameLabel(a, b)), testsKinds: true },
  less: ORDERING,
  lessOrEqual: ORDERING,
  /** Fails on arrays of one length and different origins. */
  equal: {
    type: ({ a, b }) => verdictType(mayBeEqual(a, b) ? undefined : false),
    testsKinds: true,
    does: 'fails',
    onlyLooksAt: 'all',
  },
  hashCode: { type: INTEGER, does: 'fails', onlyLooksAt: 'all' },
} satisfies Rows;

function mayShareLabel(a: Member, b: Member): boolean {
  if (!areAlike(a, b) || !('label' in a) || !('label' in b)) return false;
  return a.label === undefined || b.label === undefined || a.label === b.label;
}

function haveSameLabel(a: Type, b: Type): Verdict {
  if (!a.members.some((x) => b.members.some((y) => mayShareLabel(x, y)))) return false;
  const both = join(a, b);
  return soleLabel(both) !== undefined && (isOnlyNumbers(both) || isOnly(both, 'string')) ? true : undefined;
}

function mayBeEqual(a: Type, b: Type): boolean {
  return a.members.some((x) =>
    b.members.some((y) => ('label' in x ? mayShareLabel(x, y) : x.kind === y.kind)),
  );
}
