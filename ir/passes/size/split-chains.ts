// Cuts very long chains of `if` into routines, for the reasons of `split-sequences`. Lowering makes such chains
// to choose among all of a program's keys, types or symbols.
import { findCycles } from '../../analysis/call-graph.js';
import type { Expr, Program, Routine } from '../../nodes.js';
import { allRoutines, chainOf, forEachChild, replaceTails } from '../../traverse.js';
import { outlined } from './outline.js';

/** More than templates may have arms, which are often hot code. */
const LONGEST_CHAIN = 520;
const LINKS_IN_A_PIECE = 50;

type Cycles = ReadonlyMap<Routine, Routine>;

export function splitChains(program: Program): void {
  const entries = new Set(program.entries.map(({ routine }) => routine));
  let cycles: Cycles | undefined;
  for (const routine of allRoutines(program)) {
    const traits = entries.has(routine) ? ({ runsOnce: true } as const) : {};
    const visit = (expr: Expr): void => {
      const chain = chainOf(expr);
      const last = chain.at(-1);
      if (!last) return forEachChild(expr, visit);
      for (const { condition, then } of chain) [condition, then].forEach(visit);
      visit(last.otherwise);
      if (chain.length <= LONGEST_CHAIN || mayLoop(expr, routine, (cycles ??= findCycles(program)))) return;
      chain.forEach((link, i) => {
        if ((i + 1) % LINKS_IN_A_PIECE === 0) link.otherwise = outlined(link.otherwise, routine.span, traits);
      });
    };
    visit(routine.body);
  }
}

/** A loop, also one that is made of tail calls, has to stay in its routine. */
function mayLoop(chain: Expr, routine: Routine, cycles: Cycles): boolean {
  const tails: Expr[] = [];
  replaceTails(chain, (tail) => (tails.push(tail), tail));
  return tails.some((tail) =>
    tail.kind === 'call'
      ? cycles.get(tail.routine) === cycles.get(routine)
      : tail.kind === 'repeat' || tail.kind === 'send',
  );
}
