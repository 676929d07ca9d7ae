// Reading a container from a state takes a snapshot, and the next write then copies it. No snapshot is needed
// if the program has finished looking at the container before that write.
import { EffectAnalysis } from '../analysis/effects.js';
import { Uses } from '../analysis/uses.js';
import { operate, withFacts } from '../build.js';
import { lazy } from '../cache.js';
import { isAtMostOne } from '../count.js';
import type { Expr, ExprOf, LoopHead, Program, Variable } from '../nodes.js';
import { onlyLooksAt, traitsOf } from '../operations/index.js';
import { childrenOf, contains, isOperation, rewriteProgram, walkProgram } from '../traverse.js';
import { mayBeContainer } from '../type.js';

export function borrow(program: Program): void {
  const loops = new Map<LoopHead, ExprOf<'loop'>>();
  const snapshots: ExprOf<'operation'>[] = [];
  walkProgram(program, (node) => {
    if (node.kind === 'loop') loops.set(node.head, node);
    if (isOperation(node, 'snapshot')) snapshots.push(node);
  });

  const [uses, effects] = [new Uses(program), lazy(() => new EffectAnalysis(program))];
  const [unneeded, partsKept] = [new Set<Expr>(), new Set<Expr>()];
  for (const snapshot of snapshots) {
    const state = stateBehind(snapshot.operands[0], uses);
    const loan = state && new Loan(uses, loops, (expr) => effects().writes(expr, state));
    if (!loan?.endsInTime(snapshot)) continue;
    unneeded.add(snapshot);
    for (const part of loan.partsKept) partsKept.add(part);
  }
  if (unneeded.size === 0) return;
  rewriteProgram(program, (node) => {
    if (node.kind !== 'operation') return node;
    if (unneeded.has(node)) return node.operands[0] ?? node;
    return partsKept.has(node) ? withFacts(operate(node.span, 'snapshot', node), node) : node;
  });
}

/** The state that an expression reads a part of, if nothing on the way has been snapshotted. */
function stateBehind(expr: Expr | undefined, uses: Uses): Variable | undefined {
  if (expr?.kind === 'let') return stateBehind(expr.body, uses);
  if (expr?.kind === 'single' || expr?.kind === 'expect') return stateBehind(expr.value, uses);
  if (expr?.kind === 'operation' && traitsOf(expr.operation).selects)
    return stateBehind(expr.operands[0], uses);
  if (expr?.kind !== 'get') return undefined;
  const binder = uses.binderOf(expr.variable);
  if (expr.variable.mutable) return expr.variable;
  return binder && 'kind' in binder && binder.kind === 'let' ? stateBehind(binder.value, uses) : undefined;
}

/** Follows one value from a state to wherever it flows. */
class Loan {
  /** Parts of the value that outlive the loan, and so need a snapshot of their own. */
  readonly partsKept: Expr[] = [];
  private readonly holders = new Map<Variable, boolean>();

  constructor(
    private readonly uses: Uses,
    private readonly loops: ReadonlyMap<LoopHead, ExprOf<'loop'>>,
    private readonly writes: (expr: Expr) => boolean,
  ) {}

  /** Whether all that is done with the expression's value is over before the state is next written. */
  endsInTime(expr: Expr): boolean {
    const parent = this.uses.parentOf(expr);
    if (!parent || this.isFusedWithWrite(expr)) return false;
    const index = 'operands' in parent ? parent.operands.indexOf(expr) : -1;
    if (
      index >= 0 &&
      'operands' in parent &&
      parent.operands.some((other) => other !== expr && this.writes(other))
    )
      return false;
    switch (parent.kind) {
      case 'is':
      case 'fail':
        return true;
      case 'expect':
        return this.endsInTime(parent);
      case 'let':
        return parent.value === expr ? this.canHold(parent.variable, parent.body) : this.endsInTime(parent);
      case 'call':
        return this.canHold(parent.routine.parameters[index], parent.routine.body);
      case 'loop':
      case 'repeat': {
        const loop = this.loops.get(parent.head);
        return loop !== undefined && this.canHold(loop.variables[index], loop.body);
      }
      case 'operation':
        return this.isSafeOperand(parent, index);
      default:
        return false;
    }
  }

  private isSafeOperand(node: ExprOf<'operation'>, index: number): boolean {
    const { operation } = node;
    if (onlyLooksAt(operation, index)) return true;
    if (operation.name === 'deconstruct') return node.type.members.every((member) => 'label' in member);
    if (!traitsOf(operation).selects) return false;
    if (mayBeContainer(node.type) && !this.endsInTime(node)) this.partsKept.push(node);
    return true;
  }

  private canHold(variable: Variable | undefined, body: Expr): boolean {
    if (!variable || this.uses.isCaptured(variable)) return false;
    const known = this.holders.get(variable);
    if (known !== undefined) return known;
    // While a variable is being looked into, a flow back to it adds nothing new.
    this.holders.set(variable, true);
    const holds =
      this.afterwards(body, variable, 'intact') !== 'misread' &&
      this.uses.of(variable).every((use) => this.endsInTime(use));
    this.holders.set(variable, holds);
    return holds;
  }

  /** A fused stage runs in the middle of its source. */
  private isFusedWithWrite(expr: Expr): boolean {
    const parent = this.uses.parentOf(expr);
    if (!parent) return false;
    return (
      (parent.kind === 'each' &&
        parent.source === expr &&
        parent.schedule === 'fused' &&
        this.writes(parent.body)) ||
      this.isFusedWithWrite(parent)
    );
  }

  /** Runs through the code in order, to see whether the variable is read after the state was written. */
  private afterwards(expr: Expr, variable: Variable, before: Progress): Progress {
    const reads = (node: Expr): boolean => node.kind === 'get' && node.variable === variable;
    if (before !== 'intact') return before === 'written' && !contains(expr, reads) ? 'written' : 'misread';
    if (!this.writes(expr)) return 'intact';
    if (expr.kind === 'if') {
      const tested = this.afterwards(expr.condition, variable, before);
      const outcomes = [expr.then, expr.otherwise].map((branch) => this.afterwards(branch, variable, tested));
      return outcomes.includes('misread') ? 'misread' : 'written';
    }
    if (expr.kind === 'loop' && !contains(expr.body, reads)) {
      return this.inOrder(expr.operands, variable) === 'misread' ? 'misread' : 'written';
    }
    const runsOnce =
      expr.kind === 'each' ? isAtMostOne(expr.source.count) : expr.kind !== 'loop' && expr.kind !== 'set';
    if (!runsOnce) return contains(expr, reads) ? 'misread' : 'written';
    return this.inOrder(childrenOf(expr), variable) === 'misread' ? 'misread' : 'written';
  }

  private inOrder(exprs: readonly Expr[], variable: Variable): Progress {
    return exprs.reduce<Progress>((progress, expr) => this.afterwards(expr, variable, progress), 'intact');
  }
}

type Progress = 'intact' | 'written' | 'misread';
