// Reading through a path: fields, indexes, slices and lenses.
import { bind, each, fail, ifElse, integer, is, operate, send } from '../../../../ir/build.js';
import { cloneExpr } from '../../../../ir/clone.js';
import type { Expr } from '../../../../ir/nodes.js';
import { marked, type Context, type Mention } from '../context.js';
import { arrayOf } from '../values/collections.js';
import { BYTES } from '../values/kinds.js';
import { continuation, namedLens } from './named-lenses.js';
import { lowerGrouping, lowerProjection } from './projections.js';
import { extentOf, fixedPositions } from './slice-extents.js';
import { asIndexable, withPositions, withSlice, type IndexStep, type Step } from './steps.js';

export interface Access {
  readonly context: Context;
  /** Parts of a state must be snapshotted before they become parts of something else. */
  readonly isState: boolean;
}

type Finish = (value: Expr) => Expr;

/** Follows the steps of one lens. After a plural step, the rest, and `finish`, apply to each element. */
export function readPath(
  access: Access,
  value: Expr,
  [step, ...rest]: readonly Step[],
  finish?: Finish,
): Expr {
  if (!step) return finish ? finish(value) : value;
  const { span } = step;
  const isLast = rest.length === 0 && !finish;
  const proceed: Finish = (part) => readPath(access, part, rest, finish);
  const keep: Finish = (part) => (access.isState ? operate(span, 'snapshot', part) : part);
  switch (step.kind) {
    case 'field': {
      const { context } = access;
      const structure = marked(context, step.key.span, 'receiver', value);
      return proceed(
        marked(
          context,
          step.key.span,
          'stream',
          operate(span, { name: 'field', key: step.key.text }, structure),
        ),
      );
    }
    case 'indexes':
      return bind('array', asIndexable(span, value), (array) => {
        const element = (position: Expr): Expr => proceed(operate(span, 'element', array(), position));
        return (
          (isLast && contiguous(step, array)) ||
          withPositions(step, array, {
            one: element,
            many: (positions) =>
              operate(
                span,
                'selection',
                array(),
                arrayOf(
                  span,
                  each('position', positions, (at) => keep(element(at()))),
                ),
              ),
          })
        );
      });
    case 'named-lens':
      return bind('whole', keep(value), (whole) => {
        const lens = namedLens(access.context, step.name);
        return isLast
          ? send(span, lens, 'read', whole())
          : send(span, lens, 'readThen', whole(), continuation(span, proceed));
      });
    case 'projection':
    case 'grouping':
      if (!isLast) return fail(span, `A ${step.kind} must be the last dimension of its lens`);
      return bind('whole', keep(value), (whole) =>
        step.kind === 'projection'
          ? lowerProjection(access.context, step, whole)
          : lowerGrouping(access.context, step, whole),
      );
  }
}

/** A range without a step is copied in one go. */
function contiguous(step: IndexStep, array: Mention): Expr | undefined {
  const [range, ...others] = step.indexes;
  if (range?.kind !== 'range' || range.step || others.length > 0) return undefined;
  const { span } = step;
  const ofBytes = { name: 'sliceBytes', ...extentOf(step.context, range) } as const;
  const ofArray = (from: Expr, to: Expr): Expr => operate(span, 'slice', array(), from, to);
  const ofEither = (from: Expr, to: Expr): Expr =>
    ifElse(
      is(array(), BYTES),
      operate(span, ofBytes, array(), cloneExpr(from), cloneExpr(to)),
      ofArray(from, to),
    );
  const clamped = (slice: typeof ofArray): Expr =>
    withSlice(step, range, array, slice, slice(integer(0), integer(-1)));
  const positions = fixedPositions(span, ofBytes, array);
  return positions
    ? ifElse(is(array(), BYTES), operate(span, ofBytes, array(), ...positions), clamped(ofArray))
    : clamped(ofEither);
}
