import type { Span } from '../../../ir/source.js';
import type { Advice, DiagnosticCode } from '../../diagnostic.js';

/** An error that waits to be reported, so that all of a file's come in the order of its text. */
export interface Problem extends Advice {
  readonly code: DiagnosticCode;
  readonly message: string;
  readonly span: Span;
}

/** Gives up on the statement being built or on the whole file. */
export class Refusal extends Error {
  constructor(readonly problem: Problem) {
    super(problem.message);
  }
}
