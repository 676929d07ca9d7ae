import type { Optimizer } from '../backend-wasm/binaryen.js';
import type { OneLiner } from '../frontend/one-liner.js';
import type { SourceHost } from '../frontend/source-host.js';

export type OptimizationLevel = 0 | 1 | 2;

export interface CheckOptions {
  /** The folder that `module:` paths start from. */
  readonly modulePath?: string | undefined;
  /** In Node this defaults to the file system. */
  readonly host?: SourceHost | undefined;
  /** Whether `requires` and `produces` are checked. Defaults to true. */
  readonly contracts?: boolean | undefined;
}

export interface CheckOnlyOptions extends CheckOptions {
  /** Also warns of arrays that are copied in a loop. That takes about as long as compiling does. */
  readonly copies?: boolean | undefined;
}

export interface CompileOptions extends CheckOptions {
  /** Defaults to 2. */
  readonly optimize?: OptimizationLevel | undefined;
  /**
   * Leaves out Binaryen, which takes most of the time of a compilation. The module is larger, and behaves the same.
   * Level 0 is always built in this way.
   */
  readonly quick?: boolean | undefined;
  /** Builds the file's inline tests instead of its statements. */
  readonly tests?: boolean | undefined;
  /** Builds the file's definitions, for JavaScript to call, instead of its statements. */
  readonly library?: boolean | undefined;
  /** Builds this in place of a file, and reads none. The path only names its chain in messages. */
  readonly oneLiner?: OneLiner | undefined;
  /** Makes errors of the faults that are proven at compile time, instead of warnings. */
  readonly strict?: boolean | undefined;
  /** Also returns the program as text, in this form. */
  readonly emit?: 'ir' | 'wat' | undefined;
  /** Also returns a source map. The module tells tools to find it at `url`, which is relative to its own. */
  readonly sourceMap?: { readonly url: string } | undefined;
  /** Verifies the IR after every pass, and has Binaryen validate the module if it is run. */
  readonly verify?: boolean | undefined;
  /** Stands in for Binaryen, to run it in another thread. */
  readonly optimizer?: Optimizer | undefined;
}
