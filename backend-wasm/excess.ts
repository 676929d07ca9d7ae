// The last look at an encoded module, for a limit of engines that it breaks. It would load as if it were damaged.
import { NO_SITE, type HostFunction, type Site } from '../runtime/abi.js';
import {
  LARGEST_FUNCTION,
  LARGEST_MODULE,
  LONGEST_NAME,
  MOST_EXPORTS,
  MOST_FUNCTIONS,
  MOST_GLOBALS,
  MOST_IMPORTS,
  MOST_LOCALS,
} from './limits.js';
import { entriesIn } from './sections.js';

export interface Excess {
  /** What is counted, as it follows a number. */
  readonly what: string;
  readonly amount: number;
  readonly limit: number;
  /** The routine at fault, if there is one. */
  readonly site: Site;
}

export interface FunctionMeasures {
  readonly site: Site;
  readonly size: number;
  /** With the parameters. */
  readonly locals: number;
}

export function findExcess(
  module: Uint8Array<ArrayBuffer>,
  functions: readonly FunctionMeasures[],
  hostFunctions: readonly HostFunction[],
): Excess | undefined {
  const measure = (amount: number, limit: number, what: string, site = NO_SITE): Excess => ({
    amount,
    limit,
    what,
    site,
  });
  return [
    ...functions.flatMap(({ site, size, locals }) => [
      measure(size, LARGEST_FUNCTION, 'bytes in one function', site),
      measure(locals, MOST_LOCALS, 'locals in one function', site),
    ]),
    ...hostFunctions
      .flat()
      .map((name) =>
        measure(new TextEncoder().encode(name).length, LONGEST_NAME, 'bytes in the name of an import'),
      ),
    measure(entriesIn(module, 'import'), MOST_IMPORTS, 'imports'),
    measure(entriesIn(module, 'export'), MOST_EXPORTS, 'exports'),
    measure(entriesIn(module, 'global'), MOST_GLOBALS, 'globals'),
    measure(functions.length, MOST_FUNCTIONS, 'functions'),
    measure(module.length, LARGEST_MODULE, 'bytes'),
  ].find(({ amount, limit }) => amount > limit);
}
