// What a case of the suite can be.
import type { Program } from '../../runtime/index.js';
import type { Exported } from '../../runtime/library.js';

/** Source text, or a path from the project's root: of a source file, or of a module that is already built. */
export type CaseSource = { readonly source: string } | { readonly file: string };

interface Common {
  readonly name: string;
  readonly optimize?: 0 | 1 | 2;
  /** Builds a program without Binaryen, as the playground does. */
  readonly quick?: true;
  /**
   * Hands over a `WebAssembly.Module`, which was compiled with the string builtins or without. Otherwise the engine
   * loads the file. workerd gets a module of its own compiling either way.
   */
  readonly precompiled?: 'with builtins' | 'without builtins';
}

export interface Outcome {
  /** All that is written to `OUT`. */
  readonly output?: string;
  /** The lines of the report, without its excerpts of source. The file of a `source` is left out of positions. */
  readonly error?: readonly (string | RegExp)[];
}

export interface ProgramCase extends Common, Outcome {
  readonly program: CaseSource;
  readonly args?: readonly string[];
  readonly stdin?: string;
  /** The report may end in a line that says that the chain is cut, since engines record different depths. */
  readonly mayBeCut?: boolean;
  /** What differs in WebKit and Bun, whose stack traces have no offsets. */
  readonly withoutOffsets?: Outcome;
}

/** `use` is sent to the engine as text, so it sees only its argument and the globals. Its result comes back as JSON. */
interface ScriptCase extends Common {
  readonly gives: unknown;
}

export interface LibraryCase extends ScriptCase {
  /** One that is built here is loaded through its generated loader. */
  readonly library: CaseSource;
  readonly use: (load: (options?: object) => Promise<Record<string, Exported>>) => Promise<unknown>;
}

export interface ModuleCase extends ScriptCase {
  readonly program: CaseSource;
  readonly use: (instantiate: (options?: object) => Promise<Program>) => Promise<unknown>;
}

export type Case = ProgramCase | LibraryCase | ModuleCase;
