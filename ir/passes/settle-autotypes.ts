// Where all writers of a key agree on its type, it does not matter which runs first: the check can go, and
// with it the key's slot. This is also where other variables that are set but never read disappear.
import { isUniform } from '../analysis/autotypes.js';
import { effectsOf } from '../analysis/removable.js';
import { operate, withFacts } from '../build.js';
import { cached } from '../cache.js';
import type { Expr, ExprOf, Program, Variable } from '../nodes.js';
import { rewriteProgram, walkProgram } from '../traverse.js';
import { soleLabel } from '../type.js';

export function settleAutotypes(program: Program): void {
  const needed = neededVariables(program);
  rewriteProgram(program, (node) => {
    if (node.kind === 'admit' && !needed.has(node.slot)) return tagOnly(node);
    if (node.kind === 'set' && !needed.has(node.variable)) return effectsOf(node.value);
    if (node.kind === 'scope') node.variables = node.variables.filter((variable) => needed.has(variable));
    return node;
  });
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
    if (node.kind === 'admit' && !isUniform(node.slot.type)) needed.add(node.slot);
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
