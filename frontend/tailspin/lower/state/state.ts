// `@`: finding, reading and setting the state of templates and processors.
import { because, ensure, fail, get, integer, operate, sequence, set, single } from '../../../../ir/build.js';
import type { Expr, Variable } from '../../../../ir/nodes.js';
import type { Name } from '../../syntax.js';
import { marked, type Context } from '../context.js';

export interface StateFrame {
  /** A processor's typestates, its own name first. Anything else has just its name. */
  readonly names: readonly string[];
  readonly definitions: readonly Name[];
  readonly value: Variable;
  /** Which of the names is the current one, if there are several. */
  readonly typestate: Variable | undefined;
  readonly outer: StateFrame | undefined;
}

/** Lowers a use of the state that `@name` means. */
export function withState(context: Context, { text, span }: Name, use: (frame: StateFrame) => Expr): Expr {
  let frame = context.state;
  while (frame && text !== '' && !frame.names.includes(text)) frame = frame.outer;
  for (const definition of frame?.definitions ?? [])
    if (definition.text === text) context.lowering.survey?.use(span, definition.span);
  if (frame) return use(frame);
  if (text === '') return fail(span, 'There is no state here');
  const failure = fail(span, `No enclosing templates or processor is called ${text}`);
  return because({ kind: 'unknown', what: 'state', at: span, known: stateNames(context.state) }, failure);
}

export function stateNames(frame: StateFrame | undefined): string[] {
  return frame ? [...frame.names.filter((name) => name !== ''), ...stateNames(frame.outer)] : [];
}

export function readState(context: Context, name: Name): Expr {
  const { text, span } = name;
  return withState(context, name, ({ names, value, typestate }) => {
    const read = marked(context, span, 'stream', single(span, get(value), `The state @${text} is not set`));
    if (!typestate || text === '') return read;
    const isCurrent = operate(span, 'equal', get(typestate), integer(names.indexOf(text)));
    return single(
      span,
      sequence(ensure(span, isCurrent, `The processor is not in the state ${text}`), read),
      '',
    );
  });
}

/** Replaces the whole state, which also moves a processor to the typestate of that name. */
export function setState(context: Context, name: Name, given: Expr): Expr {
  const value = marked(context, name.span, 'stream', given);
  return withState(context, name, ({ names, value: state, typestate }) =>
    typestate && name.text !== ''
      ? sequence(set(state, value), set(typestate, integer(names.indexOf(name.text))))
      : set(state, value),
  );
}

/** Replaces the state with a changed version of itself. */
export function changeState(context: Context, name: Name, change: (state: Expr) => Expr): Expr {
  return withState(context, name, ({ value }) => set(value, change(readState(context, name))));
}
