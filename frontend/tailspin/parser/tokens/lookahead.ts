// Questions about tokens that the parser has not reached. They step over brackets without parsing the insides.
import { TailspinLexer as T } from '../../../../grammar/generated/TailspinLexer.js';
import type { TokenList } from './token-list.js';

export const REFERENCE_STARTS = [T.DOLLAR, T.SECTION, T.CARET];

/** Values that arithmetic cannot take start with these. */
export const NON_NUMBER_STARTS = [
  T.STRING_OPEN,
  T.UNDERSCORE,
  T.BRACKET_OPEN,
  T.BRACE_OPEN,
  T.BYTES_OPEN,
  T.TAG,
  T.SYMBOL_SET,
];

/** Steps over `name` or `module/name`. */
export function afterName(tokens: TokenList, at: number): number {
  return tokens.is(at + 1, T.SLASH) ? at + 3 : at + 1;
}

/** Steps over fields and lenses. */
function afterPath(tokens: TokenList, start: number, isLens: (at: number) => boolean): number {
  const afterLens = (at: number): number =>
    tokens.is(at, T.PAREN_OPEN) && isLens(at) ? tokens.after(at) : at;
  let at = afterLens(start);
  while (tokens.is(at, T.FIELD)) {
    at = afterName(tokens, at);
    at = afterLens(tokens.is(at, T.HASH) ? at + 1 : at);
  }
  return at;
}

/** Steps over a reference's path, message and arguments. */
export function afterSuffixes(tokens: TokenList, start: number): number {
  let at = afterPath(tokens, start, (opener) => couldBeLens(tokens, opener));
  if (tokens.is(at, T.MESSAGE)) at++;
  return tokens.is(at, T.AMPERSAND) ? tokens.after(at + 1) : at;
}

export function isAssignment(tokens: TokenList, at: number): boolean {
  if (!tokens.is(at, T.STATE)) return tokens.is(at, T.APPEND, T.PREPEND);
  const next = afterPath(tokens, at + 1, () => true);
  return tokens.is(next, T.COLON);
}

/** Whether a value starts here that could not instead continue one, as `-1` could. */
export function startsOperand(tokens: TokenList, at: number): boolean {
  if (tokens.is(at, T.EDGE)) return !startsOperand(tokens, at + 1);
  return tokens.is(at, T.INTEGER, T.FLOAT, T.PAREN_OPEN, ...REFERENCE_STARTS, ...NON_NUMBER_STARTS);
}

export function startsSignedOperand(tokens: TokenList, at: number): boolean {
  if (!tokens.is(at, T.PLUS, T.MINUS)) return false;
  return tokens.is(at + 1, T.INTEGER)
    ? tokens.text(at + 1) !== '0'
    : tokens.is(at + 1, T.FLOAT, ...REFERENCE_STARTS);
}

const NEED_VALUE_BEFORE = [
  ...[T.ARROW, T.TO_SINK, T.TO_MATCHERS, T.TO_STATE, T.ELLIPSIS, T.BANG, T.PAREN_CLOSE],
  ...[T.PLUS, T.MINUS, T.STAR, T.RATIO, T.DIVIDE, T.MOD, T.UNIT, T.DOTS, T.TILDE, T.COLON],
];

/** Whether what follows the parentheses makes sense only if they hold a value. */
export function isUsedAsValue(tokens: TokenList, opener: number): boolean {
  const next = tokens.after(opener);
  return tokens.is(next, ...NEED_VALUE_BEFORE) && !startsSignedOperand(tokens, next);
}

/** Whether the word after a `$` is an operator that has `$` on its left, as in `($ union $b)`. */
export function isOperatorAfterDollar(tokens: TokenList, word: number): boolean {
  const next = afterSuffixes(tokens, afterName(tokens, word));
  // Only parentheses take a unit, so in `($ plus (1 + 2)"m")` they were no lens. An array's origin takes one too.
  return startsOperand(tokens, next) || (tokens.is(next, T.UNIT) && !tokens.is(next + 1, T.COLON));
}

/** Whether the parentheses apply an operator, as in `($a union $b)`. */
export function holdsOperator(tokens: TokenList, opener: number): boolean {
  if (tokens.is(opener + 1, T.KEY)) return false;
  return tokens.holds(opener, (at) => {
    if (!tokens.isWord(at) && !tokens.is(at, T.STATE)) return false;
    const inGrouping = tokens.is(at, T.BY) && tokens.is(at - 1, T.BRACE_CLOSE);
    if (inGrouping || tokens.is(at, T.MOD, T.EDGE) || isAssignment(tokens, at)) return false;
    if (tokens.is(at - 1, T.DOLLAR)) return isOperatorAfterDollar(tokens, at);
    return !tokens.is(at - 1, T.PAREN_OPEN, T.SEMICOLON, T.SLASH, T.HASH, T.CARET, T.ARROW, T.EQUALS);
  });
}

/** Whether the brackets hold something that only a composer's pattern can. */
export function holdsPattern(tokens: TokenList, opener: number): boolean {
  return tokens.holds(opener, (at) => {
    const mayBeSkip = tokens.is(at, T.PAREN_OPEN) && tokens.is(at - 1, T.BRACKET_OPEN, T.BRACE_OPEN);
    if (mayBeSkip || tokens.is(at, T.BRACKET_OPEN, T.BRACE_OPEN)) return holdsPattern(tokens, at);
    if (tokens.is(at, T.DEF)) return tokens.is(at + 1, T.KEY);
    return tokens.is(at, T.ANGLE_OPEN) || (isAssignment(tokens, at) && !tokens.is(at - 1, T.DOLLAR, T.CARET));
  });
}

export function couldBeLens(tokens: TokenList, opener: number): boolean {
  const endsDimension = (at: number): boolean => tokens.is(at, T.SEMICOLON, T.PAREN_CLOSE);
  const first = opener + 1;
  if (tokens.is(first, T.STRING_OPEN) && endsDimension(tokens.after(first))) return false;
  if (tokens.is(first, T.KEY) && !endsDimension(afterKey(tokens, first))) return false;
  const holdsChain = tokens.holds(opener, (at) => tokens.is(at, T.ARROW, T.TO_MATCHERS, T.ELLIPSIS));
  return !holdsChain && !holdsPattern(tokens, opener) && !holdsOperator(tokens, opener);
}

function afterKey(tokens: TokenList, key: number): number {
  const next = afterName(tokens, key);
  return tokens.is(next, T.HASH) ? next + 2 : next + 1;
}

/** Whether the `data` here lists types up to a `local`. */
export function declaresLocalTypes(tokens: TokenList, data: number): boolean {
  let at = data;
  do {
    at = tokens.after(at + 1);
    if (tokens.is(at, T.ANGLE_OPEN)) at = tokens.after(at);
  } while (tokens.is(at, T.COMMA));
  return tokens.is(at, T.LOCAL);
}

export function opensContract(tokens: TokenList, word: number): boolean {
  return tokens.is(word + 1, T.ANGLE_OPEN) && ['requires', 'produces'].includes(tokens.text(word));
}
