import type * as Parsed from '../../../../grammar/generated/TailspinParser.js';
import type { TerminalNode } from 'antlr4ng';
import { NUMBER_TYPES } from '../../syntax.js';
import type {
  Alternative,
  ArrayPattern,
  Condition,
  ContentPattern,
  Criterion,
  FieldPattern,
  Matcher,
  Multiplier,
} from '../../syntax.js';
import type { Span } from '../../../../ir/source.js';
import { buildBound, buildOrigin, buildScalar } from './arithmetic.js';
import { present, type Builder } from './builder.js';
import { buildChain } from './chains.js';
import { buildExpression, buildUpperBound } from './expressions.js';
import { buildInteger, buildUnit } from './numbers.js';
import { buildKey, buildSource } from './references.js';

export function buildMatcher(b: Builder, node: Parsed.MatcherContext): Matcher {
  return {
    kind: 'matcher',
    span: b.span(node),
    inverted: node.TILDE() !== null,
    bound: b.optional(node.typeBound(), buildCriterionOrAnything),
    alternatives: b.each(node.alternative(), buildAlternative),
  };
}

function buildAlternative(b: Builder, node: Parsed.AlternativeContext): Alternative {
  const expression = node.expression();
  const criterion: Criterion = expression
    ? { kind: 'equal', span: b.span(node, expression), value: buildExpression(b, expression) }
    : buildCriterionOrAnything(b, node);
  return {
    kind: 'alternative',
    span: b.span(node),
    criterion,
    conditions: b.each(node.condition(), buildCondition),
  };
}

function buildCondition(b: Builder, node: Parsed.ConditionContext): Condition {
  const chain = buildChain(b, node.chain());
  return { kind: 'condition', span: b.span(node), chain, matcher: buildMatcher(b, node.matcher()) };
}

function buildCriterionOrAnything(
  b: Builder,
  node: Parsed.TypeBoundContext | Parsed.AlternativeContext,
): Criterion {
  return b.optional(node.criterion(), buildCriterion) ?? { kind: 'anything', span: b.span(node) };
}

function buildCriterion(b: Builder, node: Parsed.CriterionContext): Criterion {
  const span = b.span(node);
  const limits = node.limits();
  const elements = node.elements() ?? limits?.elements();
  if (elements) return buildElements(b, elements, span, buildOriginPattern(b, node));
  if (limits) return buildInterval(b, limits) ?? buildLoneScalar(b, present(limits.scalar()));

  const unit = node.UNIT();
  if (unit) return { kind: 'unit', span, unit: buildUnitOrAny(b, unit) };
  const fields = node.fields();
  if (fields) {
    const closed = fields.VOID() !== null;
    return { kind: 'fields', span, fields: b.each(fields.fieldPattern(), buildFieldPattern), closed };
  }
  const entry = b.optional(node.fieldPattern(), buildFieldPattern);
  if (!entry) return buildNamedType(b, present(node.typeName()));
  const matcher =
    entry.matcher ?? b.refuse('A keyed value always has a value, so VOID cannot match it', span);
  return { kind: 'entry', span, key: entry.key, matcher };
}

function buildNamedType(b: Builder, node: Parsed.TypeNameContext): Criterion {
  const [span, unit] = [b.span(node), node.UNIT()];
  if (!unit) return { kind: 'type-name', span, name: b.name(node) };
  const only = NUMBER_TYPES.get(node.getText().slice(0, -unit.getText().length));
  if (!only) b.refuse('Of the names of types, only INT and FLOAT take a unit', span);
  return { kind: 'unit', span, unit: buildUnitOrAny(b, unit), only };
}

function buildUnitOrAny(b: Builder, unit: TerminalNode): string | undefined {
  return /^"\s*"$/.test(unit.getText()) ? undefined : buildUnit(b, unit);
}

function buildInterval(b: Builder, node: Parsed.LimitsContext): Criterion | undefined {
  const upTo = node.upTo();
  if (!upTo) return undefined;
  const span = b.span(node);
  const from = b.optional(node.scalar(), (_, scalar) => ({
    value: buildBound(b, scalar),
    inclusive: !node.TILDE(),
  }));
  const to = b.optional(upTo.upperBound(), buildUpperBound);
  return from || to ? { kind: 'between', span, from, to } : { kind: 'any-number', span };
}

function buildLoneScalar(b: Builder, node: Parsed.ScalarContext): Criterion {
  const scalar = buildScalar(b, node);
  const { span } = scalar;
  if (scalar.kind === 'edge') return { kind: 'type-name', span, name: b.name(node) };
  if (scalar.kind === 'string') {
    return scalar.parts.length === 0
      ? { kind: 'any-string', span }
      : { kind: 'regex', span, tag: undefined, pattern: scalar };
  }
  if (scalar.kind === 'tagged' && scalar.value.kind === 'string') {
    return { kind: 'regex', span, tag: scalar.tag, pattern: scalar.value };
  }
  return b.refuse('To match a value, write `=` before it', span, {
    help: `Write \`=${b.text(node)}\``,
    replacement: `=${b.text(node)}`,
  });
}

function buildFieldPattern(b: Builder, node: Parsed.FieldPatternContext): FieldPattern {
  return { key: buildKey(b, node.key()), matcher: b.optional(node.matcher(), buildMatcher) };
}

function buildOriginPattern(b: Builder, node: Parsed.CriterionContext): ArrayPattern['origin'] {
  const value = b.optional(node.limits()?.scalar(), buildOrigin);
  if (value) return { kind: 'at', span: value.span, value };
  const tag = node.ORIGIN_TAG();
  if (tag) return { kind: 'tag', span: b.span(tag), tag: b.name(tag) };
  const unit = node.UNIT();
  return unit ? { kind: 'unit', span: b.span(unit), unit: buildUnit(b, unit) } : undefined;
}

function buildElements(
  b: Builder,
  node: Parsed.ElementsContext,
  span: Span,
  origin: ArrayPattern['origin'],
): ArrayPattern {
  return {
    kind: 'elements',
    span,
    origin,
    contents: b.each(node.content(), buildContent),
    closed: node.VOID() !== null,
    length: b.optional(node.length()?.limits(), buildLength),
  };
}

function buildLength(b: Builder, node: Parsed.LimitsContext): Criterion {
  const span = b.span(node);
  if (node.elements()) b.refuse('A length must be a number or a range', span);
  return buildInterval(b, node) ?? { kind: 'equal', span, value: buildScalar(b, present(node.scalar())) };
}

function buildContent(b: Builder, node: Parsed.ContentContext): ContentPattern {
  const run = node.run();
  const pattern: ContentPattern['pattern'] = run
    ? { kind: 'run', span: b.span(run), contents: b.each(run.content(), buildContent) }
    : buildMatcher(b, present(node.matcher()));
  return {
    kind: 'content',
    span: b.span(node),
    pattern,
    multiplier: b.optional(node.multiplier(), buildMultiplier),
  };
}

export function buildMultiplier(b: Builder, node: Parsed.MultiplierContext): Multiplier {
  const span = b.span(node);
  if (!node.EQUALS()) return { kind: node.QUESTION() ? '?' : node.STAR() ? '*' : '+', span };
  const source = node.source();
  if (source) return { kind: '=', span, count: buildSource(b, source) };
  const digits = present(node.INTEGER());
  return {
    kind: '=',
    span,
    count: { kind: 'integer', span: b.span(digits), value: buildInteger(b, digits), unit: undefined },
  };
}
