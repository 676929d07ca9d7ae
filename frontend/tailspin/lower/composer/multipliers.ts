// `?`, `*`, `+` and `=n`. Repetition is greedy, never starts at the end of the text, and on a retry only ever
// gives back: the last repetition tries its other matches, and is then dropped.
import {
  and,
  bind,
  boolean,
  each,
  get,
  ifElse,
  integer,
  loop,
  not,
  nothing,
  operate,
  or,
  sequence,
  set,
  sure,
  whileTrue,
} from '../../../../ir/build.js';
import type { Expr, Variable } from '../../../../ir/nodes.js';
import type { Span } from '../../../../ir/source.js';
import type { Multiplier, Tokens } from '../../syntax.js';
import type { Mention } from '../context.js';
import { lowerCount } from '../matchers/array-matchers.js';
import { arrayOf } from '../values/collections.js';
import {
  attemptObject,
  onRetry,
  stepAttempt,
  stepOf,
  succeed,
  valuesOfAttempt,
  type Memory,
  type Part,
} from './part.js';
import type { Setting } from './setting.js';
import { lowerChoice } from './tokens.js';

export function lowerTokens(setting: Setting, tokens: Tokens): Part {
  const { multiplier } = tokens;
  if (!multiplier) return lowerChoice(setting, tokens);
  if (multiplier.kind === '?') return optional(setting, tokens);
  return setting.parser.grammar.retries(tokens)
    ? backtracking(setting, tokens, multiplier)
    : possessive(setting, tokens, multiplier);
}

function hasInput({ parser }: Setting, span: Span): Expr {
  return operate(span, 'less', get(parser.cursor), operate(span, 'unitCount', parser.units()));
}

function optional(setting: Setting, tokens: Tokens): Part {
  const { memory, parser } = setting;
  const choice = lowerChoice(setting, tokens);
  const start = memory.offset('start');
  const isMatched = memory.variable('is-matched', boolean(false));
  const step: Part['step'] = (retry) =>
    and(
      onRetry(retry, () => get(isMatched), succeed(set(start, get(parser.cursor)))),
      succeed(
        set(
          isMatched,
          and(
            onRetry(retry, () => boolean(true), hasInput(setting, tokens.span)),
            stepOf(choice, retry),
          ),
        ),
        ifElse(get(isMatched), nothing(), set(parser.cursor, get(start))),
      ),
    );
  return {
    step,
    values: () => ifElse(get(isMatched), choice.values()),
    retries: parser.grammar.retries(tokens),
  };
}

/** How many repetitions a multiplier takes. */
class Limits {
  constructor(
    private readonly setting: Setting,
    private readonly multiplier: Multiplier,
  ) {}

  isSatisfiedBy(count: Expr): Expr {
    const { multiplier } = this;
    if (multiplier.kind === '=')
      return operate(multiplier.span, 'equal', count, lowerCount(this.setting.context, multiplier));
    return operate(multiplier.span, 'lessOrEqual', integer(multiplier.kind === '+' ? 1 : 0), count);
  }

  /** Repeats `attempt`, and runs `keep` after each match. One that changes nothing would repeat forever. */
  repeatGreedily(
    count: Mention,
    attempt: (then: (keep: (start: Mention) => Expr, next: Expr) => Expr) => Expr,
  ): Expr {
    const { setting, multiplier } = this;
    const { span } = multiplier;
    const { cursor } = setting.parser;
    const wantsMore = multiplier.kind === '=' ? [not(this.isSatisfiedBy(count()))] : [];
    return loop('start', get(cursor), (start, again) => {
      const stop = (): Expr => set(cursor, start());
      const isUseful = (): Expr =>
        or(
          boolean(setting.parser.grammar.updatesState),
          operate(span, 'less', start(), get(cursor)),
          not(this.isSatisfiedBy(count())),
        );
      const tried = attempt((keep, matches) =>
        ifElse(and(matches, isUseful()), sequence(keep(start), again(get(cursor))), stop()),
      );
      return ifElse(and(hasInput(setting, span), ...wantsMore), tried);
    });
  }
}

function possessive(setting: Setting, tokens: Tokens, multiplier: Multiplier): Part {
  const { memory, isWanted } = setting;
  const { span } = tokens;
  const limits = new Limits(setting, multiplier);
  const choice = lowerChoice(setting, tokens);
  const [values, count] = [memory.variable('repeated'), memory.offset('count')];
  const keep = (): Expr =>
    sequence(
      set(count, operate(span, 'offset', get(count), integer(1))),
      isWanted ? choice.values() : nothing(),
    );
  const step = (): Expr =>
    sequence(
      set(count, integer(0)),
      set(
        values,
        limits.repeatGreedily(
          () => get(count),
          (then) => then(keep, choice.step(undefined)),
        ),
      ),
      limits.isSatisfiedBy(get(count)),
    );
  return { step, values: () => get(values), retries: false };
}

/** Attempts that are still standing, each with an offset to return to. */
export class AttemptStack {
  private readonly attempts: Variable;
  private readonly offsets: Variable;

  constructor(
    memory: Memory,
    private readonly span: Span,
  ) {
    this.attempts = memory.variable('attempts');
    this.offsets = memory.variable('offsets');
  }

  clear(): Expr {
    return sequence(
      ...[this.attempts, this.offsets].map((stack) => set(stack, arrayOf(this.span, nothing()))),
    );
  }

  readonly size = (): Expr => operate(this.span, 'length', this.read(this.attempts));

  hasAny(): Expr {
    return operate(this.span, 'less', integer(0), this.size());
  }

  push(attempt: Expr, offset: Expr): Expr {
    const add = (stack: Variable, value: Expr): Expr =>
      set(stack, operate(this.span, 'append', this.read(stack), value));
    return sequence(add(this.attempts, attempt), add(this.offsets, offset));
  }

  pop(): Expr {
    return sequence(
      ...[this.offsets, this.attempts].map((stack) =>
        set(stack, operate(this.span, 'removeElement', this.read(stack), this.last())),
      ),
    );
  }

  topAttempt(): Expr {
    return operate(this.span, 'element', this.read(this.attempts), this.last());
  }

  topOffset(): Expr {
    return operate(this.span, 'element', this.read(this.offsets), this.last());
  }

  all(): Expr {
    return operate(this.span, 'deconstruct', this.read(this.attempts));
  }

  private last(): Expr {
    return operate(this.span, 'offset', this.size(), integer(-1));
  }

  private read(stack: Variable): Expr {
    return sure(this.span, get(stack));
  }
}

/** Retries an attempt until it has no match left, which undoes what it did to the state. */
export const exhaust = (span: Span, attempt: Mention): Expr =>
  whileTrue(stepAttempt(span, attempt(), boolean(true)), nothing());

function backtracking(setting: Setting, tokens: Tokens, multiplier: Multiplier): Part {
  const { span } = tokens;
  const limits = new Limits(setting, multiplier);
  const stack = new AttemptStack(setting.memory, span);
  const repetition = attemptObject(span, 'repetition', (memory) =>
    lowerChoice({ ...setting, memory }, tokens),
  );

  const first = sequence(
    stack.clear(),
    limits.repeatGreedily(stack.size, (then) =>
      bind('attempt', repetition, (attempt) =>
        then((start) => stack.push(attempt(), start()), stepAttempt(span, attempt(), boolean(false))),
      ),
    ),
    boolean(true),
  );
  const giveBack = (): Expr =>
    and(
      stack.hasAny(),
      or(
        stepAttempt(span, stack.topAttempt(), boolean(true)),
        succeed(set(setting.parser.cursor, stack.topOffset()), stack.pop()),
      ),
    );
  const rewind = sequence(
    whileTrue(
      stack.hasAny(),
      sequence(
        exhaust(span, () => stack.topAttempt()),
        stack.pop(),
      ),
    ),
    boolean(false),
  );
  return {
    step: (retry) => and(onRetry(retry, giveBack, first), or(limits.isSatisfiedBy(stack.size()), rewind)),
    values: () => each('attempt', stack.all(), (attempt) => valuesOfAttempt(span, attempt())),
    retries: true,
  };
}
