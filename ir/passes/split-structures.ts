// A structure that is built only to be taken apart again becomes a variable for each field.
import { get, letIn, newVariable, sequenceOf, withFacts } from '../build.js';
import { Count } from '../count.js';
import { present } from '../invariant.js';
import type { Expr, ExprOf, Program, Variable } from '../nodes.js';
import { isOperation, rewriteProgram, walkProgram } from '../traverse.js';

/** A literal, and how to evaluate what comes before it. */
interface Literal {
  readonly keys: readonly string[];
  readonly values: readonly Expr[];
  readonly after: (rest: Expr) => Expr;
}

export function splitStructures(program: Program): void {
  const fields = fieldVariables(program);
  if (fields.size === 0) return;
  rewriteProgram(program, (node) => {
    const field = fieldRead(node);
    const variable = field && fields.get(field.structure)?.get(field.key);
    if (variable) return get(variable);
    const variables = node.kind === 'let' ? fields.get(node.variable) : undefined;
    if (node.kind !== 'let' || !variables) return node;
    const { keys, values, after } = present(literalIn(node.value), 'literal');
    return after(
      keys.reduceRight(
        (rest, key, i) => letIn(present(variables.get(key), key), present(values[i], key), rest),
        node.body,
      ),
    );
  });
}

/** For each variable that is bound to a literal, and mentioned only for its fields. */
function fieldVariables(program: Program): Map<Variable, Map<string, Variable>> {
  const fields = new Map<Variable, Map<string, Variable>>();
  const takenApart = new Set<Expr | undefined>();
  walkProgram(program, (node) => {
    const literal = node.kind === 'let' ? literalIn(node.value) : undefined;
    if (node.kind === 'let' && literal) {
      const variableFor = (key: string, i: number): [string, Variable] => [
        key,
        { ...newVariable(`${node.variable.name}.${key}`), type: present(literal.values[i], key).type },
      ];
      fields.set(node.variable, new Map(literal.keys.map(variableFor)));
    }
    const field = fieldRead(node);
    if (field && fields.get(field.structure)?.has(field.key)) takenApart.add(field.mention);
    if (node.kind === 'get' && !takenApart.has(node)) fields.delete(node.variable);
  });
  return fields;
}

function fieldRead(node: Expr): { structure: Variable; key: string; mention: ExprOf<'get'> } | undefined {
  if (node.kind !== 'operation' || node.operation.name !== 'field') return undefined;
  const [mention] = node.operands;
  return mention?.kind === 'get'
    ? { structure: mention.variable, key: node.operation.key, mention }
    : undefined;
}

function literalIn(expr: Expr): Literal | undefined {
  if (expr.count !== Count.one) return undefined;
  if (expr.kind === 'operation' && expr.operation.name === 'structure')
    return { keys: expr.operation.keys, values: expr.operands, after: (rest) => rest };
  // Nothing owns a structure that has just been built.
  if (isOperation(expr, 'snapshot')) return literalIn(present(expr.operands[0], 'operand'));
  if (expr.kind === 'let' && isSnapshotOf(expr.variable, expr.body)) return literalIn(expr.value);
  if (expr.kind === 'let') return behind(expr.body, (rest) => letIn(expr.variable, expr.value, rest));
  const last = expr.kind === 'sequence' ? expr.items.at(-1) : undefined;
  if (expr.kind !== 'sequence' || !last) return undefined;
  return behind(last, (rest) => withFacts(sequenceOf([...expr.items.slice(0, -1), rest]), rest));
}

function behind(expr: Expr, before: Literal['after']): Literal | undefined {
  const literal = literalIn(expr);
  return literal && { ...literal, after: (rest) => before(literal.after(rest)) };
}

function isSnapshotOf(variable: Variable, expr: Expr): boolean {
  const [operand] = isOperation(expr, 'snapshot') ? expr.operands : [];
  return operand?.kind === 'get' && operand.variable === variable;
}
