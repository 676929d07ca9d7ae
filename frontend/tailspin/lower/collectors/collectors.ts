// `-> ..=Collector`.
import {
  bind,
  boolean,
  discard,
  each,
  get,
  ifElse,
  newClass,
  newMutable,
  nothing,
  object,
  operate,
  scope,
  send,
  sequence,
  set,
  sure,
  withMutable,
} from '../../../../ir/build.js';
import { present } from '../../../../ir/invariant.js';
import type { Expr, Variable } from '../../../../ir/nodes.js';
import type { Span } from '../../../../ir/source.js';
import type { Reference } from '../../syntax.js';
import { method, type Callable } from '../calls/callable.js';
import { dispatch, lowerCall, withArguments, withParameters } from '../calls/calls.js';
import { eachCurrent, withCurrent, type Context, type Lowering, type Mention } from '../context.js';
import { exactlyOne } from '../values/chains.js';
import { asLens } from '../values/kinds.js';

export interface Accumulator {
  readonly variables: Variable[];
  readonly start: Expr;
  readonly add: (value: Mention) => Expr;
  /** `mayBeEmpty` is false where at least one value has been added. */
  readonly result: (mayBeEmpty: boolean) => Expr;
}

/** `through` applies the lens parameter at an index to a value. */
export type Collector = (
  span: Span,
  through: (lens: number, value: Mention) => Expr,
  lowering: Lowering,
  parameters: readonly Mention[],
) => Accumulator;

export function lowerCollect(outer: Context, stream: Expr, reference: Reference): Expr {
  const context = withCurrent(outer, undefined);
  if (!builtInCollector(context, reference)) return collectWithProcessor(context, stream, reference);
  return withAccumulator(context, reference, ({ variables, start, add, result }) => {
    const collect = (hasValues: Variable): Expr =>
      sequence(
        eachCurrent(context, reference.span, stream, (_, value) =>
          sequence(set(hasValues, boolean(true)), add(value)),
        ),
        ifElse(get(hasValues), result(false)),
      );
    return scope({ variables }, sequence(start, withMutable('has-values', boolean(false), collect)));
  });
}

function builtInCollector(context: Context, { root, path, message }: Reference): Callable | undefined {
  const [first] =
    root.kind === 'name' && path.length === 0 && !message
      ? context.names.candidates(root.name.text, false)
      : [];
  return first?.binding.kind === 'callable' && first.binding.callable.collector
    ? first.binding.callable
    : undefined;
}

/** Any collector, as code that works on variables. */
export function withAccumulator(
  context: Context,
  reference: Reference,
  use: (accumulator: Accumulator) => Expr,
): Expr {
  const { root, span } = reference;
  const named = builtInCollector(context, reference);
  const callable = named?.adaptedTo?.(reference.parameters.map(({ name }) => name.text)) ?? named;
  const collector = callable?.collector;
  if (!collector) {
    const processor = newMutable('collector');
    const theProcessor = (): Expr => sure(span, get(processor));
    return use({
      variables: [processor],
      start: set(processor, newCollector(context, reference)),
      add: (value) => accumulate(span, theProcessor(), value),
      result: () => collected(span, theProcessor()),
    });
  }
  if (root.kind === 'name') context.lowering.survey?.useBuiltIn(root.name, { kind: 'callable', callable });
  return withArguments(context, reference, (values) =>
    withParameters(span, callable, values, (lenses) =>
      use(collector(span, through(span, lenses), context.lowering, lenses)),
    ),
  );
}

/** The processor is made when the first value arrives, since an empty stream skips its collector. */
function collectWithProcessor(context: Context, stream: Expr, reference: Reference): Expr {
  const { span } = reference;
  return withMutable('collector', nothing(), (collector) =>
    sequence(
      each('$', stream, (value) =>
        sequence(
          ifElse(operate(span, 'isEmpty', get(collector)), set(collector, newCollector(context, reference))),
          accumulate(span, sure(span, get(collector)), value),
        ),
      ),
      each('collector', get(collector), (processor) => collected(span, processor())),
    ),
  );
}

export function newCollector(context: Context, reference: Reference): Expr {
  return exactlyOne(reference.span, lowerCall(context, reference, [nothing]), 'the collector');
}

export function accumulate(span: Span, collector: Expr, value: Mention): Expr {
  return discard(dispatch(span, collector, { text: 'accumulate', span }, [value], new Map()));
}

export const collected = (span: Span, collector: Expr): Expr =>
  dispatch(span, collector, { text: 'result', span }, [nothing], new Map());

function through(span: Span, lenses: readonly Mention[]): Parameters<Collector>[1] {
  return (index, value) => send(span, asLens(span, present(lenses[index], 'lens')()), 'read', value());
}

/** Used in any other way than to end a stream, a built-in collector is a processor like the user's own. */
export function asProcessor(
  lowering: Lowering,
  name: string,
  parameters: string[],
  collector: Collector,
): Callable {
  const invoke: Callable['invoke'] = (span, inputs, lenses) => {
    const { variables, start, add, result } = collector(span, through(span, lenses), lowering, lenses);
    const signature = { name, isOperator: false, parameters: [] };
    const instances = newClass(name, [
      method(span, 'accumulate', signature, ([input = nothing]) =>
        bind('$', exactlyOne(span, input(), name), add),
      ),
      method(span, 'result', signature, () => result(true)),
    ]);
    return scope(
      { variables, classes: [instances] },
      sequence(...inputs.map(discard), start, object(instances)),
    );
  };
  return { name, isOperator: false, parameters, invoke, collector };
}
