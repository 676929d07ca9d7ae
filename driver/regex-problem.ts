import { compileRegex, RegexError } from '../runtime/regex/index.js';

/** Lets the front end ask the runtime's own translator about a literal pattern. */
export function regexProblem(pattern: string, use: 'matcher' | 'composer' | 'search'): string | undefined {
  try {
    compileRegex(pattern, use);
    return undefined;
  } catch (error) {
    if (error instanceof RegexError) return error.message;
    throw error;
  }
}
