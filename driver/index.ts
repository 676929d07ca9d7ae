// The compiler's phases, in order.
import { declarationsOf } from '../bindings/declarations.js';
import { Diagnostics, type Diagnostic } from '../frontend/diagnostic.js';
import type { Reading, ReadOptions } from '../frontend/front-end.js';
import type { SourceHost } from '../frontend/source-host.js';
import { readTailspin } from '../frontend/tailspin/index.js';
import type { LibraryInterface } from '../ir/interface.js';
import { optimize } from '../ir/optimize.js';
import { printProgram } from '../ir/print.js';
import { assemble } from '../backend-wasm/assemble.js';
import { runBinaryen } from '../backend-wasm/binaryen.js';
import { generateModule } from '../backend-wasm/module.js';
import type { SourceMap } from '../backend-wasm/source-map.js';
import type { RecordImports } from '../runtime/abi.js';
import { CompileError } from './compile-error.js';
import { findCopies } from './copies.js';
import type { CheckOnlyOptions, CompileOptions } from './options.js';
import { regexProblem } from './regex-problem.js';
import { isStackOverflow, refuseAsTooDeep } from './too-deep.js';
import { tooLargeForEngines } from './too-large.js';

export { CompileError };
export type { SourceMap };
export { loaderOf, type LoaderOptions } from '../bindings/loader.js';
export type { Diagnostic, DiagnosticCode } from '../frontend/diagnostic.js';
export type { SourceHost } from '../frontend/source-host.js';
export type { CheckOnlyOptions, CheckOptions, CompileOptions, OptimizationLevel } from './options.js';

export interface CompileResult {
  readonly wasm: Uint8Array<ArrayBuffer>;
  /** Warnings. Errors are thrown, as a `CompileError`. */
  readonly diagnostics: Diagnostic[];
  /** What `emit` asked for. */
  readonly text?: string | undefined;
  /** If it was asked for. */
  readonly sourceMap?: SourceMap | undefined;
  /** Of a library: its `.d.ts`, and what `loaderOf` needs to write its `.js`. */
  readonly library?: { readonly declarations: string; readonly records: RecordImports } | undefined;
}

export async function compile(path: string, options: CompileOptions = {}): Promise<CompileResult> {
  const { optimize: level = 2, strict = false, verify = false, emit, optimizer = runBinaryen } = options;
  const diagnostics = new Diagnostics();
  const entries = options.tests ? 'tests' : options.library ? 'library' : 'statements';
  const reading = await read(path, options, entries, diagnostics);
  const within = <T>(phase: () => T): T => withinLimits(path, diagnostics, phase);
  const analyse = (severity: Diagnostic['severity']): LibraryInterface | undefined =>
    within(() => reading?.analyse({ severity, lints: false, regexProblem }));

  const program = within(() => reading?.lower());
  const strictTypes = strict ? analyse('error') : undefined;
  if (!program || diagnostics.hasErrors) throw new CompileError(diagnostics.all);
  within(() => optimize(program, { level, verify }));
  const module = within(() => generateModule(program, level));
  const assembling = within(() =>
    assemble(module, {
      level,
      optimizer: options.quick ? undefined : optimizer,
      validate: verify,
      wantsText: emit === 'wat',
      sourceMapUrl: options.sourceMap?.url,
    }),
  );
  // Warnings can wait until now, when Binaryen may be at work in another thread.
  const types = strict ? strictTypes : analyse('warning');
  const { wasm, text, sourceMap, excess } = await assembling;
  if (excess) throw new CompileError([...diagnostics.all, tooLargeForEngines(module, excess)]);
  const { hostFunctions, ...records } = module.needs;
  return {
    wasm,
    sourceMap,
    diagnostics: diagnostics.all,
    text: emit === 'ir' ? printProgram(program) : text,
    library: types && { declarations: declarationsOf(types, hostFunctions), records },
  };
}

/** Errors and warnings, for the program and its inline tests. */
export async function check(path: string, options: CheckOnlyOptions = {}): Promise<Diagnostic[]> {
  const diagnostics = new Diagnostics();
  const reading = await read(path, options, 'both', diagnostics);
  try {
    withinLimits(path, diagnostics, () => reading?.analyse({ severity: 'error', lints: true, regexProblem }));
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
  }
  const { copies, host } = options;
  if (!copies || !host || diagnostics.hasErrors || path.endsWith('.fear')) return diagnostics.all;
  return [...diagnostics.all, ...(await findCopies(path, { ...options, host }))];
}

function withinLimits<T>(path: string, diagnostics: Diagnostics, phase: () => T): T {
  try {
    return phase();
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    refuseAsTooDeep(path, diagnostics);
    throw new CompileError(diagnostics.all);
  }
}

async function read(
  path: string,
  { host: files, modulePath, contracts = true, oneLiner }: CompileOptions,
  entries: ReadOptions['entries'],
  diagnostics: Diagnostics,
): Promise<Reading | undefined> {
  const host = oneLiner ? hostOfText(oneLiner.chain) : files;
  if (!host) throw new TypeError('Outside Node, the host option must say where source files come from');
  const frontEnd = path.endsWith('.fear')
    ? (await import('../frontend/fearless/index.js')).readFearless
    : readTailspin;
  return frontEnd(path, { host, modulePath, entries, checksContracts: contracts, oneLiner }, diagnostics);
}

function hostOfText(text: string): SourceHost {
  return { read: () => Promise.resolve(text), realPath: (path) => Promise.resolve(path) };
}
