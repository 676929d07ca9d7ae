// The language finishes a stage for all values before the next stage starts. Where no one can tell, this lets
// the next stage take each value as it comes, so that a pipeline becomes one loop.
import { Interleaving } from '../../analysis/interleaving.js';
import { call, get, newRoutine, scope, withFacts } from '../../build.js';
import { lazy } from '../../cache.js';
import { isAtMostOne, mayYield } from '../../count.js';
import type { Expr, ExprOf, Program } from '../../nodes.js';
import type { Span } from '../../source.js';
import { rewriteProgram, sizeOf } from '../../traverse.js';

/** A fused body is copied to each place where its source yields. In IR nodes. */
const MOST_COPIED = 300;

export function fuse(program: Program): void {
  const interleaving = lazy(() => new Interleaving(program));
  /** Stages that are too large to copy, but follow an input that may be too long for a buffer. */
  const called = new Set<Expr>();
  rewriteProgram(program, (node) => {
    if (node.kind !== 'each' || node.schedule !== 'buffered') return node;
    const copies = yieldPoints(node.source, called) - 1;
    const isAffordable = copies <= 0 || copies * sizeOf(node.body) <= MOST_COPIED;
    if (
      (isAffordable || interleaving().isEndless(node.source)) &&
      interleaving().obstacles(node).length === 0
    ) {
      node.schedule = 'fused';
      if (!isAffordable) called.add(node);
    }
    return node;
  });
  if (called.size > 0)
    rewriteProgram(program, (node) =>
      node.kind === 'each' && called.has(node) ? withBodyAsRoutine(node, program.start) : node,
    );
}

function withBodyAsRoutine(each: ExprOf<'each'>, span: Span): Expr {
  const { variable, body } = each;
  const routine = {
    ...newRoutine('stage', span, [variable], body),
    result: { type: body.type, count: body.count },
  };
  const value = { ...variable };
  return scope(
    { routines: [routine] },
    { ...each, variable: value, body: withFacts(call(span, routine, get(value)), body) },
  );
}

function yieldPoints(expr: Expr, called: ReadonlySet<Expr>): number {
  const inPart = (part: Expr): number => yieldPoints(part, called);
  if (!mayYield(expr.count) || expr.kind === 'repeat') return 0;
  if (isAtMostOne(expr.count)) return 1;
  switch (expr.kind) {
    case 'sequence':
      return expr.items.reduce((sum, item) => sum + inPart(item), 0);
    case 'if':
      return inPart(expr.then) + inPart(expr.otherwise);
    case 'each':
      return (
        (called.has(expr) ? 1 : inPart(expr.body)) * (expr.schedule === 'fused' ? inPart(expr.source) : 1)
      );
    case 'let':
    case 'scope':
    case 'loop':
      return inPart(expr.body);
    default:
      return 1;
  }
}
