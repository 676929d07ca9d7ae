// A composer's pattern mixes values with brackets of its own, and needs no commas. Where both readings are
// possible, these choose as the reference implementation does: brackets belong to the pattern if they can.
import { TailspinLexer as T } from '../../../../grammar/generated/TailspinLexer.js';
import {
  afterName,
  afterSuffixes,
  holdsOperator,
  holdsPattern,
  isAssignment,
  isUsedAsValue,
  NON_NUMBER_STARTS,
  REFERENCE_STARTS,
  startsOperand,
  startsSignedOperand,
} from './lookahead.js';
import type { TokenList } from './token-list.js';

/** Whether the parentheses after a component are a skip. */
export function isTrailingSkip(tokens: TokenList, opener: number): boolean {
  return holdsPattern(tokens, opener) || !(isUsedAsValue(tokens, opener) || holdsOperator(tokens, opener));
}

/** Where a component is due, parentheses that could be one are a skip only if another comes after them. */
export function isLeadingSkip(tokens: TokenList, opener: number): boolean {
  if (holdsPattern(tokens, opener) || tokens.is(opener - 1, T.STRUCTURE_OF)) return true;
  if (tokens.is(opener + 1, ...NON_NUMBER_STARTS)) return isTrailingSkip(tokens, opener);
  let next = tokens.after(opener);
  while (tokens.is(next, T.PAREN_OPEN) && holdsPattern(tokens, next)) next = tokens.after(next);
  return startsComponent(tokens, next) && isTrailingSkip(tokens, opener);
}

function startsComponent(tokens: TokenList, at: number): boolean {
  return tokens.is(at, T.ANGLE_OPEN, T.KEY) || startsOperand(tokens, at) || startsSignedOperand(tokens, at);
}

/** Square brackets hold a pattern, unless they use what only an array literal has. */
export function isArrayOf(tokens: TokenList, opener: number): boolean {
  const startsItem = (at: number): boolean => at === opener + 1 || tokens.is(at - 1, T.COMMA);
  return !tokens.holds(
    opener,
    (at) => tokens.is(at, T.TO_MATCHERS) || (tokens.is(at, T.BY) && startsItem(at)),
  );
}

/** Braces hold a pattern if every member is a token matcher or has a key, or if they hold just one skip. */
export function isStructureOf(tokens: TokenList, opener: number): boolean {
  const first = opener + 1;
  if (tokens.is(first, T.BRACE_CLOSE) || holdsPattern(tokens, opener)) return true;
  if (tokens.is(first, T.PAREN_OPEN) && tokens.is(tokens.after(first), T.BRACE_CLOSE)) {
    return isTrailingSkip(tokens, first);
  }
  const isMember = (start: number): boolean => {
    let at = start;
    while (tokens.is(at, T.PAREN_OPEN)) at = tokens.after(at);
    return tokens.is(at, T.KEY);
  };
  const needsLiteral = (at: number): boolean =>
    tokens.is(at, T.TO_MATCHERS) || (tokens.is(at, T.COMMA) && !isMember(at + 1));
  return isMember(first) && !tokens.holds(opener, needsLiteral);
}

/** Whether the word after a `$` starts the next part of the composer instead of naming a value. */
export function startsNextPart(tokens: TokenList, word: number): boolean {
  if (tokens.touchesPrevious(word)) return false;
  return tokens.is(word, T.KEY, T.END, T.RULE, T.DEF) || isAssignment(tokens, word);
}

/** Whether the arithmetic that goes on at this operator is the lower bound of a range. */
export function leadsToRange(tokens: TokenList, operator: number): boolean {
  let at = operator;
  while (tokens.is(at, T.PLUS, T.MINUS, T.STAR, T.RATIO, T.DIVIDE, T.MOD)) {
    at = afterFactor(tokens, tokens.is(at + 1, T.PLUS, T.MINUS) ? at + 2 : at + 1);
  }
  return tokens.is(at, T.DOTS, T.TILDE);
}

function afterFactor(tokens: TokenList, start: number): number {
  let at = tokens.after(start);
  if (tokens.is(start, ...REFERENCE_STARTS)) {
    const named = tokens.isWord(at) || tokens.is(at, T.STATE);
    at = afterSuffixes(tokens, named ? afterName(tokens, at) : at);
  }
  return tokens.is(at, T.UNIT) ? at + 1 : at;
}

/** Whether the composer here starts with `chain -> @: value;`. No other `-> @:` stands outside its skips. */
export function isFedComposer(tokens: TokenList, composer: number): boolean {
  for (const at of tokens.siblings(composer + 2)) {
    if (tokens.is(at, T.TO_STATE)) return true;
    if (tokens.is(at, T.END) && tokens.isWord(at + 1)) break;
  }
  return false;
}
