// Follows the code that every run gets to, and finds the failures on the way. Where neither types nor literals
// tell which way a run goes, it takes no branch, and goes on after them. It also goes on after a failure.
import type { Expr, ExprOf, Program, Routine, Variable } from '../nodes.js';
import { childrenOf, isOperation } from '../traverse.js';
import { calleesOf } from './call-graph.js';
import {
  CertainFailures,
  failsItself,
  isEndlessTest,
  mayCallForeign,
  type Failure,
} from './certain-failures.js';
import {
  ANY_STREAM,
  isSameValue,
  streamOfConstant,
  streamOfOperation,
  truthOf,
  withCount,
  type Stream,
} from './known-values.js';
import { mayBe } from './narrowing.js';

/** This keeps the walk linear in the size of the program. */
const MOST_WALKS_OF_A_BODY = 12;

/** Reads the facts of an inference that explored the program. */
export class SurePath {
  readonly reached = new Set<Expr>();
  readonly failures: Failure[] = [];

  private readonly unavoidable: CertainFailures;
  private readonly walks = new Map<Expr, number>();
  /** With what they were given. */
  private readonly active = new Map<Routine, readonly Stream[]>();
  /** The nodes that are being walked, outermost first. */
  private readonly path: Expr[] = [];
  /** The nodes that some runs may get to. */
  private readonly passedOver = new Set<Expr>();
  private mayHaveExited = false;
  private values = new Map<Variable, Stream>();

  constructor(
    private readonly program: Program,
    private readonly visited: ReadonlySet<Expr>,
    starts: readonly Expr[],
  ) {
    this.unavoidable = new CertainFailures(program, visited, 'may be empty');
    for (const start of starts) {
      // A library's exports share code, and an exit in it has been passed over only once.
      this.mayHaveExited &&= program.kind === 'library';
      this.values = new Map();
      this.walk(start);
    }
  }

  /** Whether literals keep every run from a node that types would let it get to. */
  rulesOut(expr: Expr): boolean {
    return !this.reached.has(expr) && !this.passedOver.has(expr);
  }

  private readonly walk = (expr: Expr): Stream => {
    if (this.mayHaveExited || !this.visited.has(expr)) return this.passOver(expr);
    this.reached.add(expr);
    this.path.push(expr);
    const stream = this.streamOf(expr);
    this.path.pop();
    return withCount(expr.standIn ? ANY_STREAM : stream, expr.count);
  };

  private streamOf(expr: Expr): Stream {
    switch (expr.kind) {
      case 'constant':
        return streamOfConstant(expr.constant);
      case 'get':
        return this.values.get(expr.variable) ?? ANY_STREAM;
      case 'set': {
        const stream = this.walk(expr.value);
        // Any other variable may be set again by code that is not walked.
        if (expr.variable.holds === 'definition') this.values.set(expr.variable, stream);
        return ANY_STREAM;
      }
      case 'let':
        this.values.set(expr.variable, this.walk(expr.value));
        return this.walk(expr.body);
      case 'scope':
        for (const variable of expr.variables) this.values.delete(variable);
        return this.walk(expr.body);
      case 'sequence':
        return expr.items.flatMap(this.walk);
      case 'each':
        return this.walk(expr.source).flatMap((item) =>
          item === 'gap' ? this.passOver(expr.body) : this.enter(expr.body, [expr.variable], [[item]]),
        );
      case 'if': {
        const truth = truthOf(this.walk(expr.condition));
        const ways = truth === undefined ? [true, false] : [truth];
        const [taken, other] = ways.filter((way) => mayBe(expr.condition, way));
        if (other !== undefined) return this.fork(expr);
        return taken === undefined ? [] : this.walk(taken ? expr.then : expr.otherwise);
      }
      case 'loop': {
        const operands = expr.operands.map(this.walk);
        this.passOver(expr.body);
        return this.enter(expr.body, expr.variables, operands);
      }
      case 'call': {
        const operands = expr.operands.map(this.walk);
        if (this.goesInCircles(expr, operands)) this.fail({ check: expr, calls: [], culprit: undefined });
        return this.call(expr.routine, operands);
      }
      case 'send':
        return this.send(expr);
      case 'admit':
      case 'expect':
      case 'single':
        return this.check(expr)[0] ?? ANY_STREAM;
      case 'operation': {
        const operands = this.check(expr);
        this.mayHaveExited ||= isOperation(expr, 'exit');
        return streamOfOperation(expr, operands);
      }
      case 'fail':
      case 'is':
      case 'object':
      case 'repeat':
        this.check(expr);
        return ANY_STREAM;
    }
  }

  private check(expr: Expr): Stream[] {
    const operands = childrenOf(expr).map(this.walk);
    for (const { body } of calleesOf(expr, this.program)) this.passOver(body);
    if (failsItself(expr)) this.fail({ check: expr, calls: [], culprit: undefined });
    return operands;
  }

  /** It does not matter which way a run goes if it fails on all of them. */
  private fork(expr: Expr): Stream {
    this.passOver(expr);
    const failure = this.unavoidable.of(expr);
    if (failure) this.fail(failure);
    return ANY_STREAM;
  }

  private fail({ check, calls, culprit }: Failure): void {
    if (this.mayHaveExited) return;
    const outer = this.path.slice(0, -1).filter((node) => node.kind === 'call' || node.kind === 'send');
    this.failures.push({
      check,
      calls: [...calls, ...outer.reverse()],
      culprit: culprit ?? this.path.findLast(({ marks }) => marks),
    });
  }

  private send(expr: ExprOf<'send'>): Stream {
    this.walk(expr.receiver);
    const operands = expr.operands.map(this.walk);
    const [method, other] = calleesOf(expr, this.program);
    if (!method || other || mayCallForeign(expr)) return this.fork(expr);
    // The object may have been made by another call than the latest, with other values.
    const { values } = this;
    const [outermost] = this.path;
    const shared = outermost?.kind === 'scope' ? outermost.variables : [];
    this.values = new Map(shared.map((variable) => [variable, values.get(variable) ?? ANY_STREAM]));
    const stream = this.call(method, operands);
    this.values = values;
    return stream;
  }

  /** Whether a type test that is under way is started again on its own value. */
  private goesInCircles(expr: ExprOf<'call'>, [value]: readonly Stream[]): boolean {
    const {
      testsType,
      parameters: [tested],
    } = expr.routine;
    const earlier = this.active.get(expr.routine);
    if (testsType === undefined || !earlier || !tested) return false;
    return isEndlessTest(expr) || isSameValue(earlier[0], value, tested.type);
  }

  private call(routine: Routine, operands: readonly Stream[]): Stream {
    if (this.active.has(routine)) return this.passOver(routine.body);
    this.active.set(routine, operands);
    const stream = this.enter(routine.body, routine.parameters, operands);
    this.active.delete(routine);
    return stream;
  }

  private enter(body: Expr, variables: readonly Variable[], streams: readonly Stream[]): Stream {
    const walks = this.walks.get(body) ?? 0;
    if (walks === MOST_WALKS_OF_A_BODY) return this.passOver(body);
    this.walks.set(body, walks + 1);
    variables.forEach((variable, i) => this.values.set(variable, streams[i] ?? ANY_STREAM));
    return this.walk(body);
  }

  /** After code that may end the run, nothing is sure. */
  private passOver(skipped: Expr): Stream {
    const nodes = new Set([skipped]);
    for (const node of nodes) {
      if (this.passedOver.has(node) || !this.visited.has(node)) continue;
      this.passedOver.add(node);
      this.mayHaveExited ||= isOperation(node, 'exit');
      for (const child of childrenOf(node)) nodes.add(child);
      for (const { body } of calleesOf(node, this.program)) nodes.add(body);
    }
    return ANY_STREAM;
  }
}
