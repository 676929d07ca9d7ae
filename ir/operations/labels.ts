// Tags, units and autotypes.
import { conformance } from '../analysis/autotypes.js';
import { Count } from '../count.js';
import { PLAIN, type Label } from '../label.js';
import type { Routine } from '../nodes.js';
import { verdictType } from '../pattern.js';
import { BOOLEAN, joinAll, NEVER, relabelled, typeOf, union, type Type } from '../type.js';
import type { DetailedRows, Rows } from './traits.js';

/** The types that a file declares, for checks that meet their tags only at run time. */
export interface DeclaredTypes {
  readonly tags: ReadonlySet<Label>;
  /** (tagged sample, value): whether the value is of the type that the sample's tag names. */
  readonly accepts: Routine;
}

export const LABELS = {
  /** (number or string, other): the first with the other's label. */
  labelLike: {
    type: ({ a, b }) =>
      joinAll(b.members.map((like) => ('label' in like ? relabelled(a, like.label) : NEVER))),
  },
  /** (value, key number): tagged if it is raw. */
  withTag: { type: ({ a }) => withSomeTag(a) },
  /** (number, the unit's name) */
  withUnit: { type: ({ a }) => relabelled(a, undefined) },
  /** Autotyping slots for the keys that no source text names. */
  sampleTable: { type: typeOf({ kind: 'opaque', of: 'samples' }) },
} satisfies Rows;

export interface LabelDetails {
  relabel: { label: Label };
  conforms: { declared: DeclaredTypes | undefined };
  admitComputed: { declared: DeclaredTypes | undefined };
  isProved: { test: Routine };
  hasPassed: { proof: number };
  notePassed: { proof: number };
}

export const DETAILED_LABELS: DetailedRows<LabelDetails> = {
  /** Any other value than a number or string passes through. */
  relabel: { type: ({ a }, { label }) => relabelled(a, label), passesOn: true, testsKinds: true },
  /** (value, sample): whether it has the sample's autotype. */
  conforms: {
    type: ({ a, b }, { declared }) => verdictType(conformance(a, b, declared?.tags)),
    testsKinds: true,
    does: 'fails',
    onlyLooksAt: 'all',
  },
  /** (sample table, key number, value) */
  admitComputed: { type: ({ c }) => withSomeTag(c), does: 'world' },
  /** Whether the value is known to pass a declared type's test. `drop-proved-tests` puts the answer in its place. */
  isProved: { type: BOOLEAN },
  /** Whether `notePassed` has run. It only spares a test that would pass, so their order among effects is free. */
  hasPassed: { type: BOOLEAN },
  notePassed: { type: NEVER, count: Count.none, does: 'fails' },
};

function withSomeTag({ members }: Type): Type {
  return union(members.map((m) => ('label' in m && m.label === PLAIN ? { ...m, label: undefined } : m)));
}
