import type * as Parsed from '../../../../grammar/generated/TailspinParser.js';
import type { Bound, Expression, Item, KeyValue, Range } from '../../syntax.js';
import { buildBound, buildOrigin, buildParenthesized, buildScalar, buildSum } from './arithmetic.js';
import { present, type Builder } from './builder.js';
import { buildFlow, chainFrom } from './chains.js';
import { buildKey } from './references.js';
import { buildString } from './strings.js';

export function buildExpression(b: Builder, node: Parsed.ExpressionContext): Expression {
  const value = buildOperand(b, node);
  if (value.kind === 'group' && value.unit === undefined && value.chain.stages.length > 0) {
    b.refuse('A chain goes in parentheses only as an operand: remove them', value.span);
  }
  return value;
}

/** Any expression, or a chain in parentheses. */
export function buildOperand(b: Builder, node: Parsed.ExpressionContext): Expression {
  const scalar = node.scalar();
  const array = node.array();
  if (array) {
    const origin = b.optional(scalar, buildOrigin);
    return { kind: 'array', span: b.span(node), origin, items: b.each(array.item(), buildItem) };
  }
  if (scalar) return buildScalarOrRange(b, scalar, node.rangeEnd());
  return (
    b.optional(node.braces(), buildBraces) ??
    b.optional(node.bytes(), buildBytes) ??
    b.optional(node.symbol(), buildSymbol) ?? {
      kind: 'string-template',
      span: b.span(node),
      template: buildString(b, present(node.stringTemplate()).quoted()),
    }
  );
}

export function buildScalarOrRange(
  b: Builder,
  scalar: Parsed.ScalarContext,
  rangeEnd: Parsed.RangeEndContext | null,
): Expression {
  return rangeEnd ? buildRange(b, scalar, rangeEnd) : buildScalar(b, scalar);
}

function buildRange(b: Builder, from: Parsed.ScalarContext, end: Parsed.RangeEndContext): Range {
  return {
    kind: 'range',
    span: b.span(from, end),
    from: { value: buildBound(b, from), inclusive: !end.TILDE() },
    to: buildUpperBound(b, end.upperBound()),
    step: b.optional(end.sum(), buildSum),
  };
}

export function buildUpperBound(b: Builder, node: Parsed.UpperBoundContext): Bound {
  return { value: buildBound(b, node.scalar()), inclusive: !node.TILDE() };
}

function buildItem(b: Builder, node: Parsed.ItemContext): Item {
  return { kind: 'item', span: b.span(node), by: node.BY() !== null, chain: buildFlow(b, node.flow()) };
}

function buildBraces(b: Builder, node: Parsed.BracesContext): Expression {
  const span = b.span(node);
  const relation = node.relation();
  if (relation) return { kind: 'relation', span, tuples: b.each(relation.flow(), buildFlow) };
  return { kind: 'structure', span, members: b.each(node.member(), buildMember) };
}

function buildMember(b: Builder, node: Parsed.MemberContext): KeyValue | Item {
  return b.optional(node.keyValue(), buildKeyValue) ?? buildItem(b, present(node.item()));
}

export function buildKeyValue(b: Builder, node: Parsed.KeyValueContext): KeyValue {
  return {
    kind: 'key-value',
    span: b.span(node),
    key: buildKey(b, node.key()),
    value: buildFlow(b, node.flow()),
  };
}

function buildBytes(b: Builder, node: Parsed.BytesContext): Expression {
  const parts = node.bytesPart().map((part) => {
    const value = b.optional(part.parenthesized(), buildParenthesized);
    if (!value) return { kind: 'hex' as const, span: b.span(part), digits: part.getText() };
    return value.kind === 'group' ? value.chain : chainFrom(b, value);
  });
  return { kind: 'bytes', span: b.span(node), parts };
}

function buildSymbol(b: Builder, node: Parsed.SymbolContext): Expression {
  const set = b.name(node.setName());
  b.keys.add(`${set.text}#`);
  return { kind: 'symbol', span: b.span(node), set, member: b.name(node.name()) };
}
