// Templates of all kinds, and how they are called when it is not known which they are: as objects, whose
// method names spell out the parameters they expect.
import { call, get, newRoutine, newVariable } from '../../../../ir/build.js';
import { markForwarder } from '../../../../ir/call-chain.js';
import { Count } from '../../../../ir/count.js';
import type { Expr, Routine } from '../../../../ir/nodes.js';
import type { Span } from '../../../../ir/source.js';
import type { Collector } from '../collectors/collectors.js';
import type { Mention } from '../context.js';
import type { Description } from '../standard/function.js';

export interface Signature {
  readonly name: string;
  /** The name where it is defined, if the program does that. */
  readonly definition?: Span;
  /** An operator takes two inputs. Everything else takes one, which is empty when it is called as a source. */
  readonly isOperator: boolean;
  /** Sorted. */
  readonly parameters: readonly string[];
}

export interface Callable extends Signature {
  /** `parameters` come in the signature's order. */
  invoke(span: Span, inputs: readonly Expr[], parameters: readonly Mention[]): Expr;
  /** For the host's functions, whose parameters are whatever a call gives them. */
  readonly adaptedTo?: (given: readonly string[]) => Callable;
  /** For the built-in collectors, which need no object when they end a stream. */
  readonly collector?: Collector;
  /** For the functions of standard modules. */
  readonly description?: Description;
}

export function routineCallable(signature: Signature, routine: Routine): Callable {
  return {
    ...signature,
    invoke: (span, inputs, parameters) =>
      call(span, routine, ...inputs, ...parameters.map((value) => value())),
  };
}

/** The method for a message or, without one, for calling the object itself. */
export function methodName(
  message: string | undefined,
  isOperator: boolean,
  parameters: readonly string[],
): string {
  const name = message === undefined ? 'apply' : `::${message}`;
  return name + (isOperator ? '(2)' : '') + (parameters.length > 0 ? `&{${parameters.join()}}` : '');
}

/** The message and the parameters that a method's name spells, if it is for a message. */
export function messageOf(method: string): { name: string; parameters: string[] } | undefined {
  const [, name, parameters] = /^::([^(&]+)(?:\(2\))?(?:&\{(.*)\})?$/.exec(method) ?? [];
  return name === undefined ? undefined : { name, parameters: parameters?.split(',') ?? [] };
}

/** A processor with typestates has this method beside each one that some of its states lack. */
export const refusalOf = (method: string): string => `refuses${method}`;

export const APPLY = methodName(undefined, false, []);

/** A method with the given signature, for the table of a class. */
export function method(
  span: Span,
  message: string | undefined,
  { name, isOperator, parameters }: Signature,
  body: (inputs: Mention[], parameters: Mention[]) => Expr,
): [string, Routine] {
  const inputs = isOperator
    ? [newVariable('left'), newVariable('right')]
    : [newVariable('$', Count.optional)];
  const values = parameters.map((parameter) => newVariable(parameter));
  const lowered = body(
    inputs.map((input) => () => get(input)),
    values.map((value) => () => get(value)),
  );
  return [
    methodName(message, isOperator, parameters),
    newRoutine(name, span, [...inputs, ...values], lowered),
  ];
}

/** A method that only passes its call on to templates. */
export function forwardingMethod(...definition: Parameters<typeof method>): [string, Routine] {
  const [name, routine] = method(...definition);
  markForwarder(routine);
  return [name, routine];
}
