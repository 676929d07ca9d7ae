// Removes what inference found unreachable or already decided, and keeps its facts true.
import type { Reachability } from '../../analysis/infer.js';
import { mayBe } from '../../analysis/narrowing.js';
import { afterEffectsOf, isRemovable } from '../../analysis/removable.js';
import { boolean, fail, sequenceOf, single, withFacts } from '../../build.js';
import { mayYield } from '../../count.js';
import { diverges, type Expr, type ExprOf, type Program } from '../../nodes.js';
import { childrenOf, replaceChildren, replaceTails, routinesOf } from '../../traverse.js';
import type { Span } from '../../source.js';
import { soleMember } from '../../type.js';

export function prune(program: Program, reachable: Reachability): void {
  const visit = (original: Expr): Expr => {
    const expr = withoutDeadParts(original);
    if (expr !== original) return visit(expr);
    if (expr.kind === 'scope') pruneDeclarations(expr);
    forgetDeclaredTypes(expr, reachable);
    replaceChildren(expr, visit);
    return expr;
  };

  const pruneDeclarations = (scope: ExprOf<'scope'>): void => {
    // The methods of a class without objects may live on as plain routines.
    const orphans = scope.classes.flatMap((candidate) =>
      program.classes.has(candidate) ? [] : [...candidate.methods.values()],
    );
    scope.routines = [...scope.routines, ...orphans].filter((routine) => reachable.routines.has(routine));
    scope.classes = scope.classes.filter((candidate) => program.classes.has(candidate));
    // A method that is never called stays, because code may still ask whether an object has it.
    for (const routine of routinesOf(scope)) {
      routine.body = reachable.routines.has(routine)
        ? visit(routine.body)
        : fail(routine.span, 'unreachable');
    }
  };

  for (const { routine } of program.entries) routine.body = visit(routine.body);
}

function forgetDeclaredTypes(expr: Expr, { consulting }: Reachability): void {
  if (expr.kind === 'admit' && !consulting.has(expr)) expr.declared = undefined;
  if (expr.kind === 'operation' && 'declared' in expr.operation && !consulting.has(expr)) {
    expr.operation = { ...expr.operation, declared: undefined };
  }
}

function withoutDeadParts(expr: Expr): Expr {
  switch (expr.kind) {
    case 'sequence': {
      const end = expr.items.findIndex(diverges) + 1;
      return end > 0 && end < expr.items.length
        ? withFacts(sequenceOf(expr.items.slice(0, end).map(awaited)), expr)
        : expr;
    }
    case 'if': {
      if (diverges(expr.condition)) return awaited(expr.condition);
      const mayHold = mayBe(expr.condition, true);
      if (mayHold && mayBe(expr.condition, false)) return expr;
      return afterEffectsOf([expr.condition], mayHold ? expr.then : expr.otherwise);
    }
    case 'each':
      if (mayYield(expr.source.count)) return expr;
      // A sink's call is in tail position, though a check of what it emits follows.
      return expr.body.kind === 'fail' || isRemovable(expr.body) ? expr.source : awaited(expr.source);
    case 'let':
      return diverges(expr.value) ? awaited(expr.value) : expr;
    case 'constant':
    case 'get':
    case 'scope':
      return expr;
    default: {
      const operands = expr.kind === 'loop' ? expr.operands : childrenOf(expr);
      const last = operands.find(diverges);
      if (last && expr.kind === 'single' && endlessCallIn(last)) return expr;
      if (last) return afterEffectsOf(operands.slice(0, operands.indexOf(last)), awaited(last));
      const result = soleMember(expr.type);
      const isDecided = result?.kind === 'boolean' && (expr.kind === 'is' || expr.kind === 'operation');
      return isDecided ? afterEffectsOf(operands, boolean(result.value)) : expr;
    }
  }
}

/**
 * Dropping what follows a call that never returns would make it a tail call. A recursion without a base case
 * would then run for ever, where it should overflow the stack.
 */
function awaited(expr: Expr): Expr {
  const span = endlessCallIn(expr);
  return span ? withFacts(single(span, expr, 'unreachable'), expr) : expr;
}

function endlessCallIn(expr: Expr): Span | undefined {
  if (!diverges(expr)) return undefined;
  let span: Span | undefined;
  replaceTails(expr, (tail) => {
    if (tail.kind === 'call' || tail.kind === 'send') span = tail.span;
    return tail;
  });
  return span;
}
