// What the driver asks of a language.
import type { LibraryInterface } from '../ir/interface.js';
import type { Program } from '../ir/nodes.js';
import type { Diagnostic, Diagnostics } from './diagnostic.js';
import type { OneLiner } from './one-liner.js';
import type { SourceHost } from './source-host.js';

export interface ReadOptions {
  readonly host: SourceHost;
  readonly modulePath: string | undefined;
  /** Only an analysis can take both the statements and the tests. */
  readonly entries: Program['kind'] | 'both';
  readonly checksContracts: boolean;
  /** If the main file is the chain of one. */
  readonly oneLiner?: OneLiner | undefined;
}

export interface AnalysisOptions {
  /** Of a proven fault. It need not be an error, since the faulty code may never run. */
  readonly severity: Diagnostic['severity'];
  /** Whether to warn of code in the main file that is suspect but cannot fail. */
  readonly lints: boolean;
  /** What is wrong with a pattern, if anything. */
  readonly regexProblem: (pattern: string, use: 'matcher' | 'composer' | 'search') => string | undefined;
}

/** A program whose files have been read. Both methods may add diagnostics. */
export interface Reading {
  /** After errors there may be no program, and any that there is, is of no use. */
  lower(): Program | undefined;
  /** Of a library, this also gives the types. */
  analyse(options: AnalysisOptions): LibraryInterface | undefined;
}

/** Gives nothing if the files have errors that leave too little to go on with. */
export type FrontEnd = (
  path: string,
  options: ReadOptions,
  diagnostics: Diagnostics,
) => Promise<Reading | undefined>;
