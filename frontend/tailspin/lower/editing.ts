// Following a path into a state, to the places that are to be changed. Each index is evaluated once, or once for each
// element if an earlier step selects several. It may itself read and write the state.
import {
  bind,
  boolean,
  discard,
  each,
  fail,
  get,
  ifElse,
  integer,
  is,
  letIn,
  newVariable,
  operate,
  require,
  send,
  sequence,
  set,
  withMutable,
} from '../../../ir/build.js';
import { present } from '../../../ir/invariant.js';
import type { Expr } from '../../../ir/nodes.js';
import type { Span } from '../../../ir/source.js';
import type { Expression, Selector } from '../syntax.js';
import type { Context, Mention } from './context.js';
import { arrayOf } from './expressions.js';
import { ARRAY } from './kinds.js';
import { namedLens } from './lens-values.js';
import {
  asArray,
  changeArray,
  continuation,
  elementOf,
  fieldOf,
  placeIn,
  placeObject,
  wholeState,
  type Place,
} from './places.js';
import { positionIn, positionsFrom, positionsOf, stepsOf, type IndexStep, type Step } from './steps.js';

type Visit = (place: Place) => Expr;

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
  place: Place,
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
    case 'indexes': {
      const elements = (positions: (array: Mention) => Expr): Expr =>
        several((visit) => visitElements(span, place, positions, visit, visitor.yields));
      if (step.plural === true) return elements((array) => positionsOf(step, array));
      const written = present(step.indexes[0], 'index');
      return bind('index', evaluatedFor(place, step, written), (index) => {
        const element = one(elementOf(place, span, (array) => positionIn(written.span, array, index())));
        if (!step.plural) return element;
        return ifElse(
          is(index(), ARRAY),
          elements((array) => positionsFrom(span, array, index)),
          element,
        );
      });
    }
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

const lent = (span: Span, place: Place): Expr => operate(span, 'lend', asArray(span, place.read()));

/** The array is read only for the sake of `first` and `last`. */
function evaluatedFor(place: Place, step: IndexStep, written: Expression): Expr {
  const array = newVariable('array');
  let isMentioned = false;
  const index = step.evaluate(written, () => ((isMentioned = true), get(array)));
  return isMentioned ? letIn(array, lent(step.span, place), index) : index;
}

function visitElements(
  span: Span,
  parent: Place,
  select: (array: Mention) => Expr,
  visit: Visit,
  yields: boolean,
): Expr {
  const selected = bind('array', lent(span, parent), (array) => arrayOf(span, select(array)));
  // The array may have been shortened since its positions were found.
  const stillIn = (array: Mention, position: Mention): Expr =>
    sequence(
      require(span, operate(
        span,
        'less',
        position(),
        operate(span, 'length', array()),
      ), 'A selected element was removed while the indexes were evaluated'),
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
          operate(span, 'selection', asArray(span, parent.read()), results()),
        ),
      );
    }),
  );
}
