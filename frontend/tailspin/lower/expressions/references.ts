// `$name(1).key`: reading a value, or calling a source.
import { bind, fail, ifElse, is, nothing, operate, send, single } from '../../../../ir/build.js';
import type { Expr } from '../../../../ir/nodes.js';
import type { Span } from '../../../../ir/source.js';
import type { Reference } from '../../syntax.js';
import { APPLY } from '../calls/callable.js';
import { invoke, lowerCall } from '../calls/calls.js';
import { marked, type Context, type Mention } from '../context.js';
import { valueNamed, withBinding } from '../names.js';
import { readPath } from '../paths/reading.js';
import { stepsOf } from '../paths/steps.js';
import { wholeState } from '../state/places.js';
import { readPlace } from '../state/state-paths.js';

export function lowerReference(context: Context, reference: Reference): Expr {
  const { root, path, message, parameters, span } = reference;
  if (message || parameters.length > 0) return lowerCall(context, reference, [nothing]);
  const { mayHaveStringTemplates } = context.lowering;
  if (root.kind === 'name' && path.length === 0) {
    return withBinding(context, root.name, (binding) => {
      if (binding.kind === 'callable') return invoke(span, binding.callable, [nothing], new Map());
      const value = readAt(span, binding.read(span));
      return binding.isParameter || mayHaveStringTemplates ? calledIfTemplates(span, value) : value;
    });
  }
  const value = lowerTarget(context, reference);
  const kept = root.kind === 'state' ? operate(span, 'snapshot', value) : value;
  return mayHaveStringTemplates ? calledIfTemplates(span, kept) : kept;
}

function readAt(span: Span, value: Expr): Expr {
  const read = value.kind === 'single' ? value.value : value;
  if (read.kind === 'get') read.readAt = span;
  return value;
}

function calledIfTemplates(span: Span, value: Expr): Expr {
  return bind('value', value, (v) =>
    ifElse(is(v(), { kind: 'object', method: APPLY }), send(span, v(), APPLY, nothing()), v()),
  );
}

/** What the root and path select. If that is part of a state, it must be snapshotted before it is kept. */
export function lowerTarget(context: Context, { root, path, span }: Reference): Expr {
  const selectors = path.map((selector) => stepsOf(context, selector));
  const whole = (value: Expr): Expr => marked(context, root.span, 'stream', readAt(span, value));
  if (root.kind === 'state') {
    const state = wholeState(context, root.name);
    return readPlace(context, { ...state, read: () => whole(state.read()) }, selectors);
  }
  const access = { context, isState: false };
  return selectors.reduce((value, steps) => readPath(access, value, steps), whole(lowerRoot(context, root)));
}

function lowerRoot(context: Context, root: Exclude<Reference['root'], { kind: 'state' }>): Expr {
  const required = (value: Mention | undefined, message: string): Expr =>
    value ? single(root.span, value(), message) : fail(root.span, message);
  switch (root.kind) {
    case 'current': {
      const { survey } = context.lowering;
      const input = context.current && survey?.inputs.get(context.current);
      if (input) survey?.flows.set(root.span, input);
      return required(context.current, 'There is no current value here for $ to stand for');
    }
    case 'reflexive':
      return required(context.reflexive, '§ has a value only in a projection or a string template');

    case 'name':
      return valueNamed(context, root.name);
  }
}
