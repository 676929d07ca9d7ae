// Which parts of a composer can never usefully give back input. Those compile to straight code that keeps no
// record for backtracking.
import type { Component, Rule, Token, Tokens } from '../../syntax.js';
import { overlap } from '../../../../ir/regex/characters.js';
import { EMPTY_START, Lookahead, UNKNOWN_START } from './lookahead.js';
import { childrenOf, type Patterns } from './patterns.js';
import type { Start } from '../../../../ir/regex/simple-regex.js';

export class Grammar {
  /** If so, a match that takes no input may still change what matches next. */
  readonly updatesState: boolean;
  readonly lookahead: Lookahead;
  private readonly leftmost = new Map<Rule, Set<Rule>>();
  private readonly retrying = new Set<Rule>();
  /** Each `(<WS>?)`, and the lookahead that holds when one of them has just given back its space. */
  private readonly skippedSpaces = new Set<Tokens>();
  private readonly beforeSpace: Lookahead;

  constructor(
    readonly patterns: Patterns,
    hasEffects: (component: Component) => boolean,
  ) {
    const { components } = patterns;
    this.updatesState = components.some(({ kind }) => kind === 'update');
    this.lookahead = new Lookahead(patterns, hasEffects);
    patterns.untilStable((rule) => this.updateLeftmost(rule));
    this.lookahead.findFollows(this.isLeftRecursive);

    const skipped =
      this.updatesState || components.some(hasEffects)
        ? []
        : components.flatMap((part) => (part.kind === 'skip' ? part.pattern : []));
    for (const part of skipped)
      if (part.kind === 'tokens' && this.isOptionalSpace(part)) this.skippedSpaces.add(part);
    this.beforeSpace = new Lookahead(patterns, hasEffects, (tokens) =>
      this.startBeforeSpace(tokens),
    ).findFollows(this.isLeftRecursive);

    patterns.untilStable((rule) => {
      const isNew =
        !this.retrying.has(rule) && (this.isLeftRecursive(rule) || rule.pattern.some(this.retries));
      if (isNew) this.retrying.add(rule);
      return isNew;
    });
  }

  /** Whether the token can get to `rule` without consuming anything. */
  leadsTo(token: Token, rule: Rule): boolean {
    const called = this.patterns.ruleOf(token);
    return called !== undefined && (called === rule || (this.leftmost.get(called)?.has(rule) ?? false));
  }

  readonly isLeftRecursive = (rule: Rule): boolean => this.leftmost.get(rule)?.has(rule) ?? false;

  readonly ruleRetries = (rule: Rule): boolean => this.retrying.has(rule);

  /** Whether a component has anything to do when what follows it fails: match differently, or undo a change. */
  readonly retries = (component: Component): boolean => {
    if (component.kind === 'update') return true;
    if (component.kind !== 'tokens') return childrenOf(component).some(this.retries);
    return (
      (!component.inverted && this.patterns.rulesIn(component.choices).some(this.ruleRetries)) ||
      this.givesBack(component)
    );
  };

  /** Giving back a repetition helps only if what follows can start the way the repetition did. */
  private givesBack(tokens: Tokens): boolean {
    if (!tokens.multiplier || tokens.multiplier.kind === '=') return false;
    const { first, nullable } = this.lookahead.startOfChoice(tokens);
    const following = this.skippedSpaces.has(tokens) ? this.beforeSpace : this.lookahead;
    return nullable || overlap(first, following.followOf(tokens));
  }

  private isOptionalSpace({ inverted, multiplier, choices: [only, other] }: Tokens): boolean {
    const isSpace = only !== undefined && !other && !only.tag && this.patterns.regexOf(only) === '\\s+';
    return isSpace && !inverted && (multiplier?.kind === '?' || multiplier?.kind === '*');
  }

  /**
   * If space is given back only for the next `(<WS>?)` to skip it, the parse goes on exactly as it just did.
   * That fails to hold once something in between could decide differently on seeing the space.
   */
  private startBeforeSpace(tokens: Tokens): Start | undefined {
    if (this.skippedSpaces.has(tokens)) return EMPTY_START;
    const start = this.lookahead.startOfChoice(tokens);
    if (start.nullable) return UNKNOWN_START;
    return tokens.inverted || tokens.choices.length > 1 ? start : undefined;
  }

  private updateLeftmost(rule: Rule): boolean {
    const inSequence = (pattern: readonly Component[]): Rule[] => {
      const solid = pattern.findIndex((component) => !this.lookahead.startOf(component).nullable);
      return (solid < 0 ? pattern : pattern.slice(0, solid + 1)).flatMap((component) =>
        component.kind === 'tokens'
          ? this.patterns.rulesIn(component.choices)
          : inSequence(childrenOf(component)),
      );
    };
    const before = this.leftmost.get(rule);
    const reached = new Set(
      inSequence(rule.pattern).flatMap((called) => [called, ...(this.leftmost.get(called) ?? [])]),
    );
    this.leftmost.set(rule, reached);
    return reached.size !== before?.size;
  }
}
