// The everyday part of Java's regex syntax, which the compiler understands well enough to tell what a match
// can start with, and often to scan it without the host. Anything else is left to the host alone.
import {
  between,
  complementOf,
  NO_CHARACTERS,
  oneOf,
  overlap,
  SURROGATES,
  unionOf,
  type Characters,
} from './characters.js';

/** Alternatives, each a sequence of greedy repetitions. */
export type Regex = readonly (readonly Repetition[])[];

export interface Repetition {
  readonly of:
    | { readonly kind: 'characters'; readonly set: Characters }
    | { readonly kind: 'group'; readonly regex: Regex };
  readonly min: number;
  readonly max: number;
}

/** How something can begin: with which characters, and whether with none at all. */
export interface Start {
  readonly first: Characters;
  readonly nullable: boolean;
}

export const startOfEither = (starts: readonly Start[]): Start => ({
  first: unionOf(...starts.map(({ first }) => first)),
  nullable: starts.some(({ nullable }) => nullable),
});

export function startOfSequence(starts: readonly Start[]): Start {
  const solid = starts.findIndex(({ nullable }) => !nullable);
  return { first: startOfEither(solid < 0 ? starts : starts.slice(0, solid + 1)).first, nullable: solid < 0 };
}

export function startOfRepetition({ of, min }: Repetition): Start {
  const { first, nullable } =
    of.kind === 'group' ? startOfRegex(of.regex) : { first: of.set, nullable: false };
  return { first, nullable: nullable || min === 0 };
}

export const startOfRegex = (regex: Regex): Start =>
  startOfEither(regex.map((items) => startOfSequence(items.map(startOfRepetition))));

const DIGITS = between('0', '9');
const NAMED_SETS = new Map([
  ['d', DIGITS],
  ['s', oneOf(' \t\n\v\f\r')],
  ['w', unionOf(DIGITS, between('a', 'z'), between('A', 'Z'), oneOf('_'))],
]);
const CONTROLS = new Map([
  ['n', '\n'],
  ['r', '\r'],
  ['t', '\t'],
  ['f', '\f'],
]);
const WITHIN_A_LINE = complementOf(oneOf('\n\r\u0085\u2028\u2029'));

/** `dot` is what `.` matches. */
export function parseSimpleRegex(pattern: string, dot = WITHIN_A_LINE): Regex | undefined {
  if (overlap(oneOf(pattern), SURROGATES)) return undefined;
  let at = 0;
  let isSimple = true;
  const take = (expected: RegExp): RegExpExecArray | null => {
    const match = expected.exec(pattern.slice(at));
    at += match?.[0].length ?? 0;
    return match;
  };
  const giveUp = (): Characters => {
    isSimple = false;
    at = pattern.length;
    return NO_CHARACTERS;
  };

  /** A character as itself, or an escape. */
  const element = (): Characters | string => {
    const [, escaped, plain] = take(/^\\([^])|^([^\\])/) ?? [];
    if (escaped === undefined) return plain ?? giveUp();
    const named = NAMED_SETS.get(escaped.toLowerCase());
    if (named) return NAMED_SETS.has(escaped) ? named : complementOf(named);
    return CONTROLS.get(escaped) ?? (/[a-zA-Z0-9]/.test(escaped) ? giveUp() : escaped);
  };
  const asSet = (value: Characters | string): Characters =>
    typeof value === 'string' ? oneOf(value) : value;

  const characterClass = (): Characters => {
    const isNegated = take(/^\^/);
    const members: Characters[] = [];
    do {
      if (take(/^(?=[[\]]|&&|$)/)) return giveUp();
      const first = element();
      const last = take(/^-(?!\])/) ? (take(/^(?=\[)/) ? giveUp() : element()) : undefined;
      if (last === undefined) members.push(asSet(first));
      else
        members.push(
          typeof first === 'string' && typeof last === 'string' && first <= last
            ? between(first, last)
            : giveUp(),
        );
    } while (!take(/^\]/));
    return isNegated ? complementOf(unionOf(...members)) : unionOf(...members);
  };

  const atom = (): Repetition['of'] => {
    if (take(/^\((\?:|(?!\?))/)) {
      const regex = alternatives();
      if (!take(/^\)/)) giveUp();
      return { kind: 'group', regex };
    }
    const set = take(/^\[/)
      ? characterClass()
      : take(/^\./)
        ? dot
        : take(/^[(^$*+?{]/)
          ? giveUp()
          : asSet(element());
    return { kind: 'characters', set };
  };

  const repetition = (): Repetition => {
    const of = atom();
    const [quantifier, least, comma, most] = take(/^[*+?]|^\{(\d{1,4})(,(\d{1,4})?)?\}/) ?? [];
    if (least === undefined)
      return {
        of,
        min: quantifier === '*' || quantifier === '?' ? 0 : 1,
        max: quantifier === '*' || quantifier === '+' ? Infinity : 1,
      };
    const [min, max] = [Number(least), comma ? Number(most ?? Infinity) : Number(least)];
    if (max < min || max === 0) giveUp();
    return { of, min, max };
  };

  const alternatives = (): Regex => {
    const sequences: Repetition[][] = [];
    do {
      const items: Repetition[] = [];
      while (!take(/^(?=[|)]|$)/)) items.push(repetition());
      sequences.push(items);
    } while (take(/^\|/));
    return sequences;
  };

  const regex = alternatives();
  return isSimple && at === pattern.length ? regex : undefined;
}
