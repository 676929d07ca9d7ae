// The characters that each part of a composer can start with, and that can follow it.
import { cached } from '../../../../ir/cache.js';
import type { Component, Rule, Token, Tokens } from '../../syntax.js';
import {
  ALL_CHARACTERS,
  complementOf,
  NO_CHARACTERS,
  sizeOfSet,
  unionOf,
  type Characters,
} from '../../../../ir/regex/characters.js';
import { childrenOf, type Patterns } from './patterns.js';
import {
  parseSimpleRegex,
  startOfEither,
  startOfRegex,
  startOfSequence,
  type Start,
} from '../../../../ir/regex/simple-regex.js';

export const UNKNOWN_START: Start = { first: ALL_CHARACTERS, nullable: true };
export const EMPTY_START: Start = { first: NO_CHARACTERS, nullable: true };

export class Lookahead {
  private readonly starts = new Map<Rule, Start>();
  private readonly regexStarts = new Map<Token, Start>();
  private readonly follows = new Map<Rule | Tokens, Characters>();

  /** `override` may decide how a token group starts. */
  constructor(
    private readonly patterns: Patterns,
    private readonly hasEffects: (component: Component) => boolean,
    private readonly override: (tokens: Tokens) => Start | undefined = () => undefined,
  ) {
    patterns.untilStable((rule) => {
      const [before, after] = [this.starts.get(rule), startOfSequence(rule.pattern.map(this.startOf))];
      this.starts.set(rule, after);
      return before?.nullable !== after.nullable || sizeOfSet(before.first) !== sizeOfSet(after.first);
    });
  }

  /** A rule that is `unpredictable` may be followed by anything. */
  findFollows(isUnpredictable: (rule: Rule) => boolean): this {
    this.spreadFollow(this.patterns.main, NO_CHARACTERS);
    this.patterns.untilStable((rule) =>
      this.spreadFollow(rule.pattern, isUnpredictable(rule) ? ALL_CHARACTERS : this.followOf(rule)),
    );
    return this;
  }

  followOf(part: Rule | Tokens): Characters {
    return this.follows.get(part) ?? NO_CHARACTERS;
  }

  readonly startOfToken = (token: Token): Start => {
    const rule = this.patterns.ruleOf(token);
    if (rule) return this.starts.get(rule) ?? { first: NO_CHARACTERS, nullable: false };
    return cached(this.regexStarts, token, () => {
      const source = this.patterns.regexOf(token);
      const regex = source === undefined ? undefined : parseSimpleRegex(source);
      return regex ? startOfRegex(regex) : UNKNOWN_START;
    });
  };

  /** Of one repetition. */
  startOfChoice({ inverted, choices }: Tokens): Start {
    if (!inverted) return startOfEither(choices.map(this.startOfToken));
    if (this.patterns.rulesIn(choices).length > 0) return { first: ALL_CHARACTERS, nullable: false };
    // A negation cannot start with a character that is a whole token by itself.
    const stops = choices.flatMap((token) => {
      const [[only, ...rest] = [], ...others] = parseSimpleRegex(this.patterns.regexOf(token) ?? '') ?? [];
      return only?.of.kind === 'characters' && only.min <= 1 && rest.length + others.length === 0
        ? [only.of.set]
        : [];
    });
    return { first: complementOf(unionOf(...stops)), nullable: false };
  }

  readonly startOf = (component: Component): Start => {
    if (component.kind === 'tokens') {
      const start = this.override(component) ?? this.startOfChoice(component);
      return component.multiplier && component.multiplier.kind !== '+' ? { ...start, nullable: true } : start;
    }
    const start = startOfSequence(childrenOf(component).map(this.startOf));
    // Code that runs before anything is consumed must not be skipped on the strength of the next character.
    return start.nullable && this.hasEffects(component) ? UNKNOWN_START : start;
  };

  /** Whether any set grew. A repetition is never followed by another, since a retry does not add any. */
  private spreadFollow(pattern: readonly Component[], follow: Characters): boolean {
    let hasGrown = false;
    let next = follow;
    for (const component of pattern.toReversed()) {
      // An enclosing transform runs again for each way that its contents match, which effects would show.
      if (this.spreadFollow(childrenOf(component), this.hasEffects(component) ? ALL_CHARACTERS : next))
        hasGrown = true;
      const followed =
        component.kind === 'tokens'
          ? [component, ...this.patterns.rulesIn(component.inverted ? [] : component.choices)]
          : [];
      for (const part of followed) {
        const after = unionOf(this.followOf(part), next);
        hasGrown ||= sizeOfSet(after) !== sizeOfSet(this.followOf(part));
        this.follows.set(part, after);
      }
      const { first, nullable } = this.startOf(component);
      next = nullable ? unionOf(first, next) : first;
    }
    return hasGrown;
  }
}
