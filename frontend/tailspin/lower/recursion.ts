// The language nests: a statement holds chains, a chain holds templates, and those hold statements. Imports go
// only one way between the folders here, so these are the calls that go against that order.
import type { Expr } from '../../../ir/nodes.js';
import type {
  ArrayPattern,
  Expression,
  Lens,
  Reference,
  Routine as RoutineSyntax,
  Stage,
} from '../syntax.js';
import type { Context, Mention } from './context.js';
import type { DeclaredRoutine } from './routines/routines.js';

export interface Recursion {
  /** The source of a chain, or an operand. */
  readonly lowerExpression: (context: Context, expression: Expression) => Expr;
  /** The rest of a chain. */
  readonly lowerStages: (context: Context, source: Expr, stages: readonly Stage[]) => Expr;
  /** What a call is made on. */
  readonly lowerTarget: (context: Context, reference: Reference) => Expr;
  /** A lens that a call passes. */
  readonly lowerLensValue: (context: Context, lens: Lens) => Expr;
  /** The matcher of an array, which holds matchers. */
  readonly lowerArrayPattern: (context: Context, pattern: ArrayPattern, array: Mention) => Expr;
  /** A definition in a block, which holds blocks. */
  readonly declareRoutine: (syntax: RoutineSyntax) => DeclaredRoutine;
}
