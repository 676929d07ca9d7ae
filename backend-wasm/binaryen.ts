// The one file that knows Binaryen. It takes most of a second to load, so that waits until it is needed.
import type Binaryen from 'binaryen';
import { NO_SITE } from '../runtime/abi.js';
import { LOCATION_LINES } from './locations.js';
import type { ModuleText } from './module.js';
import { functionStarts, sealed, withoutSourceMapUrl } from './sections.js';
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
  { wat, manifest, origins, routineSites, entries }: ModuleText,
  { level, validate, wantsText, sourceMapUrl }: AssembleOptions,
): Promise<Assembled> {
  const binaryen = (await import('binaryen')).default;
  const module = binaryen.parseText(wat);
  try {
    module.setFeatures(FEATURES.reduce<number>((all, name) => all | binaryen.Features[name], 0));
    if (validate && !module.validate()) throw new Error('internal error: the generated module is not valid');
    // Function names are for profilers and debuggers.
    binaryen.setDebugInfo(true);
    if (level !== 0) optimize(binaryen, module, level, entries);
    const { binary, sourceMap } = module.emitBinary(sourceMapUrl || UNUSED_URL);
    const bytes = new Uint8Array(binary);
    const names = definedFunctions(binaryen, module).map(({ name }) => name);
    const stretches = stretchesOf(
      sourceMap ?? '',
      functionStarts(bytes).map((start, i) => ({ start, site: routineSites.get(names[i] ?? '') ?? NO_SITE })),
    );
    const code = stretches.map(
      ({ start, site }, i) => [start - (stretches[i - 1]?.start ?? 0), site] as const,
    );
    return {
      wasm: sealed(sourceMapUrl ? bytes : withoutSourceMapUrl(bytes, UNUSED_URL), { ...manifest, code }),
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
): { func: Binaryen.FunctionRef; name: string }[] {
  return Array.from({ length: module.getNumFunctions() }, (_, i) => module.getFunctionByIndex(i)).flatMap(
    (func) => {
      const { name, body } = binaryen.getFunctionInfo(func);
      return body ? [{ func, name }] : [];
    },
  );
}

function optimize(
  binaryen: typeof Binaryen,
  module: Binaryen.Module,
  level: 1 | 2,
  entries: ModuleText['entries'],
): void {
  binaryen.setOptimizeLevel(level);
  binaryen.setShrinkLevel(0);
  binaryen.setAlwaysInlineMaxSize(50);
  binaryen.setOneCallerInlineMaxSize(200);
  for (const pattern of NEVER_INLINED) {
    binaryen.setPassArgument('no-inline', pattern);
    module.runPasses(['no-inline']);
  }
  withoutEntries(binaryen, module, entries, () => module.runPasses(['inlining']));
  const runOnce = new Set(entries.functions);
  for (const { func, name } of definedFunctions(binaryen, module)) {
    if (runOnce.has(name)) module.runPassesOnFunction(func, ['merge-blocks', 'vacuum']);
    else module.optimizeFunction(func);
  }
  // No reference to a struct means anything outside the module.
  binaryen.setClosedWorld(true);
  module.runPasses(['simplify-globals', 'remove-unused-module-elements', 'remove-unused-types']);
}

/** An entry runs once and has no long loop, so it is hidden from the passes. Exports keep its callees alive. */
function withoutEntries(
  binaryen: typeof Binaryen,
  module: Binaryen.Module,
  { functions, callees }: ModuleText['entries'],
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
