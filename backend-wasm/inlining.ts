// Which functions of the support library are inlined, and where. Binaryen follows the same choices if it is run.
import { cached } from '../ir/cache.js';

import { inlineCalls } from './wasm/inline.js';
import { ofKind, sizeOf, type FunctionDefinition, type Module, type Name } from './wasm/tree.js';

/** A `*` stands for any part of a name. */
export const NEVER_INLINED = [
  // Routines. The IR has inlined those that are worth it, and the others are to be seen in a stack trace.
  '*@*',
  // Rare paths, which would only crowd the hot code around their calls.
  'fail*',
  'describe',
  'admit*',
  'first_sample',
  'index_out_of_range',
  'missing_field',
  'box_word',
  'unbox_word',
  '*_slowly',
  '*_wide',
  'owned*',
  'appendable_*',
  'reallocate',
  'longer_*',
  'resized_*',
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
  'splice*',
  'snapshot_values',
  'release_around',
  'window',
  'relation*',
  '*_relation',
  'join_*',
  'union',
  'fill_index',
  'thin_out',
  'compacted_store',
  'travel*',
];

/** In nodes, as is the next. */
const LARGEST_INLINED = 50;

/** Inlining into a larger function makes more locals than can be optimized in good time. */
const LARGEST_CALLER = 15_000;

const NEVER = new RegExp(`^\\$(?:${NEVER_INLINED.join('|').replaceAll('*', '.*')})$`);

export const takesInlining = ({ name, body }: FunctionDefinition, runOnce: ReadonlySet<Name>): boolean =>
  !runOnce.has(name) && sizeOf(body) <= LARGEST_CALLER;

export function withSupportInlined(tree: Module, runOnce: ReadonlySet<Name>): Module {
  const functions = new Map(ofKind(tree, 'function').map((func) => [func.name, func]));
  const finished = new Map<Name, FunctionDefinition>();
  const begun = new Set<Name>();
  const finish = (func: FunctionDefinition): FunctionDefinition =>
    cached(finished, func.name, () => {
      begun.add(func.name);
      return takesInlining(func, runOnce) ? inlineCalls(func, chosen) : func;
    });
  const isSmall = ({ body }: FunctionDefinition): boolean => sizeOf(body) <= LARGEST_INLINED;
  const choices = new Map<Name, FunctionDefinition | false>();
  const chosen = (name: Name): FunctionDefinition | undefined =>
    cached(choices, name, () => {
      const func = functions.get(name);
      const isRecursive = begun.has(name) && !finished.has(name);
      return func !== undefined && !isRecursive && !NEVER.test(name) && isSmall(func) && finish(func);
    }) || undefined;
  return {
    ...tree,
    definitions: tree.definitions.map((each) => (each.kind === 'function' ? finish(each) : each)),
  };
}
