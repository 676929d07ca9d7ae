// Runs a regex on a text. The result is the right answer, or a failure that names the regex.

import { Failure } from '../faults.js';
import { hasJoinedCharacters } from './canonical.js';
import { sureRegExp } from './engine.js';
import { OutOfReach, problemWith } from './error.js';
import type { JavaRegex } from './index.js';

/** For a regex compiled as a matcher. */
export function matchesWhole(regex: JavaRegex, text: string): boolean {
  const respelled = regex.respell && hasJoinedCharacters(text) ? { ...regex, ...regex.respell(text) } : regex;
  return matchEnd(respelled, text, 0) >= 0;
}

/** Where a composer token that starts at `offset` ends, or -1. Lookaround and anchors see the whole text. */
export function matchEnd(regex: JavaRegex, text: string, offset: number): number {
  try {
    return endOf(regex.regExp, text, offset);
  } catch (error) {
    return retry(regex, error, (regExp) => endOf(regExp, text, offset));
  }
}

function endOf(regExp: RegExp, text: string, offset: number): number {
  regExp.lastIndex = offset;
  return regExp.test(text) ? regExp.lastIndex : -1;
}

/** `search` is given a RegExp that starts at 0, and may be called again with another. */
export function searching<Result>(regex: JavaRegex, search: (regExp: RegExp) => Result): Result {
  try {
    regex.regExp.lastIndex = 0;
    return search(regex.regExp);
  } catch (error) {
    return retry(regex, error, search);
  }
}

/** An error that is not the regex's doing, as when the program has used up the stack, just comes again. */
function retry<Result>(regex: JavaRegex, error: unknown, attempt: (regExp: RegExp) => Result): Result {
  if (error instanceof OutOfReach) throw new Failure(regex.site, problemWith(regex.pattern, error.message));
  try {
    return attempt(sureRegExp(regex.source, regex.mode));
  } catch (again) {
    if (again instanceof OutOfReach) return retry(regex, again, attempt);
    throw again;
  }
}
