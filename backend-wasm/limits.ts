// What engines accept, by the WebAssembly JavaScript API. Code generation stays within these limits for any
// plausible program, and `excess.ts` looks at the finished module for the others.

export const MOST_FUNCTIONS = 1_000_000;
export const MOST_GLOBALS = 1_000_000;
export const MOST_IMPORTS = 100_000;
export const MOST_EXPORTS = 100_000;
export const MOST_PARAMETERS = 1000;
export const MOST_LOCALS = 50_000;
/** Of `array.new_fixed`. */
export const MOST_FIXED_OPERANDS = 10_000;

// In bytes.
export const LARGEST_MODULE = 2 ** 30;
export const LARGEST_FUNCTION = 7_654_321;
/** Of an import or export. This one is Safari's own. */
export const LONGEST_NAME = 100_000;

// Shares of `MOST_IMPORTS`. The rest is for the support library, the host's functions and pools of strings.
export const MOST_IMPORTED_STRINGS = 80_000;
export const MOST_RECORD_IMPORTS = 10_000;

/** UTF-8 takes at most three bytes for a UTF-16 code unit. */
export const UNITS_IN_ANY_NAME = Math.floor(LONGEST_NAME / 3);

export const fitsName = (text: string): boolean =>
  text.length <= UNITS_IN_ANY_NAME || new TextEncoder().encode(text).length <= LONGEST_NAME;
