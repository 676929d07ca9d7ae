// The roles that a token's neighbours settle, wherever it stands.
import { TailspinLexer as T } from '../../../../grammar/generated/TailspinLexer.js';
import { afterName, isAssignment } from './lookahead.js';
import type { TokenList } from './token-list.js';

const INFIX = [T.PLUS, T.MINUS, T.STAR, T.RATIO, T.DIVIDE, T.MOD, T.DOTS, T.TILDE];

export function refineByNeighbours(tokens: TokenList): void {
  // The roles of words depend on these.
  for (let at = 0; at < tokens.end; at++) {
    if (tokens.type(at) === T.SLASH && !followsModule(tokens, at)) tokens.retype(at, T.RATIO);
  }
  for (let at = 0; at < tokens.end; at++) {
    if (tokens.isWord(at)) tokens.retype(at, roleOfWord(tokens, at));
    else if (tokens.type(at) === T.QUOTED_KEY && !tokens.is(at - 1, T.DEF, T.RULE)) tokens.retype(at, T.KEY);
    else if (tokens.type(at) === T.ARROW) tokens.retype(at, roleOfArrow(tokens, at));
    else if (tokens.type(at) === T.ANGLE_OPEN) markTypeBound(tokens, at);
  }
}

function followsModule(tokens: TokenList, slash: number): boolean {
  return tokens.isWord(slash + 1) && (tokens.isWord(slash - 1) || tokens.is(slash - 1, T.FIELD));
}

function roleOfArrow(tokens: TokenList, at: number): number {
  if (tokens.is(at + 1, T.BANG)) return T.TO_SINK;
  if (tokens.is(at + 1, T.HASH)) return T.TO_MATCHERS;
  return isAssignment(tokens, at + 1) ? T.TO_STATE : T.ARROW;
}

function roleOfWord(tokens: TokenList, at: number): number {
  const type = tokens.type(at);
  if (tokens.is(at - 1, T.SLASH)) return type;
  if (tokens.is(at + 1, T.TICK)) return tokens.is(at + 2, T.COLON) ? T.ORIGIN_TAG : T.TAG;

  const next = afterName(tokens, at);
  const hashed = tokens.is(next, T.HASH);
  if (tokens.is(hashed ? next + 1 : next, T.COLON)) return endsRange(tokens, at) ? type : T.KEY;
  if (hashed && tokens.isWord(next + 1)) return T.SYMBOL_SET;
  if (opensGrouping(tokens, at)) return T.COLLECT;
  return type === T.EDGE && isCalled(tokens, at) ? T.NAME : type;
}

/** In `first..last:2` the colon brings the step. After `<a>+`, though, `last:` is a key. */
function endsRange(tokens: TokenList, at: number): boolean {
  return tokens.is(at, T.EDGE) && tokens.is(at - 1, T.TICK, ...INFIX) && !tokens.is(at - 2, T.ANGLE_CLOSE);
}

function opensGrouping(tokens: TokenList, at: number): boolean {
  if (!tokens.is(at + 1, T.BRACE_OPEN) || tokens.text(at) !== 'collect') return false;
  const endsStream = tokens.is(at - 1, T.EQUALS) && tokens.is(at - 2, T.DOTS);
  return endsStream ? tokens.is(tokens.after(at + 1), T.BY) : tokens.is(at - 1, T.PAREN_OPEN, T.SEMICOLON);
}

/** Whether `first` or `last` names templates rather than an end of an array. */
function isCalled(tokens: TokenList, at: number): boolean {
  if (tokens.is(at + 1, T.PAREN_OPEN, T.FIELD, T.MESSAGE, T.AMPERSAND, T.SLASH, T.HASH)) return true;
  return tokens.is(at - 1, T.ARROW) && !tokens.is(at + 1, ...INFIX);
}

/**
 * A bound closes at the first tick that cannot belong to a tag, as in `<´id´'.*'´ …>`. If they all could, as in
 * `<´id´ name´'.*'>`, the bound is a type's name and closes at the first.
 */
function markTypeBound(tokens: TokenList, angle: number): void {
  const opening = tokens.is(angle + 1, T.TILDE) ? angle + 2 : angle + 1;
  if (!tokens.is(opening, T.TICK)) return;
  const mayEndTag = (at: number): boolean =>
    tokens.is(at - 2, T.TICK, T.BAR, T.EQUALS, T.DOTS, T.TILDE) && tokens.isWord(at - 1);
  const ticks = [...tokens.siblings(opening + 1)].filter((at) => tokens.is(at, T.TICK));
  const closing = ticks.find((at) => !mayEndTag(at)) ?? ticks[0];
  tokens.retype(opening, T.BOUND_TICK);
  if (closing !== undefined) tokens.retype(closing, T.BOUND_TICK);
}
