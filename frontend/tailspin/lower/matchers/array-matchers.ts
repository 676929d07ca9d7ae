// `<origin:[contents](length)>`. Contents are counted in one pass: each element goes to the first that takes it.
import {
  and,
  bind,
  boolean,
  get,
  ifElse,
  integer,
  is,
  loop,
  newMutable,
  not,
  operate,
  or,
  scope,
  sequence,
  set,
  withMutable,
} from '../../../../ir/build.js';
import { tagLabel, unitLabel } from '../../../../ir/label.js';
import type { Expr, Variable } from '../../../../ir/nodes.js';
import type { ArrayPattern, ContentPattern, Matcher, Multiplier } from '../../syntax.js';
import type { Context, Mention } from '../context.js';
import { lowerValue } from '../values/chains.js';
import { expectKind, PLAIN_INTEGER } from '../values/kinds.js';
import { isFromOutside } from '../values/outside.js';
import { DEFAULT_BOUND, lowerCriterion, lowerMatcher } from './matchers.js';

export function lowerArrayPattern(context: Context, pattern: ArrayPattern, array: Mention): Expr {
  const { origin, length, contents, closed, span } = pattern;
  const size = (): Expr => operate(span, 'length', array());
  return and(
    ...(origin ? [lowerOrigin(context, origin, operate(span, 'firstIndex', array()))] : []),
    ...(length
      ? [bind('length', size(), (subject) => lowerCriterion(context, length, subject, DEFAULT_BOUND))]
      : []),
    ...(contents.length > 0 || closed ? [new Contents(context, pattern, array).match()] : []),
  );
}

function lowerOrigin(context: Context, origin: NonNullable<ArrayPattern['origin']>, first: Expr): Expr {
  if (origin.kind === 'at')
    return operate(origin.span, 'equal', first, lowerValue(context, origin.value, 'the first index'));
  return is(first, {
    kind: 'integer',
    label: origin.kind === 'tag' ? tagLabel(origin.tag.text) : unitLabel(origin.unit),
  });
}

export function lowerCount(context: Context, { count }: Extract<Multiplier, { kind: '=' }>): Expr {
  return expectKind(
    count.span,
    lowerValue(context, count, 'the multiplier'),
    'a raw integer as the multiplier',
    PLAIN_INTEGER,
  );
}

class Contents {
  constructor(
    private readonly context: Context,
    private readonly pattern: ArrayPattern,
    private readonly array: Mention,
  ) {}

  match(): Expr {
    const { contents, closed } = this.pattern;
    const [only, other] = contents;
    if (only?.pattern.kind === 'matcher' && !other) {
      const multiplier = only.multiplier?.kind;
      if (!multiplier && !closed) return this.hasSome(only.pattern);
      if (multiplier === '*' || multiplier === '+') return this.hasRepeated(only.pattern, multiplier);
    }
    const counted = contents.map((content) => ({ content, count: newMutable('count') }));
    const allSatisfied = (): Expr =>
      and(...counted.map(({ content, count }) => this.isSatisfied(content, count)));
    // Once every criterion has had its one element, the rest cannot matter.
    const canStopEarly = !closed && contents.every(({ multiplier }) => !multiplier);
    const scan = loop('position', integer(0), (position, again) =>
      ifElse(
        and(this.isInside(position), ...(canStopEarly ? [not(allSatisfied())] : [])),
        counted.reduceRight(
          (otherwise, { content, count }) =>
            bind('taken', this.take(content, count, position), (taken) =>
              ifElse(this.isPositive(taken()), again(this.plus(position(), taken())), otherwise),
            ),
          closed ? boolean(false) : again(this.plus(position(), integer(1))),
        ),
        allSatisfied(),
      ),
    );
    const variables = counted.map(({ count }) => count);
    return scope({ variables }, sequence(...variables.map((count) => set(count, integer(0))), scan));
  }

  /** The most common pattern by far, which needs no counting. */
  private hasSome(matcher: Matcher): Expr {
    return loop('position', integer(0), (position, again) =>
      and(
        this.isInside(position),
        or(this.matchesAt(matcher, position), again(this.plus(position(), integer(1)))),
      ),
    );
  }

  /**
   * The way to declare an array's type. Only misses are counted, so nothing is left of the scan if the type of the
   * elements settles the matcher.
   */
  private hasRepeated(matcher: Matcher, multiplier: '*' | '+'): Expr {
    const { closed, span } = this.pattern;
    if (multiplier === '*') return this.scan(matcher, boolean(!closed));
    return withMutable('misses', integer(0), (misses) => {
      const counted = sequence(set(misses, this.plus(get(misses), integer(1))), boolean(true));
      const hasHit = (position: Mention): Expr => operate(span, 'less', get(misses), position());
      return and(
        closed ? this.scan(matcher, boolean(false)) : this.scan(matcher, counted, hasHit),
        operate(span, 'less', get(misses), operate(span, 'length', this.array())),
      );
    });
  }

  /** Tries every element that is in doubt, for as long as `onMiss` is true. */
  private scan(
    matcher: Matcher,
    onMiss: Expr,
    maySkip: (position: Mention) => Expr = () => boolean(true),
  ): Expr {
    return loop(
      'position',
      integer(0),
      (next, again) =>
        bind('position', this.doubtedFrom(next, maySkip), (position) =>
          ifElse(
            this.isInside(position),
            and(or(this.matchesAt(matcher, position), onMiss), again(this.plus(position(), integer(1)))),
            boolean(true),
          ),
        ),
      { isFinite: true },
    );
  }

  private doubtedFrom(position: Mention, maySkip: (position: Mention) => Expr): Expr {
    const { partialScan } = this.context;
    if (partialScan?.array !== this.pattern) return position();
    const { span } = this.pattern;
    const doubted = (): Expr => get(partialScan.doubted);
    const resumed = this.plus(operate(span, 'length', this.array()), operate(span, 'negate', doubted()));
    return bind('resumed', resumed, (end) => {
      const isInside = and(
        operate(span, 'lessOrEqual', doubted(), position()),
        operate(span, 'less', position(), end()),
      );
      return ifElse(and(isInside, maySkip(position)), end(), position());
    });
  }

  private matchesAt(matcher: Matcher, position: Mention): Expr {
    return bind('element', operate(matcher.span, 'element', this.array(), position()), (element) =>
      lowerMatcher(this.context, matcher, element, {
        kind: 'default',
        isOutside: () => isFromOutside(this.context.lowering, matcher.span, this.array),
      }),
    );
  }

  /** Counts a match at the position, and yields how many elements it took: 0 if there was none. */
  private take({ pattern, multiplier, span }: ContentPattern, count: Variable, position: Mention): Expr {
    const taken =
      pattern.kind === 'run'
        ? withMutable('cursor', position(), (cursor) =>
            ifElse(
              and(...pattern.contents.map((content) => this.takeGreedily(content, cursor))),
              operate(span, 'subtract', get(cursor), position()),
              integer(0),
            ),
          )
        : ifElse(this.matchesAt(pattern, position), integer(1), integer(0));
    return bind('taken', multiplier ? taken : ifElse(this.isPositive(get(count)), integer(0), taken), (n) =>
      sequence(ifElse(this.isPositive(n()), set(count, this.plus(get(count), integer(1)))), n()),
    );
  }

  /** One member of a run: takes elements until it is satisfied, and then for as long as it stays so. */
  private takeGreedily(content: ContentPattern, cursor: Variable): Expr {
    return withMutable('count', integer(0), (count) =>
      loop('satisfied', this.isSatisfied(content, count), (wasSatisfied, again) =>
        bind('position', get(cursor), (position) =>
          bind(
            'taken',
            ifElse(this.isInside(position), this.take(content, count, position), integer(0)),
            (taken) =>
              bind('satisfied', this.isSatisfied(content, count), (isSatisfied) =>
                ifElse(
                  and(this.isPositive(taken()), ifElse(wasSatisfied(), isSatisfied(), boolean(true))),
                  sequence(set(cursor, this.plus(position(), taken())), again(isSatisfied())),
                  wasSatisfied(),
                ),
              ),
          ),
        ),
      ),
    );
  }

  private isSatisfied({ multiplier, span }: ContentPattern, count: Variable): Expr {
    switch (multiplier?.kind) {
      case undefined:
      case '+':
        return this.isPositive(get(count));
      case '*':
        return boolean(true);
      case '?':
        return operate(span, 'lessOrEqual', get(count), integer(1));
      case '=':
        return operate(span, 'equal', get(count), lowerCount(this.context, multiplier));
    }
  }

  private isInside(position: Mention): Expr {
    return operate(this.pattern.span, 'less', position(), operate(this.pattern.span, 'length', this.array()));
  }

  private isPositive(value: Expr): Expr {
    return operate(this.pattern.span, 'less', integer(0), value);
  }

  private plus(a: Expr, b: Expr): Expr {
    return operate(this.pattern.span, 'offset', a, b);
  }
}
