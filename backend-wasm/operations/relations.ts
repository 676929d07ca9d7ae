// The operations that search a relation's index.
import { tupleType } from '../../ir/operations/relations.js';
import { elementType, INTEGER, isNever, soleShape, type Type } from '../../ir/type.js';
import { advance, ARRAY_TYPE, lengthOf, storedAt } from '../buffers.js';
import type { Consumer } from '../destination.js';
import type { Generator } from '../generator.js';
import { partnerSearch } from '../partner-search.js';
import { BARE_INTEGER, BOXED, reference, STRUCTURE, type Value } from '../representation.js';
import { support, supportGlobal } from '../support/library.js';
import {
  branch,
  call,
  extended,
  functionRef,
  i32,
  i64,
  ifElse,
  loop,
  NOTHING,
  op,
  refTo,
  sequence,
  statements,
  when,
  whileTrue,
  type Slot,
} from '../wasm/build.js';
import type { Code, Name } from '../wasm/tree.js';
import { operandOf, resultOf, withOperands, type Node } from './operands.js';

const NO_ROW = i32(-1);
const isRow = (row: Code): Code => op('i32.ge_s', row, i32(0));

const asRelation = (g: Generator, value: Value): Code => g.layout.convert(value, reference('$Relation'));

/** For a relation of `rows`, and probes whose keys are `probeKeys`. */
function searchIn(
  g: Generator,
  relation: Code,
  rows: Type,
  probes: Type,
  probeKeys: Code,
): [keys: Code, search: Name] {
  const { name, keys } = partnerSearch(g.module, rows, probes);
  return [
    keys ? g.tables.keyList(keys) : support('$shared_keys', support('$heading', relation), probeKeys),
    name,
  ];
}

/** An operation on two relations, which may search either of them. */
export function onRelations(
  g: Generator,
  node: Node,
  name: '$matching' | '$not_matching' | '$minus' | '$join_candidates',
): Value {
  return withOperands(g, node, (operand) => {
    const [a, b] = [asRelation(g, operand(0)), asRelation(g, operand(1))];
    const [ofA, ofB] = [tupleType(operand(0).type), tupleType(operand(1).type)];
    const [keys, inA] = searchIn(g, a, ofA, ofB, support('$heading', b));
    const operands = [a, b, keys, functionRef(inA)] as const;
    const made =
      name === '$join_candidates'
        ? support(name, ...operands)
        : support(name, ...operands, functionRef(partnerSearch(g.module, ofB, ofA).name));
    return resultOf(g, node, made);
  });
}

export function withoutPartners(g: Generator, node: Node): Value {
  return withOperands(g, node, (operand) => {
    const [relation, probe] = [asRelation(g, operand(0)), g.layout.convert(operand(1), STRUCTURE)];
    const [keys, search] = searchIn(
      g,
      relation,
      tupleType(operand(0).type),
      operand(1).type,
      support('$keys_of', probe),
    );
    return resultOf(g, node, support('$without_partners', relation, probe, keys, functionRef(search)));
  });
}

interface Cursor {
  /** Leaves the first partner's row in `row`. */
  readonly start: Code;
  readonly index: Code;
  readonly probe: Code;
  readonly row: Slot;
  readonly search: Name;
}

function cursorOf(g: Generator, node: Node): Cursor {
  const [keepRelation, whole] = g.keep(g.value(operandOf(node, 0)));
  const [keepProbe, tuple] = g.keep(g.value(operandOf(node, 1)));
  const [relation, probe] = [asRelation(g, whole), g.layout.convert(tuple, STRUCTURE)];
  const [keys, search] = searchIn(g, relation, tupleType(whole.type), tuple.type, support('$keys_of', probe));
  const [index, row] = [g.locals.fresh(refTo('$Index'), 'index'), g.locals.fresh('i32', 'row')];
  const shape = soleShape(tuple.type);
  const start = statements(
    keepRelation,
    keepProbe,
    shape && g.module.shapes.keysThatNest(shape).length === 0
      ? NOTHING
      : support('$list_nested_relations', probe),
    index.set(support('$index_on', relation, keys)),
    row.set(call(search, [index.get, probe, NO_ROW])),
  );
  return { start, index: index.get, probe, row, search };
}

export function hasPartner(g: Generator, node: Node): Value {
  const { start, row } = cursorOf(g, node);
  return resultOf(g, node, sequence('i32', start, isRow(row.get)));
}

const nextRow = ({ index, probe, row, search }: Omit<Cursor, 'start'>): Code =>
  ifElse('i32', isRow(support('$row_after', index, row.get)), call(search, [index, probe, row.get]), NO_ROW);

export function partnerCount(g: Generator, node: Node): Value {
  const cursor = cursorOf(g, node);
  const count = g.locals.fresh('i64', 'count');
  const counting = whileTrue(
    g.locals.label('next'),
    isRow(cursor.row.get),
    count.set(op('i64.add', count.get, i64(1))),
    cursor.row.set(nextRow(cursor)),
  );
  return resultOf(g, node, sequence('i64', cursor.start, count.set(i64(0)), counting, count.get));
}

export function partners(g: Generator, node: Node, consumer: Consumer): Code {
  const cursor = cursorOf(g, node);
  const { start, index, probe, row, search } = cursor;
  if (isNever(node.type)) return start;
  const accept = (tuple: Code): Code => consumer.accept(g.typed(tuple, BOXED, node.type));
  const found = support('$indexed_tuple', index, row.get);
  const next = g.locals.label('next');
  if (consumer.isPassive)
    return statements(start, whileTrue(next, isRow(row.get), accept(found), row.set(nextRow(cursor))));

  const [tuple, later, position] = [
    g.locals.fresh(refTo('any'), 'partner'),
    g.locals.fresh(ARRAY_TYPE, 'later'),
    g.locals.fresh('i32', 'position'),
  ];
  const others = ifElse(
    ARRAY_TYPE,
    isRow(support('$row_after', index, row.get)),
    support('$later_partners', index, probe, row.get, functionRef(search)),
    supportGlobal('$EMPTY_STREAM'),
  );
  const proceed = when(
    op('i32.lt_u', position.get, lengthOf(later.get)),
    tuple.set(storedAt('values', later.get, position.get).get),
    advance(position, i32(1)),
    branch(next),
  );
  return statements(
    start,
    when(
      isRow(row.get),
      tuple.set(found),
      later.set(others),
      position.set(i32(0)),
      loop(undefined, next, accept(tuple.get), proceed),
    ),
  );
}

export function groupsOf(g: Generator, node: Node, consumer: Consumer): Code {
  const [index, row] = [g.locals.fresh(refTo('$Index'), 'index'), g.locals.fresh('i32', 'row')];
  const categories = elementType(operandOf(node, 1).type);
  const [keepProbe, tuple] = g.keep(g.value(operandOf(node, 2)));
  const probe = g.layout.convert(tuple, STRUCTURE);
  const { name, keys } = partnerSearch(g.module, categories, tuple.type);
  const hasAllKeys = keys !== undefined && keys.length === soleShape(categories)?.length;
  const search = hasAllKeys ? name : '$next_group';
  const accept = consumer.accept({ code: extended(row.get), type: INTEGER, as: BARE_INTEGER });
  return statements(
    index.set(g.operand(operandOf(node, 0), reference('$Index'))),
    g.effects(operandOf(node, 1)),
    keepProbe,
    row.set(call(search, [index.get, probe, NO_ROW])),
    // Distinct categories with the same keys leave a tuple one group at most.
    hasAllKeys
      ? when(isRow(row.get), accept)
      : whileTrue(
          g.locals.label('next'),
          isRow(row.get),
          accept,
          row.set(nextRow({ index: index.get, probe, row, search })),
        ),
  );
}
