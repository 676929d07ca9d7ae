// Scanning code for regexes that never need to backtrack: the next character always decides.
import { and, bind, ifElse, integer, loop, not, operate, or } from '../build.js';
import type { Expr } from '../nodes.js';
import type { Span } from '../source.js';

import { complementOf, NO_CHARACTERS, overlap, SURROGATES, unionOf, type Characters } from './characters.js';
import {
  startOfRegex,
  startOfRepetition,
  startOfSequence,
  type Regex,
  type Repetition,
} from './simple-regex.js';

const MOST_UNROLLED = 8;

type Mention = () => Expr;

/** `follow`: what the rest of the regex can start with. It is empty where the rest cannot fail. */
export function isScannable(regex: Regex, follow: Characters = NO_CHARACTERS): boolean {
  const starts = regex.map((items) => startOfSequence(items.map(startOfRepetition)));
  const areDistinct = starts.every(
    ({ first, nullable }, i) =>
      !nullable && starts.slice(i + 1).every((other) => !overlap(first, other.first)),
  );
  return (
    (regex.length === 1 || areDistinct) &&
    regex.every((items) =>
      items.every((item, i) => {
        const rest = startOfSequence(items.slice(i + 1).map(startOfRepetition));
        return isScannableRepetition(item, rest.nullable ? unionOf(rest.first, follow) : rest.first);
      }),
    )
  );
}

function isScannableRepetition(item: Repetition, follow: Characters): boolean {
  const { of, min, max } = item;
  const { first } = startOfRepetition(item);
  if ((max === Infinity ? min : max) > MOST_UNROLLED) return false;
  if (max !== min && overlap(first, follow)) return false;
  if (of.kind === 'characters') return true;
  return (
    (max === Infinity ? min : max) <= 1 &&
    !startOfRegex(of.regex).nullable &&
    isScannable(of.regex, max > 1 ? unionOf(first, follow) : follow)
  );
}

export class Scanner {
  /** `unitAt` gives the text's unit at an offset, or -1 past its end. */
  constructor(
    private readonly span: Span,
    readonly unitAt: (offset: Expr) => Expr,
  ) {}

  static ofUnits(span: Span, units: Mention): Scanner {
    return new Scanner(span, (offset) => operate(span, 'codeUnit', units(), offset));
  }

  /** False past the end of the text, where the unit is -1. */
  isIn(unit: Mention, set: Characters): Expr {
    const within = ([first, last]: readonly [number, number]): Expr =>
      first === last
        ? operate(this.span, 'equal', unit(), integer(first))
        : and(
            operate(this.span, 'lessOrEqual', integer(first), unit()),
            operate(this.span, 'lessOrEqual', unit(), integer(last)),
          );
    const outside = complementOf(set);
    return outside.length < set.length
      ? and(this.succeeded(unit()), not(or(...outside.map(within))))
      : or(...set.map(within));
  }

  succeeded(end: Expr): Expr {
    return operate(this.span, 'lessOrEqual', integer(0), end);
  }

  /** Where a match that starts at `start` ends, or -1. */
  scan(regex: Regex, start: Mention): Expr {
    const [first = [], ...others] = regex;
    const end = this.sequence(first, start);
    return others.length === 0
      ? end
      : bind('end', end, (at) => ifElse(this.succeeded(at()), at(), this.scan(others, start)));
  }

  private sequence([first, ...rest]: readonly Repetition[], start: Mention): Expr {
    if (!first) return start();
    if (first.min > 0) {
      const remaining =
        first.max > 1 ? [{ ...first, min: first.min - 1, max: first.max - 1 }, ...rest] : rest;
      const end = this.once(first, start);
      return remaining.length === 0
        ? end
        : bind('end', end, (at) => ifElse(this.succeeded(at()), this.sequence(remaining, at), integer(-1)));
    }
    if (first.max > 1 && first.max !== Infinity)
      return this.sequence([{ ...first, max: 1 }, { ...first, max: first.max - 1 }, ...rest], start);
    const end = loop('offset', start(), (at, again) =>
      bind('end', this.once(first, at, first.max > 1), (next) =>
        ifElse(this.succeeded(next()), first.max > 1 ? again(next()) : next(), at()),
      ),
    );
    return bind('end', end, (at) => this.sequence(rest, at));
  }

  /** Within a run, the two halves of a surrogate pair can be taken one by one. */
  private once({ of }: Repetition, start: Mention, isInRun = false): Expr {
    if (of.kind === 'group') return this.scan(of.regex, start);
    const after = (units: number): Expr => operate(this.span, 'offset', start(), integer(units));
    return bind('unit', this.unitAt(start()), (unit) => {
      const isPair = (): Expr =>
        and(
          this.isIn(unit, [[0xd800, 0xdbff]]),
          bind('unit', this.unitAt(after(1)), (low) => this.isIn(low, [[0xdc00, 0xdfff]])),
        );
      const end = isInRun || !overlap(of.set, SURROGATES) ? after(1) : ifElse(isPair(), after(2), after(1));
      return ifElse(this.isIn(unit, of.set), end, integer(-1));
    });
  }
}
