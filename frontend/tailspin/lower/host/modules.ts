// Modules whose functions the host provides: `js:name`.
import { bind, operate, sequenceOf } from '../../../../ir/build.js';
import { present } from '../../../../ir/invariant.js';
import type { Expr } from '../../../../ir/nodes.js';
import type { Operation } from '../../../../ir/operations/index.js';
import type { Span } from '../../../../ir/source.js';
import type { Callable } from '../calls/callable.js';
import type { Lowering } from '../context.js';
import type { UsedModule } from '../modules/used-module.js';
import { arrayOf, structureOf } from '../values/collections.js';
import { Foreign } from './foreign.js';
import { ANYTHING } from './schemas.js';

export function hostModule(lowering: Lowering, module: string, prefix: string): UsedModule {
  const usedModule: UsedModule = {
    prefix,
    resolve(name) {
      const taking = (parameters: readonly string[]): Callable => ({
        name,
        isOperator: false,
        parameters,
        invoke: (span, inputs, values) => {
          const fields = parameters.map(
            (parameter, i) => [parameter, present(values[i], parameter)()] as const,
          );
          return eachResult(
            span,
            { name: 'callHost', module, function: name },
            sequenceOf(inputs),
            fields,
            (value) => lowering.decoder().decode(ANYTHING, value, 'extended'),
          );
        },
      });
      return {
        kind: 'callable',
        callable: { ...taking([]), adaptedTo: (given) => taking(given.toSorted()) },
      };
    },
    names: () => [],
    open: () => [],
    fresh: () => usedModule,
  };
  return usedModule;
}

/** Calls a function of the host's, and reads what it gives. */
export function eachResult(
  span: Span,
  call: Extract<Operation, { module: string }>,
  input: Expr,
  parameters: readonly (readonly [string, Expr])[],
  read: (result: Foreign) => Expr,
): Expr {
  const operands = [arrayOf(span, input), structureOf(span, parameters)].map((operand) =>
    operate(span, 'toForeign', operand),
  );
  return bind('results', operate(span, call, ...operands), (results) =>
    Foreign.root(span, results).eachElement(read),
  );
}
