// Reading a composer's syntax tree.
import { literalText } from '../../load.js';
import type { Component, Composer, Rule, Token } from '../../syntax.js';

const BUILT_IN_TOKENS = new Map([
  ['INT', '[+-]?(0|[1-9][0-9]*)'],
  ['NUM', '[+-]?[0-9]+(\\.[0-9]+)?([eE][+-]?[0-9]+)?'],
  ['WS', '\\s+'],
  ['HEX', '[0-9a-fA-F]+'],
]);

export function childrenOf(component: Component): readonly Component[] {
  switch (component.kind) {
    case 'tokens':
    case 'insert':
      return [];
    case 'capture':
    case 'transform':
    case 'update':
      return component.value ? [component.value] : [];
    case 'entry-of':
      return component.key.kind === 'tokens' ? [component.key, ...component.pattern] : component.pattern;
    case 'skip':
    case 'array-of':
    case 'structure-of':
      return component.pattern;
  }
}

const withDescendants = (component: Component): Component[] => [
  component,
  ...childrenOf(component).flatMap(withDescendants),
];

export class Patterns {
  readonly main: readonly Component[];
  readonly rules: ReadonlyMap<string, Rule>;
  /** At any depth, in the main pattern and in all rules. */
  readonly components: readonly Component[];
  /** The names that skips capture. */
  readonly captures: readonly string[];

  constructor({ pattern, rules }: Composer) {
    this.main = pattern;
    this.rules = new Map(rules.map((rule) => [rule.name.text, rule]));
    this.components = [pattern, ...rules.map((rule) => rule.pattern)].flat().flatMap(withDescendants);
    this.captures = [
      ...new Set(
        this.components.flatMap((component) => (component.kind === 'capture' ? [component.name.text] : [])),
      ),
    ];
  }

  get ruleNames(): string[] {
    return [...this.rules.keys(), ...BUILT_IN_TOKENS.keys()];
  }

  ruleOf({ match }: Token): Rule | undefined {
    return match.kind === 'rule-name' ? this.rules.get(match.name.text) : undefined;
  }

  rulesIn(choices: readonly Token[]): Rule[] {
    return choices.flatMap((token) => this.ruleOf(token) ?? []);
  }

  /** The regex of a token that is not a rule, if it is known before the program runs. */
  regexOf(token: Token): string | undefined {
    const { match } = token;
    if (match.kind === 'rule-name')
      return this.ruleOf(token) ? undefined : BUILT_IN_TOKENS.get(match.name.text);
    if (match.kind === 'regex') return literalText(match.pattern);
    const text = match.value.kind === 'string' ? literalText(match.value) : undefined;
    return text?.replace(/[^a-zA-Z0-9]/g, '\\$&');
  }

  /** Updates each rule until no update reports a change. */
  untilStable(update: (rule: Rule) => boolean): void {
    while ([...this.rules.values()].map(update).includes(true));
  }
}
