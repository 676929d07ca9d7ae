// A definition that is a number unless its parsing failed would be tested and unboxed at every use, also in loops.
// This does both once, where it is defined, and leaves each use a flag to look at.
import { Uses } from '../analysis/uses.js';
import {
  bind,
  constant,
  fail,
  get,
  ifElse,
  is,
  letIn,
  newMutable,
  newVariable,
  nothing,
  sequence,
  set,
  withFacts,
} from '../build.js';
import { Count } from '../count.js';
import type { Expr, Program, Variable } from '../nodes.js';
import { narrow } from '../pattern.js';
import { rewriteProgram, walkProgram } from '../traverse.js';
import { numbersOf, soleMember, type MemberOf } from '../type.js';
import type { Label } from '../label.js';
import { cached } from '../cache.js';

type Bare = MemberOf<'integer' | 'float'> & { readonly label: Label };

interface Unboxed {
  readonly number: Bare;
  readonly isNumber: Variable;
  readonly bare: Variable;
}

export function unboxDefinitions(program: Program): void {
  const uses = new Uses(program);
  const unboxed = new Map<Variable, Unboxed>();
  const checks = new Map<Expr, Unboxed>();
  walkProgram(program, (node) => {
    if (node.kind !== 'expect' || node.value.kind !== 'get') return;
    const { variable } = node.value;
    const number = bareNumberIn(variable);
    const isExact =
      number &&
      soleMember(node.type)?.kind === number.kind &&
      numbersOf(narrow(variable.type, node.test, false)).length === 0;
    if (!isExact || !isDefinition(variable, uses) || !uses.isRepeated(node, variable)) return;
    const companion = (suffix: string): Variable =>
      (variable.mutable ? newMutable : newVariable)(`${variable.name}.${suffix}`);
    checks.set(
      node,
      cached(unboxed, variable, () => ({
        number,
        isNumber: companion('is-number'),
        bare: companion('bare'),
      })),
    );
  });
  if (checks.size === 0) return;

  rewriteProgram(program, (node) => {
    const check = checks.get(node);
    if (check && node.kind === 'expect') {
      const failure = { ...fail(node.span, node.message, node.value), tagAdvice: node.tagAdvice };
      return withFacts(sequence(ifElse(get(check.isNumber), nothing(), failure), get(check.bare)), node);
    }
    if (node.kind === 'scope')
      node.variables = node.variables.flatMap((variable) => {
        const parts = unboxed.get(variable);
        return parts ? [variable, parts.isNumber, parts.bare] : [variable];
      });
    const parts = (node.kind === 'set' || node.kind === 'let') && unboxed.get(node.variable);
    if (!parts) return node;
    const { number, isNumber, bare } = parts;
    const test = (value: Expr): Expr => is(value, { kind: number.kind });
    const zero = constant(number.kind === 'float' ? { ...number, value: 0 } : { ...number, value: 0n });
    const unbox = bind('value', get(node.variable), (value) => ifElse(test(value()), value(), zero));
    return node.kind === 'let'
      ? { ...node, body: letIn(isNumber, test(get(node.variable)), letIn(bare, unbox, node.body)) }
      : sequence(node, set(isNumber, test(get(node.variable))), set(bare, unbox));
  });
}

/** The one kind of number that the variable may hold, beside other things. */
function bareNumberIn({ type, count }: Variable): Bare | undefined {
  const [number, other] = numbersOf(type);
  if (!number || other || number.kind === 'numeral' || count !== Count.one || type.members.length === 1)
    return undefined;
  return number.label === undefined ? undefined : { ...number, label: number.label };
}

function isDefinition(variable: Variable, uses: Uses): boolean {
  const binder = uses.binderOf(variable);
  if (!variable.mutable) return binder !== undefined && 'kind' in binder && binder.kind === 'let';
  const writes = uses.of(variable).filter(({ kind }) => kind !== 'get');
  return writes.length === 1 && writes[0]?.kind === 'set';
}
