import type { Routine } from '../ir/nodes.js';
import { appendTo } from './buffers.js';
import { isPassedInGlobal } from './calls.js';
import { Generator } from './generator.js';
import { ENVIRONMENT } from './locals.js';
import type { ModuleBuilder } from './module.js';
import { wasmType } from './representation.js';
import { refTo } from './wat.js';

/** A routine as a Wasm function, by the convention that `calls.ts` describes. */
export function generateFunction(module: ModuleBuilder, routine: Routine, name: string): string {
  const g = new Generator(module, routine);
  const environment = module.frames.environmentOf(routine);
  const signature = environment ? [`(param ${ENVIRONMENT} ${refTo(environment.type)})`] : [];
  const isEntry = module.program.entries.some((entry) => entry.routine === routine);
  const steps = [isEntry ? '(call $started)' : '', g.locals.enter(routine)];

  routine.parameters.forEach((parameter, i) => {
    const holding = module.layout.holding(parameter);
    if (holding.kind === 'nothing') return;
    if (isPassedInGlobal(i)) {
      steps.push(g.slot(parameter).set(`(global.get ${module.globalOf(parameter, holding.as)})`));
    } else {
      signature.push(`(param $argument.${i} ${wasmType(holding.as)})`);
      steps.push(g.slot(parameter).set(`(local.get $argument.${i})`));
    }
  });

  const result = module.layout.holding(routine.result);
  if (result.kind === 'many') {
    signature.push('(param $results (ref null $Array))');
    // The caller's buffer may be for a wider type, so its room is not this function's to plan.
    steps.push(
      g.emit(routine.body, {
        ...appendTo(g, '(local.get $results)', routine.result.type),
        counted: undefined,
        repeated: undefined,
      }),
    );
  } else {
    if (result.kind !== 'nothing') signature.push(`(result ${wasmType(result.as)})`);
    steps.push(g.hold(routine.body, result));
  }
  return g.locations.resolve(
    routine.span,
    [`(func ${name} ${signature.join(' ')}`, ...g.locals.declarations, ...steps.filter(Boolean)].join('\n') +
      ')',
  );
}
