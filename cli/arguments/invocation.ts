// What the arguments ask for.
import type { BuildCommand } from '../commands/build/build.js';
import type { CheckCommand } from '../commands/check.js';
import type { EvalCommand } from '../commands/eval/eval.js';
import type { ReferenceTestCommand } from '../commands/test/reference-test.js';
import type { RunCommand } from '../commands/run.js';
import type { TestCommand } from '../commands/test/test.js';
import type { ModuleSettings } from '../modules/prepare.js';

export type Invocation =
  | RunCommand
  | BuildCommand
  | CheckCommand
  | TestCommand
  | EvalCommand
  | ReferenceTestCommand
  | { readonly command: 'lsp' }
  /** Help, the version or a usage error has been printed, and nothing is left to do. */
  | { readonly command: 'exit'; readonly code: number };

export type ModuleFlags = Omit<ModuleSettings, 'modulePath'>;

export const DEFAULT_FLAGS: ModuleFlags = { optimize: 2, strict: false, contracts: true, cache: true };
