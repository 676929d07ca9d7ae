// Templates: a block, and matchers that become a routine nested in it.
import {
  bind,
  call,
  each,
  get,
  holding,
  ifElse,
  integer,
  newRoutine,
  newVariable,
  nothing,
  operate,
  single,
} from '../../../../ir/build.js';
import type { Expr } from '../../../../ir/nodes.js';
import type { Span } from '../../../../ir/source.js';
import type { Body, InlineTemplates, Name } from '../../syntax.js';
import { marked, withCurrent, type Context, type Mention } from '../context.js';
import { lowerMatcher } from '../matchers/matchers.js';
import { namesInRoutine } from '../names.js';
import { arrayOf } from '../values/collections.js';
import { ARRAY, expectKind } from '../values/kinds.js';
import { Activation } from './activation.js';
import { lowerBlock, type Block } from './statements.js';

export function lowerTemplatesBody(block: Block, outer: Context, templates: Body, span: Span): Expr {
  const { block: statements, arms } = templates;
  const subject = holding('input', newVariable('$'));
  const matchers = newRoutine(`${outer.state?.names[0] ?? ''}#`, span, [subject]);
  // The matchers see all of the block's definitions, but may run before those that follow a `#`.
  let firstSend = Infinity;
  const contextAt = (position: number): Context => ({
    ...block.at(outer, position),
    sendToMatchers(at, value) {
      firstSend = Math.min(firstSend, position);
      return call(at, matchers, value);
    },
  });

  const body = statements
    ? block.lower(statements, contextAt)
    : call(
        span,
        matchers,
        single(
          span,
          outer.current?.() ?? nothing(),
          'These templates open with matchers, so they need an input',
        ),
      );

  const { names } = block.at(outer, Infinity, firstSend);
  const current = (): Expr => get(subject);
  const inArms = { ...contextAt(Infinity), names: namesInRoutine(names), current };
  const { survey } = outer.lowering;
  if (arms.length > 0) survey?.matchers.set(templates, inArms);
  const input = !statements && outer.current && survey?.inputs.get(outer.current);
  if (input) survey?.inputs.set(current, input);
  matchers.body = arms
    .map((arm): [Expr, Expr] => [
      marked(inArms, arm.matcher.span, 'arm', lowerMatcher(inArms, arm.matcher, current)),
      lowerBlock(inArms, arm.block),
    ])
    .reduceRight((otherwise, [matches, then]) => ifElse(matches, then, otherwise), nothing());
  if (arms.length > 0 || firstSend < Infinity) block.declarations.routines.push(matchers);
  return body;
}

export function lowerInlineTemplates(context: Context, templates: InlineTemplates, input: Mention): Expr {
  const { name, localTypes, span } = templates;
  if (name) context.lowering.survey?.declare({ name, kind: 'state', whole: span });

  /** Array templates go down one dimension for each index they name. */
  const descend = (
    value: Mention,
    [index, ...deeper]: readonly Name[],
    bound: readonly [Name, Mention][],
  ): Expr => {
    if (!index) {
      const activation = new Activation(withCurrent(context, value), name ? [name] : []).open(localTypes, []);
      for (const [indexName, mention] of bound) activation.provide(indexName, mention());
      return activation.close(lowerTemplatesBody(activation.block, activation.context, templates, span));
    }
    return bind(
      'array',
      expectKind(index.span, value(), 'an array for the array templates', ARRAY),
      (array) => {
        const last = operate(span, 'offset', operate(span, 'length', array()), integer(-1));
        const results = each('position', operate(span, 'range', integer(0), last, integer(1)), (position) =>
          bind(index.text, operate(span, 'offset', operate(span, 'firstIndex', array()), position()), (at) =>
            bind('$', operate(span, 'element', array(), position()), (element) =>
              descend(element, deeper, [...bound, [index, at]]),
            ),
          ),
        );
        return operate(span, 'selection', array(), arrayOf(span, results));
      },
    );
  };
  return descend(input, templates.indexes, []);
}
