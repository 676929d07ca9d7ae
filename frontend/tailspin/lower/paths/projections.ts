// The lenses that make new values: `({key:, other: §.key})` and `(collect {…} by categories)`.
import {
  bind,
  bindAll,
  call,
  each,
  get,
  ifElse,
  integer,
  is,
  newRoutine,
  newVariable,
  operate,
  scope,
  sequence,
  sequenceOf,
} from '../../../../ir/build.js';
import { present } from '../../../../ir/invariant.js';
import type { Expr } from '../../../../ir/nodes.js';
import type { Span } from '../../../../ir/source.js';
import { shapeOf } from '../../../../ir/type.js';
import type { Dimension, Projection } from '../../syntax.js';
import { accumulate, collected, newCollector } from '../collectors/collectors.js';
import { mentioned, type Context, type Mention } from '../context.js';
import { deconstruct, exactlyOne, lowerValue } from '../values/chains.js';
import { arrayOf, structureOf } from '../values/collections.js';
import { ARRAY, expectKind, RELATION, STRUCTURE } from '../values/kinds.js';

type Node<Kind> = Extract<Dimension, { kind: Kind }>;

/** What the projection makes of one structure. */
export function projectedFields(
  context: Context,
  { fields }: Projection,
  reflexive: Mention,
): [string, Expr][] {
  return fields.map(({ key, value }) => {
    const projected = value
      ? lowerValue({ ...context, reflexive }, value, key.text)
      : operate(key.span, { name: 'field', key: key.text }, reflexive());
    return [key.text, context.dictionary.admit(key.span, mentioned(context, key), projected)];
  });
}

export function lowerProjection(context: Context, projection: Projection, whole: Mention): Expr {
  const { fields, span } = projection;
  const [tuple, nested] = [newVariable('§'), newVariable('nested')];
  const values = projectedFields(context, projection, () => get(tuple));
  const projectOne = newRoutine('project', span, [tuple], structureOf(span, values));
  const projectNested = newRoutine('project-nested', span, [nested]);
  const heading = shapeOf(fields.map(({ key }) => key.text));

  // Only arrays of arrays need recursion. Keeping the usual cases out of it keeps their types exact.
  const project = (value: Mention): Expr => {
    const parts = (map: (part: Mention) => Expr): Expr =>
      arrayOf(span, each('part', operate(span, 'deconstruct', value()), map));
    const element = (part: Mention): Expr =>
      ifElse(is(part(), STRUCTURE), call(span, projectOne, part()), call(span, projectNested, part()));
    return ifElse(
      is(value(), RELATION),
      operate(
        span,
        { name: 'relation', heading },
        parts((part) => call(span, projectOne, part())),
      ),
      ifElse(
        is(value(), ARRAY),
        operate(span, 'selection', value(), parts(element)),
        call(
          span,
          projectOne,
          expectKind(span, value(), 'a structure, array or relation to project', STRUCTURE),
        ),
      ),
    );
  };
  projectNested.body = project(() => get(nested));
  return scope({ routines: [projectOne, projectNested] }, project(whole));
}

function structuresIn(span: Span, stream: Expr): Expr {
  return each('whole', stream, (whole) =>
    each('tuple', deconstruct(span, whole()), (tuple) =>
      expectKind(span, tuple(), 'a structure to group', STRUCTURE),
    ),
  );
}

export function lowerGrouping(
  context: Context,
  { collected: keys, by, span }: Node<'grouping'>,
  whole: Mention,
): Expr {
  const distinct = operate(
    span,
    'distinct',
    arrayOf(span, structuresIn(by.span, lowerValue(context, by, 'the categories'))),
  );
  return bind('categories', distinct, (categories) => {
    const positions = (): Expr =>
      operate(
        span,
        'range',
        integer(0),
        operate(span, 'offset', operate(span, 'length', categories()), integer(-1)),
        integer(1),
      );
    // One array for each collected key, with a collector for each category.
    const columns = keys.map(({ collector }) =>
      arrayOf(
        span,
        each('_', positions(), () => newCollector(context, collector)),
      ),
    );
    return bindAll('collectors', columns, (collectors) => {
      const collectorAt = (column: number, position: Mention): Expr =>
        operate(span, 'element', present(collectors[column], 'column')(), position());
      const gather = bind('index', operate(span, 'groupIndex', categories()), (index) =>
        each(
          'tuple',
          structuresIn(span, expectKind(span, whole(), 'an array or relation to group', ARRAY, RELATION)),
          (tuple) =>
            each('position', operate(span, 'groupsOf', index(), categories(), tuple()), (position) =>
              sequenceOf(
                keys.map(({ collector }, column) =>
                  accumulate(collector.span, collectorAt(column, position), tuple),
                ),
              ),
            ),
        ),
      );
      const groups = each('position', positions(), (position) => {
        const results = keys.map(({ key }, column): [string, Expr] => {
          const result = exactlyOne(key.span, collected(key.span, collectorAt(column, position)), key.text);
          return [key.text, context.dictionary.admit(key.span, mentioned(context, key), result)];
        });
        return operate(
          span,
          'combine',
          operate(span, 'element', categories(), position()),
          structureOf(span, results),
        );
      });
      const result = bind('groups', arrayOf(span, groups), (tuples) =>
        ifElse(
          is(whole(), ARRAY),
          operate(span, 'selection', whole(), tuples()),
          operate(span, { name: 'relation', heading: undefined }, tuples()),
        ),
      );
      return sequence(gather, result);
    });
  });
}
