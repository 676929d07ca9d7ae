// The definition of templates, a processor or a composer becomes a routine.
import { get, holding, newRoutine, newVariable } from '../../../../ir/build.js';
import { Count } from '../../../../ir/count.js';
import type { Expr, Routine, Variable } from '../../../../ir/nodes.js';
import type { Name, Routine as RoutineSyntax } from '../../syntax.js';
import { routineCallable, type Callable } from '../calls/callable.js';
import { lowerComposer } from '../composer/composer.js';
import { namesInRoutine } from '../names.js';
import { Activation } from './activation.js';
import { withContracts } from './contracts.js';
import { lowerProcessor } from './processors.js';
import type { Lower } from './statements.js';
import { lowerTemplatesBody } from './templates.js';

export interface DeclaredRoutine {
  readonly routine: Routine;
  readonly callable: Callable;
  readonly lowerBody: Lower;
}

export function declareRoutine(syntax: RoutineSyntax): DeclaredRoutine {
  const operands = syntax.kind === 'templates' ? (syntax.operands ?? []) : [];
  const input = holding('input', newVariable('$', Count.optional));
  const named = (name: Name): [Name, Variable] => [name, holding('input', newVariable(name.text))];
  const boundOperands = operands.map(named);
  const parameters = [...new Map(syntax.parameters.map((name) => [name.text, name])).values()]
    .sort((a, b) => (a.text < b.text ? -1 : 1))
    .map(named);

  const isOperator = operands.length > 0;
  const inputs = isOperator ? boundOperands.map(([, variable]) => variable) : [input];
  const routine = newRoutine(syntax.name.text, syntax.name.span, [
    ...inputs,
    ...parameters.map(([, variable]) => variable),
  ]);
  routine.isShown = true;
  const signature = {
    name: syntax.name.text,
    definition: syntax.name.span,
    isOperator,
    parameters: parameters.map(([{ text }]) => text),
  };

  const lowerBody: Lower = (outer) => {
    const current = isOperator ? undefined : (): Expr => get(input);
    const inner = {
      ...outer,
      names: namesInRoutine(outer.names),
      current,
      reflexive: undefined,
      indexed: undefined,
    };
    const typestates = syntax.kind === 'processor' ? syntax.states.map(({ name }) => name) : [];
    const activation = new Activation(inner, [syntax.name, ...typestates], syntax.kind === 'processor');
    activation.open(
      syntax.localTypes,
      parameters.map(([name, variable]) => [name, get(variable)]),
    );
    for (const [name, variable] of boundOperands) activation.provide(name, get(variable));
    switch (syntax.kind) {
      case 'templates':
        return activation.close(
          withContracts(activation, syntax, (context) =>
            lowerTemplatesBody(activation.block, context, syntax, syntax.name.span),
          ),
        );
      case 'processor':
        return activation.close(lowerProcessor(activation, syntax));
      case 'composer':
        return activation.close(lowerComposer(activation, syntax));
    }
  };
  return { routine, callable: routineCallable(signature, routine), lowerBody };
}
