import { readFileSync, statSync } from 'node:fs';
import type { OptimizationLevel } from '../../driver/options.js';
import { startsLikeWasm } from '../../runtime/load.js';
import type { FileGrants } from '../../stdlib/files/index.js';
import { cached } from './cache.js';
import { CommandError, systemError } from '../system/failure.js';
import type { Compilation, Compiled, Execution, PlainOptions } from '../jobs/job.js';
import type { Performer } from '../threads/performer.js';
import { printReports } from '../system/terminal.js';

export interface CompilerSettings {
  readonly optimize: OptimizationLevel;
  readonly modulePath: string | undefined;
  readonly strict: boolean;
  readonly contracts: boolean;
}

export interface ModuleSettings extends CompilerSettings {
  readonly cache: boolean;
}

export interface ModuleRequest {
  readonly file: string;
  readonly args: readonly string[];
  readonly settings: ModuleSettings;
  readonly grants?: FileGrants;
}

/** Gets the module to run: the file itself if it is built, else from the cache or the compiler. */
export async function prepare(
  entry: 'statements' | 'tests',
  { file, args, grants = {}, settings: { optimize, modulePath, strict, contracts, cache } }: ModuleRequest,
  performer: Performer,
): Promise<Execution> {
  let wasm = readIfBuilt(file);
  if (!wasm) {
    const options = { optimize, modulePath, strict, contracts, tests: entry === 'tests', quick: true };
    const module = await compiled(file, options, cache, performer);
    printReports(module.warnings);
    wasm = module.wasm;
  }
  return { file, wasm, args, grants };
}

export function compiled(
  file: string,
  options: PlainOptions,
  usesCache: boolean,
  performer: Performer,
): Promise<Compiled> {
  const compile = (): Promise<Compiled> =>
    performer.perform({ kind: 'compile', file, options }).then(succeeded);
  return usesCache ? cached(file, options, compile) : compile();
}

export function succeeded(compilation: Compilation): Compiled {
  if ('failure' in compilation) throw new CommandError(compilation.failure);
  return compilation;
}

function readIfBuilt(file: string): Uint8Array | undefined {
  try {
    if (file.endsWith('.wasm')) return readFileSync(file);
    // Only a regular file can be peeked into and still be there for the compiler.
    const contents = statSync(file).isFile() ? readFileSync(file) : undefined;
    return contents && startsLikeWasm(contents) ? contents : undefined;
  } catch (error) {
    if (file.endsWith('.wasm')) throw systemError(`read '${file}'`, error);
    // The compiler says what is wrong with a source file, in the same way for every command.
    return undefined;
  }
}
