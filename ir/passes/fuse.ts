// The language finishes a stage for all values before the next stage starts. Where no one can tell, this lets
// the next stage take each value as it comes, so that a pipeline becomes one loop.
import { bothEffects, conflict, EffectAnalysis, NO_EFFECTS, type Effects } from '../analysis/effects.js';
import { isAtMostOne, mayYield } from '../count.js';
import type { Expr, Program } from '../nodes.js';
import { traitsOf } from '../operations/index.js';
import { rewriteProgram, sizeOf } from '../traverse.js';

/** A fused body is copied to each place where its source yields. In IR nodes. */
const MOST_COPIED = 300;

export function fuse(program: Program): void {
  const effects = new EffectAnalysis(program);
  rewriteProgram(program, (node) => {
    if (node.kind !== 'each' || node.schedule !== 'buffered') return node;
    const copies = yieldPoints(node.source) - 1;
    const isAffordable = copies <= 0 || copies * sizeOf(node.body) <= MOST_COPIED;
    if (isAffordable && !conflict(afterFirstValue(node.source, effects), effects.of(node.body))) {
      node.schedule = 'fused';
    }
    return node;
  });
}

function yieldPoints(expr: Expr): number {
  if (!mayYield(expr.count) || expr.kind === 'repeat') return 0;
  if (isAtMostOne(expr.count)) return 1;
  switch (expr.kind) {
    case 'sequence':
      return expr.items.reduce((sum, item) => sum + yieldPoints(item), 0);
    case 'if':
      return yieldPoints(expr.then) + yieldPoints(expr.otherwise);
    case 'each':
      return yieldPoints(expr.body) * (expr.schedule === 'fused' ? yieldPoints(expr.source) : 1);
    case 'let':
    case 'scope':
    case 'loop':
      return yieldPoints(expr.body);
    default:
      return 1;
  }
}

/** What a stream may still do once it has handed over a value. A call has finished by then. */
function afterFirstValue(expr: Expr, effects: EffectAnalysis): Effects {
  const later = (part: Expr): Effects => afterFirstValue(part, effects);
  if (isAtMostOne(expr.count)) return NO_EFFECTS;
  switch (expr.kind) {
    case 'sequence': {
      const [first, ...rest] = expr.items.slice(expr.items.findIndex(({ count }) => mayYield(count)));
      return rest.map((item) => effects.of(item)).reduce(bothEffects, first ? later(first) : NO_EFFECTS);
    }
    case 'if':
      return bothEffects(later(expr.then), later(expr.otherwise));
    case 'each':
      if (expr.schedule === 'once') return later(expr.body);
      return bothEffects(effects.of(expr.body), expr.schedule === 'fused' ? later(expr.source) : NO_EFFECTS);
    case 'let':
    case 'scope':
      return later(expr.body);
    case 'loop':
      return effects.of(expr.body);
    case 'operation':
      return traitsOf(expr.operation).isLazy ? effects.of(expr) : NO_EFFECTS;
    default:
      return NO_EFFECTS;
  }
}
