// A processor is a routine that ends by making an object. Its messages are the object's methods.
import {
  and,
  each,
  fail,
  get,
  ifElse,
  integer,
  newClass,
  newRoutine,
  not,
  nothing,
  object,
  operate,
  sequence,
  set,
} from '../../../../ir/build.js';
import { cached } from '../../../../ir/cache.js';
import type { Expr, Routine } from '../../../../ir/nodes.js';
import type { Definition, Processor } from '../../syntax.js';
import { forwardingMethod, methodName, refusalOf, type Callable } from '../calls/callable.js';
import { dispatch } from '../calls/calls.js';
import type { Context } from '../context.js';
import type { Binding } from '../names.js';
import type { Activation } from './activation.js';
import { Block, isDefinition } from './statements.js';

export function lowerProcessor({ block, context }: Activation, processor: Processor): Expr {
  const { name, block: statements, states } = processor;
  const { span } = name;
  const typestate = context.state?.typestate;
  const construction = each(
    'emitted',
    block.lower(statements, (position) => block.at(context, position)),
    (value) => fail(span, `The processor ${name.text} emitted {0} while it was being made`, value()),
  );

  const constructed = block.at(context, Infinity);
  const blocks = new Map([[name.text, block]]);
  const stateDefinitions = states.map((state) => {
    const messages = new Block(context.lowering, block.declarations, { messagesOf: span });
    blocks.set(state.name.text, messages);
    context.lowering.survey?.declare({ name: state.name, kind: 'state', whole: state.span });
    return messages.lower(state.messages, (position) => messages.at(constructed, position));
  });

  // For each method, what it calls in the typestates that have it.
  const handlers = new Map<string, { signature: Callable; byState: Map<number, Callable> }>();
  [...blocks.values()].forEach(({ entries }, index) => {
    for (const [message, { binding }] of entries) {
      const callable = asMessage(context, message, binding);
      if (!callable) continue;
      const key = methodName(message, callable.isOperator, callable.parameters);
      cached(handlers, key, () => ({ signature: callable, byState: new Map() })).byState.set(index, callable);
    }
  });

  const methods = [...handlers.values()].map(({ signature, byState }) =>
    forwardingMethod(
      span,
      signature.name,
      { ...signature, name: `${name.text}::${signature.name}` },
      (inputs, parameters) =>
        [...byState].reduce<Expr>(
          (otherwise, [index, callable]) => {
            const handle = callable.invoke(
              span,
              inputs.map((input) => input()),
              parameters,
            );
            return typestate
              ? ifElse(operate(span, 'equal', get(typestate), integer(index)), handle, otherwise)
              : handle;
          },
          fail(span, 'unreachable'),
        ),
    ),
  );
  const refusals = [...handlers].flatMap(([key, { byState }]): [string, Routine][] => {
    if (!typestate || byState.size === blocks.size) return [];
    const refuses = and(
      ...[...byState.keys()].map((index) => not(operate(span, 'equal', get(typestate), integer(index)))),
    );
    return [[refusalOf(key), newRoutine(`${name.text}-refuses`, span, [], refuses)]];
  });
  const instances = newClass(name.text, [...methods, ...refusals, ...exposed(context, processor)]);
  block.declarations.classes.push(instances);
  return sequence(
    ...(typestate ? [set(typestate, integer(0))] : []),
    ...stateDefinitions,
    construction,
    object(instances),
  );
}

export interface ExposedProcessor {
  readonly name: string;
  /** A method that only its objects have. */
  readonly marker: string;
  readonly messages: readonly Definition[];
}

function exposed({ lowering }: Context, { name, block, states }: Processor): [string, Routine][] {
  if (!lowering.isLibrary) return [];
  const marker = `is-processor-${lowering.processors.length}`;
  const routines = [...block, ...states.flatMap(({ messages }) => messages)]
    .filter(isDefinition)
    .filter(({ kind }) => kind !== 'def');
  const messages = [...new Map(routines.map((routine) => [routine.name.text, routine])).values()];
  lowering.processors.push({ name: name.text, marker, messages });
  return [[marker, newRoutine(marker, name.span, [])]];
}

/** A parameter or a definition that holds templates is a message too. */
function asMessage({ lowering }: Context, name: string, binding: Binding): Callable | undefined {
  if (binding.kind === 'callable') return binding.callable;
  if (!binding.isParameter && !lowering.mayHaveStringTemplates) return undefined;
  const invoke: Callable['invoke'] = (span, [input = nothing()]) =>
    dispatch(span, binding.read(span), undefined, [() => input], new Map());
  return { name, isOperator: false, parameters: [], invoke };
}
