// Routines that the support library or the host calls through a reference. Each gets a function of the type that
// its caller expects.
import type { Routine } from '../ir/nodes.js';
import { present } from '../ir/invariant.js';
import type { ModuleBuilder } from './module.js';
import { BARE_INTEGER, BOXED } from './representation.js';
import { FunctionBuilder, unaryFunction } from './wasm/function-builder.js';
import { functionTypeOf } from './support/library.js';
import { call, extended, EXTERNREF, fatal, functionRef, op, sequence } from './wasm/build.js';
import type { Code, Name } from './wasm/tree.js';

/** The routine's result is as the type has it. If it yields none, `otherwise` follows the call. */
export function callbackOf(
  module: ModuleBuilder,
  routine: Routine,
  type: '$Accepts' | '$Conform',
  otherwise: Code,
): Code {
  const { layout } = module;
  const target = module.functionOf(routine);
  const name: Name = `$callback.${target.slice(1)}`;
  const signature = functionTypeOf(type);
  const builder = new FunctionBuilder(name, signature);
  const operands = signature.parameters.map((parameter, i) => {
    const code = builder.parameter(parameter.name);
    const { type: held } = present(routine.parameters[i], 'parameter');
    const given = parameter.type === 'i32' ? { code: extended(code), as: BARE_INTEGER } : { code, as: BOXED };
    return layout.convert({ ...given, type: held }, layout.of(held));
  });
  const made = call(target, operands);
  const body =
    layout.holding(routine.result).kind === 'nothing' ? sequence(signature.result, made, otherwise) : made;
  return functionRef(module.helper(name, () => ({ ...builder.define(body), type })));
}

/** The routine takes and gives a value of the host's. */
export function hostCallbackOf(module: ModuleBuilder, routine: Routine): Code {
  const target = module.functionOf(routine);
  const name: Name = `$exposed.${target.slice(1)}`;
  const definition = unaryFunction(name, [EXTERNREF, EXTERNREF], (request) => {
    const made = call(target, [op('any.convert_extern', request)]);
    return module.layout.holding(routine.result).kind === 'nothing'
      ? fatal(made)
      : op('extern.convert_any', made);
  });
  // The export tells Binaryen that it is called, although nothing in the module does so.
  return functionRef(module.helper(name, () => ({ ...definition, exportedAs: name.slice(1) })));
}
