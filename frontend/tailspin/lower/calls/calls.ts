// Calls of templates, sources, sinks and operators; messages; and templates passed as parameters.
import {
  and,
  because,
  bind,
  bindAll,
  closure,
  expect,
  fail,
  ifElse,
  is,
  newClass,
  object,
  scope,
  send,
} from '../../../../ir/build.js';
import { present } from '../../../../ir/invariant.js';
import type { Expr } from '../../../../ir/nodes.js';
import { anyOf } from '../../../../ir/pattern.js';
import type { Span } from '../../../../ir/source.js';
import type { Argument, Name, Reference } from '../../syntax.js';
import { marked, type Context, type Mention } from '../context.js';
import { withBinding } from '../names.js';
import { lowerValue } from '../values/chains.js';
import { builtInMessage } from './built-in-messages.js';
import { forwardingMethod, methodName, refusalOf, type Callable, type Signature } from './callable.js';

/** By parameter name, which has a span where the call spells it. */
export type Arguments = ReadonlyMap<string, { readonly value: Mention; readonly span?: Span }>;

/** One input, which may be empty, or an operator's two. They are evaluated after the parameters. */
export type Inputs = readonly (() => Expr)[];

export function lowerCall(context: Context, reference: Reference, inputs: Inputs): Expr {
  const { span, message, root, path, parameters } = reference;
  const [input, second] = inputs;
  if (message && input && !second && root.kind === 'name' && path.length + parameters.length === 0) {
    const [first] = context.names.candidates(root.name.text, false);
    const answer = first?.binding.kind === 'value' && first.binding.answer?.(message.text, span, input);
    if (answer) {
      context.lowering.survey?.builtIns.add(root.name).add(message);
      return answer;
    }
  }
  return withArguments(context, reference, (values) =>
    withCallee(context, reference, {
      known: (callable) => invoke(span, callable, inputs, values),
      unknown: (target) => dispatch(span, target, message, inputs, values),
    }),
  );
}

export function withArguments(
  context: Context,
  reference: Reference,
  use: (values: Arguments) => Expr,
): Expr {
  const { parameters, message } = reference;
  if (message || parameters.length > 0) context.lowering.survey?.calls.add(reference);
  return bindAll(
    'argument',
    parameters.map((argument) => lowerArgument(context, argument)),
    (mentions) =>
      use(
        new Map(
          parameters.map(({ name }, i) => [
            name.text,
            { value: present(mentions[i], 'argument'), span: name.span },
          ]),
        ),
      ),
  );
}

export function withCallee(
  context: Context,
  reference: Reference,
  { known, unknown }: { known: (callable: Callable) => Expr; unknown: (target: Expr) => Expr },
): Expr {
  const { root, path, message, span } = reference;
  const { recursion } = context.lowering;
  if (message)
    return unknown(marked(context, message.span, 'receiver', recursion.lowerTarget(context, reference)));
  if (root.kind !== 'name' || path.length > 0) return unknown(recursion.lowerTarget(context, reference));
  return withBinding(context, root.name, (binding) =>
    binding.kind === 'callable' ? known(binding.callable) : unknown(binding.read(span)),
  );
}

export function invoke(span: Span, target: Callable, inputs: Inputs, values: Arguments): Expr {
  const callable = target.adaptedTo?.([...values.keys()]) ?? target;
  const { name, isOperator } = callable;
  if (isOperator !== (inputs.length === 2)) {
    return fail(
      span,
      isOperator ? `${name} is an operator. Call it as (left ${name} right)` : `${name} is not an operator`,
    );
  }
  return withParameters(span, callable, values, (ordered) =>
    callable.invoke(
      span,
      inputs.map((input) => input()),
      ordered,
    ),
  );
}

/** Hands over the values in the signature's order, if they are the ones that it lists. */
export function withParameters(
  span: Span,
  { name, parameters, definition, description }: Signature & Pick<Callable, 'description'>,
  values: Arguments,
  use: (ordered: Mention[]) => Expr,
): Expr {
  const unknown = [...values.keys()].find((given) => !parameters.includes(given));
  if (unknown !== undefined) {
    const at = values.get(unknown)?.span ?? span;
    const failure = fail(span, `${name} has no parameter called ${unknown}`);
    const known = [...new Set([...parameters, ...(description?.optional ?? [])])];
    return because({ kind: 'unknown', what: 'parameter', at, known }, failure);
  }
  const missing = parameters.find((expected) => !values.has(expected));
  if (missing !== undefined) {
    const failure = fail(span, `${name} needs the parameter ${missing}, as in ${name}&{${missing}: …}`);
    return because({ kind: 'parameters', of: definition }, failure);
  }
  return use(parameters.map((parameter) => present(values.get(parameter), 'argument').value));
}

/** Sends a message to a value or, without a message, calls it. */
export function dispatch(
  span: Span,
  target: Expr,
  message: Name | undefined,
  inputs: Inputs,
  values: Arguments,
): Expr {
  const sorted = [...values].sort(([a], [b]) => (a < b ? -1 : 1));
  const names = sorted.map(([name]) => name);
  const name = methodName(message?.text, inputs.length === 2, names);
  const responds = { kind: 'object', method: name } as const;
  const sendTo = (receiver: Expr): Expr =>
    send(span, receiver, name, ...inputs.map((input) => input()), ...sorted.map(([, { value }]) => value()));
  const withThese = names.length > 0 ? `with the parameters ${names.join(', ')}` : 'without parameters';
  if (message === undefined)
    return sendTo(expect(span, target, anyOf(responds), `{0} cannot be called here ${withThese}`));
  return bind('receiver', target, (receiver) => {
    const unknown = because(
      { kind: 'message', name: message.text, at: message.span },
      fail(span, `{0} has no message ${message.text}${names.length > 0 ? ` ${withThese}` : ''}`, receiver()),
    );
    const refusal = refusalOf(name);
    const isRefused = and(
      is(receiver(), { kind: 'object', method: refusal }),
      send(span, receiver(), refusal),
    );
    const answer = ifElse(
      isRefused,
      fail(span, `The processor has no message ${message.text} in its present state`),
      sendTo(receiver()),
    );
    return ifElse(
      is(receiver(), responds),
      answer,
      builtInMessage(span, message.text, receiver, values, unknown),
    );
  });
}

function lowerArgument(context: Context, { name, value }: Argument): Expr {
  switch (value.kind) {
    case 'chain':
      return lowerValue(context, value, name.text);
    case 'lens':
      return context.lowering.recursion.lowerLensValue(context, value);
    case 'callable':
      return lowerTemplatesValue(context, value.target);
  }
}

/** An object that calls the reference, with the parameters given here and those its caller adds. */
function lowerTemplatesValue(context: Context, reference: Reference): Expr {
  const { span, message } = reference;
  return withArguments(context, reference, (given) => {
    const rest = (signature: Signature): Signature => ({
      ...signature,
      parameters: signature.parameters.filter((name) => !given.has(name)),
    });
    const forwarding = (
      signature: Signature,
      forward: (inputs: Inputs, values: Arguments) => Expr,
    ): ReturnType<typeof forwardingMethod> =>
      forwardingMethod(span, undefined, signature, (inputs, added) =>
        forward(
          inputs,
          new Map([
            ...given,
            ...signature.parameters.map((name, i) => [name, { value: present(added[i], name) }] as const),
          ]),
        ),
      );

    return withCallee(context, reference, {
      known: (callable) =>
        closure(callable.name, [
          forwarding(rest(callable), (inputs, values) => invoke(span, callable, inputs, values)),
        ]),
      unknown(target) {
        if (!message && given.size === 0) return target;
        return bind('target', target, (receiver) => {
          const forwarder = newClass(message?.text ?? 'templates');
          // What the target turns out to be is open, so offer every signature that it could have.
          context.lowering.finally.push(() => {
            const possible = context.lowering.signatures.filter(
              ({ name }) => !message || name === message.text,
            );
            for (const signature of [
              { name: forwarder.name, isOperator: false, parameters: [] },
              ...possible.map(rest).flatMap(partsOf),
            ]) {
              if (forwarder.methods.has(methodName(undefined, signature.isOperator, signature.parameters)))
                continue;
              const forward = (inputs: Inputs, values: Arguments): Expr =>
                dispatch(span, receiver(), message, inputs, values);
              forwarder.methods.set(...forwarding({ ...signature, name: forwarder.name }, forward));
            }
          });
          return scope({ classes: [forwarder] }, object(forwarder));
        });
      },
    });
  });
}

const MOST_PARAMETERS_TO_SPLIT = 6;

/** The signature with any of its parameters already given. */
function partsOf(signature: Signature): Signature[] {
  if (signature.parameters.length > MOST_PARAMETERS_TO_SPLIT) return [signature];
  const subsets = signature.parameters.reduce<string[][]>(
    (sets, name) => [...sets, ...sets.map((set) => [...set, name])],
    [[]],
  );
  return subsets.map((parameters) => ({ ...signature, parameters }));
}
