// `@path: values;` and the merging forms `..|@` and `|..@`.
import {
  and,
  bind,
  each,
  fail,
  get,
  ifElse,
  integer,
  is,
  nothing,
  operate,
  sequence,
  set,
  single,
  whileTrue,
  withMutable,
} from '../../../../ir/build.js';
import { Count } from '../../../../ir/count.js';
import type { Expr } from '../../../../ir/nodes.js';
import type { Span } from '../../../../ir/source.js';
import type { Assignment } from '../../syntax.js';
import { eachCurrent, type Context, type Mention } from '../context.js';
import { exactlyOne, lowerChain } from '../values/chains.js';
import { asMembers } from '../values/collections.js';
import { ARRAY, STRUCTURE } from '../values/kinds.js';
import { TOO_FEW_VALUES, wholeState, type StatePlace } from './places.js';
import { stepsInto, visitPlaces } from './state-paths.js';

export function lowerAssignment(context: Context, assignment: Assignment): Expr {
  const { input } = assignment;
  if (!input) return assign(context, assignment);
  return eachCurrent(context, assignment.span, lowerChain(context, input), (inner) =>
    assign(inner, assignment),
  );
}

function assign(context: Context, assignment: Assignment): Expr {
  const { path, value, state, mode, span } = assignment;
  // The giver of a value may still hold it, so the state must not change it in place.

  const stream = each('value', lowerChain(context, value), (given) => operate(span, 'snapshot', given()));
  return bind('values', stream, (values) => {
    const one = (place: StatePlace): Expr => {
      if (mode !== 'set') return place.change((target) => merge(assignment, target, values));
      if (path.length === 0) return place.assign(() => atMostOne(value.span, values));
      return place.assign(() => exactlyOne(value.span, values(), 'the assignment'));
    };
    return visitPlaces(context, wholeState(context, state), stepsInto(context, path), {
      one,
      several: (visitAll) => distribute(assignment, values, visitAll),
      yields: false,
    });
  });
}

function atMostOne(span: Span, values: Mention): Expr {
  if (values().count === Count.one) return values();
  return ifElse(operate(span, 'isEmpty', values()), nothing(), exactlyOne(span, values(), 'the state'));
}

/**
 * Each selected place takes the next value. A merge into a single place takes all that are left. A lone value may
 * find no place at all.
 */
function distribute(
  assignment: Assignment,
  values: Mention,
  visitAll: (visit: (place: StatePlace) => Expr) => Expr,
): Expr {
  const { mode, span } = assignment;
  return bind('queue', operate(span, 'frozenArray', integer(1), values()), (queue) =>
    withMutable('taken', integer(0), (taken) => {
      const hasMoreThan = (count: Expr): Expr =>
        operate(span, 'less', count, operate(span, 'length', queue()));
      const hasMore = (): Expr => hasMoreThan(get(taken));
      const next = (): Expr =>
        sequence(
          set(taken, operate(span, 'offset', get(taken), integer(1))),
          operate(span, 'element', queue(), operate(span, 'offset', get(taken), integer(-1))),
        );
      const give = (place: StatePlace): Expr => {
        if (mode === 'set') return bind('share', ifElse(hasMore(), next()), place.assign);
        const one = single(span, ifElse(hasMore(), next()), TOO_FEW_VALUES);
        return bind('share', ifElse(place.isAlone(), whileTrue(hasMore(), next()), one), (share) =>
          place.change((target) => merge(assignment, target, share)),
        );
      };
      return sequence(
        visitAll(give),
        ifElse(
          and(hasMore(), hasMoreThan(integer(1))),
          fail(span, 'There are more values than places to put them'),
        ),
      );
    }),
  );
}

function merge({ mode, span }: Assignment, target: Expr, values: Mention): Expr {
  return bind('target', operate(span, mode === 'append' ? 'ownToAppend' : 'own', target), (container) => {
    const addEach = (operation: 'append' | 'prepend' | 'merge', parts: Expr): Expr =>
      withMutable('merged', container(), (merged) =>
        sequence(
          each('part', parts, (part) => set(merged, operate(span, operation, get(merged), part()))),
          get(merged),
        ),
      );
    const [toArray, toStructure] =
      mode === 'append'
        ? [addEach('append', values()), addEach('merge', asMembers(span, values()))]
        : [
            addEach('prepend', operate(span, 'reversed', values())),
            operate(span, 'combine', asMembers(span, values()), container()),
          ];
    const impossible = fail(span, 'Only an array or a structure can be merged into, not {0}', container());
    return ifElse(
      is(container(), ARRAY),
      toArray,
      ifElse(is(container(), STRUCTURE), toStructure, impossible),
    );
  });
}
