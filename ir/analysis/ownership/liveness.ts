// Goes backwards through each routine, to find how much of each holder's value is still to be read. Loops and calls
// use what the last visit found, and a routine is visited again until that holds.
import { cached } from '../../cache.js';
import { isAtMostOne, mayYield } from '../../count.js';
import { present } from '../../invariant.js';
import type { Expr, ExprOf, Program, Routine, Variable } from '../../nodes.js';
import { behaviourOf, traitsOf } from '../../operations/index.js';
import { narrow } from '../../pattern.js';
import { allRoutines, childrenOf, isOperation, variablesBoundBy, walk } from '../../traverse.js';
import { calleesOf } from '../call-graph.js';
import type { TypeTest } from './changeable.js';
import {
  adding,
  dropping,
  either,
  forgetting,
  joined,
  SHELL,
  WHOLE,
  type Demand,
  type Index,
} from './demand.js';
import {
  isVariable,
  type Flow,
  type Flows,
  type Holder,
  type Live,
  type Source,
  type Write,
} from './flows.js';
import { roleOf, type Role } from './roles.js';
import { Survey } from './survey.js';

/** Where the values of an expression go. */
interface Receiver {
  readonly holder: Holder;
  readonly demand: Demand | undefined;
  /** For the source of a fused stage: runs that stage on a value, backwards. */
  readonly stage?: (after: Live) => Live;
}

/** What the callers of a routine need to know. Both are about variables outside it, and its parameters. */
interface Summary {
  reads: Live;
  readonly sets: Set<Variable>;
  /** Those that it always sets, without reading them first. */
  overwrites: readonly Variable[];
  readonly callers: Set<Routine>;
}

const NOTHING_LIVE: Live = new Map();
/** Each point of a program has its own set. Past this size, its oldest definitions are taken to be live everywhere. */
const MOST_LIVE = 100;

/** With `explains`, the demands also tell where they come from. */
export function findFlows(program: Program, isChangeable: TypeTest, explains: boolean): Flows {
  return new Liveness(program, isChangeable, explains).solve();
}

class Liveness {
  private readonly byNode = new Map<Expr, Flow>();
  private readonly writes = new Map<Expr | Variable, Write>();
  private readonly arguments = new Map<Variable, Set<Expr>>();

  private readonly operands = new Map<Expr, 'share' | 'keep' | 'change'>();
  private readonly mixed = new Set<Holder>();
  private readonly lasting = new Set<Variable>();
  private readonly pinned = new Set<Variable>();

  private readonly survey: Survey;
  private readonly summaries = new Map<Routine, Summary>();

  /** What is live where a loop or a stage goes on with its next round. */
  private readonly nextRounds = new Map<Expr, Live>();
  private readonly pending: Set<Routine>;
  private routine: Routine;
  private replaced: Variable | undefined;

  constructor(
    private readonly program: Program,
    private readonly isChangeable: TypeTest,
    private readonly explains: boolean,
  ) {
    const routines = allRoutines(program);
    // The entries come first there, and call all the others.
    this.pending = new Set([...routines.slice(program.entries.length), ...routines]);
    this.routine = present(routines[0], 'entry');
    this.survey = new Survey(routines);
  }

  solve(): Flows {
    for (const routine of this.pending) {
      this.pending.delete(routine);
      this.visitRoutine(routine);
    }
    const { byNode, operands, mixed, lasting, pinned } = this;
    const { homes, callbacks } = this.survey;
    const setBy = (routine: Routine): ReadonlySet<Variable> => this.summaryOf(routine).sets;
    const writes = [...this.writes.values()];
    return {
      byNode,
      writes,
      arguments: this.arguments,
      homes,
      operands,
      mixed,
      lasting,
      pinned,
      callbacks,
      setBy,
    };
  }

  private summaryOf(routine: Routine): Summary {
    return cached(this.summaries, routine, () => ({
      reads: NOTHING_LIVE,
      sets: new Set(),
      overwrites: [],
      callers: new Set(),
    }));
  }

  private visitRoutine(routine: Routine): void {
    this.routine = routine;
    const summary = this.summaryOf(routine);
    const [reads, sets, overwrites] = [summary.reads, summary.sets.size, summary.overwrites.length];
    for (const parameter of routine.parameters) if (this.lasting.has(parameter)) this.pin(parameter);
    const outliving = [...summary.sets];
    const atEnd = outliving.reduce((live, variable) => adding(live, variable, WHOLE), NOTHING_LIVE);
    const atStart = this.visitInto(routine.body, { holder: routine, demand: WHOLE }, atEnd);
    for (const parameter of routine.parameters) this.noteRead(parameter, this.demandOn(parameter, atStart));
    summary.overwrites = outliving.filter((variable) => !atStart.has(variable));
    if (summary.sets.size > sets) this.pending.add(routine);
    else if (summary.reads === reads && summary.overwrites.length === overwrites) return;
    for (const caller of summary.callers) this.pending.add(caller);
    if (!this.survey.methods.has(routine) && !this.survey.callbacks.has(routine)) return;
    for (const used of [...summary.reads.keys(), ...summary.sets]) {
      const home = this.survey.homes.get(used);
      if (!isVariable(used) || !home || home === routine || this.lasting.has(used)) continue;
      this.lasting.add(used);
      this.pending.add(home);
    }
  }

  /** Each call has variables of its own, but through an object it may get at those of another. */
  private concernsCallers(variable: Variable): boolean {
    return this.survey.homes.get(variable) !== this.routine || this.lasting.has(variable);
  }

  private noteRead(variable: Variable, demand: Demand | undefined): void {
    const summary = this.summaryOf(this.routine);
    summary.reads = adding(summary.reads, variable, demand && forgetting(demand, () => true));
  }

  private reading(variable: Variable, demand: Demand | undefined, after: Live): Live {
    if (this.pinned.has(variable)) return after;
    if (this.concernsCallers(variable)) this.noteRead(variable, demand);
    return adding(after.size < MOST_LIVE ? after : this.thinned(after), variable, demand);
  }

  private thinned(live: Live): Live {
    const oldest = [...live.keys()]
      .filter(isVariable)
      .filter(({ mutable, holds }) => !mutable || holds === 'definition')
      .slice(0, -MOST_LIVE / 2);
    for (const variable of oldest) this.pin(variable);
    return oldest.length === 0
      ? live
      : new Map([...live].filter(([holder]) => !isVariable(holder) || !this.pinned.has(holder)));
  }

  private pin(variable: Variable): void {
    if (this.pinned.has(variable)) return;
    this.pinned.add(variable);
    this.pending.add(present(this.survey.homes.get(variable), 'routine of a variable'));
  }

  private demandOn(variable: Variable, live: Live): Demand | undefined {
    return this.pinned.has(variable) ? WHOLE : live.get(variable);
  }

  private noteSet(variable: Variable): void {
    if (this.concernsCallers(variable)) this.summaryOf(this.routine).sets.add(variable);
  }

  /** Before a variable gets its value. */
  private binding(variable: Variable, after: Live, place: Expr | Variable = variable): Live {
    if (this.isChangeable(variable.type)) this.writes.set(place, { variables: new Set([variable]), after });
    return this.unbound(variable, after);
  }

  private unbound(variable: Variable, after: Live): Live {
    let live = dropping(after, variable);
    if (!this.survey.spellings.indexVariables.has(variable)) return live;
    for (const [holder, demand] of live)
      live = adding(
        live,
        holder,
        forgetting(demand, ({ variables }) => variables.has(variable)),
      );
    return live;
  }

  private noteNextRound(loop: Expr, live: Live): void {
    const before = this.nextRounds.get(loop) ?? NOTHING_LIVE;
    const after = joined(before, live);
    if (after === before) return;
    this.nextRounds.set(loop, after);
    this.pending.add(this.routine);
  }

  /** The receiver of several values has to hold the first of them while the others are made. */
  private visitInto(expr: Expr, receiver: Receiver, after: Live): Live {
    const { holder, demand, stage } = receiver;
    if (!this.isChangeable(expr.type) && !stage) return this.visit(expr, undefined, after);
    if (!this.survey.homes.has(holder)) this.survey.homes.set(holder, this.routine);
    if (isAtMostOne(expr.count)) return this.visit(expr, receiver, after);
    this.mixed.add(holder);
    if (stage) return this.visit(expr, receiver, after);
    return dropping(this.visit(expr, receiver, adding(after, holder, demand)), holder);
  }

  /** What is live before the expression. */
  private visit(expr: Expr, wanted: Receiver | undefined, after: Live): Live {
    const receiver = mayYield(expr.count) ? wanted : undefined;
    if (receiver?.stage && isAtMostOne(expr.count) && expr.kind !== 'repeat')
      return this.visit(expr, { holder: receiver.holder, demand: receiver.demand }, receiver.stage(after));
    switch (expr.kind) {
      case 'constant':
      case 'object':
        return this.yielding(expr, receiver, { kind: 'new' }, after);
      case 'get':
        return this.visitGet(expr, receiver, after);
      case 'set':
        return this.visitSet(expr, after);
      case 'let': {
        const bound = this.visitBody(expr, receiver, after);
        const demand = this.demandOn(expr.variable, bound);
        return this.visitInto(
          expr.value,
          { holder: expr.variable, demand },
          this.binding(expr.variable, bound),
        );
      }
      case 'scope':
        return expr.variables.reduce(dropping<Holder>, this.visitBody(expr, receiver, after));
      case 'sequence':
        return this.visitSequence(expr, receiver, after);
      case 'each':
        return this.visitEach(expr, receiver, after);
      case 'if': {
        const live = joined(
          this.visit(expr.then, receiver, after),
          this.visit(expr.otherwise, receiver, after),
        );
        return this.visit(expr.condition, undefined, live);
      }
      case 'loop':
        this.noteNextRound(expr, this.visitBody(expr, receiver, after));
        return this.enteringLoop(expr, expr.operands);
      case 'repeat':
        return this.enteringLoop(this.survey.loops.get(expr.head), expr.operands);
      case 'call':
      case 'send':
        return this.visitCall(expr, receiver, after);
      case 'operation':
        return traitsOf(expr.operation).passesOn && !traitsOf(expr.operation).owns && expr.operands[0]
          ? this.visitOnly(expr.operands[0], receiver, undefined, after)
          : this.visitOperation(expr, receiver, after);
      case 'is':
        return this.visitOperands([expr.value], () => SHELL, after);
      case 'expect': {
        const isShown = this.isChangeable(narrow(expr.value.type, expr.test, false));
        return this.visitOnly(expr.value, receiver, isShown ? WHOLE : SHELL, after);
      }
      case 'single':
        return this.visitOnly(expr.value, receiver, undefined, after);
      case 'admit': {
        const held =
          receiver && this.isChangeable(expr.value.type) ? adding(after, receiver.holder, WHOLE) : after;
        const live = this.calling(expr, this.calleesOf(expr), held);
        const before = receiver && !after.has(receiver.holder) ? dropping(live, receiver.holder) : live;
        return this.visitOnly(expr.value, receiver, WHOLE, before);
      }
      case 'fail':
        return this.visitOperands(expr.operands, () => WHOLE, NOTHING_LIVE);
    }
  }

  /** The one operand of a node that looks at so much of it, and then yields it. */
  private visitOnly(
    value: Expr,
    receiver: Receiver | undefined,
    demand: Demand | undefined,
    after: Live,
  ): Live {
    if (!receiver) return this.visitInto(value, { holder: value, demand }, after);
    const passedOn = { holder: receiver.holder, demand: either(receiver.demand, demand) };
    if (isAtMostOne(value.count)) return this.visit(value, passedOn, after);
    const live = this.visitInto(value, passedOn, after);
    return adding(live, receiver.holder, after.get(receiver.holder));
  }

  private yielding(node: Expr, receiver: Receiver | undefined, source: Source, after: Live): Live {
    if (!receiver) return after;
    const { routine, replaced: replaces } = this;
    const type = source.kind === 'whole' ? source.of.type : node.type;
    if (!this.isChangeable(type)) this.mixed.add(receiver.holder);
    else {
      const { holder: into, demand } = receiver;
      this.byNode.set(node, { node, routine, source, into, demand, after, replaces });
    }
    return after;
  }

  private visitGet(node: ExprOf<'get'>, receiver: Receiver | undefined, after: Live): Live {
    const { variable } = node;
    const wanted = this.isChangeable(variable.type) ? receiver?.demand : undefined;
    const demand = wanted && this.explains && node.readAt ? { ...wanted, readAt: node.readAt } : wanted;
    const live = receiver?.stage ? receiver.stage(adding(after, variable, demand)) : after;
    return this.reading(
      variable,
      demand,
      this.yielding(node, receiver, { kind: 'whole', of: variable }, live),
    );
  }

  private visitSet(node: ExprOf<'set'>, after: Live): Live {
    const { variable, value } = node;
    if (this.isChangeable(variable.type)) this.noteSet(variable);
    if (this.isChangeable(value.type)) this.operands.set(value, 'keep');
    const outer = this.replaced;
    this.replaced = variable;
    const receiver = { holder: value, demand: this.demandOn(variable, after) };
    const live = this.visitInto(value, receiver, this.binding(variable, after, node));
    this.replaced = outer;
    return live;
  }

  /** An object may read a lasting variable at any time after its scope. */
  private visitBody(node: Expr & { body: Expr }, receiver: Receiver | undefined, after: Live): Live {
    const lasting = variablesBoundBy(node).filter((variable) => this.lasting.has(variable));
    if (lasting.length > 0 && node.kind === 'scope') {
      const escaping = receiver ? adding(after, receiver.holder, receiver.demand) : after;
      this.writes.set(node, { variables: new Set(lasting), after: escaping });
    }
    const states = lasting.filter(({ mutable }) => mutable);
    const live = states.reduce((rest, variable) => this.reading(variable, WHOLE, rest), after);
    for (const variable of lasting) if (!variable.mutable) this.pin(variable);
    return this.visit(node.body, receiver, live);
  }

  private visitSequence({ items }: ExprOf<'sequence'>, receiver: Receiver | undefined, after: Live): Live {
    const first = items.findIndex(({ count }) => mayYield(count));
    const waits = receiver && !receiver.stage && first < items.length - 1 && !after.has(receiver.holder);
    return items.reduceRight(
      (live, item, i) =>
        this.visit(item, receiver, waits && i === first ? dropping(live, receiver.holder) : live),
      waits ? adding(after, receiver.holder, receiver.demand) : after,
    );
  }

  private visitEach(node: ExprOf<'each'>, receiver: Receiver | undefined, after: Live): Live {
    const { variable: holder, source, schedule } = node;
    const next = this.nextRounds.get(node) ?? NOTHING_LIVE;
    const bound = this.visitBody(node, receiver, joined(after, next));
    const [demand, round] = [this.demandOn(holder, bound), this.binding(holder, bound)];
    if (isAtMostOne(source.count)) return this.visitInto(source, { holder, demand }, joined(round, after));
    if (schedule !== 'fused') {
      this.noteNextRound(node, this.isChangeable(holder.type) ? adding(round, holder, demand) : round);
      return this.visitInto(source, { holder, demand }, joined(round, after));
    }
    let yieldPoints = 0;
    const stage = (resumed: Live): Live => {
      yieldPoints++;
      this.noteNextRound(node, joined(round, resumed));
      return joined(round, resumed);
    };
    let live = this.visitInto(source, { holder, demand, stage }, after);
    // What one part of the source holds while the stage runs has come through the stage to the other parts.
    if (yieldPoints > 1)
      walk(source, (inner) => (live = [inner, ...variablesBoundBy(inner)].reduce(dropping<Holder>, live)));
    return live;
  }

  private enteringLoop(loop: ExprOf<'loop'> | undefined, operands: readonly Expr[]): Live {
    const bound = (loop && this.nextRounds.get(loop)) ?? NOTHING_LIVE;
    const variables = loop?.variables ?? [];
    const demandOn = (i: number): Demand | undefined => {
      const demand = variables[i] && this.demandOn(variables[i], bound);
      return demand && forgetting(demand, () => true);
    };
    for (const variable of variables) this.binding(variable, bound);
    this.pass(operands, variables);
    const live = variables.reduce((rest, variable) => this.unbound(variable, rest), bound);
    return this.visitOperands(operands, demandOn, live);
  }

  private pass(operands: readonly Expr[], variables: readonly Variable[]): void {
    operands.forEach((operand, i) => {
      const variable = variables[i];
      if (variable && this.isChangeable(operand.type))
        cached(this.arguments, variable, () => new Set()).add(operand);
    });
  }

  /** Each is held until the last has been evaluated. */
  private visitOperands(
    operands: readonly Expr[],
    demandOn: (index: number) => Demand | undefined,
    after: Live,
  ): Live {
    const held = this.holding(operands.slice(0, -1), demandOn, after);
    return operands.reduceRight(
      (live, operand, i) =>
        this.visitInto(operand, { holder: operand, demand: demandOn(i) }, dropping(live, operand)),
      held,
    );
  }

  private holding(
    operands: readonly Expr[],
    demandOn: (index: number) => Demand | undefined,
    after: Live,
  ): Live {
    return operands.reduce(
      (live, operand, i) => (this.isChangeable(operand.type) ? adding(live, operand, demandOn(i)) : live),
      after,
    );
  }

  /** The host may call a library back. */
  private calleesOf(node: Expr): Routine[] {
    const callsHost = node.kind === 'operation' && behaviourOf(node.operation) === 'callsHost';
    return callsHost ? this.survey.exposed : calleesOf(node, this.program);
  }

  /** The object that a send goes to, by a variable that keeps its value. */
  private receiverOf(node: Expr): Index | undefined {
    const nameOf = (read: Expr | undefined): Variable | undefined => {
      if (read?.kind !== 'get') return undefined;
      const { variable } = read;
      if (variable.mutable) return variable.holds === 'definition' ? variable : undefined;
      return nameOf(this.survey.spellings.definitionOf(variable)) ?? variable;
    };
    const name = node.kind === 'send' ? nameOf(node.receiver) : undefined;
    return name && this.survey.spellings.indexOf(name);
  }

  /** A setter ends the demand on its own object's variable, unless that might be the one in sight here. */
  private overwriting(callees: readonly Routine[], sparedIn: Index | undefined, after: Live): Live {
    const [callee, other] = callees;
    const overwritten = callee && !other && sparedIn ? this.summaryOf(callee).overwrites : [];
    return overwritten
      .filter(
        (variable) =>
          ![this.survey.homes.get(variable), ...(this.survey.setters.get(variable) ?? [])].includes(
            this.routine,
          ),
      )
      .reduce((live, variable) => new Map(live).set(variable, { ...WHOLE, sparedIn }), after);
  }

  /** Before the callees run. This ends no demand, since it may be another object's variable that they set. */
  private calling(node: Expr, callees: readonly Routine[], after: Live): Live {
    if (callees.length === 0) return after;
    let live = after;
    const sets = new Set<Variable>();
    for (const callee of callees) {
      const summary = this.summaryOf(callee);
      summary.callers.add(this.routine);
      for (const variable of summary.sets) sets.add(variable);
      for (const [read, demand] of summary.reads)
        if (isVariable(read) && (!callee.parameters.includes(read) || this.lasting.has(read)))
          live = this.reading(read, demand, live);
    }
    for (const variable of sets) this.noteSet(variable);
    if (sets.size > 0) this.writes.set(node, { variables: sets, after: live });
    return live;
  }

  private visitCall(node: ExprOf<'call' | 'send'>, receiver: Receiver | undefined, after: Live): Live {
    const { operands } = node;
    const callees = this.calleesOf(node);
    for (const { parameters } of callees) this.pass(operands, parameters);
    const demandOn = (i: number): Demand | undefined =>
      callees
        .map((callee) => callee.parameters[i] && this.summaryOf(callee).reads.get(callee.parameters[i]))
        .reduce((all, demand) => either(all, demand), undefined);
    // The results wait in a buffer while a stage takes them one by one.
    const waiting = receiver?.stage ? receiver.stage(adding(after, receiver.holder, receiver.demand)) : after;
    const returned = receiver?.stage ? dropping(waiting, receiver.holder) : waiting;
    const object = this.receiverOf(node);
    this.yielding(node, receiver, { kind: 'result', of: callees, operands, receiver: object }, returned);
    const called = this.calling(node, callees, this.overwriting(callees, object, returned));
    const live = this.visitOperands(operands, demandOn, called);
    return node.kind === 'send' ? this.visit(node.receiver, undefined, live) : live;
  }

  private visitOperation(node: ExprOf<'operation'>, receiver: Receiver | undefined, after: Live): Live {
    const { operands } = node;
    const isChangeable = this.isChangeable(node.type);
    if (!isChangeable && !receiver?.stage && !operands.some(({ type }) => this.isChangeable(type))) {
      this.yielding(node, receiver, { kind: 'new' }, after);
      const live = this.calling(node, this.calleesOf(node), after);
      return operands.reduceRight((rest, operand) => this.visit(operand, undefined, rest), live);
    }
    const role = roleOf(node, isChangeable ? receiver?.demand : undefined, (at) =>
      this.survey.spellings.indexAt(at),
    );
    const demandOn = (i: number): Demand | undefined => {
      const demand = role.operands[i]?.demand;
      return demand && this.explains && isOperation(node, 'own')
        ? { ...demand, readAt: undefined, ownedBy: node }
        : demand;
    };
    operands.forEach((operand, i) => {
      const does = role.operands[i]?.does;
      if (does && does !== 'look' && this.isChangeable(operand.type)) this.operands.set(operand, does);
    });
    const callees = this.calleesOf(node);
    const lasts = receiver?.stage !== undefined || callees.length > 0;
    const held = lasts ? this.holding(operands, demandOn, after) : after;
    const yielded = this.yielding(node, receiver, sourceOf(node, role), receiver?.stage?.(held) ?? held);
    return this.visitOperands(operands, demandOn, this.calling(node, callees, yielded));
  }
}

function sourceOf(node: Expr, { yields }: Role): Source {
  const operands = childrenOf(node);
  const [first] = operands;
  if (yields.kind === 'part')
    return first ? { kind: 'part', of: first, step: yields.step } : { kind: 'unknown' };
  if (yields.kind !== 'literal') return yields;
  const parts = operands.flatMap((operand, i) =>
    yields.steps[i] ? [[yields.steps[i], operand] as const] : [],
  );
  return { kind: 'literal', parts };
}
