import { cached } from '../cache.js';
import type { Expr, Program, Routine, Variable } from '../nodes.js';
import { allRoutines, forEachChild, isLoop, variablesBoundBy, variableUsedBy, walk } from '../traverse.js';

/** The program seen from below: each node's parent, and each variable's binder and uses. */
export class Uses {
  private readonly parents = new Map<Expr, Expr>();
  private readonly uses = new Map<Variable, Expr[]>();
  private readonly binders = new Map<Variable, Expr | Routine>();
  private readonly captured = new Set<Variable>();

  constructor(program: Program) {
    for (const routine of allRoutines(program)) {
      const own = new Set(routine.parameters);
      for (const parameter of own) this.binders.set(parameter, routine);
      walk(routine.body, (node) => {
        forEachChild(node, (child) => this.parents.set(child, node));
        for (const variable of variablesBoundBy(node)) {
          this.binders.set(variable, node);
          own.add(variable);
        }
        const used = variableUsedBy(node);
        if (used) cached(this.uses, used, () => []).push(node);
        if (used && !own.has(used)) this.captured.add(used);
      });
    }
  }

  /** None for a routine's body. */
  parentOf(expr: Expr): Expr | undefined {
    return this.parents.get(expr);
  }

  /** The nodes that read or write the variable. */
  of(variable: Variable): readonly Expr[] {
    return this.uses.get(variable) ?? [];
  }

  binderOf(variable: Variable): Expr | Routine | undefined {
    return this.binders.get(variable);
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
    return this.captured.has(variable);
  }
}
