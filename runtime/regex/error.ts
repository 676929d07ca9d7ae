/** A pattern that Java rejects, or one that JavaScript's engine cannot match in the same way. */
export class RegexError extends Error {
  override readonly name = 'RegexError';
}

/** The text needs more memory or time than a match may take. */
export class OutOfReach extends Error {}

export function problemWith(pattern: string, problem: string): string {
  return `regular expression '${pattern}': ${problem}`;
}

export function reject(problem: string): never {
  throw new RegexError(problem);
}

/** For valid Java that has no faithful translation: an error is better than a different match. */
export function unsupported(construct: string): never {
  reject(`${construct} is not supported`);
}
