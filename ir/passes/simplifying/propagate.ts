// Replaces variables that only rename a constant or another variable, and drops unused bindings.
import { afterEffectsOf } from '../../analysis/removable.js';
import type { Expr, Program, Variable } from '../../nodes.js';
import { rewriteProgram, walkProgram } from '../../traverse.js';

export function propagate(program: Program): void {
  const meanings = new Map<Variable, Expr>();
  const assigned = new Set<Variable>();
  const resolve = (expr: Expr): Expr => {
    const meaning = (expr.kind === 'get' && meanings.get(expr.variable)) || expr;
    return expr.kind === 'get' && meaning.kind === 'get' && meaning !== expr
      ? { ...expr, variable: meaning.variable, readAt: expr.readAt ?? meaning.readAt }
      : meaning;
  };

  walkProgram(program, (node) => {
    if (node.kind === 'let' && isRenaming(node.value)) meanings.set(node.variable, resolve(node.value));
    if (node.kind === 'admit') assigned.add(node.slot);
    if (node.kind === 'set') {
      const { variable, value } = node;
      const isFixed = value.kind === 'constant' && !variable.startsEmpty && !assigned.has(variable);
      if (isFixed) meanings.set(variable, value);
      else meanings.delete(variable);
      assigned.add(variable);
    }
  });

  const read = new Set<Variable>();
  rewriteProgram(program, (node) => {
    if (node.kind === 'let') return read.has(node.variable) ? node : afterEffectsOf([node.value], node.body);
    if (node.kind !== 'get') return node;
    const meaning = resolve(node);
    if (meaning.kind !== 'get') return { ...meaning };
    read.add(meaning.variable);
    return meaning;
  });
}

/** A narrowed variable keeps its new name, since narrowing does not reach into nested routines. */
function isRenaming(value: Expr): boolean {
  if (value.kind !== 'get') return value.kind === 'constant';
  return !value.variable.mutable && value.type.name === value.variable.type.name;
}
