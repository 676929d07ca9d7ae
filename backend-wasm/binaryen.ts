// The one file that knows Binaryen. It takes most of a second to load, so that waits until it is needed.
import type Binaryen from 'binaryen';
import { decode } from '@jridgewell/sourcemap-codec';
import { present } from '../ir/invariant.js';
import { functionBodies, withoutSourceMapUrl } from './sections.js';
import type { Binary } from './wasm/binary.js';
import type { Name, Place } from './wasm/tree.js';

/** It is plain data, so that it can be sent to another thread. */
export interface OptimizerJob {
  /** With a `locationOf` each call. */
  readonly wat: string;
  readonly level: 1 | 2;
  readonly validate: boolean;
  readonly wantsText: boolean;
  /** Patterns for the names of functions. */
  readonly neverInlined: readonly string[];
  /** The functions that run just once. */
  readonly runOnce: readonly Name[];
  /** Those that nothing is to be inlined into, and those that they call. */
  readonly plain: { readonly functions: readonly Name[]; readonly callees: readonly Name[] };
}

export interface Optimized extends Binary {
  readonly text?: string | undefined;
}

/** A debug location, whose line stands for the place. Lines count from 1 here, and from 0 in a source map. */
export const locationOf = (place: Place): string => `;;@ place:${place + 1}:0`;

/** The typings have these on modules, and the code on the package. */
interface FunctionSetters {
  setBody: (func: Binaryen.FunctionRef, body: Binaryen.ExpressionRef) => void;
}

/** Listed one by one: with all features on, Binaryen may emit what engines reject. */
const FEATURES = [
  'GC',
  'ReferenceTypes',
  'MutableGlobals',
  'BulkMemory',
  'BulkMemoryOpt',
  'SignExt',
  'NontrappingFPToInt',
  'TailCall',
  'SIMD128',
] as const;

const UNUSED_URL = 'none';

export type Optimizer = typeof runBinaryen;

export async function warmUpBinaryen(): Promise<void> {
  await import('binaryen');
}

export async function runBinaryen(job: OptimizerJob): Promise<Optimized> {
  const binaryen = (await import('binaryen')).default;
  const module = binaryen.parseText(job.wat);
  try {
    module.setFeatures(FEATURES.reduce<number>((all, name) => all | binaryen.Features[name], 0));
    if (job.validate && !module.validate())
      throw new Error('internal error: the generated module is not valid');
    // Function names are for profilers and debuggers.
    binaryen.setDebugInfo(true);
    optimize(binaryen, module, job);
    const { binary, sourceMap } = module.emitBinary(UNUSED_URL);
    const bytes = withoutSourceMapUrl(new Uint8Array(binary));
    const bodies = functionBodies(bytes);
    const functions = definedFunctions(binaryen, module).map(({ name, locals }, i) => ({
      ...present(bodies[i], 'function body'),
      name,
      locals,
    }));
    const { mappings } = JSON.parse(sourceMap ?? '') as { mappings: string };
    const [segments = []] = decode(mappings);
    const calls = segments.flatMap(([offset, , place]) => (place === undefined ? [] : [{ offset, place }]));
    return { bytes, functions, calls, text: job.wantsText ? withoutLocations(module) : undefined };
  } finally {
    module.dispose();
  }
}

function withoutLocations(module: Binaryen.Module): string {
  module.runPasses(['strip-debug']);
  return module.emitText();
}

/** Binaryen's names lack the `$`. */
const bare = (name: Name): string => name.slice(1);

/** Those that are not imported, in the order of the code section. */
function definedFunctions(
  binaryen: typeof Binaryen,
  module: Binaryen.Module,
): { func: Binaryen.FunctionRef; name: Name; locals: number }[] {
  return Array.from({ length: module.getNumFunctions() }, (_, i) => module.getFunctionByIndex(i)).flatMap(
    (func) => {
      const { name, body, params, vars } = binaryen.getFunctionInfo(func);
      return body
        ? [{ func, name: `$${name}`, locals: binaryen.expandType(params).length + vars.length }]
        : [];
    },
  );
}

function optimize(
  binaryen: typeof Binaryen,
  module: Binaryen.Module,
  { level, runOnce, plain, neverInlined }: OptimizerJob,
): void {
  binaryen.setOptimizeLevel(level);
  binaryen.setShrinkLevel(0);
  binaryen.setAlwaysInlineMaxSize(50);
  binaryen.setOneCallerInlineMaxSize(200);
  for (const pattern of neverInlined) {
    binaryen.setPassArgument('no-inline', pattern);
    module.runPasses(['no-inline']);
  }
  without(binaryen, module, plain, () => module.runPasses(['inlining']));
  const unoptimized = new Set(runOnce);
  for (const { func, name } of definedFunctions(binaryen, module)) {
    if (unoptimized.has(name)) module.runPassesOnFunction(func, ['merge-blocks', 'vacuum']);
    else module.optimizeFunction(func);
  }
  // No reference to a struct means anything outside the module.
  binaryen.setClosedWorld(true);
  module.runPasses(['simplify-globals', 'remove-unused-module-elements', 'remove-unused-types']);
}

/** Hides the functions from the passes. Exports keep their callees alive. */
function without(
  binaryen: typeof Binaryen,
  module: Binaryen.Module,
  { functions, callees }: OptimizerJob['plain'],
  runPasses: () => void,
): void {
  const { setBody } = (binaryen as unknown as { Function: FunctionSetters }).Function;
  const bodies = functions
    .map((name) => module.getFunction(bare(name)))
    .map((func) => [func, binaryen.getFunctionInfo(func).body] as const);
  for (const [func] of bodies) setBody(func, module.unreachable());
  for (const name of callees) module.addFunctionExport(bare(name), name);
  runPasses();
  for (const name of callees) module.removeExport(name);
  for (const [func, body] of bodies) setBody(func, body);
}
