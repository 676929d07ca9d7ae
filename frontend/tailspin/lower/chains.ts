// Value chains: a source and the stages that its values pass through.
import { fail, operate, single } from '../../../ir/build.js';
import type { Expr } from '../../../ir/nodes.js';
import type { Span } from '../../../ir/source.js';
import type { Chain, Expression, Stage } from '../syntax.js';
import { lowerCall } from './calls.js';
import { lowerCollect } from './collectors.js';
import { eachCurrent, marked, type Context, type Mention } from './context.js';
import { lowerExpression } from './expressions.js';
import { ANY_STRING, ARRAY, expectKind, RELATION, STRUCTURE } from './kinds.js';
import { lowerStreamGrouping } from './stream-grouping.js';
import { lowerInlineTemplates } from './templates.js';

export function lowerChain(context: Context, { source, stages }: Chain): Expr {
  return lowerStages(context, lowerExpression(context, source), stages);
}

export function lowerStages(context: Context, source: Expr, stages: readonly Stage[]): Expr {
  return stages.reduce(
    (stream, stage) => marked(context, stage.span, 'stream', lowerStage(context, stream, stage)),
    source,
  );
}

function lowerStage(context: Context, stream: Expr, stage: Stage): Expr {
  if (stage.kind === 'collect') return lowerCollect(context, stream, stage.collector);
  if (stage.kind === 'collect-groups') return lowerStreamGrouping(context, stream, stage);
  return eachCurrent(context, stage.span, stream, (inner, current) => lowerForValue(inner, stage, current));
}

function lowerForValue(
  context: Context,
  stage: Exclude<Stage, { kind: 'collect' | 'collect-groups' }>,
  current: Mention,
): Expr {
  switch (stage.kind) {
    case 'value':
      return lowerExpression(context, stage.value);
    case 'call':
      return lowerCall(context, stage.target, [current]);
    case 'deconstruct':
      return deconstruct(stage.span, current());
    case 'inline':
      return lowerInlineTemplates(context, stage, current);
    case 'matchers':
      return (
        context.sendToMatchers?.(stage.span, current()) ??
        fail(stage.span, 'There are no matchers here to send to')
      );
  }
}

export function deconstruct(span: Span, value: Expr): Expr {
  const wanted = 'an array, string, structure or relation to deconstruct';
  return operate(
    span,
    'deconstruct',
    expectKind(span, value, wanted, ARRAY, ANY_STRING, STRUCTURE, RELATION),
  );
}

/** For the places that need exactly one value. `what` names the place. */
export function exactlyOne(span: Span, stream: Expr, what: string): Expr {
  return single(
    span,
    stream,
    `Expected a value for ${what}, but got none`,
    `Expected one value for ${what}, but got several`,
  );
}

export function lowerValue(context: Context, value: Chain | Expression, what: string): Expr {
  const stream = value.kind === 'chain' ? lowerChain(context, value) : lowerExpression(context, value);
  return exactlyOne(value.span, stream, what);
}
