import { letIn, newVariable, nothing, sequenceOf, withFacts } from '../build.js';
import { Count, mayYield } from '../count.js';
import type { Expr, ExprOf, LoopHead } from '../nodes.js';
import { behaviourOf } from '../operations/index.js';
import { childrenOf } from '../traverse.js';
import { NEVER } from '../type.js';

/** Whether evaluating the expression can be skipped when its values are not needed. */
export function isRemovable(expr: Expr): boolean {
  return isRemovableWithin(expr, []);
}

/** `loops` are those around the expression that would go with it. */
function isRemovableWithin(expr: Expr, loops: readonly LoopHead[]): boolean {
  if (!isRemovableItself(expr, loops)) return false;
  const inner = expr.kind === 'loop' ? [...loops, expr.head] : loops;
  return childrenOf(expr).every((child) => isRemovableWithin(child, inner));
}

/** The same, leaving its children aside. */
export function isRemovableItself(expr: Expr, loops: readonly LoopHead[] = []): boolean {
  switch (expr.kind) {
    case 'constant':
    case 'get':
    case 'let':
    case 'scope':
    case 'sequence':
    case 'each':
    case 'if':
    case 'object':
    case 'is':
      return true;
    case 'operation':
      return behaviourOf(expr.operation) === 'pure' || isProvedSafe(expr) || isCertainField(expr);
    case 'single':
      return expr.isSure === true;
    case 'loop':
      return expr.head.isFinite === true;
    case 'repeat':
      return loops.includes(expr.head);
    case 'set':
    case 'call':
    case 'send':
    case 'expect':
    case 'admit':
    case 'fail':
      return false;
  }
}

/** It is of a kind that may fail, but this one cannot. */
export const isProvedSafe = ({ operation, proof }: ExprOf<'operation'>): boolean =>
  proof?.cannotFail === true && behaviourOf(operation) === 'fails';

function isCertainField({ operation, operands }: ExprOf<'operation'>): boolean {
  return (
    operation.name === 'field' &&
    operands.every(({ type }) =>
      type.members.every((m) => m.kind === 'structure' && m.shape?.includes(operation.key)),
    )
  );
}

/** An expression with the same effects that yields nothing. */
export function effectsOf(expr: Expr): Expr {
  if (isRemovable(expr)) return nothing();
  if (!mayYield(expr.count)) return expr;
  const silent = { type: NEVER, count: Count.none };
  if (expr.kind === 'let') return { ...expr, ...silent, body: effectsOf(expr.body) };
  if (expr.kind === 'sequence') return withFacts(sequenceOf(expr.items.map(effectsOf)), silent);
  const ignored = { ...newVariable('_'), type: expr.type };
  if (expr.count === Count.one) return letIn(ignored, expr, nothing());
  return { kind: 'each', variable: ignored, source: expr, body: nothing(), schedule: 'fused', ...silent };
}

/** `result`, after the effects of `before`. */
export function afterEffectsOf(before: readonly Expr[], result: Expr): Expr {
  const effects = before.filter((expr) => !isRemovable(expr)).map(effectsOf);
  return effects.length === 0 ? result : withFacts(sequenceOf([...effects, result]), result);
}
