// What a front end tells the optimizer about the routines that test values against declared types.
import type { Label } from './label.js';
import type { Routine } from './nodes.js';

export interface TypeTest {
  /** It takes this tag off a value before it looks at it. */
  readonly tag: Label;
  /** A value without the tag passes if it passes one of these. */
  readonly includes: readonly Routine[];
  /** Whether only such values pass. It then includes just one. */
  readonly isAlias: boolean;
  /** Present if it has a second parameter: how many elements at each end of an array it has to look at. */
  readonly scan: Scan | undefined;
}

/** An array passes only if the scan gets past each of its elements, which depends on nothing but that element. */
export interface Scan {
  /** The scan gets past an element that passes this. */
  readonly elementTest: Routine | undefined;
  /** And past no other, apart from raw ones, which it tags first. */
  readonly isClosed: boolean;
}

/** More elements than any array has. */
export const ALL_ELEMENTS = 2 ** 31;
