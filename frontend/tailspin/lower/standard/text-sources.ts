// A source of text is a string, or an object that can be opened: `IN` or a file.
import {
  each,
  fail,
  ifElse,
  is,
  newRoutine,
  nothing,
  operate,
  send,
  sequence,
  string,
} from '../../../../ir/build.js';
import type { Expr, Routine } from '../../../../ir/nodes.js';
import type { Span } from '../../../../ir/source.js';
import { methodName } from '../calls/callable.js';
import type { Mention } from '../context.js';
import { ANY_STRING, raw } from '../values/kinds.js';

const OPEN = 'open-source';
const TAKE = 'take-from-source';

/** `open` gives the host's stream, and `take` has the effects of reading from it. */
export const sourceMethods = (span: Span, open: Expr, take: Expr): [string, Routine][] => [
  [OPEN, newRoutine(OPEN, span, [], open)],
  [TAKE, newRoutine(TAKE, span, [], take)],
];

const canBeOpened = (source: Mention): Expr => is(source(), { kind: 'object', method: OPEN });

/** A reader of the source. What stands in for `IN` in a test needs only its `lines`. */
export function openReader(span: Span, source: Mention, options: Expr, limit: Expr): Expr {
  const lines = methodName('lines', false, []);
  const joinedLines = operate(
    span,
    'text',
    each('line', send(span, source(), lines, nothing()), (line) => sequence(line(), string('\n'))),
  );
  return ifElse(
    canBeOpened(source),
    operate(span, 'openSource', send(span, source(), OPEN), options, limit),
    operate(
      span,
      'openText',
      ifElse(
        is(source(), ANY_STRING),
        raw(span, source()),
        ifElse(
          is(source(), { kind: 'object', method: lines }),
          joinedLines,
          fail(span, 'Expected $IN, what files/open gives or a string to read, but got {0}', source()),
        ),
      ),
    ),
  );
}

/** To be run at each step of a reader. */
export const takeFrom = (span: Span, source: Mention): Expr =>
  ifElse(canBeOpened(source), send(span, source(), TAKE));
