// A stream or a new array that is named only for the first thing that happens next is put there instead. Other passes
// then see what makes it and what takes it side by side.
import { Uses } from '../../analysis/uses.js';
import { Count } from '../../count.js';
import type { Expr, ExprOf, Program, Variable } from '../../nodes.js';
import { childrenOf, contains, isOperation, replaceChildren, rewriteProgram } from '../../traverse.js';
import { isOnly } from '../../type.js';
import { makesArray } from './deforest.js';

export function forward(program: Program): void {
  const uses = new Uses(program);
  // Code inside a `set` may change the old value in place, which a library still needs if the call fails.
  const entersSets = program.kind !== 'library';
  rewriteProgram(program, (node) => (node.kind === 'let' ? forwarded(node, uses, entersSets) : node));
}

function forwarded(named: ExprOf<'let'>, uses: Uses, entersSets: boolean): Expr {
  const { variable, value, body } = named;
  const isStream = value.count !== Count.one && value.count !== Count.never;
  if (!isStream && !(isOnly(value.type, 'array') && makesArray(value, true))) return named;
  const user = uses.of(variable).length === 1 ? firstUserOf(named, body, entersSets) : undefined;
  if (!user || !(isStream ? takesStream(user) : takesApart(user))) return named;
  replaceChildren(user, (child) => (isRead(child, variable) ? value : child));
  // The variable held the whole stream before the stage began.
  if (user.kind === 'each' && user.schedule === 'fused') user.schedule = 'buffered';
  return body;
}

const takesStream = (user: Expr): boolean =>
  user.kind === 'single' || user.kind === 'each' || isOperation(user, 'frozenArray');

const takesApart = (user: Expr): boolean =>
  isOperation(user, 'deconstruct') || isOperation(user, 'length') || isOperation(user, 'selection');

const isRead = (expr: Expr, variable: Variable): boolean => expr.kind === 'get' && expr.variable === variable;

const mayWrite = (expr: Expr): boolean =>
  contains(expr, ({ kind }) => kind === 'set' || kind === 'call' || kind === 'send' || kind === 'admit');

/** The node that takes the variable, if nothing runs before that could tell when its value is evaluated. */
function firstUserOf(named: ExprOf<'let'>, expr: Expr, entersSets: boolean): Expr | undefined {
  const { variable, value } = named;
  if (expr.kind === 'set' && !entersSets) return undefined;
  if (expr.kind === 'scope') {
    // Templates often start by giving their state a constant.
    const isStart = (item: Expr): boolean =>
      item.kind === 'set' && item.value.kind === 'constant' && expr.variables.includes(item.variable);
    const first = (expr.body.kind === 'sequence' ? expr.body.items : [expr.body]).find(
      (item) => !isStart(item),
    );
    return first && firstUserOf(named, first, entersSets);
  }
  for (const part of leadingParts(expr)) {
    if (isRead(part, variable)) return expr;
    if (part.kind === 'get' && part.variable.mutable && mayWrite(value)) return undefined;
    if (part.kind !== 'get' && part.kind !== 'constant') return firstUserOf(named, part, entersSets);
  }
  return undefined;
}

/** Those that are sure to be evaluated, in order, before the node does anything itself. */
function leadingParts(expr: Expr): Expr[] {
  if (expr.kind === 'loop') return expr.operands.slice(0, 1);
  const parts = childrenOf(expr);
  return 'operands' in expr ? parts : parts.slice(0, 1);
}
