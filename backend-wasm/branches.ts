// Code for `if`. A condition that is made of `and`, `or` and `not` becomes jumps: as a value, each comparison in it
// would be put in a register only to be tested again.
import { Count, isAtMostOne } from '../ir/count.js';
import { present } from '../ir/invariant.js';
import { diverges, type Expr, type ExprOf } from '../ir/nodes.js';
import { FAILURE } from '../ir/parse-failure.js';
import { chainOf } from '../ir/traverse.js';
import { typeFor, type Destination } from './destination.js';
import type { Generator } from './generator.js';
import { BARE_BOOLEAN } from './representation.js';
import { generateSelect } from './selects.js';
import { block, branch, branchIf, ifElse, not, NOTHING, sequenceOf, statements, when } from './wasm/build.js';
import type { Code, Name, ValueType } from './wasm/tree.js';

/** Binaryen takes more than linear time in the depth of nesting. */
export const LONGEST_NESTED_CHAIN = 64;

/** A choice whose cases stand side by side. */
export function firstThatHolds(
  g: Generator,
  type: ValueType | undefined,
  cases: readonly { readonly condition: Code; readonly code: Code }[],
  otherwise: Code,
): Code {
  const done = g.locals.label('done');
  const tests = cases.map(({ condition, code }) => when(condition, leaving(done, type, code)));
  return block(type, done, sequenceOf(undefined, tests), otherwise);
}

const leaving = (label: Name, type: ValueType | undefined, result: Code): Code =>
  type ? branch(label, result) : statements(result, branch(label));

export function generateIf(g: Generator, expr: ExprOf<'if'>, destination: Destination): Code {
  const selected = generateSelect(g, expr, destination);
  if (selected) return selected;
  // A consumer that does real work is generated just once for a stream of at most one value.
  const mayRepeat = destination.kind === 'result' || destination.isPassive;
  const chain = chainOf(expr).filter((link) => link === expr || mayRepeat || !isAtMostOne(link.count));
  if (chain.length > LONGEST_NESTED_CHAIN) return asJumps(g, chain, destination);
  const { condition, then, otherwise } = expr;
  const type = typeFor(destination);
  if (shortCircuit(afterDefinitions(condition))) return asJumps(g, [expr], destination);
  const [isRare, isUsual] = [diverges(then) || asksForFailure(condition), diverges(otherwise)];
  const hint = isRare === isUsual ? undefined : isRare ? 'unlikely' : 'likely';
  const test = g.operand(condition, BARE_BOOLEAN);
  return ifElse(type, test, g.emit(then, destination), g.emit(otherwise, destination), hint);
}

/** Only the optimizer's own test has this very pattern. A program that asks expects failures. */
const asksForFailure = (condition: Expr): boolean =>
  condition.kind === 'is' && !condition.test.negated && condition.test.patterns[0] === FAILURE;

/** Each `if` of the chain is the `otherwise` of the one before. */
function asJumps(g: Generator, chain: readonly ExprOf<'if'>[], destination: Destination): Code {
  const type = typeFor(destination);
  const done = g.locals.label('done');
  const cases = chain.map(({ condition, then }) => {
    const skip = g.locals.label('else');
    const jumps = jumpIf(g, condition, false, skip);
    const result = g.emit(then, destination);
    return block(undefined, skip, jumps, leaving(done, type, result));
  });
  return block(
    type,
    done,
    sequenceOf(undefined, cases),
    g.emit(present(chain.at(-1), 'link').otherwise, destination),
  );
}

/** The condition is `result` if `first` is `decisive`, and otherwise it is `rest`. */
interface ShortCircuit {
  readonly first: Expr;
  readonly decisive: boolean;
  readonly result: boolean;
  readonly rest: Expr;
}

function shortCircuit(condition: Expr): ShortCircuit | undefined {
  if (condition.kind !== 'if') return undefined;
  const { condition: first, then, otherwise } = condition;
  const [ifTrue, ifFalse] = [truthOf(then), truthOf(otherwise)];
  if (ifTrue !== undefined) return { first, decisive: true, result: ifTrue, rest: otherwise };
  return ifFalse === undefined ? undefined : { first, decisive: false, result: ifFalse, rest: then };
}

const afterDefinitions = (expr: Expr): Expr => (expr.kind === 'let' ? afterDefinitions(expr.body) : expr);

const truthOf = (expr: Expr): boolean | undefined =>
  expr.kind === 'constant' && expr.constant.kind === 'boolean' ? expr.constant.value : undefined;

/** Goes to the label if the condition has the given outcome, and otherwise on. */
function jumpIf(g: Generator, condition: Expr, outcome: boolean, label: Name): Code {
  const truth = truthOf(condition);
  if (truth !== undefined) return truth === outcome ? branch(label) : NOTHING;
  if (condition.kind === 'let' && condition.count === Count.one) {
    const { variable, value, body } = condition;
    return statements(g.locals.enter(condition), g.assign(variable, value), jumpIf(g, body, outcome, label));
  }
  const parts = shortCircuit(condition);
  if (!parts) {
    const test = g.operand(condition, BARE_BOOLEAN);
    return branchIf(label, outcome ? test : not(test));
  }
  const { first, decisive, result, rest } = parts;
  if (result === outcome)
    return statements(jumpIf(g, first, decisive, label), jumpIf(g, rest, outcome, label));
  const past = g.locals.label('past');
  return block(undefined, past, jumpIf(g, first, decisive, past), jumpIf(g, rest, outcome, label));
}
