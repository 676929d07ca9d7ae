// Loops that keep changing the records in an array, as a simulation's do, own the array and all its records once,
// before they start. Each write is then a plain store. That costs about what the first write's copy of the array does.
import { effectsOf } from '../../analysis/removable.js';
import { mayEmitContainers } from '../../analysis/ownership/changeable.js';
import { Uses } from '../../analysis/uses.js';
import { get, operate, sequence, set, withFacts } from '../../build.js';
import { cached } from '../../cache.js';
import { Count } from '../../count.js';
import type { Expr, ExprOf, Program, Variable } from '../../nodes.js';
import { traitsOf } from '../../operations/index.js';
import {
  childrenOf,
  contains,
  isLoop,
  isOperation,
  rewriteProgram,
  routineCalledBy,
  variableUsedBy,
  walkProgram,
} from '../../traverse.js';
import { elementType, isOnly, soleShape, type Shape } from '../../type.js';
import type { Span } from '../../source.js';

/** `state := let array = own(state) in … putElement(array, position, change)` */
interface Write {
  readonly set: ExprOf<'set'>;
  readonly put: ExprOf<'operation'>;
  readonly ownArray: Expr;
  readonly ownRecord: Expr;
}

/** What becomes of a node, once its children have been rewritten. */
type Edits = Map<Expr, (node: Expr) => Expr>;

export function ownRecords(program: Program): void {
  const states: Variable[] = [];
  walkProgram(
    program,
    (node) => node.kind === 'scope' && states.push(...node.variables.filter(recordShapeOf)),
  );
  if (states.length === 0) return;
  const uses = new Uses(program);
  const edits: Edits = new Map();
  for (const state of states.filter((variable) => !uses.isCaptured(variable))) {
    for (const [loop, sets] of setsByLoop(state, uses)) {
      const writes = sets.flatMap((use) => writeOf(use) ?? []);
      const [first] = writes;
      if (!first || writes.length < sets.length) continue;
      // A loop that may never write would pay for copies that it does not need.
      if (!writes.some((write) => isUnconditional(write, loop, uses))) continue;
      if (mayEmitContainers(loop) || contains(loop, (node) => mayShare(node, state))) continue;
      const forOtherStates = edits.get(loop) ?? ((node) => node);
      edits.set(loop, (node) =>
        withFacts(sequence(owning(first.put.span, state), forOtherStates(node)), node),
      );
      for (const write of writes) keepOnlyStores(write, edits);
    }
  }
  rewriteProgram(program, (node) => edits.get(node)?.(node) ?? node);
}

function isUnconditional({ set: write }: Write, loop: Expr, uses: Uses): boolean {
  const around = aroundWithinScope(write, write.variable, uses);
  return !around.slice(0, around.indexOf(loop)).some(({ kind }) => kind === 'if');
}

/** Nothing is copied, so neither the record nor the array has to be put back. */
function keepOnlyStores({ set: write, put, ownArray, ownRecord }: Write, edits: Edits): void {
  for (const own of [ownArray, ownRecord]) edits.set(own, (node) => childrenOf(node)[0] ?? node);
  edits.set(put, (node) => childrenOf(node)[2] ?? node);
  edits.set(write, () => effectsOf(write.value));
}

function recordShapeOf({ type, count }: Variable): Shape | undefined {
  return count === Count.one && isOnly(type, 'array') ? soleShape(elementType(type)) : undefined;
}

/** By the outermost loop that they are in. */
function setsByLoop(state: Variable, uses: Uses): Map<Expr, ExprOf<'set'>[]> {
  const sets = new Map<Expr, ExprOf<'set'>[]>();
  for (const use of uses.of(state)) {
    const loop = aroundWithinScope(use, state, uses).findLast(isLoop);
    if (loop && use.kind === 'set') cached(sets, loop, () => []).push(use);
  }
  return sets;
}

/** The nodes between a use of a variable and its scope, innermost first. */
function aroundWithinScope(use: Expr, variable: Variable, uses: Uses): Expr[] {
  const parent = uses.parentOf(use);
  return !parent || parent === uses.binderOf(variable)
    ? []
    : [parent, ...aroundWithinScope(parent, variable, uses)];
}

function writeOf(write: ExprOf<'set'>): Write | undefined {
  const { variable: state, value } = write;
  if (value.kind !== 'let' || !isOperation(value.value, 'own') || !reads(value.value, state))
    return undefined;
  let put = value.body;
  while (put.kind === 'let') put = put.body;
  if (!isOperation(put, 'putElement') || !reads(put, value.variable)) return undefined;
  const [, position, change] = put.operands;
  const ownRecord = change && changedInPlace(change);
  const [record] = isOperation(ownRecord, 'own') ? ownRecord.operands : [];
  if (!ownRecord || !isOperation(record, 'element') || position?.kind !== 'get') return undefined;
  const isSameRecord = reads(record, value.variable) && reads(record, position.variable, 1);
  return isSameRecord ? { set: write, put, ownArray: value.value, ownRecord } : undefined;
}

function reads({ operands }: ExprOf<'operation'>, variable: Variable, index = 0): boolean {
  const operand = operands[index];
  return operand?.kind === 'get' && variableUsedBy(operand) === variable;
}

/** The expression whose very value this one yields, after writing to fields that it has. */
function changedInPlace(expr: Expr): Expr {
  if (expr.kind === 'let') {
    const changed = changedInPlace(expr.body);
    return changed.kind === 'get' && changed.variable === expr.variable
      ? changedInPlace(expr.value)
      : changed;
  }
  if (expr.kind !== 'operation' || expr.operation.name !== 'putField') return expr;
  const [record] = expr.operands;
  return record && soleShape(record.type)?.includes(expr.operation.key) ? changedInPlace(record) : expr;
}

/** Whether it may give the array or one of its records another holder. */
function mayShare(expr: Expr, state: Variable): boolean {
  if (expr.kind === 'send' || routineCalledBy(expr)) return true;
  if (expr.kind !== 'operation' || !traitsOf(expr.operation).shares) return false;
  const record = recordShapeOf(state)?.join();
  return expr.operands.some(({ type }) =>
    type.members.some(
      (member) =>
        member.kind === 'array' ||
        (member.kind === 'structure' && (member.shape?.join() ?? record) === record),
    ),
  );
}

const owning = (span: Span, state: Variable): Expr =>
  set(state, withFacts(operate(span, 'ownWithElements', get(state)), state));
