import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, relative, sep } from 'node:path';
import type { CompileOptions } from '../../../driver/options.js';
import { writeAtomically } from '../../../disk/atomic-write.js';
import type { Dependency } from '../../../disk/dependencies.js';
import { STDOUT, writeAll } from '../../system/descriptors.js';
import { ExitCode, systemError, usageError } from '../../system/failure.js';
import type { Compilation } from '../../jobs/job.js';
import type { Performer } from '../../threads/performer.js';
import { libraryFiles, loaderWarnings } from './library-files.js';
import { succeeded, type CompilerSettings } from '../../modules/prepare.js';
import { checkOutput, libraryPaths } from './outputs.js';
import { printReports } from '../../system/terminal.js';

export interface BuildCommand extends CompilerSettings {
  readonly command: 'build';
  readonly file: string;
  /** Missing only with `emit`. */
  readonly output?: string | undefined;
  readonly sourceMap?: boolean;
  readonly library?: boolean;
  readonly watch?: boolean;
  readonly emit?: CompileOptions['emit'];
}

export async function build(command: BuildCommand, performer: Performer): Promise<number> {
  checkOutput(command);
  deliver(command, await compileFor(command, performer));
  return ExitCode.success;
}

export function compileFor(command: BuildCommand, performer: Performer): Promise<Compilation> {
  const { file, output = '', emit, optimize, modulePath, strict, contracts, sourceMap, library } = command;
  const map = sourceMap ? { url: asUrl(basename(mapPathOf(command, output))) } : undefined;
  const options = { optimize, modulePath, strict, contracts, emit, library, sourceMap: map };
  return performer.perform({ kind: 'compile', file, options, isRepeated: command.watch });
}

/** Shows the warnings and writes the results, or throws why there are none. */
export function deliver(command: BuildCommand, compilation: Compilation): void {
  const { output, emit } = command;
  const compiled = succeeded(compilation);
  printReports(compiled.warnings);
  const text = `${compiled.text?.trimEnd() ?? ''}\n`;
  if (output === undefined) return writeAll(STDOUT, text);
  if (isAmong(output, compiled.dependencies)) throw usageError(`'${output}' is one of the program's sources`);

  if (emit) save(output, text);
  else if (compiled.library) {
    const paths = libraryPaths(output);
    const bindings = libraryFiles(paths, compiled.library);
    for (const [path, contents] of [[paths.module, compiled.wasm] as const, ...bindings])
      save(path, contents);
    printReports(loaderWarnings(paths));
  } else save(output, compiled.wasm);

  if (compiled.sourceMap) {
    const mapFile = mapPathOf(command, output);
    const sources = compiled.sourceMap.sources.map((path) => asUrl(relative(dirname(mapFile), path)));
    save(mapFile, JSON.stringify({ ...compiled.sourceMap, sources }));
  }
}

function mapPathOf({ library }: BuildCommand, output: string): string {
  return `${library ? libraryPaths(output).module : output}.map`;
}

const asUrl = (relativePath: string): string => relativePath.split(sep).map(encodeURIComponent).join('/');

function isAmong(file: string, dependencies: readonly Dependency[]): boolean {
  const real = (path: string): string => (existsSync(path) ? realpathSync(path) : path);
  return dependencies.some(({ question, path }) => question === 'read' && real(path) === real(file));
}

function save(file: string, contents: Uint8Array | string): void {
  try {
    writeAtomically(file, contents);
  } catch (error) {
    throw systemError(`write '${file}'`, error);
  }
}
