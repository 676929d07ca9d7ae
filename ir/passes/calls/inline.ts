// Puts routines' bodies in place of their calls, callees first. That is what lets stages fuse, and what keeps
// the state of nested templates in locals.
import { declaresClasses, findCallSites, type CallSites } from '../../analysis/call-sites.js';
import { letIn, nothing } from '../../build.js';
import { markInlined } from '../../call-chain.js';
import { cloneRoutine } from '../../clone.js';
import { Count } from '../../count.js';
import { present } from '../../invariant.js';
import type { Expr, ExprOf, Program, Routine } from '../../nodes.js';
import { traitsOf } from '../../operations/index.js';
import { contains, isLoop, replaceChildren, routinesOf, sizeOf, walk } from '../../traverse.js';

// Sizes are in IR nodes.
const LARGEST_COPY = 60;
/** A call that yields a stream costs a buffer, so more is worth copying. */
const LARGEST_STREAM_COPY = 200;
/** In a loop, the records that go in and out may then never be built. */
const LARGEST_COPY_IN_A_LOOP = 200;
const LARGEST_MOVE = 1500;
const LARGEST_SOURCE = 10_000;
const MOST_GROWTH_OF_A_CALLER = 4000;
/** Binaryen takes more than linear time in a function's size. Beyond this, a caller takes only small callees. */
const LARGEST_CALLER = 3000;
const DEEPEST_DESCENT = 40;

export function inline(program: Program): void {
  const inliner = new Inliner(findCallSites(program));
  for (const { routine } of program.entries) inliner.process(routine, true);
}

class Inliner {
  private readonly started = new Set<Routine>();
  private readonly finished = new Set<Routine>();

  constructor(private readonly sites: CallSites) {}

  process(routine: Routine, isEntry = false): void {
    if (this.started.has(routine)) return;
    this.started.add(routine);
    let [size, growth] = [0, 0];
    walk(routine.body, () => size++);
    const visit = (expr: Expr, isInLoop: boolean): Expr => {
      replaceChildren(expr, (child) => visit(child, isInLoop || isRepeatedBy(expr, child)));
      if (expr.kind === 'scope') for (const nested of routinesOf(expr)) this.process(nested);
      if (expr.kind !== 'call') return expr;
      if (this.started.size - this.finished.size < DEEPEST_DESCENT) this.process(expr.routine);
      const isNeeded = this.streamsInput(expr.routine);
      if (
        !isNeeded &&
        (growth > MOST_GROWTH_OF_A_CALLER || !this.isWorthInlining(expr.routine, isEntry, isInLoop))
      )
        return expr;
      const added = sizeOf(expr.routine.body);
      if (!isNeeded && added > LARGEST_COPY && size + growth + added > LARGEST_CALLER) return expr;
      growth += added;
      return inlinedCall(expr, (this.hasOneCaller(expr.routine) ? movedOut : cloneRoutine)(expr.routine));
    };
    routine.body = visit(routine.body, false);
    this.finished.add(routine);
  }

  private hasOneCaller(callee: Routine): boolean {
    return this.sites.calls.get(callee)?.length === 1 && !this.sites.escaping.has(callee);
  }

  /** As a call, it would hold all of an input in its buffer. */
  private streamsInput(callee: Routine): boolean {
    const { body, result } = callee;
    return (
      result.count >= Count.several &&
      this.finished.has(callee) &&
      contains(body, (node) => node.kind === 'operation' && traitsOf(node.operation).drawsOnInput === true) &&
      !callsItself(callee) &&
      sizeOf(body) <= LARGEST_SOURCE
    );
  }

  private isWorthInlining(callee: Routine, intoEntry: boolean, isInLoop: boolean): boolean {
    const { body, result } = callee;
    if (!this.finished.has(callee)) return false;
    const size = sizeOf(body);
    if (size > LARGEST_MOVE || callsItself(callee)) return false;
    const yieldsStream = result.count >= Count.several;
    // Engines optimize a function between its calls, and an entry is called just once.
    if (intoEntry && !yieldsStream && contains(body, isLoop)) return false;
    if (this.hasOneCaller(callee)) return true;
    const largest = yieldsStream ? LARGEST_STREAM_COPY : isInLoop ? LARGEST_COPY_IN_A_LOOP : LARGEST_COPY;
    return size <= largest && !declaresClasses(body);
  }
}

/** Takes over the parameters and the body of `callee`, which nothing else may use. */
export function inlinedCall(
  { operands, span }: Pick<ExprOf<'call'>, 'operands' | 'span'>,
  callee: Routine,
): Expr {
  markInlined(callee, span);
  return callee.parameters.reduceRight(
    (rest, parameter, i) => letIn(parameter, present(operands[i], 'argument'), rest),
    callee.body,
  );
}

const isRepeatedBy = (parent: Expr, child: Expr): boolean =>
  isLoop(parent) && 'body' in parent && parent.body === child;

function callsItself(routine: Routine): boolean {
  return contains(routine.body, (node) => node.kind === 'call' && node.routine === routine);
}

function movedOut(routine: Routine): Routine {
  const contents = { ...routine };
  routine.parameters = [];
  routine.body = nothing();
  return contents;
}
