// From a module's tree to its final bytes: encoded as it stands or by way of Binaryen, and then given its manifest.
import { locationOf, type Optimized, type Optimizer, type OptimizerJob } from './binaryen.js';
import { findExcess, type Excess } from './excess.js';
import type { GeneratedModule } from './module.js';
import { sealed } from './sections.js';
import { sourceMapOf, type SourceMap, type Stretch } from './source-map.js';
import { binaryOf, type Binary } from './wasm/binary.js';
import { textOf } from './wasm/text.js';
import { ofKind, walk, type Name } from './wasm/tree.js';

export interface AssembleOptions {
  /** Without one, the tree is encoded as it stands. */
  readonly optimizer: { readonly run: Optimizer; readonly level: 1 | 2 } | undefined;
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

/** In nodes. Inlining into a larger function makes more locals than Binaryen can optimize in good time. */
const LARGEST_INLINING_FUNCTION = 15_000;

/** Does its own work before it returns, and leaves only Binaryen's to wait for. */
export function assemble(module: GeneratedModule, options: AssembleOptions): Promise<Assembled> {
  const { optimizer, validate, wantsText } = options;
  const { tree, runOnce } = module;
  const encoding: Promise<Optimized> = optimizer
    ? optimizer.run({
        wat: textOf(tree, locationOf),
        level: optimizer.level,
        validate,
        wantsText,
        runOnce: [...runOnce],
        plain: plainFunctions(module),
      })
    : Promise.resolve({ ...binaryOf(tree), text: wantsText ? textOf(tree) : undefined });
  return encoding.then((binary) => finished(module, binary, options));
}

function plainFunctions({ tree, runOnce }: GeneratedModule): OptimizerJob['plain'] {
  const functions: Name[] = [];
  const callees = new Set<Name>();
  for (const { name, body } of ofKind(tree, 'function')) {
    const called: Name[] = [];
    let size = 0;
    walk(body, (code) => {
      size++;
      if (code.kind === 'call') called.push(code.name);
    });
    if (!runOnce.has(name) && size <= LARGEST_INLINING_FUNCTION) continue;
    functions.push(name);
    for (const callee of called) callees.add(callee);
  }
  return { functions, callees: [...callees] };
}

function finished(module: GeneratedModule, binary: Optimized, { sourceMapUrl }: AssembleOptions): Assembled {
  const stretches = stretchesOf(module, binary);
  const code = stretches.map(({ start, site }, i) => [start - (stretches[i - 1]?.start ?? 0), site] as const);
  const wasm = sealed(binary.bytes, { ...module.manifest(), code }, sourceMapUrl);
  const functions = binary.functions.map((func) => ({ ...func, site: module.siteOfFunction(func.name) }));
  return {
    wasm,
    text: binary.text,
    sourceMap: sourceMapUrl ? sourceMapOf(stretches, module.spans) : undefined,
    excess: findExcess(wasm, functions, module.needs.hostFunctions),
  };
}

/** Code with no place of its own goes with the code before it in its function. */
function stretchesOf(
  { siteOfFunction, siteOfPlace }: GeneratedModule,
  { functions, calls }: Binary,
): Stretch[] {
  return [
    ...functions.map(({ offset, name }) => ({ start: offset, site: siteOfFunction(name) })),
    ...calls.map(({ offset, place }) => ({ start: offset, site: siteOfPlace(place) })),
  ]
    .sort((a, b) => a.start - b.start)
    .filter(({ site }, i, all) => site !== all[i - 1]?.site);
}
