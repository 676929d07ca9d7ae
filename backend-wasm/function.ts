import type { Routine } from '../ir/nodes.js';
import { appendTo } from './buffers.js';
import { isPassedInGlobal } from './calls.js';
import { Generator } from './generator.js';
import { ENVIRONMENT } from './locals.js';
import type { ModuleBuilder } from './module.js';
import { wasmType } from './representation.js';
import { support } from './support/library.js';
import { NOTHING, refTo, sequence } from './wasm/build.js';
import type { FunctionDefinition, Local, Name, Signature } from './wasm/tree.js';

const RESULTS = '$results';

const argument = (position: number): Name => `$argument:${position}`;

/** A routine as a Wasm function, by the convention that `calls.ts` describes. */
export function generateFunction(module: ModuleBuilder, routine: Routine): FunctionDefinition {
  const signature = signatureOf(module, routine);
  const g = new Generator(module, routine, signature);
  const isEntry = module.program.entries.some((entry) => entry.routine === routine);
  const start = [isEntry ? support('$started') : NOTHING, g.locals.enter(routine)];
  const received = routine.parameters.map((parameter, i) => {
    const holding = module.layout.holding(parameter);
    if (holding.kind === 'nothing') return NOTHING;
    return g
      .slot(parameter)
      .set(
        isPassedInGlobal(i) ? module.globalOf(parameter, holding.as).get : g.locals.parameter(argument(i)),
      );
  });
  const result = module.layout.holding(routine.result);
  // The caller's buffer may be for a wider type, so its room is not this function's to plan.
  const body =
    result.kind === 'many'
      ? g.emit(routine.body, {
          ...appendTo(g, g.locals.parameter(RESULTS), routine.result.type),
          counted: undefined,
          repeated: undefined,
        })
      : g.hold(routine.body, result);
  return g.locals.define(module.at(routine.span, sequence(signature.result, ...start, ...received, body)));
}

function signatureOf({ frames, layout }: ModuleBuilder, routine: Routine): Signature {
  const environment = frames.environmentOf(routine);
  const parameters: Local[] = environment ? [{ name: ENVIRONMENT, type: refTo(environment.type) }] : [];
  routine.parameters.forEach((parameter, i) => {
    const holding = layout.holding(parameter);
    if (holding.kind !== 'nothing' && !isPassedInGlobal(i))
      parameters.push({ name: argument(i), type: wasmType(holding.as) });
  });
  const result = layout.holding(routine.result);
  if (result.kind === 'many')
    return { parameters: [...parameters, { name: RESULTS, type: refTo('$Array') }] };
  return { parameters, result: result.kind === 'nothing' ? undefined : wasmType(result.as) };
}
