// Input, output and the rest of what the host does for every program.
import { Count } from '../count.js';
import { arrayType, FOREIGN, INTEGER, NEVER, STRING } from '../type.js';
import type { Rows } from './traits.js';

export const SYSTEM = {
  write: { type: NEVER, count: Count.none, does: 'output' },
  writeError: { type: NEVER, count: Count.none, does: 'errors' },
  exit: { type: NEVER, count: Count.none, does: 'exits' },
  /** (test, description, array of values that was not one matching value) */
  reportAssertion: { type: NEVER, count: Count.none, does: 'output' },
  /** Fails, with a string as the message. */
  abort: { type: NEVER, does: 'fails' },
  readLine: { type: STRING, count: Count.optional, does: 'input', drawsOnInput: true },
  lines: { type: STRING, count: Count.many, does: 'input', isLazy: true, drawsOnInput: true },
  readText: { type: STRING, does: 'input' },
  /** The same without its line ends. */
  readJoinedLines: { type: STRING, does: 'input' },
  /** The rest of the input, for `openSource`. */
  inputStream: { type: FOREIGN, does: 'input' },
  /** Does nothing, but says that the reader's next step takes from the input. */
  takeInput: { type: NEVER, count: Count.none, does: 'input' },
  arguments: { type: arrayType(STRING) },
  property: { type: STRING, count: Count.optional },
  nanoCount: { type: INTEGER, does: 'world' },
  randomBelow: { type: INTEGER, does: 'world' },
} satisfies Rows;
