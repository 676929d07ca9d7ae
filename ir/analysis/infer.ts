// Whole-program inference of types and counts: an optimistic fixed point that starts from "never" and only
// looks at code it finds reachable. Each routine has one set of facts; `specialize` makes copies that differ.
import { constantType } from '../build.js';
import { cached } from '../cache.js';
import { concatenatedCount, Count, mayYield, repeatedCount } from '../count.js';
import { present } from '../invariant.js';
import { diverges, type Class, type Expr, type ExprOf, type Facts } from '../nodes.js';
import type { LoopHead, Program, Routine, Variable } from '../nodes.js';
import { operandType, operationFacts, traitsOf, type DeclaredTypes } from '../operations/index.js';
import { FAILURE, isFailure } from '../parse-failure.js';
import { anyOf, narrow, verdictOn, type Test } from '../pattern.js';
import { routinesOf, variablesBoundBy, walk, walkDeep } from '../traverse.js';
import {
  ANY,
  BOOLEAN,
  booleanType,
  forgetJoins,
  isNever,
  join,
  NEVER,
  typeOf,
  union,
  type Member,
  type Type,
} from '../type.js';
import { admittedType, conformance, refusesFailures, tagsIn, withAllElements } from './autotypes.js';
import { emptyCell, Worklist } from './cell.js';
import { CallContexts } from './call-contexts.js';
import { classesOf, targetsOf } from './dispatch.js';
import { FieldTable } from './field-table.js';
import {
  areSame,
  mayBe,
  narrowingsAfter,
  narrowingsOnceRun,
  NO_NARROWINGS,
  type Narrowings,
} from './narrowing.js';

const DIVERGES: Readonly<Facts> = emptyCell();
const YIELDS_NOTHING: Readonly<Facts> = { type: NEVER, count: Count.none };

/** Callees are analysed as they are met, which spares their callers a second pass, up to this depth. */
const DEEPEST_EAGER_CALL = 40;
/** A callee that each caller adds something to then waits its turn, and takes in many of them at once. */
const MOST_EAGER_ANALYSES = 20;

const one = (type: Type): Facts => (isNever(type) ? DIVERGES : { type, count: Count.one });
const either = (a: Facts, b: Facts): Facts => ({ type: join(a.type, b.type), count: a.count | b.count });
const hasUnknownClass = ({ members }: Type): boolean => members.some((m) => m.kind === 'object' && !m.class);

export interface Reachability {
  /** The routines that may run. */
  readonly routines: ReadonlySet<Routine>;
  /** The autotype checks that may need their file's declared types. */
  readonly consulting: ReadonlySet<Expr>;
}

/** Writes facts on every node, variable and routine. */
export function inferTypes(program: Program): Reachability {
  return new Inference(program).run();
}

function forget(facts: Facts): void {
  facts.type = NEVER;
  facts.count = Count.never;
}

/** Also those of the routines in it. */
function forgetFacts(routine: Routine): void {
  forgetSignature(routine);
  walkDeep(routine.body, (node) => {
    forget(node);
    variablesBoundBy(node).forEach(forget);
    if (node.kind === 'scope') routinesOf(node).forEach(forgetSignature);
  });
}

function forgetSignature({ parameters, result }: Routine): void {
  parameters.forEach(forget);
  forget(result);
}

export class Inference {
  private readonly worklist = new Worklist();
  private readonly fields = new FieldTable(this.worklist);
  private readonly reached = new Set<Routine>();
  private readonly active = new Set<Routine>();
  private readonly classes = new Set<Class>();
  /** Holds nothing. The routines that handle objects of unknown class read it, to be woken when `classes` grows. */
  private readonly anyObject = emptyCell();
  private readonly computedSamples = emptyCell();
  private readonly consulting = new Set<Expr>();
  private readonly contexts: CallContexts | undefined;
  /** What was known where each part was last visited. */
  private readonly knownAt = new Map<Expr, Narrowings>();
  private readonly loops = new Map<LoopHead, { variables: Variable[]; result: Facts }>();

  /** Whether values may come from outside the program, with fields and methods that it has never seen. */
  private isOpenWorld = false;
  private namesHoldAnything = false;

  /**
   * `visited` gets every node that may run. Given that, inference serves diagnostics: it goes on past code that
   * fails, it copies routines to tell their callers apart, and its facts are not for passes.
   */
  constructor(
    private readonly program: Program,
    private readonly visited?: Set<Expr>,
  ) {
    forgetJoins();
    for (const { routine } of program.entries) forgetFacts(routine);
    this.contexts = visited && new CallContexts(forgetFacts);
  }

  run(): Reachability {
    for (const { routine } of this.program.entries) this.settle(routine);
    this.publish();
    return { routines: this.reached, consulting: this.consulting };
  }

  /** Goes on as if unknown code called the routines with anything. They are taken one at a time. */
  open(routines: Iterable<Routine>): void {
    this.openWorld();
    for (const routine of routines) this.settle(routine);
    this.publish();
  }

  /** Explores as if each definition, state and input could hold anything. What fails then cannot ever work. */
  generalize(uncalled: Iterable<Routine>): void {
    this.namesHoldAnything = true;
    this.open(this.program.entries.map(({ routine }) => routine));
    this.open(uncalled);
  }

  /** Goes on as if these marked nodes, which fail, could yield and store anything. */
  standInFor(culprits: readonly Expr[]): void {
    if (culprits.length === 0) return;
    for (const culprit of culprits) {
      const isTest = culprit.marks?.some(({ role }) => role === 'test' || role === 'arm');
      culprit.standIn = isTest ? one(BOOLEAN) : { type: ANY, count: Count.many };
      walk(culprit, (node) => {
        if (node.kind === 'set' && node.variable.holds === 'state') this.widen(node.variable, one(ANY));
      });
    }
    this.openWorld();
    this.worklist.redo(this.reached);
    for (const routine of this.worklist.pending) this.analyse(routine);
    this.publish();
  }

  private openWorld(): void {
    if (this.isOpenWorld) return;
    this.isOpenWorld = true;
    this.fields.buildKeyValue(undefined, ANY);
    this.worklist.wake(this.anyObject);
  }

  private publish(): void {
    this.contexts?.commit();
    this.program.fields = this.fields.frozen();
    this.program.classes = new Set(this.classes);
  }

  private settle(root: Routine): void {
    this.invoke(
      root,
      root.parameters.map(() => one(ANY)),
    );
    for (const routine of this.worklist.pending) this.analyse(routine);
  }

  private analyse(routine: Routine): void {
    this.active.add(routine);
    this.worklist.enter(routine);
    this.widen(routine.result, this.visit(routine.body, NO_NARROWINGS));
    this.worklist.leave();
    this.active.delete(routine);
  }

  private invoke(routine: Routine, operands: readonly Facts[]): Facts {
    routine.parameters.forEach((parameter, i) => this.widen(parameter, present(operands[i], 'argument')));
    if (!this.reached.has(routine)) {
      this.reached.add(routine);
      this.worklist.pending.add(routine);
    }
    if (this.worklist.pending.has(routine) && this.mayAnalyseNow(routine)) this.analyse(routine);
    return this.worklist.read(routine.result);
  }

  private mayAnalyseNow(routine: Routine): boolean {
    const { active, worklist } = this;
    return (
      !active.has(routine) &&
      active.size < DEEPEST_EAGER_CALL &&
      worklist.timesEntered(routine) < MOST_EAGER_ANALYSES
    );
  }

  private widen(cell: Facts, { type, count }: Facts): void {
    this.worklist.widen(cell, type, count);
  }

  private visit(expr: Expr, known: Narrowings): Facts {
    // A node that has facts is in the set already.
    if (expr.count === Count.never) this.visited?.add(expr);
    const facts = this.factsOf(expr, known);
    const { type, count } = expr.standIn ?? facts;
    expr.type = mayYield(count) ? type : NEVER;
    expr.count = count;
    return expr;
  }

  /**
   * Code often reads a fact before later code adds to it, and its routine is then analysed again. That skips the
   * parts for which nothing has changed.
   */
  private visitPart(expr: Expr, known: Narrowings): Facts {
    const { worklist } = this;
    // Most routines are analysed just once, so at first only their outermost parts are kept track of.
    const isTracked = !worklist.isInPart || worklist.timesEntered(worklist.routine) > 1;
    if (!isTracked || expr.kind === 'get' || expr.kind === 'constant') return this.visit(expr, known);
    if (worklist.isUpToDate(expr) && areSame(known, this.knownAt.get(expr))) return expr;
    this.knownAt.set(expr, known);
    worklist.enterPart(expr);
    this.visit(expr, known);
    worklist.leave();
    return expr;
  }

  /** Whether all of them return. */
  private visitAll(operands: readonly Expr[], known: Narrowings): boolean {
    let allReturn = true;
    for (const operand of operands) {
      if (allReturn || this.visited) allReturn = !diverges(this.visit(operand, known)) && allReturn;
    }
    return allReturn;
  }

  private factsOf(expr: Expr, known: Narrowings): Facts {
    switch (expr.kind) {
      case 'constant':
        return one(constantType(expr.constant));
      case 'get': {
        if (this.namesHoldAnything && expr.variable.holds) return this.anythingIn(expr.variable);
        const { type, count } = this.worklist.read(expr.variable);
        const narrowed = known.get(expr.variable);
        return narrowed ? one(narrowed) : { type, count };
      }
      case 'set':
        if (diverges(this.visit(expr.value, known))) return DIVERGES;
        this.widen(expr.variable, expr.value);
        return YIELDS_NOTHING;
      case 'let':
        if (diverges(this.visitPart(expr.value, known))) return DIVERGES;
        this.widen(expr.variable, expr.value);
        return this.visit(expr.body, narrowingsOnceRun(expr.value, known));
      case 'scope':
        this.contexts?.enter(expr, this.worklist.routine);
        for (const variable of expr.variables) if (variable.startsEmpty) this.widen(variable, YIELDS_NOTHING);
        return this.visit(expr.body, known);
      case 'sequence':
        return this.sequence(expr.items, known);
      case 'each': {
        const source = this.visit(expr.source, known);
        if (!mayYield(source.count)) return source;
        this.widen(expr.variable, one(source.type));
        const body = this.visit(expr.body, known);
        return { type: body.type, count: repeatedCount(source.count, body.count) };
      }
      case 'if':
        this.visit(expr.condition, known);
        return either(this.branch(expr, true, known), this.branch(expr, false, known));
      case 'loop': {
        const { result } = cached(this.loops, expr.head, () => ({ ...expr, result: emptyCell() }));
        if (!this.enterLoop(expr, known)) return DIVERGES;
        this.widen(result, this.visit(expr.body, known));
        return result;
      }
      case 'repeat':
        return this.enterLoop(expr, known)
          ? this.worklist.read(present(this.loops.get(expr.head), 'loop').result)
          : DIVERGES;
      case 'call':
        if (!this.visitAll(expr.operands, known)) return DIVERGES;
        return this.invoke(
          this.contexts?.calleeOf(expr, this.worklist.routine) ?? expr.routine,
          expr.operands,
        );
      case 'object':
        if (!this.classes.has(expr.class)) this.worklist.wake(this.anyObject);
        this.classes.add(expr.class);
        return one(typeOf({ kind: 'object', class: expr.class }));
      case 'send':
        if (!this.visitAll([expr.receiver, ...expr.operands], known)) return DIVERGES;
        return targetsOf(expr.receiver.type, expr.method, this.instantiated(expr.receiver.type))
          .map(([, routine]) => this.invoke(routine, expr.operands))
          .reduce(
            either,
            this.mayBeForeign(expr.receiver.type) ? { type: ANY, count: Count.many } : DIVERGES,
          );
      case 'operation':
        return this.visitAll(expr.operands, known) ? this.operation(expr) : DIVERGES;
      case 'is': {
        const { type } = this.visit(expr.value, known);
        return one(join(this.ifPossible(type, expr.test, true), this.ifPossible(type, expr.test, false)));
      }
      case 'expect':
        return one(this.narrow(this.visit(expr.value, known).type, expr.test, true));
      case 'single': {
        const { type, count } = this.visit(expr.value, known);
        return count & Count.one ? one(type) : DIVERGES;
      }
      case 'admit':
        return diverges(this.visit(expr.value, known)) ? DIVERGES : this.admit(expr);
      case 'fail':
        this.visitAll(expr.operands, known);
        return DIVERGES;
    }
  }

  private branch({ condition, then, otherwise }: ExprOf<'if'>, outcome: boolean, known: Narrowings): Facts {
    if (!mayBe(condition, outcome)) return DIVERGES;
    return this.visitPart(outcome ? then : otherwise, narrowingsAfter(condition, outcome, known));
  }

  private ifPossible(type: Type, test: Test, outcome: boolean): Type {
    return isNever(this.narrow(type, test, outcome)) ? NEVER : booleanType(outcome);
  }

  /** Whatever tests it has passed. Only a state that nothing sets stays empty. */
  private anythingIn(variable: Variable): Facts {
    const { count } = this.worklist.read(variable);
    const isUnset = variable.holds === 'state' && count === Count.none;
    return { type: ANY, count: isUnset ? count : count | Count.one };
  }

  private sequence(items: readonly Expr[], before: Narrowings): Facts {
    let { type, count } = YIELDS_NOTHING;
    let known = before;
    for (const item of items) {
      if (diverges(this.visitPart(item, known)) && !this.visited) return DIVERGES;
      type = join(type, item.type);
      count = concatenatedCount(count, item.count);
      known = narrowingsOnceRun(item, known);
    }
    return { type, count };
  }

  private enterLoop({ head, operands }: ExprOf<'loop' | 'repeat'>, known: Narrowings): boolean {
    if (!this.visitAll(operands, known)) return false;
    const { variables } = present(this.loops.get(head), 'loop');
    variables.forEach((variable, i) => this.widen(variable, present(operands[i], 'loop operand')));
    return true;
  }

  private instantiated(type: Type): ReadonlySet<Class> {
    if (hasUnknownClass(type)) this.worklist.read(this.anyObject);
    return this.classes;
  }

  private mayBeForeign(type: Type): boolean {
    return this.isOpenWorld && hasUnknownClass(type);
  }

  /** Also knows that an object of unknown class can only have the methods of some instantiated class. */
  private narrow(type: Type, test: Test, outcome: boolean): Type {
    const narrowed = narrow(type, test, outcome);
    const asksForMethod = outcome !== test.negated && test.patterns.every(({ kind }) => kind === 'object');
    if (!asksForMethod || this.mayBeForeign(narrowed)) return narrowed;
    const objects = classesOf(narrowed, this.instantiated(narrowed)).map((known): Member => ({
      kind: 'object',
      class: known,
    }));
    return union(objects.filter((object) => test.patterns.some((pattern) => verdictOn(object, pattern))));
  }

  private operation(expr: ExprOf<'operation'>): Facts {
    const { operation } = expr;
    const facts = operationFacts(expr, this.fields);
    if ('routine' in operation) this.invoke(operation.routine, traitsOf(operation).callsWith?.map(one) ?? []);
    if (operation.name === 'conforms')
      this.consultDeclaredTypes(expr, operation.declared, operandType(expr, 0), operandType(expr, 1));
    if (operation.name === 'admitComputed') {
      this.widen(this.computedSamples, one(join(operandType(expr, 2), facts.type)));
      this.consultDeclaredTypes(
        expr,
        operation.declared,
        facts.type,
        this.worklist.read(this.computedSamples).type,
      );
    }
    return facts;
  }

  private admit(expr: ExprOf<'admit'>): Facts {
    const { slot, key, value, declared } = expr;
    // A check reports the failures that get stored, so it has to see them go on.
    const mayRefuse = expr.isNeverFirst && !this.visited && value.type.members.some(isFailure);
    const isRefused = mayRefuse && refusesFailures(this.worklist.read(slot).type);
    const stored = isRefused ? narrow(value.type, anyOf(FAILURE), false) : value.type;
    this.widen(slot, one(admittedType(stored, key, NEVER)));
    const samples = this.worklist.read(slot).type;
    this.consultDeclaredTypes(expr, declared, admittedType(value.type, key, samples), samples);
    const meetsDeclared = isRefused && this.consulting.has(expr);
    return one(admittedType(meetsDeclared ? value.type : stored, key, samples));
  }

  /** A check against a sample with a declared tag may call that declaration's matcher. */
  private consultDeclaredTypes(
    check: Expr,
    declared: DeclaredTypes | undefined,
    value: Type,
    sample: Type,
  ): void {
    if (!declared || conformance(value, sample) === true) return;
    const samples = withAllElements(join(sample, value));
    if (!tagsIn(samples).some((tag) => tag === undefined || declared.tags.has(tag))) return;
    this.consulting.add(check);
    this.invoke(declared.accepts, [one(samples), one(withAllElements(value))]);
  }
}
