// Matchers that try one string against several constants would have the host compare it with each. They compare
// digests instead, which are integers. Only a long constant whose digest agrees is then compared in full.
import { isRemovable } from '../../analysis/removable.js';
import { and, get, integer, letIn, newVariable, operate, withFacts } from '../../build.js';
import { cloneExpr } from '../../clone.js';
import type { Expr, ExprOf, Program, Variable } from '../../nodes.js';
import { digestOf, LONGEST_TOLD_BY_DIGEST } from '../../operations/text.js';
import { allRoutines, chainOf, isOperation, replaceChildren } from '../../traverse.js';
import { INTEGER, isOnly, soleLabel } from '../../type.js';

const FEWEST_CONSTANTS = 3;

interface Comparison {
  readonly node: ExprOf<'operation'>;
  /** A variable, or a field of one, that cannot change. */
  readonly subject: Expr;
  readonly text: string;
}

export function chooseByDigest(program: Program): void {
  const replacements = new Map<Expr, Expr>();
  const seen = new Set<Expr>();
  const visit = (expr: Expr): Expr => {
    const replacement = replacements.get(expr);
    if (replacement) return replacement;
    const chain = seen.has(expr) ? [] : chainOf(expr);
    for (const link of chain) seen.add(link);
    const [first, ...others] = chain.flatMap(({ condition }) => comparisonsIn(condition, new Map()));
    const alike = first ? [first, ...others.filter(({ subject }) => areSame(subject, first.subject))] : [];
    const isWorthIt =
      alike.length >= FEWEST_CONSTANTS &&
      alike.some(({ text }) => text.length > 1) &&
      !replacements.has(first?.node ?? expr);
    const digest = { ...newVariable('digest'), type: INTEGER };
    if (isWorthIt)
      for (const comparison of alike) replacements.set(comparison.node, byDigest(comparison, get(digest)));
    replaceChildren(expr, visit);
    if (!first || !isWorthIt) return expr;
    return letIn(digest, operate(first.node.span, 'textDigest', cloneExpr(first.subject)), expr);
  };
  for (const routine of allRoutines(program)) routine.body = visit(routine.body);
}

function byDigest({ node, text }: Comparison, digest: Expr): Expr {
  const agrees = operate(node.span, 'equal', digest, integer(digestOf(text)));
  return withFacts(text.length <= LONGEST_TOLD_BY_DIGEST ? agrees : and(agrees, node), node);
}

/** Those that a condition starts with, or that are its alternatives. `named` has what the condition binds. */
function comparisonsIn(condition: Expr, named: ReadonlyMap<Variable, Expr>): Comparison[] {
  if (condition.kind === 'let')
    return comparisonsIn(condition.body, new Map(named).set(condition.variable, condition.value));
  if (condition.kind === 'if')
    return [condition.condition, condition.otherwise].flatMap((part) => comparisonsIn(part, named));
  if (!isOperation(condition, 'equal')) return [];
  const [tested, expected] = condition.operands;
  if (tested?.kind !== 'get' || expected?.kind !== 'constant' || expected.constant.kind !== 'string')
    return [];
  const subject = named.get(tested.variable) ?? tested;
  const isAlike = isOnly(subject.type, 'string') && soleLabel(subject.type) === expected.constant.label;
  return isAlike && isSteady(subject, named)
    ? [{ node: condition, subject, text: expected.constant.value }]
    : [];
}

/** Whether it can be evaluated before the conditions, with the same result. */
function isSteady(subject: Expr, named: ReadonlyMap<Variable, Expr>): boolean {
  const [whole = subject] = isOperation(subject, 'field') ? subject.operands : [];
  if (whole.kind !== 'get' || whole.variable.mutable || named.has(whole.variable)) return false;
  return whole.type.name === whole.variable.type.name && isRemovable(subject);
}

function areSame(a: Expr | undefined, b: Expr | undefined): boolean {
  if (a?.kind === 'get') return b?.kind === 'get' && a.variable === b.variable;
  if (a?.kind !== 'operation' || b?.kind !== 'operation') return false;
  const haveOneKey =
    a.operation.name === 'field' && b.operation.name === 'field' && a.operation.key === b.operation.key;
  return haveOneKey && areSame(a.operands[0], b.operands[0]);
}
