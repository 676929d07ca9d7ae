// Follows values from the tests of declared types that they have passed, through variables, calls, fields and
// elements. A place has the claims that hold of all that is put there. The fixed point starts from all claims, so
// recursive data keeps those that each step of its making keeps.
import { cached } from '../cache.js';
import { isAtMostOne, mayYield } from '../count.js';
import { present } from '../invariant.js';
import {
  diverges,
  type Expr,
  type ExprOf,
  type LoopHead,
  type Program,
  type Routine,
  type Variable,
} from '../nodes.js';
import { traitsOf } from '../operations/index.js';
import { allRoutines, childrenOf, routineCalledBy } from '../traverse.js';
import { isOnly, membersOf } from '../type.js';
import { calleesOf } from './call-graph.js';
import { MOST_NEW_ELEMENTS, NO_CLAIMS, type Claims, type ClaimTable } from './claims.js';
import { mayBe } from './narrowing.js';

/** A routine stands for its results, and a string for all fields with that key. */
type Place = Variable | Routine | string;

/** What tests have shown of immutable variables, at some point in the code. */
type Known = ReadonlyMap<Variable, Claims>;

/** The claims that hold of every value of each expression. */
export function findProofs(program: Program, table: ClaimTable): (expr: Expr) => Claims {
  const ofExprs = new Flow(program, table).solve();
  return (expr) => ofExprs.get(expr) ?? NO_CLAIMS;
}

class Flow {
  private readonly ofExprs = new Map<Expr, Claims>();
  private readonly ofPlaces = new Map<Place, Claims>();
  private readonly readers = new Map<Place, Set<Routine>>();
  private readonly loops = new Map<LoopHead, readonly Variable[]>();
  private readonly keys = new Set<string>();
  /** For each operation that fills keys without naming them, the keys that it leaves alone. */
  private readonly spared = new Set<ReadonlySet<string> | undefined>();
  private readonly pending: Set<Routine>;
  private current: Routine | undefined;

  constructor(
    private readonly program: Program,
    private readonly table: ClaimTable,
  ) {
    this.pending = new Set(allRoutines(program));
  }

  solve(): ReadonlyMap<Expr, Claims> {
    for (const { routine } of this.program.entries) this.pass(routine.parameters, []);
    while (this.pending.size > 0) {
      for (const routine of this.pending) {
        this.pending.delete(routine);
        this.current = routine;
        this.put(routine, this.visit(routine.body, new Map()));
      }
      for (const except of this.spared)
        for (const key of this.keys) if (!except?.has(key)) this.put(key, NO_CLAIMS);
    }
    return this.ofExprs;
  }

  private read(place: Place): Claims {
    if (typeof place === 'string') this.keys.add(place);
    cached(this.readers, place, () => new Set()).add(present(this.current, 'routine'));
    return this.ofPlaces.get(place) ?? this.table.all;
  }

  private put(place: Place, claims: Claims): void {
    const before = this.ofPlaces.get(place) ?? this.table.all;
    if ((before & claims) === before) return;
    this.ofPlaces.set(place, before & claims);
    for (const reader of this.readers.get(place) ?? []) this.pending.add(reader);
  }

  private pass(places: readonly Place[], operands: readonly Claims[]): void {
    places.forEach((place, i) => this.put(place, operands[i] ?? NO_CLAIMS));
  }

  private visit(expr: Expr, known: Known): Claims {
    const { table } = this;
    const found = this.claimsOf(expr, known);
    const isArrayFree = membersOf(expr.type, 'array').length === 0;
    const claims = !mayYield(expr.count) ? table.all : isArrayFree ? found | table.ofNonArray : found;
    this.ofExprs.set(expr, claims);
    return claims;
  }

  private claimsOf(expr: Expr, known: Known): Claims {
    const visit = (child: Expr): Claims => this.visit(child, known);
    const { all } = this.table;
    // The support library and the host may pass anything.
    if (expr.kind !== 'call') this.pass(routineCalledBy(expr)?.parameters ?? [], []);
    switch (expr.kind) {
      case 'get':
        return this.read(expr.variable) | (known.get(expr.variable) ?? NO_CLAIMS);
      case 'set':
        this.put(expr.variable, visit(expr.value));
        return all;
      case 'let':
        this.put(expr.variable, visit(expr.value));
        return this.visit(expr.body, this.onceRun(expr.value, known));
      case 'each':
        this.put(expr.variable, visit(expr.source));
        return visit(expr.body);
      case 'scope':
        return visit(expr.body);
      case 'sequence': {
        let [claims, soFar] = [all, known];
        for (const item of expr.items) {
          claims &= this.visit(item, soFar);
          soFar = this.onceRun(item, soFar);
        }
        return claims;
      }
      case 'if':
        visit(expr.condition);
        return (
          this.visit(expr.then, this.after(expr.condition, true, known)) &
          this.visit(expr.otherwise, this.after(expr.condition, false, known))
        );
      case 'loop':
        this.loops.set(expr.head, expr.variables);
        this.pass(expr.variables, expr.operands.map(visit));
        return visit(expr.body);
      case 'repeat':
        this.pass(present(this.loops.get(expr.head), 'loop'), expr.operands.map(visit));
        return all;
      case 'send':
      case 'call': {
        if (expr.kind === 'send') visit(expr.receiver);
        const operands = expr.operands.map(visit);
        const callees = calleesOf(expr, this.program);
        for (const { parameters } of callees) this.pass(parameters, operands);
        return callees.reduce((claims, callee) => claims & this.read(callee), all);
      }
      case 'operation':
        return this.operation(expr, expr.operands.map(visit));
      case 'admit':
        this.put(expr.slot, NO_CLAIMS);
        return this.table.afterTagging(visit(expr.value), expr.value.type);
      case 'expect':
      case 'single':
        return visit(expr.value);
      case 'constant':
      case 'object':
      case 'is':
      case 'fail':
        childrenOf(expr).forEach(visit);
        return NO_CLAIMS;
    }
  }

  private operation({ operation, operands }: ExprOf<'operation'>, claims: readonly Claims[]): Claims {
    const { table } = this;
    const [first = NO_CLAIMS, second = NO_CLAIMS, third = NO_CLAIMS] = claims;
    const isOfArray = operands[0] !== undefined && isOnly(operands[0].type, 'array');
    const elements = isOfArray ? table.ofElements(first) : NO_CLAIMS;
    const traits = traitsOf(operation);
    if (traits.fillsKeys) this.spared.add('except' in operation ? operation.except : undefined);
    switch (operation.name) {
      case 'structure':
        this.pass(operation.keys, claims);
        return NO_CLAIMS;
      case 'putField':
      case 'keyValue':
        this.put(operation.key, claims.at(-1) ?? NO_CLAIMS);
        return NO_CLAIMS;
      case 'field':
        return this.read(operation.key);
      case 'valueOf':
        return membersOf(present(operands[0], 'keyed value').type, 'keyValue').reduce(
          (held, { key }) => held & (key === undefined ? NO_CLAIMS : this.read(key)),
          table.all,
        );
      case 'array':
      case 'frozenArray':
        return table.ofArray(second, this.inside(present(operands[1], 'elements')));
      case 'element':
      case 'deconstruct':
        return elements;
      case 'slice':
      case 'removeElement':
      case 'removeElements':
        return table.ofArray(elements);
      case 'selection':
        return table.ofArray(table.ofElements(second));
      case 'append':
      case 'prepend':
        return table.ofArray(elements & second, elements);
      case 'putElement':
        return table.ofArray(elements & third);
      case 'relabel':
        return NO_CLAIMS;
      default:
        return traits.passesOn ? first : NO_CLAIMS;
    }
  }

  /** What holds of a stream's values, apart from a few at each end. */
  private inside(stream: Expr): Claims {
    const parts = stream.kind === 'sequence' ? [...stream.items] : [stream];
    for (const end of [0, -1])
      for (let i = 0; i < MOST_NEW_ELEMENTS; i++) {
        const part = parts.at(end);
        if (part && isAtMostOne(part.count)) parts.splice(end, 1);
      }
    return parts.reduce((claims, part) => claims & (this.ofExprs.get(part) ?? NO_CLAIMS), this.table.all);
  }

  /** What is known once a check has not failed. */
  private onceRun(check: Expr, known: Known): Known {
    const isGuard = check.kind === 'if' && diverges(check.otherwise);
    return isGuard ? this.after(check.condition, true, known) : known;
  }

  private after(condition: Expr, outcome: boolean, known: Known): Known {
    if (condition.kind === 'call') {
      const [value] = condition.operands;
      if (!outcome || !condition.routine.typeTest || value?.kind !== 'get' || value.variable.mutable)
        return known;
      const claims = this.table.afterPassing(condition.routine, value.type);
      return new Map(known).set(value.variable, claims | (known.get(value.variable) ?? NO_CLAIMS));
    }
    if (condition.kind === 'let') return this.after(condition.body, outcome, known);
    if (condition.kind === 'sequence')
      return condition.items.reduce(
        (soFar, item) => (mayYield(item.count) ? this.after(item, outcome, soFar) : soFar),
        known,
      );
    if (condition.kind !== 'if') return known;
    const [byThen, byOtherwise] = [mayBe(condition.then, outcome), mayBe(condition.otherwise, outcome)];
    if (byThen === byOtherwise) return known;
    const taken = byThen ? condition.then : condition.otherwise;
    return this.after(taken, outcome, this.after(condition.condition, byThen, known));
  }
}
