import { processor, routine, startState, stateTypes, type Definition } from './definitions.ts';
import { generateEdgeProgram } from './edges.ts';
import { Random } from './random.ts';
import { PREAMBLE } from './records.ts';
import type { Scope } from './scope.ts';
import { block } from './statements.ts';
import { generateThreadingProgram } from './threading.ts';
import { DIALECTS } from './types.ts';
import { invocation } from './values.ts';

/** The source of a program that ends, prints what it computes, and usually does not fail. */
export function generateProgram(seed: number): string {
  if (seed % 4 === 3) return generateThreadingProgram(seed);
  if (seed % 8 === 5) return generateEdgeProgram(seed);
  const random = new Random(seed);
  let names = 0;
  let scope: Scope = {
    random,
    freshName: (prefix) => `${prefix}${++names}`,
    types: random.pick(DIALECTS),
    values: [],
    states: [],
    ownersWithAccessors: [],
    callables: [],
    depth: 1,
    isRepeated: false,
  };
  const declare = ({ text, callables }: Definition) => {
    scope = { ...scope, callables: [...scope.callables, ...callables] };
    return text;
  };
  const topLevel = random.several(0, 1, () => declare(random.pick([processor, processor, routine])(scope)));
  const [start, inMain] = startState(scope, 'main', random.pick(stateTypes(scope)));
  scope = inMain;
  const nested = random.several(0, 2, () => declare(routine(scope)));
  const sources = scope.callables
    .filter(({ input }) => !input)
    .map((source) => `$${invocation(scope, source)} !`);
  const lines = [
    ...(scope.types.includes('record') ? [PREAMBLE] : []),
    "sink say '$;$#10;' -> !OUT::write end say",
    ...topLevel,
    'source main',
    start,
    ...nested,
    block({ ...scope, depth: 2 }, 5, 9, () => [...sources, '$@main !'].join('\n')),
    'end main',
    // A second call keeps the state from being compiled as a global.
    random.pick(['$main -> !say', '1..2 -> $main -> !say']),
  ];
  return `${lines.join('\n').replaceAll(/\n+/g, '\n')}\n`;
}
