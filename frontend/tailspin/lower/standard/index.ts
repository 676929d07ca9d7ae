// The standard modules. Only the functions that a program mentions are lowered.
import { bindAll, nothing, sequenceOf } from '../../../../ir/build.js';
import { present } from '../../../../ir/invariant.js';
import type { Expr } from '../../../../ir/nodes.js';
import type { StandardModulePath } from '../../host-modules.js';
import type { Callable } from '../calls/callable.js';
import { asProcessor, type Collector } from '../collectors/collectors.js';
import type { Lowering, Mention } from '../context.js';
import type { UsedModule } from '../modules/used-module.js';
import { ARRAY_FUNCTIONS } from './array.js';
import { COLLECTIONS } from './collections.js';
import { CSV } from './csv.js';
import { FILES } from './files.js';
import { StandardCall, type StandardFunction, type StandardFunctions } from './function.js';
import { JSON_FUNCTIONS } from './json.js';
import { MATH_FUNCTIONS } from './math.js';
import { TEXT_FUNCTIONS } from './text.js';
import { TIME_FUNCTIONS } from './time.js';

export const STANDARD_MODULES: Readonly<Record<StandardModulePath, StandardFunctions>> = {
  'std:array': ARRAY_FUNCTIONS,
  'std:collections': COLLECTIONS,
  'std:csv': CSV,
  'std:files': FILES,
  'std:json': JSON_FUNCTIONS,
  'std:math': MATH_FUNCTIONS,
  'std:text': TEXT_FUNCTIONS,
  'std:time': TIME_FUNCTIONS,
};

export function standardModule(lowering: Lowering, path: StandardModulePath, prefix: string): UsedModule {
  const functions = new Map(Object.entries(STANDARD_MODULES[path]));
  const usedModule: UsedModule = {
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
    fresh: () => usedModule,
  };
  return usedModule;
}

function callableOf(lowering: Lowering, name: string, description: StandardFunction): Callable {
  const { required = [], optional = [], isOperator = false } = description;
  const taking = (parameters: string[]): Callable => {
    const named = (values: readonly Mention[]): Map<string, Mention> =>
      new Map(parameters.map((parameter, i) => [parameter, present(values[i], parameter)]));
    if ('collect' in description) {
      const collector: Collector = (span, _through, _lowering, values) =>
        description.collect(new StandardCall(lowering, span, name, nothing(), named(values)));
      return { ...asProcessor(lowering, name, parameters, collector), description };
    }
    const invoke: Callable['invoke'] = (span, inputs, values) => {
      const lower = (input: Expr, given: ReadonlyMap<string, Mention>): Expr =>
        description.lower(new StandardCall(lowering, span, name, input, given));
      if (!isOperator) return lower(sequenceOf(inputs), named(values));
      return bindAll('operand', inputs, ([left, right]) =>
        lower(present(left, 'operand')(), new Map([['right', present(right, 'operand')]])),
      );
    };
    return { name, isOperator, parameters, invoke, description };
  };
  return {
    ...taking(required.toSorted()),
    adaptedTo: (given) =>
      taking([...required, ...optional.filter((parameter) => given.includes(parameter))].sort()),
  };
}
