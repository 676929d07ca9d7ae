// A path into a value, as steps that both reading and changing can follow.
import {
  and,
  bind,
  bindAll,
  each,
  get,
  ifElse,
  integer,
  is,
  letIn,
  newVariable,
  not,
  operate,
  sequenceOf,
} from '../../../../ir/build.js';
import { cached } from '../../../../ir/cache.js';
import { present } from '../../../../ir/invariant.js';
import type { Expr, Variable } from '../../../../ir/nodes.js';
import type { Span } from '../../../../ir/source.js';
import type { Dimension, Expression, Range, Selector } from '../../syntax.js';
import { withRangeBounds } from '../arithmetic/arithmetic.js';
import { marked, mentioned, type Context, type Edges, type Mention } from '../context.js';
import { lowerValue } from '../values/chains.js';
import { ANY_INTEGER, ARRAY, BYTES, expectKind } from '../values/kinds.js';

export type Step = IndexStep | Exclude<Dimension, { kind: 'index' | 'indexes' }>;

export interface IndexStep {
  readonly kind: 'indexes';
  readonly context: Context;
  readonly span: Span;
  readonly indexes: readonly Expression[];
  /** Whether it selects an array of elements rather than one. A reference decides that by its value. */
  readonly plural: boolean | 'if an array';
  /** Lowers an index, or a part of a range, for the given array. */
  readonly evaluate: (expression: Expression, array: Mention) => Expr;
}

export function stepsOf(context: Context, selector: Selector): Step[] {
  for (const step of selector.kind === 'field' ? [selector] : selector.dimensions)
    if (step.kind === 'field') mentioned(context, step.key);
  if (selector.kind === 'field') return [selector];
  const evaluate = (index: Expression, array: Mention): Expr =>
    lowerIndex(context, index, (edge) => operate(index.span, `${edge}Index`, array()));
  return selector.dimensions.map((dimension): Step => {
    if (dimension.kind === 'indexes') return { ...dimension, context, plural: true, evaluate };
    if (dimension.kind !== 'index') return dimension;
    const { index, span } = dimension;
    const plural = mayBeArray(index) ? 'if an array' : index.kind === 'range';
    return { kind: 'indexes', context, span, indexes: [index], plural, evaluate };
  });
}

const lowerIndex = (context: Context, index: Expression, indexed: Edges): Expr =>
  lowerValue({ ...context, indexed }, index, 'the index');

/**
 * Evaluates the step's indexes before its array is looked at, and gives `use` a step that only mentions their values.
 * That is for an array in a state, which an index may change. `first` and `last` are from before that.
 */
export function withIndexesEvaluated(
  step: IndexStep,
  array: () => Expr,
  use: (step: IndexStep) => Expr,
): Expr {
  const edges = new Map<'first' | 'last', Variable>();
  const parts = step.indexes.flatMap(partsOf);
  const values = parts.map((part) =>
    lowerIndex(step.context, part, (edge) => get(cached(edges, edge, () => newVariable(edge)))),
  );
  const body = bindAll('index', values, (mentions) =>
    use({ ...step, evaluate: (part) => present(mentions[parts.indexOf(part)], 'index')() }),
  );
  return [...edges].reduce(
    (inner, [edge, variable]) => letIn(variable, operate(step.span, `${edge}Index`, array()), inner),
    body,
  );
}

/** In the order of their evaluation. */
function partsOf(index: Expression): Expression[] {
  return index.kind === 'range'
    ? [...(index.step ? [index.step] : []), index.from.value, index.to.value]
    : [index];
}

const mayBeArray = ({ kind }: Expression): boolean => kind === 'reference' || kind === 'delete';

export function positionIn(span: Span, array: Mention, index: Expr): Expr {
  return operate(span, 'position', array(), expectKind(span, index, 'an integer as the index', ANY_INTEGER));
}

/** Lowers the step as a choice of one position, or of a stream of them. */
export function withPositions(
  step: IndexStep,
  array: Mention,
  use: { one: (position: Expr) => Expr; many: (positions: Expr) => Expr },
): Expr {
  const { span, indexes, plural, evaluate } = step;
  const [first] = indexes;
  if (!first || plural === true) return use.many(positionsOf(step, array));
  if (!plural) return use.one(positionIn(first.span, array, evaluate(first, array)));
  return bind('index', evaluate(first, array), (index) =>
    ifElse(
      is(index(), ARRAY),
      use.many(positionsFrom(span, array, index)),
      use.one(positionIn(first.span, array, index())),
    ),
  );
}

/** The positions that an array of indexes stands for. */
function positionsFrom(span: Span, array: Mention, indexes: Mention): Expr {
  return each('index', operate(span, 'deconstruct', indexes()), (index) => positionIn(span, array, index()));
}

/** The positions of a step that selects several. */
export function positionsOf(step: IndexStep, array: Mention): Expr {
  const { span, indexes, evaluate } = step;
  const positions = indexes.map((item) =>
    item.kind === 'range'
      ? withSlice(step, item, array, (from, to, by) => operate(span, 'range', from, to, by), sequenceOf([]))
      : bind('index', evaluate(item, array), (index) =>
          ifElse(
            is(index(), ARRAY),
            positionsFrom(span, array, index),
            positionIn(item.span, array, index()),
          ),
        ),
  );
  return sequenceOf(positions);
}

/** Clamps a range to the array before any stepping, and hands over its first and last position. */
export function withSlice(
  { context, evaluate }: IndexStep,
  range: Range,
  array: Mention,
  use: (from: Expr, to: Expr, step: Expr) => Expr,
  ifEmpty: Expr,
): Expr {
  const { span } = range;
  const less = (a: Mention, b: Mention): Expr => operate(span, 'less', a(), b());
  return withRangeBounds(
    range,
    (part) => evaluate(part, array),
    (from, to, step) =>
      // The edges take the range's label here; whether that suits the array is checked with the positions.
      bind('lowest', operate(span, 'labelLike', operate(span, 'lowestIndex', array()), from()), (lowest) =>
        bind('highest', operate(span, 'labelLike', operate(span, 'lastIndex', array()), from()), (highest) =>
          ifElse(
            and(
              not(less(highest, from)),
              not(less(to, lowest)),
              operate(span, 'less', integer(0), operate(span, 'length', array())),
            ),
            use(
              marked(
                context,
                span,
                'step',
                operate(span, 'position', array(), ifElse(less(from, lowest), lowest(), from())),
              ),
              operate(span, 'position', array(), ifElse(less(highest, to), highest(), to())),
              step(),
            ),
            ifEmpty,
          ),
        ),
      ),
  );
}

/** Bytes can be read by index, but not changed. */
export const asIndexable = (span: Span, value: Expr): Expr =>
  expectKind(span, value, 'an array to index', ARRAY, BYTES);
