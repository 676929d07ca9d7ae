import { cached, lazy } from '../cache.js';
import type { Expr, Program, Routine, Variable } from '../nodes.js';
import {
  allRoutines,
  forEachChild,
  isLoop,
  variablesBoundBy,
  variableUsedBy,
  walk,
  walkProgram,
} from '../traverse.js';

interface VariableIndex {
  readonly uses: Map<Variable, Expr[]>;
  readonly binders: Map<Variable, Expr | Routine>;
  readonly captured: Set<Variable>;
}

/**
 * The program seen from below: each node's parent, and each variable's binder and uses. Most passes find nothing
 * to ask about, so each index shows the program as it is at the first question.
 */
export class Uses {
  private readonly parents = lazy(() => findParents(this.program));
  private readonly variables = lazy(() => indexVariables(this.program));

  constructor(private readonly program: Program) {}

  /** None for a routine's body. */
  parentOf(expr: Expr): Expr | undefined {
    return this.parents().get(expr);
  }

  /** The nodes that read or write the variable. */
  of(variable: Variable): readonly Expr[] {
    return this.variables().uses.get(variable) ?? [];
  }

  binderOf(variable: Variable): Expr | Routine | undefined {
    return this.variables().binders.get(variable);
  }

  /** Whether the use is in a loop or a routine that the variable's binder is outside of. */
  isRepeated(use: Expr, variable: Variable): boolean {
    const parent = this.parentOf(use);
    if (parent === this.binderOf(variable)) return false;
    return (
      !parent ||
      (isLoop(parent) && 'body' in parent && parent.body === use) ||
      this.isRepeated(parent, variable)
    );
  }

  /** Whether a nested routine uses it. */
  isCaptured(variable: Variable): boolean {
    return this.variables().captured.has(variable);
  }
}

function findParents(program: Program): Map<Expr, Expr> {
  const parents = new Map<Expr, Expr>();
  walkProgram(program, (node) => forEachChild(node, (child) => parents.set(child, node)));
  return parents;
}

function indexVariables(program: Program): VariableIndex {
  const index: VariableIndex = { uses: new Map(), binders: new Map(), captured: new Set() };
  for (const routine of allRoutines(program)) {
    const own = new Set(routine.parameters);
    for (const parameter of own) index.binders.set(parameter, routine);
    walk(routine.body, (node) => {
      variablesBoundBy(node).forEach((variable) => {
        index.binders.set(variable, node);
        own.add(variable);
      });
      const used = variableUsedBy(node);
      if (used) cached(index.uses, used, () => []).push(node);
      if (used && !own.has(used)) index.captured.add(used);
    });
  }
  return index;
}
