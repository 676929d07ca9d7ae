import type * as Parsed from '../../../../grammar/generated/TailspinParser.js';
import type { Chain, Expression, Stage } from '../../syntax.js';
import { present, spanning, type Builder } from './builder.js';
import { buildExpression } from './expressions.js';
import { buildCall, buildCollected, buildProjection, buildTarget } from './references.js';
import { buildInline } from './routines.js';

export function buildChain(b: Builder, node: Parsed.ChainContext): Chain {
  return chainFrom(b, buildExpression(b, node.expression()), node.stage());
}

/** A chain that may end in `-> #`. */
export function buildFlow(b: Builder, node: Parsed.FlowContext | Parsed.PipelineContext): Chain {
  const chain = node.chain();
  return chainFrom(b, buildExpression(b, chain.expression()), chain.stage(), node.toMatchers());
}

export function chainFrom(
  b: Builder,
  source: Expression,
  stageNodes: readonly Parsed.StageContext[] = [],
  toMatchers: Parsed.ToMatchersContext | null = null,
): Chain {
  const stages = b.each(stageNodes, buildStage);
  if (toMatchers) stages.push({ kind: 'matchers', span: b.span(toMatchers.HASH()) });
  return { kind: 'chain', span: spanning(source.span, (stages.at(-1) ?? source).span), source, stages };
}

/** A stage's span leaves out its arrow. */
export function buildStage(b: Builder, node: Parsed.StageContext): Stage {
  const value = b.optional(node.expression(), buildExpression);
  if (value) return { kind: 'value', span: value.span, value };
  const target = b.optional(node.call(), buildCall);
  if (target) return { kind: 'call', span: target.span, target };
  const collector = node.collector();
  if (collector) return buildCollector(b, collector);
  return (
    b.optional(node.inline(), buildInline) ?? { kind: 'deconstruct', span: b.span(present(node.ELLIPSIS())) }
  );
}

function buildCollector(b: Builder, node: Parsed.CollectorContext): Stage {
  const [span, grouping] = [b.span(node), node.streamGrouping()];
  if (!grouping) return { kind: 'collect', span, collector: buildTarget(b, present(node.target())) };
  const collected = b.each(grouping.collected(), buildCollected);
  return { kind: 'collect-groups', span, collected, by: buildProjection(b, grouping.projection()) };
}
