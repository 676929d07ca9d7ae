// Where all writers of a key agree on its type, it does not matter which runs first: the check can go, and
// with it the key's slot. This is also where other variables that are set but never read disappear.
import { isUniform } from '../../analysis/autotypes.js';
import { effectsOf } from '../../analysis/removable.js';
import { bind, ifElse, is, operate, withFacts } from '../../build.js';
import { cached } from '../../cache.js';
import { diverges, type Expr, type ExprOf, type Program, type Variable } from '../../nodes.js';
import { FAILURE, isFailure } from '../../parse-failure.js';
import { allRoutines, forEachChild, rewriteProgram, variableUsedBy, walkProgram } from '../../traverse.js';
import { membersOf, soleLabel } from '../../type.js';

export function settleAutotypes(program: Program): void {
  const needed = neededVariables(program);
  markLastChecks(program);
  for (const { body } of allRoutines(program)) markLaterChecks(body, new Set());
  rewriteProgram(program, (node) => {
    if (node.kind === 'admit') return needed.has(node.slot) ? lightened(node) : tagOnly(node);
    if (node.kind === 'set' && !needed.has(node.variable)) return effectsOf(node.value);
    if (node.kind === 'scope') node.variables = node.variables.filter((variable) => needed.has(variable));
    return node;
  });
}

/** Once the key has its sample, a value that is like all others needs no check. A parsed one needs just a test. */
function lightened(admit: ExprOf<'admit'>): Expr {
  if (!admit.isNeverFirst || !isUniform(admit.slot.type) || diverges(admit)) return admit;
  if (membersOf(admit.slot.type, 'array').length > 0) return admit;
  if (!mayRefuseFailure(admit)) return tagOnly(admit);
  if (admit.type.members.some(isFailure)) return admit;
  const choice = bind('parsed', admit.value, (value) =>
    ifElse(is(value(), FAILURE), { ...admit, value: value() }, tagOnly({ ...admit, value: value() })),
  );
  return withFacts(choice, admit);
}

/** Inference keeps such a failure out of the slot's type. */
const mayRefuseFailure = ({ value, slot }: ExprOf<'admit'>): boolean =>
  value.type.members.some(isFailure) && !slot.type.members.some(isFailure);

/** `checked` has the slots that a check has been through, on every way to the expression. */
function markLaterChecks(expr: Expr, checked: Set<Variable>): void {
  const added: Variable[] = [];
  const visit = (node: Expr): void => {
    if (node.kind === 'if') {
      visit(node.condition);
      for (const branch of [node.then, node.otherwise]) markLaterChecks(branch, checked);
    } else if (node.kind === 'each') {
      // Its body may come to run before the end of its source.
      for (const stage of [node.source, node.body]) markLaterChecks(stage, checked);
    } else {
      forEachChild(node, visit);
    }
    if (node.kind !== 'admit') return;
    if (checked.has(node.slot)) node.isNeverFirst = true;
    else added.push(node.slot);
    checked.add(node.slot);
  };
  visit(expr);
  for (const slot of added) checked.delete(slot);
}

/** A parameter's slot is set for each call, and most often has no other use than the check of the argument. */
function markLastChecks(program: Program): void {
  const uses = new Map<Variable, Expr[]>();
  walkProgram(program, (node) => {
    const variable = variableUsedBy(node);
    if (variable?.mutable) cached(uses, variable, () => []).push(node);
  });
  for (const [first, second, third] of uses.values())
    if (first?.kind === 'set' && second?.kind === 'admit' && !third) second.isLast = true;
}

function neededVariables(program: Program): Set<Variable> {
  const needed = new Set<Variable>();
  // A variable that is only copied is needed if the copy is.
  const copies = new Set<Expr>();
  const copiedInto = new Map<Variable, Variable[]>();
  walkProgram(program, (node) => {
    if (node.kind === 'set' && node.value.kind === 'get') {
      copies.add(node.value);
      cached(copiedInto, node.variable, () => []).push(node.value.variable);
    }
    if (node.kind === 'get' && !copies.has(node)) needed.add(node.variable);
    if (node.kind === 'admit' && (!isUniform(node.slot.type) || mayRefuseFailure(node)))
      needed.add(node.slot);
  });
  for (const variable of needed) for (const source of copiedInto.get(variable) ?? []) needed.add(source);
  return needed;
}

export function tagOnly(admit: ExprOf<'admit'>): Expr {
  const label = soleLabel(admit.type);
  return label === undefined
    ? admit.value
    : withFacts(operate(admit.span, { name: 'relabel', label }, admit.value), admit);
}
