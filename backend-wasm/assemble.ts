// From a module's tree to its final bytes: encoded as it stands or by way of Binaryen, and then given its manifest.
import { locationOf, type Optimized, type Optimizer, type OptimizerJob } from './binaryen.js';
import { findExcess, type Excess } from './excess.js';
import { NEVER_INLINED, takesInlining, withSupportInlined } from './inlining.js';
import type { GeneratedModule } from './module.js';
import { sealed } from './sections.js';
import { sourceMapOf, type SourceMap, type Stretch } from './source-map.js';
import { binaryOf, type Binary } from './wasm/binary.js';
import { splitStructs } from './wasm/split-structs.js';
import { textOf } from './wasm/text.js';
import { ofKind, walk, type Module, type Name } from './wasm/tree.js';

export interface AssembleOptions {
  readonly level: 0 | 1 | 2;
  /** Without one, and at level 0, the tree is encoded directly. */
  readonly optimizer: Optimizer | undefined;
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

/** Does its own work before it returns, and leaves only Binaryen's to wait for. */
export function assemble(module: GeneratedModule, options: AssembleOptions): Promise<Assembled> {
  const { level, optimizer, validate, wantsText } = options;
  if (level === 0 || !optimizer) {
    const tree = level === 0 ? module.tree : lightlyOptimized(module);
    return Promise.resolve(
      finished(module, { ...binaryOf(tree), text: wantsText ? textOf(tree) : undefined }, options),
    );
  }
  const [wat, runOnce, plain] = [
    textOf(module.tree, locationOf),
    [...module.runOnce],
    plainFunctions(module),
  ];
  return optimizer({ wat, level, validate, wantsText, runOnce, plain, neverInlined: NEVER_INLINED }).then(
    (binary) => finished(module, binary, options),
  );
}

/** The two things that Binaryen does and an engine does not make up for. */
function lightlyOptimized({ tree, runOnce }: GeneratedModule): Module {
  const structs = new Map(
    tree.typeGroups.flat().map((type) => [type.name, type.kind === 'struct' ? type.fields : undefined]),
  );
  const definitions = tree.definitions.map((each) =>
    each.kind === 'function' && !runOnce.has(each.name)
      ? splitStructs(each, (type) => structs.get(type))
      : each,
  );
  return withSupportInlined({ ...tree, definitions }, runOnce);
}

function plainFunctions({ tree, runOnce }: GeneratedModule): OptimizerJob['plain'] {
  const functions = ofKind(tree, 'function').filter((func) => !takesInlining(func, runOnce));
  const callees = new Set<Name>();
  for (const { body } of functions) walk(body, (code) => code.kind === 'call' && callees.add(code.name));
  return { functions: functions.map(({ name }) => name), callees: [...callees] };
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
