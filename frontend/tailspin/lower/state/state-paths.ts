// Following a path into a state, to the places that it selects. Each index is evaluated once, or once for each
// element if an earlier step selects several. It may itself read and write the state.
import {
  bind,
  boolean,
  discard,
  each,
  ensure,
  fail,
  get,
  ifElse,
  integer,
  is,
  operate,
  send,
  sequence,
  set,
  withMutable,
} from '../../../../ir/build.js';
import { present } from '../../../../ir/invariant.js';
import type { Expr } from '../../../../ir/nodes.js';
import type { Expression, Selector } from '../../syntax.js';
import type { Context, Mention } from '../context.js';
import { continuation, namedLens } from '../paths/named-lenses.js';
import { readPath } from '../paths/reading.js';
import {
  asIndexable,
  positionIn,
  positionsOf,
  stepsOf,
  withIndexesEvaluated,
  type IndexStep,
  type Step,
} from '../paths/steps.js';
import { arrayOf } from '../values/collections.js';
import { ARRAY } from '../values/kinds.js';
import {
  changeArray,
  elementOf,
  fieldOf,
  placeIn,
  placeObject,
  wholeState,
  type StatePlace,
} from './places.js';

type Visit = (place: StatePlace) => Expr;

/** What is to be done at the end of a path. */
export interface Visitor {
  /** For the place of a path that can select no other. */
  readonly one: Visit;
  /** For any other path. `visitAll` lowers the loop over its places. */
  readonly several: (visitAll: (visit: Visit) => Expr) => Expr;
  /** Whether each visit yields a value. These are then arranged in arrays, as reading the path would give them. */
  readonly yields: boolean;
}

export const visitingAlike = (visit: Visit, yields: boolean): Visitor => ({
  one: visit,
  several: (visitAll) => visitAll(visit),
  yields,
});

export const stepsInto = (context: Context, path: readonly Selector[]): Step[] =>
  path.flatMap((selector) => stepsOf(context, selector));

/** `$@path`, with a list of steps for each selector. The result must be snapshotted before it is kept. */
export function readPlace(
  context: Context,
  place: StatePlace,
  selectors: readonly (readonly Step[])[],
): Expr {
  const [[step, ...rest] = [], ...later] = selectors;
  if (!step) return later.length > 0 ? readPlace(context, place, later) : place.read();
  const access = { context, isState: true };
  const one: Visit = (part) => readPlace(context, part, [rest, ...later]);
  const inValue = (value: Expr): Expr =>
    later.reduce((whole, steps) => readPath(access, whole, steps), value);
  if (step.kind === 'field') return one(fieldOf(context, place, step.span, step.key));
  if (step.kind !== 'indexes') return inValue(readPath(access, place.read(), [step, ...rest]));
  const kept: Visit = (part) => operate(step.span, 'snapshot', readPlace(context, part, [rest]));
  return followIndexes(place, step, one, (evaluated) =>
    inValue(
      // Keys run no code, so the array stays as it is while its elements are read.
      rest.every(({ kind }) => kind === 'field')
        ? readPath(access, place.read(), [evaluated, ...rest])
        : visitElements(place, evaluated, kept, true),
    ),
  );
}

/** `^@path` */
export function lowerDelete(
  context: Context,
  { state, path, span }: Extract<Expression, { kind: 'delete' }>,
): Expr {
  const take: Visit = (place) =>
    bind('deleted', operate(span, 'snapshot', place.read()), (deleted) =>
      sequence(place.remove(), deleted()),
    );
  return visitPlaces(
    context,
    wholeState(context, state),
    stepsInto(context, path),
    visitingAlike(take, true),
  );
}

export function visitPlaces(
  context: Context,
  place: StatePlace,
  [step, ...rest]: readonly Step[],
  visitor: Visitor,
): Expr {
  if (!step) return visitor.one(place);
  const { span } = step;
  const one: Visit = (part) => visitPlaces(context, part, rest, visitor);
  const several = (loop: (visit: Visit) => Expr): Expr =>
    visitor.several((visit) =>
      loop((part) => visitPlaces(context, part, rest, visitingAlike(visit, visitor.yields))),
    );
  switch (step.kind) {
    case 'field':
      return one(fieldOf(context, place, span, step.key));
    case 'indexes':
      return followIndexes(place, step, one, (evaluated) =>
        several((visit) => visitElements(place, evaluated, visit, visitor.yields)),
      );
    case 'named-lens':
      return several((visit) => {
        // A lens arranges what each visit yields, so each has to yield something.
        const rest = continuation(span, (object) =>
          bind('place', object, (part) =>
            visitor.yields ? visit(placeIn(span, part)) : sequence(visit(placeIn(span, part)), integer(0)),
          ),
        );
        const results = send(span, namedLens(context, step.name), 'visit', placeObject(span, place), rest);
        return visitor.yields ? results : discard(results);
      });
    case 'projection':
    case 'grouping':
      return fail(span, `A ${step.kind} can be read but not changed`);
  }
}

/** Evaluates the step's indexes, and goes on with the one element that they select, or else with the step. */
function followIndexes(
  parent: StatePlace,
  step: IndexStep,
  one: Visit,
  several: (evaluated: IndexStep) => Expr,
): Expr {
  const { span, indexes, plural } = step;
  const array = (): Expr => asIndexable(span, parent.read());
  return withIndexesEvaluated(step, array, (evaluated) => {
    if (plural === true) return several(evaluated);
    const written = present(indexes[0], 'index');
    const index = (): Expr => evaluated.evaluate(written, array);
    const element = one(elementOf(parent, span, (within) => positionIn(written.span, within, index())));
    return plural ? ifElse(is(index(), ARRAY), several({ ...evaluated, plural: true }), element) : element;
  });
}

function visitElements(parent: StatePlace, step: IndexStep, visit: Visit, yields: boolean): Expr {
  const { span } = step;
  const selected = bind('array', asIndexable(span, parent.read()), (array) =>
    arrayOf(span, positionsOf(step, array)),
  );
  // The array may have been shortened since its positions were found.
  const stillIn = (array: Mention, position: Mention): Expr =>
    sequence(
      ensure(
        span,
        operate(span, 'less', position(), operate(span, 'length', array())),
        'A selected element was removed while the indexes were evaluated',
      ),
      position(),
    );
  return bind('positions', selected, (positions) =>
    withMutable('are-removed', boolean(false), (areRemoved) => {
      const visits = each('position', operate(span, 'deconstruct', positions()), (position) =>
        visit({
          ...elementOf(parent, span, (array) => stillIn(array, position)),
          // They all go at once, after the last visit, so that none of them moves before its turn.
          remove: () => set(areRemoved, boolean(true)),
          isAlone: () => operate(span, 'equal', operate(span, 'length', positions()), integer(1)),
        }),
      );
      if (!yields) return visits;
      const removal = changeArray(span, parent, (array) =>
        operate(span, 'removeElements', array(), positions()),
      );
      return bind('results', arrayOf(span, visits), (results) =>
        sequence(
          ifElse(get(areRemoved), removal),
          operate(span, 'selection', asIndexable(span, parent.read()), results()),
        ),
      );
    }),
  );
}
