// The standard modules. Only the functions that a program mentions are lowered.
import { sequenceOf } from '../../../../ir/build.js';
import { present } from '../../../../ir/invariant.js';
import type { StandardModulePath } from '../../host-modules.js';
import type { Callable } from '../callable.js';
import type { Lowering } from '../context.js';
import type { Library } from '../libraries.js';
import { CSV } from './csv.js';
import { FILES } from './files.js';
import { StandardCall, type StandardFunction, type StandardFunctions } from './function.js';
import { JSON_FUNCTIONS } from './json.js';

export const STANDARD_MODULES: Readonly<Record<StandardModulePath, StandardFunctions>> = {
  'std:csv': CSV,
  'std:files': FILES,
  'std:json': JSON_FUNCTIONS,
};

export function standardModule(lowering: Lowering, path: StandardModulePath, prefix: string): Library {
  const functions = new Map(Object.entries(STANDARD_MODULES[path]));
  const library: Library = {
    prefix,
    resolve(name) {
      const found = functions.get(name);
      return (
        found && {
          kind: 'callable',
          callable: callableOf(lowering, `${path.slice('std:'.length)}/${name}`, found),
        }
      );
    },
    names: () => [...functions.keys()],
    open: () => [],
    fresh: () => library,
  };
  return library;
}

function callableOf(
  lowering: Lowering,
  name: string,
  { required = [], optional = [], lower }: StandardFunction,
): Callable {
  const taking = (parameters: readonly string[]): Callable => ({
    name,
    isOperator: false,
    parameters,
    invoke(span, inputs, values) {
      const given = new Map(parameters.map((parameter, i) => [parameter, present(values[i], parameter)]));
      return lower(new StandardCall(lowering, span, name, sequenceOf(inputs), given));
    },
  });
  return {
    ...taking(required.toSorted()),
    adaptedTo: (given) =>
      taking([...required, ...optional.filter((parameter) => given.includes(parameter))].sort()),
  };
}
