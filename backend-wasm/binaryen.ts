// The one file that knows Binaryen. It takes most of a second to load, so that waits until it is needed.
import type Binaryen from 'binaryen';
import { present } from '../ir/invariant.js';
import { NO_SITE } from '../runtime/abi.js';
import { findExcess, type Excess } from './excess.js';
import { LOCATION_LINES } from './locations.js';
import type { ModuleText } from './module.js';
import { functionBodies, sealed, withoutSourceMapUrl } from './sections.js';
import { sourceMapOf, stretchesOf, type SourceMap } from './source-map.js';

export interface AssembleOptions {
  readonly level: 0 | 1 | 2;
  readonly validate: boolean;
  readonly wantsText: boolean;
  /** Asks for a source map, which the module is to name by this URL. */
  readonly sourceMapUrl?: string | undefined;
}

export interface Assembled {
  readonly wasm: Uint8Array<ArrayBuffer>;
  readonly text: string | undefined;
  readonly sourceMap: SourceMap | undefined;
  /** Why engines would refuse the module. */
  readonly excess: Excess | undefined;
}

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

const NEVER_INLINED = [
  // Routines. The IR has inlined those that are worth it, and the others are to be seen in a stack trace.
  '*@*',
  // Rare paths, which would only crowd the hot code around their calls.
  'fail*',
  'describe',
  'admit*',
  'index_out_of_range',
  'missing_field',
  '*_slowly',
  '*_wide',
  'owned*',
  'appendable_array',
  'reallocate',
  'move_elements',
  'reserve',
  'allow',
  'grow_unpacked',
  // Work on a whole array or relation, beside which a call costs little.
  'absorb*',
  'sorted_by',
  'split_text',
  'heap_values',
  'slice_array',
  'window',
  'relation*',
  '*_relation',
  'join_*',
  'union',
];

const UNUSED_URL = 'none';

export type Assembler = typeof assemble;

export async function warmUpAssembler(): Promise<void> {
  await import('binaryen');
}

export async function assemble(
  { wat, manifest, origins, routineSites, runOnce, plain, needs }: ModuleText,
  { level, validate, wantsText, sourceMapUrl }: AssembleOptions,
): Promise<Assembled> {
  const binaryen = (await import('binaryen')).default;
  const module = binaryen.parseText(wat);
  try {
    module.setFeatures(FEATURES.reduce<number>((all, name) => all | binaryen.Features[name], 0));
    if (validate && !module.validate()) throw new Error('internal error: the generated module is not valid');
    // Function names are for profilers and debuggers.
    binaryen.setDebugInfo(true);
    if (level !== 0) optimize(binaryen, module, level, { runOnce, plain });
    const { binary, sourceMap } = module.emitBinary(sourceMapUrl || UNUSED_URL);
    const bytes = new Uint8Array(binary);
    const bodies = functionBodies(bytes);
    const functions = definedFunctions(binaryen, module).map(({ name, locals }, i) => ({
      ...present(bodies[i], 'function body'),
      locals,
      site: routineSites.get(name) ?? NO_SITE,
    }));
    const stretches = stretchesOf(sourceMap ?? '', functions);
    const code = stretches.map(
      ({ start, site }, i) => [start - (stretches[i - 1]?.start ?? 0), site] as const,
    );
    const wasm = sealed(sourceMapUrl ? bytes : withoutSourceMapUrl(bytes, UNUSED_URL), { ...manifest, code });
    return {
      wasm,
      excess: findExcess(wasm, functions, needs.hostFunctions),
      text: wantsText ? module.emitText().replace(LOCATION_LINES, '') : undefined,
      sourceMap: sourceMapUrl ? sourceMapOf(stretches, origins) : undefined,
    };
  } finally {
    module.dispose();
  }
}

/** Those that are not imported, in the order of the code section. */
function definedFunctions(
  binaryen: typeof Binaryen,
  module: Binaryen.Module,
): { func: Binaryen.FunctionRef; name: string; locals: number }[] {
  return Array.from({ length: module.getNumFunctions() }, (_, i) => module.getFunctionByIndex(i)).flatMap(
    (func) => {
      const { name, body, params, vars } = binaryen.getFunctionInfo(func);
      return body ? [{ func, name, locals: binaryen.expandType(params).length + vars.length }] : [];
    },
  );
}

function optimize(
  binaryen: typeof Binaryen,
  module: Binaryen.Module,
  level: 1 | 2,
  { runOnce, plain }: Pick<ModuleText, 'runOnce' | 'plain'>,
): void {
  binaryen.setOptimizeLevel(level);
  binaryen.setShrinkLevel(0);
  binaryen.setAlwaysInlineMaxSize(50);
  binaryen.setOneCallerInlineMaxSize(200);
  for (const pattern of NEVER_INLINED) {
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
  { functions, callees }: ModuleText['plain'],
  runPasses: () => void,
): void {
  const { setBody } = (binaryen as unknown as { Function: FunctionSetters }).Function;
  const bodies = functions
    .map((name) => module.getFunction(name))
    .map((func) => [func, binaryen.getFunctionInfo(func).body] as const);
  for (const [func] of bodies) setBody(func, module.unreachable());
  for (const name of callees) module.addFunctionExport(name, `$${name}`);
  runPasses();
  for (const name of callees) module.removeExport(`$${name}`);
  for (const [func, body] of bodies) setBody(func, body);
}
