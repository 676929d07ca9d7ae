// In `@: $; 1..$::length -> …`, all that is still wanted of the old value is a number. This reads such numbers as soon as
// the value has its name, so that they do not keep it alive.
import { findChangeable } from '../../analysis/ownership/changeable.js';
import { get, letIn, newVariable } from '../../build.js';
import { cached } from '../../cache.js';
import { Count } from '../../count.js';
import type { Expr, ExprOf, Program, Variable } from '../../nodes.js';
import { behaviourOf, traitsOf } from '../../operations/index.js';
import { allRoutines, forEachChild, rewriteProgram, variablesBoundBy } from '../../traverse.js';
import { isOnly, mayBeContainer, soleShape } from '../../type.js';

type Measure = ExprOf<'operation'>;

export function measureFirst(program: Program): void {
  const isChangeable = findChangeable(program);
  if (!isChangeable) return;
  const handedOver = new Set<Variable>();
  const early = new Map<Variable, Map<string, { readonly name: Variable; readonly measure: Measure }>>();
  const names = new Map<Expr, Variable>();

  const namesOfStates = new Map<Variable, Variable[]>();

  const visit = (node: Expr): void => {
    if (node.kind === 'let' && node.value.kind === 'get' && isChangeable(node.variable.type))
      cached(namesOfStates, node.value.variable, () => []).push(node.variable);
    if (node.kind === 'set') {
      for (const old of namesOfStates.get(node.variable) ?? []) handedOver.add(old);
      namesOfStates.delete(node.variable);
    }
    const [first, ...others] = node.kind === 'operation' ? node.operands : [];
    if (node.kind === 'get' && !node.variable.mutable && isChangeable(node.type))
      handedOver.add(node.variable);
    if (node.kind === 'is' && node.value.kind === 'get') return;
    if (node.kind !== 'operation' || first?.kind !== 'get' || !readsPartOf(node))
      return forEachChild(node, visit);
    others.forEach(visit);
    const { variable } = first;
    if (!handedOver.has(variable) || !isMeasure(node, variable)) return;
    const { name } = cached(
      cached(early, variable, () => new Map()),
      JSON.stringify(node.operation),
      () => ({ name: { ...newVariable(node.operation.name), type: node.type }, measure: node }),
    );
    names.set(node, name);
  };
  const routines = allRoutines(program);
  for (const { body } of routines) visit(body);
  if (names.size === 0) return;

  const measured = (variables: readonly Variable[], body: Expr): Expr =>
    variables
      .flatMap((variable) => [...(early.get(variable)?.values() ?? [])])
      .reduce((rest, { name, measure }) => letIn(name, measure, rest), body);
  rewriteProgram(program, (node) => {
    const name = names.get(node);
    if ('body' in node) node.body = measured(variablesBoundBy(node), node.body);
    return name ? get(name) : node;
  });
  for (const routine of routines) routine.body = measured(routine.parameters, routine.body);
}

function readsPartOf({ operation }: Measure): boolean {
  const { selects, onlyMeasures } = traitsOf(operation);
  return selects === true || onlyMeasures === true;
}

/** Whether it yields no container, and can be done on any value of the variable. */
function isMeasure({ operation, operands, type }: Measure, variable: Variable): boolean {
  if (operands.length > 1 || variable.count !== Count.one || mayBeContainer(type)) return false;
  if (operation.name === 'field') return soleShape(variable.type)?.includes(operation.key) ?? false;
  return behaviourOf(operation) === 'pure' && isOnly(variable.type, 'array');
}
