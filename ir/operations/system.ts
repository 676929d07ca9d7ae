// Input, output and the rest of what the host does for every program.
import { Count } from '../count.js';
import { arrayType, INTEGER, NEVER, STRING } from '../type.js';
import type { Rows } from './traits.js';

export const SYSTEM = {
  write: { type: NEVER, count: Count.none, does: 'output' },
  /** (test, description, array of values that was not one matching value) */
  reportAssertion: { type: NEVER, count: Count.none, does: 'output' },
  /** Fails, with a string as the message. */
  abort: { type: NEVER, does: 'fails' },
  readLine: { type: STRING, count: Count.optional, does: 'input' },
  lines: { type: STRING, count: Count.many, does: 'input', isLazy: true },
  arguments: { type: arrayType(STRING) },
  property: { type: STRING, count: Count.optional },
  nanoCount: { type: INTEGER, does: 'world' },
  randomBelow: { type: INTEGER, does: 'world' },
} satisfies Rows;
