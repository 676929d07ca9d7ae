// A lens that a path names is an object, which is handed the rest of the path as another.
import { closure, get, newRoutine, newVariable, send } from '../../../../ir/build.js';
import type { Expr } from '../../../../ir/nodes.js';
import type { Span } from '../../../../ir/source.js';
import type { Name } from '../../syntax.js';
import type { Context } from '../context.js';
import { valueNamed } from '../names.js';
import { asLens } from '../values/kinds.js';

export const namedLens = (context: Context, name: Name): Expr => asLens(name.span, valueNamed(context, name));

const CONTINUE = 'continue';

/** A function as a value. */
export function continuation(span: Span, body: (argument: Expr) => Expr): Expr {
  const argument = newVariable('part');
  return closure('rest-of-path', [
    [CONTINUE, newRoutine('rest-of-path', span, [argument], body(get(argument)))],
  ]);
}

export const proceedWith = (span: Span, rest: Expr, argument: Expr): Expr =>
  send(span, rest, CONTINUE, argument);
