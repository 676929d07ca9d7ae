// `-> ..=collect {…} by {…}`. Each group is an object with the state of its collectors, found in a hash table.
import {
  bind,
  bindAll,
  each,
  get,
  ifElse,
  newClass,
  newRoutine,
  newVariable,
  object,
  operate,
  scope,
  send,
  sequence,
  sequenceOf,
  set,
  sure,
  withMutable,
} from '../../../../ir/build.js';
import { present } from '../../../../ir/invariant.js';
import type { Expr } from '../../../../ir/nodes.js';
import type { Collected, Stage } from '../../syntax.js';
import { withAccumulator, type Accumulator } from '../collectors/collectors.js';
import { eachCurrent, marked, mentioned, withCurrent, type Context, type Mention } from '../context.js';
import { projectedFields } from '../paths/projections.js';
import { exactlyOne } from '../values/chains.js';
import { structureOf } from '../values/collections.js';

type Grouping = Extract<Stage, { kind: 'collect-groups' }>;

export function lowerStreamGrouping(outer: Context, stream: Expr, grouping: Grouping): Expr {
  const { by, span } = grouping;
  const context = withCurrent(outer, undefined);
  const family = `groups at ${span.file.path}:${span.start}`;
  return withMutable('groups', operate(span, 'newTable'), (groups) => {
    const groupOf = (category: readonly Mention[]): Expr => {
      const fields = (): [string, Expr][] =>
        by.fields.map(({ key }, i) => [key.text, present(category[i], 'field')()]);
      const [only, other] = category;
      return bind('key', only && !other ? only() : structureOf(span, fields()), (key) =>
        bind('found', operate(span, { name: 'tableGet', family }, get(groups), key()), (found) =>
          ifElse(
            operate(span, 'isEmpty', found()),
            bind('group', newGroup(context, grouping, fields), (group) =>
              sequence(
                set(groups, operate(span, { name: 'tablePut', family }, get(groups), key(), group())),
                group(),
              ),
            ),
            sure(span, found()),
          ),
        ),
      );
    };
    const gather = eachCurrent(context, span, stream, (_, value) => {
      const category = projectedFields(context, by, value).map(([, field]) => field);
      return marked(
        context,
        by.span,
        'step',
        bindAll('category', category, (mentions) => send(span, groupOf(mentions), 'add', value())),
      );
    });
    const all = operate(span, { name: 'tableValues', family }, get(groups));
    return sequence(
      gather,
      each('group', all, (group) => send(span, group(), 'result')),
    );
  });
}

function newGroup(context: Context, { collected, span }: Grouping, category: () => [string, Expr][]): Expr {
  const finish = (columns: readonly (readonly [Collected, Accumulator])[]): Expr => {
    const value = newVariable('$');
    const adding = sequenceOf(columns.map(([, { add }]) => add(() => get(value))));
    const results = columns.map(([{ key }, { result }]): [string, Expr] => {
      const admitted = context.dictionary.admit(
        key.span,
        mentioned(context, key),
        exactlyOne(key.span, result(false), key.text),
      );
      return [key.text, marked(context, key.span, 'stream', admitted)];
    });
    const instances = newClass('group', [
      ['add', newRoutine('group-add', span, [value], adding)],
      ['result', newRoutine('group-result', span, [], structureOf(span, [...category(), ...results]))],
    ]);
    return scope(
      { variables: columns.flatMap(([, { variables }]) => variables), classes: [instances] },
      sequenceOf([...columns.map(([, { start }]) => start), object(instances)]),
    );
  };
  const withColumns = (done: readonly (readonly [Collected, Accumulator])[]): Expr => {
    const next = collected[done.length];
    return next
      ? withAccumulator(context, next.collector, (accumulator) => withColumns([...done, [next, accumulator]]))
      : finish(done);
  };
  return withColumns([]);
}
