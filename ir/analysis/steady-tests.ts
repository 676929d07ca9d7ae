// A value that has passed a test would pass it again, unless the test has effects or looks at what can change.
import { cached } from '../cache.js';
import { Count } from '../count.js';
import { PLAIN } from '../label.js';
import type { Expr, Program, Routine, Variable } from '../nodes.js';
import { behaviourOf } from '../operations/index.js';
import { routineCalledBy, routinesOf, variablesBoundBy, variableUsedBy, walkDeep } from '../traverse.js';
import type { Type } from '../type.js';
import { typesKey } from './autotypes.js';
import { Uses } from './uses.js';

/** Those of the tests whose outcome depends on their value alone. */
export function steadyTests(program: Program, tests: readonly Routine[]): Routine[] {
  const outermost = outermostVariables(program);
  const callers = new Map<Routine, Routine[]>();
  const unsteady = new Set<Routine>();
  const reached = new Set(tests);
  for (const routine of reached) {
    const own = new Set<Variable | Routine>(routine.parameters);
    const nodes: Expr[] = [];
    walkDeep(routine.body, (node) => {
      const nested = node.kind === 'scope' ? routinesOf(node) : [];
      for (const declared of [...variablesBoundBy(node), ...nested, ...nested.flatMap((r) => r.parameters)])
        own.add(declared);
      nodes.push(node);
    });
    const slots = new Set(nodes.flatMap((node) => (node.kind === 'admit' ? [node.slot] : [])));
    for (const node of nodes) {
      const [variable, callee] = [variableUsedBy(node), routineCalledBy(node)];
      const usesOuterSteadily =
        !variable || own.has(variable) || (outermost.has(variable) && isSteadyUse(node, variable, slots));
      if (!usesOuterSteadily || !isSteadyItself(node)) unsteady.add(routine);
      if (!callee || own.has(callee)) continue;
      reached.add(callee);
      cached(callers, callee, () => []).push(routine);
    }
  }
  for (const routine of unsteady) for (const caller of callers.get(routine) ?? []) unsteady.add(caller);
  return tests.filter((test) => !unsteady.has(test));
}

/** Tells which expressions read the same value throughout a run: an outermost definition, or a field of one. */
export function steadyValues(program: Program): (value: Expr) => boolean {
  const outermost = outermostVariables(program);
  const uses = new Uses(program);
  const isSteady = (value: Expr | undefined): boolean => {
    if (value?.kind === 'single' || value?.kind === 'expect') return isSteady(value.value);
    if (value?.kind === 'operation')
      return ['field', 'snapshot'].includes(value.operation.name) && isSteady(value.operands[0]);
    if (value?.kind !== 'get') return false;
    const { variable } = value;
    if (variable.mutable) return outermost.has(variable) && variable.holds === 'definition';
    const binder = uses.binderOf(variable);
    return binder !== undefined && 'kind' in binder && binder.kind === 'let' && isSteady(binder.value);
  };
  return isSteady;
}

const outermostVariables = ({ entries }: Program): Set<Variable> =>
  new Set(entries.flatMap(({ routine }) => variablesBoundBy(routine.body)));

/** A definition is set once. So is the slot of an autotyped key, by the test itself at the latest. */
function isSteadyUse(node: Expr, variable: Variable, slots: ReadonlySet<Variable>): boolean {
  if (node.kind === 'admit') return fitsItsOwnSample(node.value.type);
  const isDefined = variable.holds === 'definition' && (variable.count & Count.none) === 0;
  return node.kind === 'get' && (isDefined || slots.has(variable));
}

/** The sample of a raw value has a tag. */
const fitsItsOwnSample = ({ members }: Type): boolean =>
  members.every((m) => typesKey(m) && (!('label' in m) || (m.label !== undefined && m.label !== PLAIN)));

function isSteadyItself(node: Expr): boolean {
  if (node.kind === 'operation') return ['pure', 'fails', 'mutates'].includes(behaviourOf(node.operation));
  return node.kind !== 'send';
}
