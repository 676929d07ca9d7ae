// The stages that the values of a chain pass through.
import { fail } from '../../../../ir/build.js';
import type { Expr } from '../../../../ir/nodes.js';
import type { Stage } from '../../syntax.js';
import { lowerCall } from '../calls/calls.js';
import { lowerCollect } from '../collectors/collectors.js';
import { eachCurrent, marked, type Context, type Mention } from '../context.js';
import { lowerInlineTemplates } from '../routines/templates.js';
import { deconstruct } from '../values/chains.js';
import { lowerExpression } from './expressions.js';
import { lowerStreamGrouping } from './stream-grouping.js';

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
