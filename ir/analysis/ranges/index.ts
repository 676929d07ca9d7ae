// The range analysis. It bounds integers and the lengths of arrays, by constants and by each other, wherever they
// are held: in variables, parameters, results, fields and elements. It has to run while arrays and structures are
// still values, before any pass lets a change in place show through a second holder.
import type { ExprOf, Program, Proof } from '../../nodes.js';
import { allRoutines } from '../../traverse.js';
import { UNKNOWN } from './extent.js';
import { Flow } from './flow.js';
import { Summaries } from './summaries.js';
import { Surroundings } from './surroundings.js';

export function analyseRanges(program: Program): Map<ExprOf<'operation'>, Proof> {
  const surroundings = new Surroundings(program);
  const summaries = new Summaries(allRoutines(program));
  const proofs = new Map<ExprOf<'operation'>, Proof>();
  for (const { parameters } of [...surroundings.callbacks, ...program.entries.map(({ routine }) => routine)])
    for (const parameter of parameters) summaries.add(summaries.of(parameter), UNKNOWN);
  summaries.settle((routine) => new Flow(surroundings, summaries, proofs).follow(routine));
  return proofs;
}
