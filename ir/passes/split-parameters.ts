// A structure that a routine or loop only takes apart is passed as its fields, so that it need never be built.
import { findCallSites } from '../analysis/call-sites.js';
import { Uses } from '../analysis/uses.js';
import { bindAll, get, newVariable, operate, withFacts } from '../build.js';
import { Count } from '../count.js';
import { present } from '../invariant.js';
import type { Expr, ExprOf, LoopHead, Program, Routine, Variable } from '../nodes.js';
import { isOperation, rewriteProgram, walkProgram } from '../traverse.js';
import { soleShape } from '../type.js';

const MOST_FIELDS = 6;

export function splitParameters(program: Program): void {
  const uses = new Uses(program);
  const { calls, escaping } = findCallSites(program);
  const fields = new Map<Variable, Map<string, Variable>>();
  /** The parameters that a routine or loop had before it was split. */
  const originals = new Map<Routine | LoopHead, readonly Variable[]>();

  const receiverOf = (use: Expr): Variable | undefined => {
    const parent = uses.parentOf(use);
    return parent?.kind === 'loop' ? originals.get(parent.head)?.[parent.operands.indexOf(use)] : undefined;
  };
  const split = (owner: Routine | LoopHead, variables: Variable[]): Variable[] => {
    const result = variables.flatMap((variable) => {
      const shape = variable.count === Count.one ? soleShape(variable.type) : undefined;
      const isTakenApart = (use: Expr): boolean => {
        const [parent, receiver] = [uses.parentOf(use), receiverOf(use)];
        return (
          (isOperation(parent, 'field') && parent.count === Count.one) ||
          (receiver !== undefined && fields.has(receiver))
        );
      };
      if (!shape || shape.length > MOST_FIELDS || !uses.of(variable).every(isTakenApart)) return [variable];
      fields.set(variable, new Map(shape.map((key) => [key, newVariable(`${variable.name}.${key}`)])));
      return [...present(fields.get(variable), 'fields').values()];
    });
    if (variables.some((variable) => fields.has(variable))) originals.set(owner, variables);
    return result;
  };

  // Loops first, because a routine that became one passes its parameters straight to it.
  walkProgram(program, (node) => node.kind === 'loop' && (node.variables = split(node.head, node.variables)));
  for (const routine of calls.keys())
    if (!escaping.has(routine)) routine.parameters = split(routine, routine.parameters);
  if (fields.size === 0) return;

  const fieldOf = (structure: Expr, key: string): Expr => {
    const variable = structure.kind === 'get' ? fields.get(structure.variable)?.get(key) : undefined;
    return variable ? get(variable) : operate(program.start, { name: 'field', key }, structure);
  };
  const passing = (node: ExprOf<'call' | 'loop' | 'repeat'>, parameters: readonly Variable[]): Expr =>
    bindAll('argument', node.operands, (mentions) => {
      const operands = parameters.flatMap((parameter, i) => {
        const mention = present(mentions[i], 'argument');
        const keys = fields.get(parameter)?.keys();
        return keys ? [...keys].map((key) => fieldOf(mention(), key)) : [mention()];
      });
      return withFacts({ ...node, operands }, node);
    });

  rewriteProgram(program, (node) => {
    if (node.kind === 'operation' && node.operation.name === 'field') {
      const [structure] = node.operands;
      return structure?.kind === 'get' && fields.has(structure.variable)
        ? fieldOf(structure, node.operation.key)
        : node;
    }
    if (node.kind !== 'call' && node.kind !== 'loop' && node.kind !== 'repeat') return node;
    const parameters = originals.get(node.kind === 'call' ? node.routine : node.head);
    return parameters ? passing(node, parameters) : node;
  });
}
