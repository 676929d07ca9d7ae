// What the compiler knows about an operation. Every pass that cares asks the table, and keeps no list of its own.
import type { FieldTable } from '../analysis/field-table.js';
import type { Count } from '../count.js';
import type { Expr } from '../nodes.js';
import type { Type } from '../type.js';

/** What running an operation may do besides yielding values. */
export type Behaviour =
  | 'pure'
  | 'fails' // also for what only has to keep its place, such as a step of a reader
  | 'mutates'
  | 'input'
  | 'output'
  | 'errors' // writes to the error stream
  | 'exits' // and so must see all that was to be written before
  | 'readsFiles'
  | 'world' // the clock, chance and the like
  | 'callsHost'; // which may touch both the world and files

/** One use of an operation, as inference sees it. */
export interface Use {
  /** The types of the first three operands. */
  readonly a: Type;
  readonly b: Type;
  readonly c: Type;
  readonly operands: readonly Expr[];
  readonly fields: FieldTable;
}

/** `Details` are what the operation holds beside its name, such as a key. */
export interface Traits<Details = unknown> {
  /** Of its values. With `NEVER`, an operation that should yield one value does not return. */
  readonly type: Type | ((use: Use, details: Details) => Type);
  /** How many values it yields. One by default. */
  readonly count?: Count | ((use: Use) => Count);
  /** Pure by default. Unless it fails, the front end has made sure of its operands' kinds. */
  readonly does?: Behaviour;
  /** Its effects go on between its values, rather than all come first. */
  readonly isLazy?: true;
  /** It is repeated for each record of an input, which may be longer than memory can hold. */
  readonly drawsOnInput?: true;
  /** For one that holds a `routine`: the types that it is called with, later. */
  readonly callsWith?: readonly Type[];
  /** The operands that may be streams of any length. Every other one is exactly one value. */
  readonly streams?: 'all' | number;
  /** The operands that it keeps no part of, or marks what it keeps. */
  readonly onlyLooksAt?: 'all' | number;
  /** It looks at no part of a container, only at how many there are or what their indexes are. */
  readonly onlyMeasures?: true;
  /** It yields its first operand or a copy of it, which may be changed. */
  readonly owns?: true;
  /** Its twin, for a first operand that is not needed afterwards. */
  readonly inPlace?: 'sliceInPlace' | 'spliceInPlace';
  /** It yields a part of its first operand, which stays in its place. */
  readonly selects?: true;
  /** It yields its first operand, at most with another label or owner. */
  readonly passesOn?: true;
  /** A container that goes through it may have another holder afterwards. */
  readonly shares?: true;
  /** It is much slower if the kind of an operand is only known at run time. */
  readonly testsKinds?: true;
  /** It puts values under keys that it does not name, apart from those in its `except`. */
  readonly fillsKeys?: true;
  /** The support function that does it. By default that has the operation's name, as `$first_index` has. */
  readonly support?: `$${string}`;
}

/** Rows of the table for operations that are nothing but a name. */
export type Rows = Readonly<Record<string, Traits>>;

/** Rows for operations that hold more than a name. `Details` says what, for each of them. */
export type DetailedRows<Details> = { readonly [Name in keyof Details]: Traits<Details[Name]> };
