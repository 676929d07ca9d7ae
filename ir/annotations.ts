// What a front end notes on the IR so that it can tell users what inference found. No pass depends on it.
import type { Span } from './source.js';

/** Ties a node to the source text that it was lowered from. All nodes made for that text share one mark. */
export interface Mark {
  readonly span: Span;
  readonly role:
    | 'value' // an expression
    | 'stream' // what a stage yields, or a name holds
    | 'input' // what a stage is fed
    | 'receiver' // what a message is sent to, or a field is read from
    | 'step' // anything else that can fail
    | 'test' // the same, if it yields a boolean
    | 'arm' // its test
    | 'routine' // its body
    | 'result'; // of an export
}

/** Why a check exists. */
export type Cause = Readonly<
  | { kind: 'reported' } // it stands in for code that already has an error
  | { kind: 'arithmetic' }
  | { kind: 'comparison' }
  | { kind: 'declaration'; at: Span }
  | { kind: 'parameters'; of: Span | undefined }
  | { kind: 'message'; name: string; at: Span }
  | { kind: 'unknown'; what: 'parameter' | 'rule' | 'symbol' | 'state'; at: Span; known: readonly string[] }
  | { kind: 'contract' }
>;
