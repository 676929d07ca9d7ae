// A small loop over a range gets a second version without checks. That one runs if the whole range lies within the
// arrays that it indexes. If it only accumulates a float, it looks at that just once, at the end: what is not finite
// stays so. Whenever something is wrong the original loop runs, and fails as it always did.
import { isFloatStep, isInside } from '../../analysis/float-steps.js';
import { isRemovableItself } from '../../analysis/removable.js';
import {
  and,
  bind,
  bindAll,
  boolean,
  get,
  ifElse,
  integer,
  letIn,
  nothing,
  operate,
  sequence,
  set,
} from '../../build.js';
import { cloneExpr } from '../../clone.js';
import { Count, isAtMostOne } from '../../count.js';
import { present } from '../../invariant.js';
import { PLAIN } from '../../label.js';
import { integerConstant, type Expr, type ExprOf, type Program, type Variable } from '../../nodes.js';
import type { Span } from '../../source.js';
import {
  allRoutines,
  contains,
  isOperation,
  replaceChildren,
  routineCalledBy,
  sizeOf,
  variablesBoundBy,
  variableUsedBy,
  walk,
} from '../../traverse.js';
import { isOnly, membersOf, soleLabel, soleMember } from '../../type.js';

/** In IR nodes. The checks are a small part of a larger loop. */
const LARGEST_LOOP = 120;
/** Far enough from the largest integer that neither an index nor the test of the range can overflow. */
const LARGEST_SHIFT = 1n << 31n;

const isSmall = (shift: bigint): boolean => -LARGEST_SHIFT < shift && shift < LARGEST_SHIFT;

/** A chain that starts with an ascending range. */
interface RangeLoop {
  /** From the whole chain down to the range: what consumes it, and the `let`s that come before it. */
  readonly path: readonly Expr[];
  readonly range: ExprOf<'operation'>;
  readonly counter: Variable;
}

/** `position(array, counter + constant)`, which is `counter + shift` if it does not fail. */
interface Access {
  readonly array: Variable;
  readonly shift: bigint;
}

export function hoistChecks(program: Program): void {
  for (const routine of allRoutines(program)) {
    const locals = new Set<Variable>();
    const visit = (expr: Expr): Expr => {
      const loop = isAtMostOne(expr.count) && expr.kind !== 'let' ? rangeLoopOf(expr) : undefined;
      if (loop && isSmallAndInnermost(expr, loop) && accessesIn(expr, loop).size > 0)
        return versioned(expr, loop, locals);
      if (expr.kind === 'scope') for (const variable of expr.variables) locals.add(variable);
      replaceChildren(expr, visit);
      return expr;
    };
    routine.body = visit(routine.body);
  }
}

function rangeLoopOf(chain: Expr): RangeLoop | undefined {
  const path: Expr[] = [];
  let start = chain;
  for (let next = firstPartOf(start); next; next = firstPartOf(start)) {
    path.push(start);
    start = next;
  }
  const consumer = path.findLast(({ kind }) => kind !== 'let');
  if (!isOperation(start, 'range') || consumer?.kind !== 'each') return undefined;
  const step = integerConstant(present(start.operands[2], 'step')) ?? 0n;
  return step > 0n ? { path, range: start, counter: consumer.variable } : undefined;
}

function firstPartOf(expr: Expr): Expr | undefined {
  if (expr.kind === 'each') return expr.source;
  if (expr.kind === 'let') return expr.body;
  return isOperation(expr, 'array') && expr.operands[0]?.kind === 'constant' ? expr.operands[1] : undefined;
}

function isSmallAndInnermost(chain: Expr, { path, range }: RangeLoop): boolean {
  const outweighsChecks = (node: Expr): boolean =>
    node.kind === 'loop' ||
    node.kind === 'send' ||
    routineCalledBy(node) !== undefined ||
    (node.kind === 'scope' && node.routines.length + node.classes.length > 0) ||
    (node.kind === 'each' && !isAtMostOne(node.source.count) && !path.includes(node));
  const shortens = (node: Expr): boolean =>
    isOperation(node, 'removeElement') || isOperation(node, 'removeElements');
  return (
    sizeOf(chain) - sizeOf(range) <= LARGEST_LOOP &&
    !contains(chain, (node) => outweighsChecks(node) || shortens(node))
  );
}

function accessesIn(chain: Expr, { counter }: RangeLoop): Map<ExprOf<'operation'>, Access> {
  const inner = new Set<Variable>();
  const accesses = new Map<ExprOf<'operation'>, Access>();
  walk(chain, (node) => {
    for (const variable of variablesBoundBy(node)) inner.add(variable);
    if (!isOperation(node, 'position')) return;
    const [array, index] = node.operands;
    if (array?.kind !== 'get' || array.variable.mutable || inner.has(array.variable) || !index) return;
    const member = soleMember(array.variable.type);
    const distance = distanceFrom(counter, index);
    if (member?.kind !== 'array' || member.origin.first === undefined || distance === undefined) return;
    const shift = distance - member.origin.first;
    const labelsAgree = member.origin.label !== undefined && member.origin.label === soleLabel(index.type);
    if (labelsAgree && isSmall(shift)) accesses.set(node, { array: array.variable, shift });
  });
  return accesses;
}

function distanceFrom(counter: Variable, index: Expr): bigint | undefined {
  if (index.kind === 'get') return index.variable === counter ? 0n : undefined;
  const sign = isOperation(index, 'add') ? 1n : isOperation(index, 'subtract') ? -1n : undefined;
  const [left, right] = index.kind === 'operation' ? index.operands : [];
  if (!sign || left?.kind !== 'get' || left.variable !== counter || right?.type.name !== left.type.name)
    return undefined;
  const distance = integerConstant(right);
  return distance !== undefined && isSmall(distance) ? sign * distance : undefined;
}

function versioned(chain: Expr, { path, range }: RangeLoop, locals: ReadonlySet<Variable>): Expr {
  const { span } = range;
  // The bounds may depend on these, so they move in front of both versions.
  const lets = path.filter((node) => node.kind === 'let');
  const withoutLets = (node: Expr): Expr =>
    node.kind === 'let' && lets.includes(node) ? withoutLets(node.body) : node;
  for (const node of path) if (node.kind !== 'let') replaceChildren(node, withoutLets);

  const both = bindAll('bound', range.operands, (bounds) => {
    range.operands = bounds.map((bound) => bound());
    const [from, to] = [present(bounds[0], 'bound'), present(bounds[1], 'bound')];
    const fast = cloneExpr(chain);
    const fits = rangeFits(span, dropIndexChecks(fast), from, to);
    const sum = dropAccumulationCheck(fast, locals);
    if (!sum) return ifElse(fits, fast, chain);
    return bind('start', get(sum), (start) =>
      ifElse(
        ifElse(fits, sequence(fast, operate(span, 'isFinite', get(sum))), boolean(false)),
        nothing(),
        sequence(set(sum, start()), chain),
      ),
    );
  });
  return lets.reduceRight((body, { variable, value }) => letIn(variable, value, body), both);
}

function rangeFits(span: Span, accesses: readonly Access[], from: () => Expr, to: () => Expr): Expr {
  const distinct = accesses.filter(
    (access, i) =>
      i === accesses.findIndex(({ array, shift }) => array === access.array && shift === access.shift),
  );
  return and(
    ...distinct.flatMap(({ array, shift }) => {
      const end = operate(span, 'offset', operate(span, 'length', get(array)), integer(-shift));
      return [
        operate(span, 'lessOrEqual', integer(-shift), plain(span, from())),
        operate(span, 'less', plain(span, to()), end),
      ];
    }),
  );
}

const plain = (span: Span, number: Expr): Expr => operate(span, { name: 'relabel', label: PLAIN }, number);

function dropIndexChecks(chain: Expr): Access[] {
  const loop = present(rangeLoopOf(chain), 'loop');
  const accesses = accessesIn(chain, loop);
  for (const [node, { shift }] of accesses) {
    node.operation = { name: 'offset' };
    node.operands = [plain(node.span, get(loop.counter)), integer(shift)];
  }
  return [...accesses.values()];
}

/** For a loop that only does as `@: $@ + …`. Returns that variable, which has to be out of sight after a failure. */
function dropAccumulationCheck(chain: Expr, locals: ReadonlySet<Variable>): Variable | undefined {
  if (chain.kind !== 'each' || chain.count !== Count.none) return undefined;
  let [write, definition]: [Expr, ExprOf<'let'> | undefined] = [chain.body, undefined];
  while (write.kind === 'let') [definition, write] = [write, write.body];
  if (write.kind !== 'set') return undefined;
  const { variable: sum } = write;
  if (!locals.has(sum) || sum.count !== Count.one || !isOnly(sum.type, 'float')) return undefined;

  const holder = definition && variableUsedBy(write.value) === definition.variable ? definition : write;
  const { value } = holder;
  if (value.kind !== 'operation' || !isFloatStep(value)) return undefined;
  const old = value.operands.find((operand) => operand.kind === 'get' && operand.variable === sum);
  // To divide by an infinity would hide it.
  if (!old || isOperation(value, 'ratio')) return undefined;

  // Any other failure could come after an overflow that has not been noticed, and be reported in its place.
  const accumulation = new Set([write, old, ...stepsOf(value).filter(takesNoNumeral)]);
  const isInTheWay = (node: Expr): boolean =>
    !accumulation.has(node) && (!isRemovableItself(node) || variableUsedBy(node) === sum);
  if (contains(chain, isInTheWay)) return undefined;
  holder.value = operate(value.span, 'unchecked', value);
  return sum;
}

const stepsOf = (calculation: ExprOf<'operation'>): ExprOf<'operation'>[] => [
  calculation,
  ...calculation.operands.flatMap((operand, i) =>
    isInside(calculation, i, operand) ? stepsOf(operand) : [],
  ),
];

/** A numeral may have no float, which fails at once. */
const takesNoNumeral = ({ operands }: ExprOf<'operation'>): boolean =>
  operands.every(({ type }) => membersOf(type, 'numeral').length === 0);
