// What the ownership analysis knows of a program: how containers flow from holder to holder, and what is still to be
// read at each such point.
import type { Expr, Routine, Variable } from '../../nodes.js';
import type { Demand, Demands, Index, Step } from './demand.js';

/** A routine holds its results, and an operand holds its value until the node that it belongs to is done with it. */
export type Holder = Variable | Routine | Expr;

export type Live = Demands<Holder>;

export type Source = Readonly<
  | { kind: 'whole'; of: Variable }
  | { kind: 'part'; of: Expr; step: Step }
  | { kind: 'result'; of: readonly Routine[]; operands: readonly Expr[]; receiver: Index | undefined }
  | { kind: 'literal'; parts: readonly (readonly [Step, Expr])[] }
  | { kind: 'new' | 'unknown' }
>;

/** A node that yields containers of a changeable type, rather than passing on those of its children. */
export interface Flow {
  readonly node: Expr;
  readonly routine: Routine;
  readonly source: Source;
  readonly into: Holder;
  readonly demand: Demand | undefined;
  readonly after: Live;
  /** The variable whose `set` it is a part of. */
  readonly replaces: Variable | undefined;
}

/** The variables get new values, and their old ones may have been changed on the way. */
export interface Write {
  readonly variables: { has(variable: Variable): boolean };
  readonly after: Live;
}

export interface Flows {
  readonly byNode: ReadonlyMap<Expr, Flow>;
  readonly writes: readonly Write[];
  /** For each parameter and loop variable, the operands that it gets its values from. */
  readonly arguments: ReadonlyMap<Variable, ReadonlySet<Expr>>;
  /** The routine that each holder is in. */
  readonly homes: ReadonlyMap<Holder, Routine>;
  /** What the nodes that are not just looked at are used for. */
  readonly operands: ReadonlyMap<Expr, 'share' | 'keep' | 'change'>;
  /** Those that may get several values at once, or values that no flow shows. */
  readonly mixed: ReadonlySet<Holder>;
  /** The variables that objects and callbacks use, and which may thus outlive their scope. */
  readonly lasting: ReadonlySet<Variable>;
  /** The variables that are taken to be live everywhere, and so are in no set of live ones. */
  readonly pinned: ReadonlySet<Variable>;
  /** The routines that the support library or the host calls. */
  readonly callbacks: ReadonlySet<Routine>;
  /** The variables outside itself that a routine may set. */
  readonly setBy: (routine: Routine) => ReadonlySet<Variable>;
}

export const isVariable = (holder: Holder): holder is Variable => 'mutable' in holder;
export const isRoutine = (holder: Holder): holder is Routine => 'parameters' in holder;
