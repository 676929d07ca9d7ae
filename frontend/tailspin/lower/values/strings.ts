// String literals, with their interpolations.
import { operate, sequenceOf, string } from '../../../../ir/build.js';
import { chunksOf } from '../../../../ir/chunks.js';
import { SCALAR } from '../../../../ir/label.js';
import type { Expr } from '../../../../ir/nodes.js';
import type { StringLiteral, StringPart } from '../../syntax.js';
import type { Context } from '../context.js';
import { lowerChain, lowerValue } from './chains.js';
import { expectKind, PLAIN_INTEGER } from './kinds.js';

/** A string with more is a stream of shorter ones, which can be cut into routines. */
const MOST_TEXT_PARTS = 200;

export function lowerString(context: Context, { parts, span }: StringLiteral): Expr {
  const [first, ...rest] = parts;
  if (!first) return string('');
  if (first.kind === 'text' && rest.length === 0) return string(first.text);
  const text = (operands: Expr[]): Expr => operate(span, 'text', ...operands);
  const lowered = parts.map((part) => lowerStringPart(context, part));
  return text(
    parts.length > MOST_TEXT_PARTS ? [sequenceOf(chunksOf(lowered, MOST_TEXT_PARTS).map(text))] : lowered,
  );
}

function lowerStringPart(context: Context, part: StringPart): Expr {
  if (part.kind === 'text') return string(part.text);
  if (part.kind === 'chain') return lowerChain(context, part);
  const { code, span } = part;
  const isPlainLiteral = code.kind === 'integer' && code.unit === undefined;
  if (isPlainLiteral && code.value >= 0n && code.value < 0xd800n)
    return string(String.fromCodePoint(Number(code.value)));
  const value = lowerValue(context, code, 'the character code');
  return operate(
    span,
    'character',
    expectKind(span, value, 'a character code', PLAIN_INTEGER, { kind: 'integer', label: SCALAR }),
  );
}
