// Strings and interpolations that do not end where the writer thinks they do.
import { TailspinLexer as T } from '../../../../grammar/generated/TailspinLexer.js';
import {
  CharacterContext,
  InterpolationContext,
  QuotedContext,
} from '../../../../grammar/generated/TailspinParser.js';
import type { Fault } from '../attempt.js';
import { lineEnd } from './layout.js';
import { quote, type Mistake } from './mistake.js';

/** How the code after a string tends to start. */
const AFTER_STRING = /\s*(?:->|\.\.\.|[;,!>|\]})]|\/\/|$)/g;

const MOST_SUSPECTS = 3;
const MOST_CLOSINGS = 8;

export function unclosedStrings(fault: Fault): Mistake[] {
  return [
    ...plainDollar(fault),
    ...unclosedInterpolation(fault),
    ...suspects(fault).flatMap((opener) => closings(fault, opener)),
  ];
}

/** The opening quote of the outermost string that the fault is in, or of one that ends just before it. */
export function stringAt(fault: Fault): number | undefined {
  const { tokens, at } = fault;
  const string = fault.rules.findLast((rule) => rule instanceof QuotedContext);
  const opener = string ? fault.firstOf(string) : tokens.opener(at - 1);
  return opener !== undefined && tokens.is(opener, T.STRING_OPEN) ? opener : undefined;
}

/** The opening quote of a string that seems to have swallowed the code up to the fault, past a line end. */
export function runawayString(fault: Fault): number | undefined {
  const { draft, tokens, at } = fault;
  const opener = stringAt(fault);
  if (opener === undefined || fault.isAtEnd) return fault.inside(QuotedContext) && opener;
  // What should have been text touches the quote before it, and what should have been code lacks a `;`.
  const isInsideOut = fault.inside(QuotedContext)
    ? fault.expects(T.INTERPOLATION_CLOSE)
    : tokens.touchesPrevious(at);
  return isInsideOut && lineEnd(draft.text, tokens.startOffset(opener)) < fault.offset ? opener : undefined;
}

/** As in `data 'price in $' <"USD">`, where the closing quote is taken to open another string. */
export function plainDollar({ tokens, at }: Fault): Mistake[] {
  const isLastOfText =
    tokens.is(at - 1, T.INTERPOLATION_OPEN) && tokens.text(at - 1) === '$' && tokens.text(at).startsWith("'");
  if (!isLastOfText) return [];
  const message = 'This dollar sign starts an interpolation';
  return [
    {
      ...tokens.stretch(at - 1, at - 1),
      message,
      help: 'For a plain dollar sign, write `$$`',
      replacement: '$$',
    },
  ];
}

function unclosedInterpolation(fault: Fault): Mistake[] {
  const { draft, tokens, at } = fault;
  const rule = fault.inside(InterpolationContext) ?? fault.inside(CharacterContext);
  if (!rule) return [];
  const opener = fault.firstOf(rule);
  const isClosed =
    tokens.after(opener) > opener + 1 &&
    lineEnd(draft.text, tokens.startOffset(opener)) >= tokens.endOffset(tokens.after(opener) - 1);
  if (isClosed && !fault.expects(T.INTERPOLATION_CLOSE)) return [];
  const marker = tokens.text(opener);
  const message = 'This interpolation is never closed';
  const plain = marker === '$' ? ' For a plain dollar sign, write `$$`' : '';
  // In `'$n. Next'` or `'$a - $b;'`, the parser has read on into the text.
  return [...new Set([at - 1, Math.min(opener + 1, at - 1), opener])].map((last) => {
    const { start, end } = tokens.stretch(opener, last);
    const replacement = `${draft.text.slice(start, end)};`;
    return {
      start,
      end,
      message,
      help: `End it with a semicolon: ${quote(replacement)}.${plain}`,
      replacement,
    };
  });
}

/** The opening quotes of the last strings that run past their line, or up to the fault. Earliest first. */
function suspects(fault: Fault): number[] {
  const { draft, tokens } = fault;
  const [item] = fault.recentItems;
  const openers: number[] = [];
  for (let at = item ? fault.firstOf(item) : 0; at < fault.at; at++) {
    if (!tokens.is(at, T.STRING_OPEN)) continue;
    const next = tokens.after(at);
    const { start, end } = tokens.stretch(at, next - 1);
    const touchesFault = next === at + 1 || next >= fault.at - 1;
    if (touchesFault || draft.text.slice(start, end).includes('\n')) openers.push(at);
  }
  return openers.slice(-MOST_SUSPECTS);
}

/** The places on its first line where a string may have been meant to end. */
function closings({ draft, tokens }: Fault, opener: number): Mistake[] {
  const start = tokens.startOffset(opener);
  const limit = lineEnd(draft.text, start);
  const ends: number[] = [];
  for (let at = opener + 1; tokens.startOffset(at) <= limit; at = tokens.after(at)) {
    if (tokens.is(at, T.INTERPOLATION_OPEN, T.CHARACTER_OPEN)) continue;
    const offset = tokens.startOffset(at);
    if (at === tokens.end) ends.push(offset);
    if (!tokens.is(at, T.TEXT)) break;
    const text = draft.text.slice(offset, Math.min(tokens.endOffset(at), limit));
    for (const { index } of text.matchAll(AFTER_STRING)) ends.push(offset + index);
  }
  return [...new Set(ends)].slice(-MOST_CLOSINGS).map((end) => ({
    start,
    end,
    message: 'This string is never closed',
    help: "End it with `'`",
    replacement: `${draft.text.slice(start, end)}'`,
  }));
}
