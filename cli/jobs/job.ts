// The pieces of work that commands ask for, and their results. Both can pass between threads.

import type { Dependency } from '../../disk/dependencies.js';
import type { CompileOptions, CompileResult } from '../../driver/index.js';
import type { TestOptions, TestResult } from '../../runtime/index.js';
import type { Report } from '../../runtime/render.js';
import type { FileGrants } from '../../stdlib/files/index.js';
import type { Failure } from '../system/failure.js';

export type PlainOptions = Omit<CompileOptions, 'host' | 'optimizer'>;

export const needsOptimizer = ({ quick, optimize }: PlainOptions): boolean => !quick && optimize !== 0;

export interface Source {
  readonly file: string;
  readonly options: PlainOptions;
}

export interface Check extends Source {
  readonly copies: boolean;
}

export interface Execution {
  readonly file: string;
  readonly wasm: Uint8Array;
  readonly args: readonly string[];
  readonly grants: FileGrants;
}

export type Job =
  | ({ readonly kind: 'check' } & Check)
  | ({ readonly kind: 'compile'; readonly isRepeated?: boolean | undefined } & Source)
  | ({ readonly kind: 'run' } & Execution)
  | ({ readonly kind: 'test'; readonly options: TestOptions } & Execution);

export interface Compiled extends Omit<CompileResult, 'wasm' | 'diagnostics'> {
  readonly wasm: Uint8Array;
  readonly warnings: readonly Report[];
  readonly dependencies: readonly Dependency[];
}

/** A compilation that failed has dependencies too: an edit to one of them may mend it. */
export type Compilation =
  Compiled | { readonly failure: Failure; readonly dependencies: readonly Dependency[] };

/** An `Error` loses its own fields on the way between threads, so it travels as a report. */
export type TestOutcome = Omit<TestResult, 'error'> & { readonly error: Report | undefined };

export interface TestRun {
  readonly outcomes: readonly TestOutcome[];
  /** The tests wrote something that lacks its final newline. */
  readonly endedMidLine: boolean;
}

export interface Results {
  readonly check: readonly Report[];
  readonly compile: Compilation;
  /** The exit code. */
  readonly run: number;
  readonly test: TestRun;
}
