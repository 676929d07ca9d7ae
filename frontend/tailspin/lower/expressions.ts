// The sources of chains.
import {
  because,
  bind,
  closure,
  constant,
  discard,
  each,
  fail,
  get,
  single,
  ifElse,
  integer,
  operate,
  sequence,
  sequenceOf,
  string,
  float,
} from '../../../ir/build.js';
import { chunksOf } from '../../../ir/chunks.js';
import { PLAIN, SCALAR, tagLabel, unitLabel, type Label } from '../../../ir/label.js';
import type { Expr } from '../../../ir/nodes.js';
import type { Span } from '../../../ir/source.js';
import type { Expression, Name, StringLiteral, StringPart } from '../syntax.js';
import { lowerArithmetic, lowerGroup, lowerOperation, lowerRange } from './arithmetic.js';
import { lowerArray, lowerKeyValue, lowerStructure } from './collections.js';
import { method } from './callable.js';
import { lowerChain, lowerValue } from './chains.js';
import { marked, mentioned, type Context } from './context.js';
import { BYTES, expectKind, PLAIN_INTEGER, RAW, STRUCTURE } from './kinds.js';
import { lowerReference } from './references.js';
import { lowerDelete } from './state-paths.js';

export function lowerExpression(context: Context, expression: Expression): Expr {
  return marked(context, expression.span, 'value', lowerByKind(context, expression));
}

function lowerByKind(context: Context, expression: Expression): Expr {
  const { span } = expression;
  switch (expression.kind) {
    case 'integer':
      return integer(expression.value, labelOfUnit(expression.unit));
    case 'float':
      return float(expression.value, labelOfUnit(expression.unit));
    case 'string':
      return lowerString(context, expression);
    case 'string-template': {
      const signature = { name: 'string-template', isOperator: false, parameters: [] };
      const apply = method(span, undefined, signature, ([reflexive]) =>
        lowerString({ ...context, reflexive }, expression.template),
      );
      return closure(signature.name, [apply]);
    }
    case 'symbol':
      return lowerSymbol(context, expression.set, expression.member, span);
    case 'tagged':
      return tagged(
        context,
        span,
        mentioned(context, expression.tag),
        lowerValue(context, expression.value, 'the tag'),
      );
    case 'reference':
      return lowerReference(context, expression);
    case 'delete':
      return lowerDelete(context, expression);
    case 'edge':
      return (
        context.indexed?.(expression.edge) ?? fail(span, `${expression.edge} has a meaning only in an index`)
      );
    case 'signed':
    case 'arithmetic':
      return lowerArithmetic(context, expression);
    case 'group':
      return lowerGroup(context, expression);
    case 'operation':
      return lowerOperation(context, expression);
    case 'range':
      return lowerRange(context, expression);
    case 'array':
      return lowerArray(context, expression);
    case 'structure':
      return lowerStructure(context, expression);
    case 'key-value':
      return lowerKeyValue(context, expression);
    case 'relation': {
      const tuples = expression.tuples.map((chain) =>
        each('tuple', lowerChain(context, chain), (tuple) =>
          expectKind(chain.span, tuple(), 'a structure in the relation', STRUCTURE),
        ),
      );
      return operate(span, { name: 'relation', heading: undefined }, arrayOf(span, sequenceOf(tuples)));
    }
    case 'bytes': {
      const parts = expression.parts.map((part) =>
        part.kind === 'hex'
          ? operate(span, 'hexBytes', string(part.digits))
          : each('part', lowerChain(context, part), (value) =>
              expectKind(part.span, value(), 'bytes', BYTES),
            ),
      );
      const joined = operate(span, 'joinBytes', arrayOf(span, sequenceOf(parts)));
      if (expression.parts.some(({ kind }) => kind === 'hex')) return joined;
      return bind('bytes', joined, (bytes) =>
        ifElse(operate(span, 'less', integer(0), operate(span, 'length', bytes())), bytes()),
      );
    }
  }
}

const labelOfUnit = (unit: string | undefined): Label => (unit === undefined ? PLAIN : unitLabel(unit));

export const arrayOf = (span: Span, stream: Expr): Expr => operate(span, 'array', integer(1), stream);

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

export function tagged(context: Context, span: Span, tag: string, value: Expr): Expr {
  return bind(tag, expectKind(span, value, `a raw number or string to tag as ${tag}`, ...RAW), (untagged) =>
    sequence(
      discard(context.dictionary.admit(span, tag, untagged())),
      operate(span, { name: 'relabel', label: tagLabel(tag) }, untagged()),
    ),
  );
}

function lowerSymbol(context: Context, set: Name, member: Name, span: Span): Expr {
  const key = `${mentioned(context, set)}#`;
  const type = context.dictionary.typeOf(key);
  const unknown = ({ span: at }: Name, known: readonly string[], message: string): Expr =>
    because({ kind: 'unknown', what: 'symbol', at, known }, fail(at, message));
  if (type.kind !== 'symbols')
    return unknown(set, context.dictionary.symbolSets(), `No symbol set called ${set.text} is declared`);
  if (!type.members.includes(member.text))
    return unknown(
      member,
      type.members,
      `${set.text} has no symbol ${member.text}, only ${type.members.join(', ')}`,
    );
  return sequence(
    type.witness
      ? discard(single(span, get(type.witness), `${set.text} is used before its declaration has run`))
      : sequence(),
    constant({ kind: 'symbol', set: type.set, value: member.text }),
  );
}
