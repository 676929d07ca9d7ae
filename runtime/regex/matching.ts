// Runs a regex on a text. The result is the right answer, or a failure that names the regex.

import { Failure } from '../faults.js';
import { hasJoinedCharacters } from './canonical.js';
import { OutOfReach, problemWith } from './error.js';
import type { JavaRegex } from './index.js';

/** For a regex compiled as a matcher. */
export function matchesWhole(regex: JavaRegex, text: string): boolean {
  const { respell } = regex;
  return (
    matchEnd(respell && hasJoinedCharacters(text) ? { ...regex, compiled: respell(text) } : regex, text, 0) >=
    0
  );
}

/** Where a composer token that starts at `offset` ends, or -1. Lookaround and anchors see the whole text. */
export function matchEnd(regex: JavaRegex, text: string, offset: number): number {
  try {
    return endOf(regex.compiled.fastest(text), text, offset);
  } catch (error) {
    return retry(regex, error, text, offset, endOf);
  }
}

function endOf(regExp: RegExp, text: string, offset: number): number {
  regExp.lastIndex = offset;
  return regExp.test(text) ? regExp.lastIndex : -1;
}

/** `search` is given a RegExp that starts at 0, and may be called again with another. */
export function searching<Result>(
  regex: JavaRegex,
  text: string,
  search: (regExp: RegExp) => Result,
): Result {
  try {
    const regExp = regex.compiled.fastest(text);
    regExp.lastIndex = 0;
    return search(regExp);
  } catch (error) {
    return retry(regex, error, text, 0, search);
  }
}

/** An error that is not the regex's doing, as when the program has used up the stack, just comes again. */
function retry<Result>(
  { compiled, pattern, site }: JavaRegex,
  error: unknown,
  text: string,
  offset: number,
  attempt: (regExp: RegExp, text: string, offset: number) => Result,
): Result {
  try {
    if (error instanceof OutOfReach) throw error;
    const regExp = compiled.stepwise();
    regExp.lastIndex = offset;
    return attempt(regExp, text, offset);
  } catch (last) {
    throw last instanceof OutOfReach ? new Failure(site, problemWith(pattern, last.message)) : last;
  }
}
