// Reads an array's element once, where code such as `$@($i).x + $@($i).y` names it several times with no change in
// between. Engines do not, and each read costs two bounds checks and a cast.
import { get, newMutable, scope, sequence, set, withFacts } from '../../build.js';
import { cached } from '../../cache.js';
import { afterEffectsOf } from '../../analysis/removable.js';
import { Count, mayYield } from '../../count.js';
import { integerConstant, type Expr, type ExprOf, type Program, type Variable } from '../../nodes.js';
import { behaviourOf, type Operation } from '../../operations/index.js';
import {
  allRoutines,
  childrenOf,
  forEachChild,
  isOperation,
  replaceChildren,
  routineCalledBy,
  variableUsedBy,
  walk,
} from '../../traverse.js';
import { isOnly } from '../../type.js';

const REUSED = new Set<Operation['name']>(['element', 'position']);
/** What an array or an index may be made of. */
const NUMBERED = new Set<Operation['name']>([
  ...REUSED,
  'field',
  'length',
  'add',
  'subtract',
  'multiply',
  'offset',
]);

export function reuseElements(program: Program): void {
  for (const routine of allRoutines(program)) {
    walk(routine.body, nameOldElement);
    const originals = findRepeats(routine.body);
    if (originals.size === 0) continue;
    const kept = new Map([...originals.values()].map((read) => [read, variableFor(read)]));
    const rewrite = (expr: Expr): Expr => {
      replaceChildren(expr, rewrite);
      const original = originals.get(expr);
      const reused = original && kept.get(original);
      if (reused) return afterEffectsOf(childrenOf(expr), get(reused));
      const variable = kept.get(expr);
      return variable ? withFacts(sequence(set(variable, expr), get(variable)), expr) : expr;
    };
    routine.body = withFacts(scope({ variables: [...kept.values()] }, rewrite(routine.body)), routine.body);
  }
}

const variableFor = ({ type, count }: Expr): Variable => ({
  ...newMutable('read'),
  type,
  count,
  startsEmpty: false,
});

/** An element that is changed in place has to be written back only if it was copied. The read that tells is a repeat. */
function nameOldElement(write: Expr): void {
  if (write.kind !== 'operation' || write.operation.name !== 'putElement') return;
  const [array, position, change] = write.operands;
  if (array?.kind !== 'get' || position?.kind !== 'get' || change?.kind !== 'let') return;
  const isOwned = isOperation(change.value, 'own') || isOperation(change.value, 'ownToAppend');
  const [old] = isOwned ? childrenOf(change.value) : [];
  if (!isOperation(old, 'element') || !isContainer(old) || !isContainer(change)) return;
  const [oldArray, oldPosition] = old.operands.map(variableUsedBy);
  if (oldArray !== array.variable || oldPosition !== position.variable) return;
  write.operation = { name: 'replaceElement' };
  write.operands = [array, position, { ...old, operands: [{ ...array }, { ...position }] }, change];
}

const isContainer = ({ type }: Expr): boolean => isOnly(type, 'array') || isOnly(type, 'structure');

/** Expressions with the same number have the same value. */
type ValueNumber = string;

interface Known {
  readonly reads: Map<string, { readonly number: ValueNumber; readonly first: Expr }>;
  readonly mutables: Map<Variable, ValueNumber>;
}

const nothingKnown = (): Known => ({ reads: new Map(), mutables: new Map() });

function forgetFields({ reads }: Known): void {
  for (const [key, { first }] of reads) if (isOperation(first, 'field')) reads.delete(key);
}

function keepCommon<Key, Value>(map: Map<Key, Value>, other: ReadonlyMap<Key, Value>): void {
  for (const [key, value] of map) if (other.get(key) !== value) map.delete(key);
}

/** For each read that repeats an earlier one, that one. */
function findRepeats(body: Expr): Map<Expr, Expr> {
  const originals = new Map<Expr, Expr>();
  const immutables = new Map<Variable, ValueNumber>();
  let known = nothingKnown();
  let numbers = 0;
  const fresh = (): ValueNumber => `v${numbers++}`;

  function visit(expr: Expr): ValueNumber | undefined {
    switch (expr.kind) {
      case 'constant':
        return integerConstant(expr) === undefined ? undefined : `${integerConstant(expr)}${expr.type.name}`;
      case 'get':
        if (expr.count !== Count.one) return undefined;
        return cached(expr.variable.mutable ? known.mutables : immutables, expr.variable, fresh);
      case 'set':
        visit(expr.value);
        known.mutables.delete(expr.variable);
        return undefined;
      case 'let':
        return visitLet(expr);
      case 'if':
        visitIf(expr);
        return undefined;
      case 'operation':
        return visitOperation(expr);
      case 'is':
      case 'expect':
      case 'single':
        forEachChild(expr, visit);
        return undefined;
      case 'sequence':
        return visitSequence(expr);
      case 'scope':
      case 'each':
      case 'loop':
      case 'repeat':
      case 'call':
      case 'object':
      case 'send':
      case 'admit':
      case 'fail':
        // A body may run again, and a call may change anything.
        for (const child of childrenOf(expr)) {
          if ('body' in expr && child === expr.body) known = nothingKnown();
          visit(child);
        }
        known = nothingKnown();
        return undefined;
    }
  }

  function visitLet({ variable, value, body: rest }: ExprOf<'let'>): ValueNumber | undefined {
    const number = visit(value);
    if (number) immutables.set(variable, number);
    return visit(rest);
  }

  function visitSequence({ items, count }: ExprOf<'sequence'>): ValueNumber | undefined {
    let result: ValueNumber | undefined;
    for (const item of items) {
      const number = visit(item);
      if (item.count === Count.one && count === Count.one) result = number;
      // Whoever takes the values may run between them.
      else if (mayYield(item.count)) known = nothingKnown();
    }
    return result;
  }

  function visitIf({ condition, then, otherwise }: ExprOf<'if'>): void {
    visit(condition);
    const before = known;
    const outcomes = [then, otherwise].flatMap((branch) => {
      known = { reads: new Map(before.reads), mutables: new Map(before.mutables) };
      visit(branch);
      return branch.count === Count.never ? [] : [known];
    });
    for (const outcome of outcomes) {
      keepCommon(before.reads, outcome.reads);
      keepCommon(before.mutables, outcome.mutables);
    }
    known = before;
  }

  function visitOperation(node: ExprOf<'operation'>): ValueNumber | undefined {
    const { operation } = node;
    const operands = node.operands.map(visit);
    // A copy has the same parts as its original.
    if (operation.name === 'own') return operands[0];
    const behaviour = behaviourOf(operation);
    if (operation.name === 'putField') forgetFields(known);
    else if ((behaviour !== 'pure' && behaviour !== 'fails') || routineCalledBy(node)) known = nothingKnown();
    if (!NUMBERED.has(operation.name) || node.count !== Count.one || operands.includes(undefined))
      return undefined;
    const key = JSON.stringify([operation, operands, node.type.name]);
    const { number, first } = cached(known.reads, key, () => ({ number: fresh(), first: node }));
    if (first !== node && REUSED.has(operation.name)) originals.set(node, first);
    return number;
  }

  visit(body);
  return originals;
}
