/** A place in the source. Lines and columns count from 1, columns and lengths in code points. */
export interface Position {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** How much of `sourceLine` is meant. */
  readonly length: number;
  readonly sourceLine: string;
}

export const isSamePlace = (a: Position, b: Position): boolean =>
  a.file === b.file && a.line === b.line && a.column === b.column;

/** Another place that bears on a message. */
export interface Note {
  readonly message: string;
  readonly position: Position;
}

/** A call of templates, or of a source, sink, operator, composer or processor: what was called, and where. */
export interface Call {
  readonly name: string;
  readonly position: Position;
}

/** A fault in the running program. */
export class TailspinError extends Error {
  override readonly name = 'TailspinError';

  constructor(
    message: string,
    /** The line and column are 0 if one of the engine's own limits was met, and it does not tell where. */
    readonly position: Position,
    /** The calls that led here, innermost first. A recursive tail call leaves no trace. */
    readonly calls: readonly Call[] = [],
    /** The engine does not tell the whole chain, so the outermost calls are missing. */
    readonly hasMoreCalls = false,
    readonly notes: readonly Note[] = [],
  ) {
    super(message);
  }
}

export type LoadProblem =
  | 'old-engine'
  | 'foreign'
  | 'damaged'
  | 'other-version'
  | 'no-such-entry'
  | 'missing-module'
  | 'unreachable'
  | 'forbidden';

/** The module cannot be run at all, or not in the way that was asked for. */
export class LoadError extends Error {
  override readonly name = 'LoadError';

  constructor(
    readonly problem: LoadProblem,
    message: string,
    /** For `missing-module`: its name as the program has it, such as `js:text`. */
    readonly missingModule?: string,
  ) {
    super(message);
  }
}
