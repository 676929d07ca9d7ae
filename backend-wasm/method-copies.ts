// Which sends get a copy of their method in place of a call. The IR cannot make such a copy, because the method's
// variables belong to the receiver. Here they are simply fields of another frame.
import { cached } from '../ir/cache.js';
import { cloneRoutine } from '../ir/clone.js';
import { diverges, type Expr, type ExprOf, type Routine } from '../ir/nodes.js';
import { inlinedCall } from '../ir/passes/calls/inline.js';
import { forEachChild, isLoop, routinesOf } from '../ir/traverse.js';

// Sizes are in IR nodes.
const LARGEST_COPY = 50;
const LARGEST_COPY_IN_A_LOOP = 250;
const MOST_GROWTH = 1500;
const DEEPEST_NESTING = 4;

const SIZES = new WeakMap<Routine, number>();

/** The copies in one function. */
export class MethodCopies {
  private growth = 0;
  private readonly open: Routine[];
  private readonly inLoops = new Set<Expr>();

  constructor(
    routine: Routine,
    private readonly areWanted: boolean,
  ) {
    this.open = [routine];
    if (areWanted) this.findLoops(routine.body, false);
  }

  /** Generates a copy for one of the send's `targets`, if that is worth it. */
  with<Result>(
    send: ExprOf<'send'>,
    method: Routine,
    targets: number,
    operands: readonly Expr[],
    generate: (copy: Expr) => Result,
  ): Result | undefined {
    if (!this.areWanted || this.open.length > DEEPEST_NESTING || this.open.includes(method)) return undefined;
    const size = cached(SIZES, method, () => (diverges(method.result) ? Infinity : costOf(method.body)));
    const isInLoop = this.inLoops.has(send);
    const largest = (isInLoop ? LARGEST_COPY_IN_A_LOOP : LARGEST_COPY) / Math.sqrt(targets);
    if (size > largest || this.growth + size > MOST_GROWTH) return undefined;
    this.growth += size;
    const call = { operands: operands.map((operand) => ({ ...operand })), span: send.span };
    const copy = inlinedCall(call, cloneRoutine(method));
    this.findLoops(copy, isInLoop);
    this.open.push(method);
    const result = generate(copy);
    this.open.pop();
    return result;
  }

  private findLoops(expr: Expr, isInLoop: boolean): void {
    if (isInLoop && expr.kind === 'send') this.inLoops.add(expr);
    forEachChild(expr, (child) => this.findLoops(child, isInLoop || isLoop(expr)));
  }
}

/** Code that ends in a failure is out of the way, and counts for little. Code with frames of its own is not copied. */
function costOf(expr: Expr): number {
  if (expr.kind === 'scope' && routinesOf(expr).length + expr.classes.length > 0) return Infinity;
  let cost = 0;
  forEachChild(expr, (child) => (cost += costOf(child)));
  return 1 + (expr.kind === 'fail' ? cost / 4 : cost);
}
