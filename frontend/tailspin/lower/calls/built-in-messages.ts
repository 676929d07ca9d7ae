// The messages that values other than processors answer.
import { fail, ifElse, operate, passes } from '../../../../ir/build.js';
import { SCALAR } from '../../../../ir/label.js';
import type { Expr } from '../../../../ir/nodes.js';
import type { SimpleName } from '../../../../ir/operations/index.js';
import { anyOf, narrow, noneOf, type Pattern, type Test } from '../../../../ir/pattern.js';
import type { Span } from '../../../../ir/source.js';
import { isNever, type Type } from '../../../../ir/type.js';
import type { Mention } from '../context.js';
import {
  ARRAY,
  BYTES,
  expectKind,
  KEY_VALUE,
  PLAIN_INTEGER,
  PLAIN_STRING,
  raw,
  RELATION,
} from '../values/kinds.js';
import type { Arguments } from './calls.js';

interface Message {
  readonly receivers: Test;
  readonly parameters?: readonly string[];
  readonly lower: (span: Span, receiver: Expr, values: Arguments) => Expr;
}

const plain = (operation: SimpleName, ...receivers: Pattern[]): Message => ({
  receivers: anyOf(...receivers),
  lower: (span, receiver) => operate(span, operation, receiver),
});

const OBJECT: Pattern = { kind: 'object' };

const MESSAGES = new Map<string, Message>([
  ['length', plain('length', ARRAY, BYTES)],
  ['first', plain('firstIndex', ARRAY)],
  ['last', plain('lastIndex', ARRAY)],
  ['key', plain('keyOf', KEY_VALUE)],
  ['value', plain('valueOf', KEY_VALUE)],
  ['asCodePoints', plain('codePoints', PLAIN_STRING)],
  ['asUtf8Bytes', plain('utf8Bytes', PLAIN_STRING)],
  ['asBytes', plain('integerBytes', PLAIN_INTEGER, { kind: 'integer', label: SCALAR })],
  ['inverse', plain('invertBytes', BYTES)],
  ['asUtf8String', plain('utf8String', BYTES)],
  ['asInteger', plain('bytesInteger', BYTES)],
  ['shift', { receivers: anyOf(BYTES), parameters: ['left', 'fill'], lower: shift }],
  [
    'count',
    {
      receivers: anyOf(RELATION),
      lower: (span, relation) => operate(span, 'tupleCount', relation),
    },
  ],
  ['raw', { receivers: noneOf(OBJECT), lower: (span, value) => raw(span, operate(span, 'snapshot', value)) }],
  ['hashCode', { ...plain('hashCode'), receivers: noneOf(OBJECT, RELATION) }],
]);

export function builtInMessage(
  span: Span,
  name: string,
  receiver: Mention,
  values: Arguments,
  otherwise: Expr,
): Expr {
  const message = MESSAGES.get(name);
  if (!message) return otherwise;
  return ifElse(passes(receiver(), message.receivers), message.lower(span, receiver(), values), otherwise);
}

/** The built-in messages that some values of the type answer. */
export function builtInMessagesOf(type: Type): { name: string; parameters: readonly string[] }[] {
  return [...MESSAGES]
    .filter(([, { receivers }]) => !isNever(narrow(type, receivers, true)))
    .map(([name, { parameters = [] }]) => ({ name, parameters }));
}

function shift(span: Span, bytes: Expr, values: Arguments): Expr {
  const [left, fill] = [values.get('left')?.value, values.get('fill')?.value];
  if (!left || !fill) return fail(span, 'shift needs the parameters left and fill');
  const bits = expectKind(span, left(), 'a raw, whole number of bits', PLAIN_INTEGER);
  return operate(span, 'shiftBytes', bytes, bits, expectKind(span, fill(), 'bytes to fill with', BYTES));
}
