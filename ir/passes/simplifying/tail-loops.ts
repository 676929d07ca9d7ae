// A routine that calls itself last, as matchers do with `-> #`, becomes a loop.
import { get, loopOver, repeat, withFacts } from '../../build.js';
import type { LoopHead, Program } from '../../nodes.js';
import { allRoutines, replaceTails } from '../../traverse.js';

export function makeTailLoops(program: Program): void {
  for (const routine of allRoutines(program)) {
    // The test of a type goes into a part of its value, or else counts its rounds and may fail.
    const head: LoopHead = { name: routine.name, ...(routine.testsType !== undefined && { isFinite: true }) };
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
