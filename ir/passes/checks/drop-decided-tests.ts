// Inference often finds that the test of a recursive type can only be true, though it would still visit every leaf.
// Values have no cycles, so such a test ends, and nothing is lost with it.
import { afterEffectsOf, isRemovableItself } from '../../analysis/removable.js';
import { boolean } from '../../build.js';
import { cached } from '../../cache.js';
import { Count } from '../../count.js';
import type { LoopHead, Program, Routine, Variable } from '../../nodes.js';
import { allRoutines, rewriteProgram, variablesBoundBy, walk } from '../../traverse.js';
import { soleMember } from '../../type.js';

export function dropDecidedTests(program: Program): void {
  const idle = idleAmong(allRoutines(program).filter(({ testsType }) => testsType !== undefined));
  if (idle.size === 0) return;
  rewriteProgram(program, (node) => {
    if (node.kind !== 'call' || !idle.has(node.routine) || node.count !== Count.one) return node;
    const outcome = soleMember(node.type);
    return outcome?.kind === 'boolean' ? afterEffectsOf(node.operands, boolean(outcome.value)) : node;
  });
}

/** Those that can neither fail nor do anything, and call only each other. */
function idleAmong(tests: readonly Routine[]): Set<Routine> {
  const candidates = new Set(tests);
  const callers = new Map<Routine, Routine[]>();
  const busy = new Set<Routine>();
  for (const test of tests) {
    const loops: LoopHead[] = [];
    const own = new Set<Variable>();
    walk(test.body, (node) => {
      if (node.kind === 'loop') loops.push(node.head);
      for (const variable of variablesBoundBy(node)) own.add(variable);
      if (node.kind === 'call' && candidates.has(node.routine))
        cached(callers, node.routine, () => []).push(test);
      else if (node.kind === 'set' ? !own.has(node.variable) : !isRemovableItself(node, loops))
        busy.add(test);
    });
  }
  for (const test of busy) for (const caller of callers.get(test) ?? []) busy.add(caller);
  return new Set(tests.filter((test) => !busy.has(test)));
}
