// Finds the code that cannot succeed: whenever it runs with values to work on, it fails.
import { isArithmetic, isDivision, outcomesOf } from '../arithmetic.js';
import { Count, mayBeEmpty } from '../count.js';
import { diverges, numberConstant, type Expr, type ExprOf, type Program } from '../nodes.js';
import { childrenOf } from '../traverse.js';
import { membersOf, type Type } from '../type.js';
import { PLAIN } from '../label.js';
import { calleesOf } from './call-graph.js';
import { mayBe } from './narrowing.js';

export type Check = ExprOf<'fail' | 'expect' | 'single' | 'operation' | 'call'>;

export interface Failure {
  readonly check: Check;
  /** The calls that lead to it, innermost first. */
  readonly calls: readonly ExprOf<'call' | 'send'>[];
  /** The innermost marked node around it, if there is one so far. */
  readonly culprit: Expr | undefined;
}

/** Reads the facts of an inference that explored the program. */
export class CertainFailures {
  private readonly known = new Map<Expr, Failure | undefined>();

  constructor(
    private readonly program: Program,
    private readonly visited: ReadonlySet<Expr>,
    /** What is assumed of the streams that may or may not have values. */
    private readonly streams: 'have values' | 'may be empty',
  ) {}

  of(expr: Expr): Failure | undefined {
    if (!this.visited.has(expr)) return undefined;
    // Only marked nodes and the bodies of routines are asked for more than once.
    return expr.marks ? this.remembered(expr) : this.find(expr);
  }

  private remembered(expr: Expr): Failure | undefined {
    if (this.known.has(expr) || !this.visited.has(expr)) return this.known.get(expr);
    // Recursion alone is no failure.
    this.known.set(expr, undefined);
    const found = this.find(expr);
    const failure = found && !found.culprit && expr.marks ? { ...found, culprit: expr } : found;
    this.known.set(expr, failure);
    return failure;
  }

  private find(expr: Expr): Failure | undefined {
    if (expr.kind === 'if') {
      const branches = [true, false].filter((outcome) => mayBe(expr.condition, outcome));
      return (
        this.of(expr.condition) ??
        firstIfAll(branches, (taken) => this.of(taken ? expr.then : expr.otherwise))
      );
    }
    if (expr.kind === 'each' && mayBeEmpty(expr.source.count)) {
      // A body that only fails is a check that the stream is empty, which it may well be.
      if (this.streams === 'may be empty' || expr.body.kind === 'fail') return this.of(expr.source);
    }
    const children = childrenOf(expr);
    for (const child of children) {
      const failure = this.of(child);
      if (failure) return failure;
    }
    if (expr.kind !== 'call' && expr.kind !== 'send')
      return failsItself(expr) ? { check: expr, calls: [], culprit: undefined } : undefined;
    if (children.some(diverges) || mayCallForeign(expr)) return undefined;
    const failure = firstIfAll(calleesOf(expr, this.program), ({ body }) => this.remembered(body));
    if (failure) return { ...failure, calls: [...failure.calls, expr] };
    return expr.kind === 'call' && isEndlessTest(expr)
      ? { check: expr, calls: [], culprit: undefined }
      : undefined;
  }
}

function firstIfAll<T>(
  [first, ...others]: readonly T[],
  failureOf: (alternative: T) => Failure | undefined,
): Failure | undefined {
  const failure = first === undefined ? undefined : failureOf(first);
  return failure && others.every(failureOf) ? failure : undefined;
}

export const isEndlessTest = ({ routine }: ExprOf<'call'>): boolean =>
  routine.testsType !== undefined && diverges(routine.result);

export const mayCallForeign = (expr: Expr): boolean =>
  expr.kind === 'send' && membersOf(expr.receiver.type, 'object').some((member) => !member.class);

/** Whether it fails on all the values that its operands yield. */
export function failsItself(expr: Expr): expr is Check {
  return !expr.standIn && isRefusal(expr) && !childrenOf(expr).some(diverges);
}

function isRefusal(expr: Expr): boolean {
  if (expr.kind === 'fail') return true;
  if (expr.kind === 'expect') return diverges(expr);
  if (expr.kind === 'single') return (expr.value.count & Count.one) === 0;
  if (expr.kind !== 'operation') return false;
  const { name } = expr.operation;
  const [first, second] = expr.operands;
  if (name === 'field') return diverges(expr) && !!first && lacksField(first.type, expr.operation.key);
  if (!first || !second) return false;
  if (name === 'position') return isForeignIndex(first.type, second.type);
  if (!isArithmetic(name)) return false;
  const dividesByZero = isDivision(name) && Number(numberConstant(second)) === 0;
  return dividesByZero || outcomesOf(name, first.type, second.type).every((outcome) => outcome === 'clash');
}

/** A structure whose making has failed has a shape, but nothing in its fields. That is no second fault. */
function lacksField(type: Type, key: string): boolean {
  return membersOf(type, 'structure').every(({ shape }) => !shape?.includes(key));
}

function isForeignIndex(indexed: Type, index: Type): boolean {
  const firsts = indexed.members.map((member) => (member.kind === 'array' ? member.origin.label : PLAIN));
  return membersOf(index, 'integer').every(
    ({ label }) => label !== undefined && firsts.every((first) => first !== undefined && first !== label),
  );
}
