// A routine that calls itself last, as matchers do with `-> #`, becomes a loop.
import { get, loopOver, repeat, withFacts } from '../build.js';
import type { Program } from '../nodes.js';
import { allRoutines, replaceTails } from '../traverse.js';

export function makeTailLoops(program: Program): void {
  for (const routine of allRoutines(program)) {
    const head = { name: routine.name };
    let repeats = 0;
    routine.body = replaceTails(routine.body, (tail) => {
      if (tail.kind !== 'call' || tail.routine !== routine) return tail;
      repeats++;
      return withFacts(repeat(head, tail.operands), tail);
    });
    if (repeats === 0) continue;
    const variables = routine.parameters;
    routine.parameters = variables.map((variable) => ({ ...variable }));
    routine.body = withFacts(
      loopOver(head, variables, routine.parameters.map(get), routine.body),
      routine.body,
    );
  }
}
