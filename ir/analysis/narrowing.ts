// What a condition's outcome proves about the immutable variables it tests.
import { mayYield } from '../count.js';
import type { Expr, ExprOf, Variable } from '../nodes.js';
import { narrow } from '../pattern.js';
import { areAlike, join, soleMember, union, type Type } from '../type.js';

export type Narrowings = ReadonlyMap<Variable, Type>;

export const NO_NARROWINGS: Narrowings = new Map();

export function areSame(a: Narrowings, b: Narrowings | undefined): boolean {
  return (
    a === b || (a.size === b?.size && [...a].every(([variable, { name }]) => b.get(variable)?.name === name))
  );
}

export const mayBe = (condition: Expr, outcome: boolean): boolean =>
  condition.type.members.some((member) => member.kind === 'boolean' && member.value === outcome);

/** Reads the types that inference has just given the condition, so those hold what was known before. */
export function narrowingsAfter(condition: Expr, outcome: boolean, known: Narrowings): Narrowings {
  if (condition.standIn) return known;
  if (condition.kind === 'is' && condition.value.kind === 'get' && !condition.value.variable.mutable) {
    const { variable, type } = condition.value;
    const narrowed = narrow(type, condition.test, outcome);
    return narrowed === type ? known : new Map(known).set(variable, narrowed);
  }
  if (condition.kind === 'operation') return outcome ? narrowingsOfComparison(condition, known) : known;
  if (condition.kind === 'let')
    return narrowingsAfter(condition.body, outcome, narrowingsOnceRun(condition.value, known));
  if (condition.kind === 'sequence') {
    const last = condition.items.at(-1);
    const checked = condition.items
      .slice(0, -1)
      .reduce((proved, item) => narrowingsOnceRun(item, proved), known);
    return last && mayYield(last.count) ? narrowingsAfter(last, outcome, checked) : checked;
  }
  if (condition.kind !== 'if') return known;
  const through = (branch: Expr, taken: boolean): Narrowings | undefined =>
    mayBe(branch, outcome)
      ? narrowingsAfter(branch, outcome, narrowingsAfter(condition.condition, taken, known))
      : undefined;
  const first = through(condition.then, true);
  const second = through(condition.otherwise, false);
  return first && second ? eitherOf(first, second) : (first ?? second ?? known);
}

/** Only numbers with one label, or strings with one, can be equal or ordered. */
function narrowingsOfComparison({ operation, operands }: ExprOf<'operation'>, known: Narrowings): Narrowings {
  if (!['less', 'lessOrEqual', 'equal'].includes(operation.name)) return known;
  const exact = operands
    .map(({ type }) => soleMember(type))
    .find((member) => member && 'label' in member && member.label !== undefined);
  const open = operands.find(({ type }) => soleMember(type) !== exact);
  if (!exact || !('label' in exact) || open?.kind !== 'get' || open.variable.mutable) return known;
  const alike = open.type.members.filter((member) => areAlike(member, exact));
  const narrowed = union(alike.map((member) => ({ ...member, label: exact.label })));
  return narrowed.name === open.type.name ? known : new Map(known).set(open.variable, narrowed);
}

/** What is proved by the mere fact that a check has not failed. */
export function narrowingsOnceRun(check: Expr, known: Narrowings): Narrowings {
  if (check.standIn) return known;
  if (check.kind === 'expect' && check.value.kind === 'get' && !check.value.variable.mutable) {
    return check.type === check.value.type ? known : new Map(known).set(check.value.variable, check.type);
  }
  const isGuard = check.kind === 'if' && check.otherwise.kind === 'fail';
  return isGuard ? narrowingsAfter(check.condition, true, known) : known;
}

function eitherOf(a: Narrowings, b: Narrowings): Narrowings {
  if (a === b) return a;
  const shared = new Map<Variable, Type>();
  for (const [variable, type] of a) {
    const other = b.get(variable);
    if (other) shared.set(variable, join(type, other));
  }
  return shared;
}
