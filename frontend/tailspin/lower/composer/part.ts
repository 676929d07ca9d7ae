// The protocol by which the parts of a composer match, and match again when what follows them has failed.
import {
  and,
  boolean,
  get,
  ifElse,
  integer,
  loopOver,
  newClass,
  newMutable,
  newRoutine,
  newVariable,
  noDeclarations,
  object,
  repeat,
  scope,
  send,
  sequence,
  sequenceOf,
  set,
  type Declarations,
} from '../../../../ir/build.js';
import type { Expr, Variable } from '../../../../ir/nodes.js';
import type { Span } from '../../../../ir/source.js';
import type { Mention } from '../context.js';

/** Whether a part is asked for another match. Where that can never happen there is nothing to ask. */
export type Retry = Mention | undefined;

export interface Part {
  /**
   * Matches at the cursor or, on a retry, gives up the last match for the next. Yields whether there was one,
   * and if so leaves the cursor after it. Generated once.
   */
  readonly step: (retry: Retry) => Expr;
  /** What the present match produces. */
  readonly values: () => Expr;
  /** If not, `step` is never asked to retry. */
  readonly retries: boolean;
}

/** The variables in which parts keep their matches, for one attempt at a rule. */
export class Memory {
  readonly declarations: Declarations = noDeclarations();
  private readonly initialization: Expr[] = [];

  variable(name: string, initial?: Expr): Variable {
    const variable = newMutable(name);
    this.declarations.variables.push(variable);
    if (initial) this.initialization.push(set(variable, initial));
    return variable;
  }

  offset(name: string): Variable {
    return this.variable(name, integer(0));
  }

  around(body: Expr): Expr {
    return scope(this.declarations, sequence(...this.initialization, body));
  }
}

export const succeed = (...actions: Expr[]): Expr => sequence(...actions, boolean(true));

export const onRetry = (retry: Retry, again: () => Expr, first: Expr): Expr =>
  retry ? ifElse(retry(), again(), first) : first;

/** Steps any part, whether or not it can retry. */
export function stepOf(part: Part, retry: Retry): Expr {
  return part.retries ? part.step(retry) : onRetry(retry, () => boolean(false), part.step(undefined));
}

export function sequenceOfParts(parts: readonly Part[]): Part {
  const step = (list: readonly Part[], retry: Retry): Expr => {
    const [first, ...rest] = list;
    if (!first) return onRetry(retry, () => boolean(false), boolean(true));
    if (rest.length === 0) return stepOf(first, retry);
    if (!first.retries)
      return and(
        onRetry(retry, () => boolean(true), first.step(undefined)),
        step(rest, retry),
      );
    // Each time the rest runs out of matches, the first part is asked for its next.
    const head = { name: 'backtrack' };
    const [retryFirst, retryRest] = [newVariable('retry-first'), newVariable('retry-rest')];
    const body = ifElse(
      ifElse(
        get(retryRest),
        boolean(true),
        first.step(() => get(retryFirst)),
      ),
      ifElse(
        step(rest, () => get(retryRest)),
        boolean(true),
        repeat(head, [boolean(true), boolean(false)]),
      ),
      boolean(false),
    );
    return loopOver(head, [retryFirst, retryRest], [boolean(false), retry?.() ?? boolean(false)], body);
  };
  return {
    step: (retry) => step(parts, retry),
    values: () => sequenceOf(parts.map((part) => part.values())),
    retries: parts.some(({ retries }) => retries),
  };
}

/** Runs `after` each time the part matches. It yields whether the match stands. */
export function afterMatch(part: Part, after: () => Expr, values: () => Expr): Part {
  return { retries: part.retries, step: (retry) => and(part.step(retry), after()), values };
}

/** A match that must outlive the code that made it, such as one of many repetitions, is an object. */
export function attemptObject(span: Span, name: string, build: (memory: Memory) => Part): Expr {
  const memory = new Memory();
  const part = build(memory);
  const retry = newVariable('retry');
  const attempts = newClass(name, [
    [
      'step',
      newRoutine(
        `${name}-step`,
        span,
        [retry],
        stepOf(part, () => get(retry)),
      ),
    ],
    ['values', newRoutine(`${name}-values`, span, [], part.values())],
  ]);
  memory.declarations.classes.push(attempts);
  return memory.around(object(attempts));
}

export const stepAttempt = (span: Span, attempt: Expr, retry: Expr): Expr =>
  send(span, attempt, 'step', retry);
export const valuesOfAttempt = (span: Span, attempt: Expr): Expr => send(span, attempt, 'values');
