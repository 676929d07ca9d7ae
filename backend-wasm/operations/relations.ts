// The operations that search a relation's index.
import { isAtMostOne } from '../../ir/count.js';
import type { Expr } from '../../ir/nodes.js';
import { operandType } from '../../ir/operations/index.js';
import { tupleType } from '../../ir/operations/relations.js';
import { isOperation } from '../../ir/traverse.js';
import { elementType, INTEGER, isNever, join, soleShape, type Shape } from '../../ir/type.js';
import { advance, ARRAY_TYPE, lengthOf, storedAt } from '../buffers.js';
import { passive, type Consumer } from '../destination.js';
import type { Generator } from '../generator.js';
import {
  finderFor,
  findFirst,
  isRow,
  NO_ROW,
  pairingOf,
  searchFor,
  type Pairing,
} from '../partner-search.js';
import { ARRAY, BARE_INTEGER, BOXED, reference, STRUCTURE, type Value } from '../representation.js';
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
  nullOf,
  op,
  rarely,
  refTo,
  sequence,
  statements,
  when,
  whileTrue,
  type Slot,
} from '../wasm/build.js';
import type { Code, Name } from '../wasm/tree.js';
import { operandOf, resultOf, viaSupport, withOperands, type Node } from './operands.js';

const asRelation = (g: Generator, value: Value): Code => g.layout.convert(value, reference('$Relation'));

const sharedKeys = (g: Generator, pairing: Pairing | undefined, relation: Code, otherKeys: Code): Code =>
  pairing
    ? g.tables.keyList(pairing.keys)
    : support('$shared_keys', support('$heading', relation), otherKeys);

export function relation(g: Generator, node: Node, heading: Shape | undefined): Value {
  const tuples = operandOf(node, 0);
  if (heading) {
    const [origin, items] = isOperation(tuples, 'array') ? tuples.operands : [];
    const isLong = origin?.kind === 'constant' && items && !isAtMostOne(items.count);
    const array = isLong ? projected(g, items) : g.operand(tuples, ARRAY);
    return resultOf(g, node, support('$relation', array, g.tables.keyList(heading), g.site(node.span)));
  }
  const shape = soleShape(elementType(tuples.type));
  if (!shape) return viaSupport(g, node, [nullOf('none')]);
  const array = g.operand(tuples, ARRAY);
  return resultOf(g, node, support('$relation_of_shape', array, g.tables.keyList(shape), g.site(node.span)));
}

/** A projection may repeat a few tuples many times. Those that are dropped on the way need not outlive the nursery. */
function projected(g: Generator, tuples: Expr): Code {
  const [array, limit, expected] = [
    g.locals.fresh(ARRAY_TYPE, 'projected'),
    g.locals.fresh('i32', 'limit'),
    g.locals.fresh('i32', 'expected'),
  ];
  const accept = (tuple: Value): Code =>
    statements(
      support('$push', array.get, g.boxed(tuple)),
      rarely(
        op('i32.eq', lengthOf(array.get), limit.get),
        limit.set(support('$thin_out', array.get, expected.get)),
      ),
    );
  const counted: Consumer['counted'] = (count, fill) =>
    statements(expected.set(count), support('$expect_tuples', array.get, expected.get), fill(accept));
  return sequence(
    ARRAY_TYPE,
    array.set(support('$new_array')),
    limit.set(supportGlobal('$TUPLES_IN_A_BATCH')),
    expected.set(i32(0)),
    g.emit(tuples, { ...passive(accept), counted }),
    array.get,
  );
}

export function allowsTuple(g: Generator, node: Node): Value {
  return withOperands(g, node, (operand) => {
    const shape = soleShape(operand(1).type);
    const keys = shape
      ? g.tables.keyList(shape)
      : support('$keys_of', g.layout.convert(operand(1), STRUCTURE));
    return resultOf(g, node, support('$allows_keys', asRelation(g, operand(0)), keys));
  });
}

/** An operation that adds or removes whole tuples, and has to look for equal ones. */
export function change(g: Generator, node: Node): Value {
  const { name } = node.operation;
  const tuples = tupleType(node.type);
  const find = finderFor(g.module, name === 'withoutTuple' ? join(tuples, operandType(node, 1)) : tuples);
  const marks =
    name === 'withTuple' ? [i32(0)] : name === 'withFirstTuple' ? [supportGlobal('$PREPENDED')] : [];
  return viaSupport(g, node, [...marks, functionRef(find)]);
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
    const [inA, inB] = [pairingOf(ofA, ofB), pairingOf(ofB, ofA)];
    const keys = sharedKeys(g, inA, a, support('$heading', b));
    const operands = [a, b, keys, functionRef(searchFor(g.module, inA))] as const;
    const made =
      name === '$join_candidates'
        ? support(name, ...operands)
        : support(name, ...operands, functionRef(searchFor(g.module, inB)));
    return resultOf(g, node, made);
  });
}

/** A search for the partners of a probe. Each one that is found serves as the probe for the next. */
interface Cursor {
  /** Leaves the first partner's row in `row`. */
  readonly start: Code;
  readonly relation: Code;
  readonly index: Code;
  readonly row: Slot;
  readonly partner: Code;
  readonly search: Name;
}

function cursorOf(g: Generator, node: Node): Cursor {
  const { shapes } = g.module;
  const [keepRelation, whole] = g.keep(g.value(operandOf(node, 0)));
  const [keepProbe, tuple] = g.keep(g.value(operandOf(node, 1)));
  const [relation, probe] = [asRelation(g, whole), g.layout.convert(tuple, STRUCTURE)];
  const pairing = pairingOf(tupleType(whole.type), tuple.type);
  const [index, row] = [g.locals.fresh(refTo('$Index'), 'index'), g.locals.fresh('i32', 'row')];
  const mayNest = !pairing || shapes.keysThatNest(pairing.probes).some((key) => pairing.keys.includes(key));
  const start = statements(
    keepRelation,
    keepProbe,
    mayNest ? support('$list_nested_relations', probe) : NOTHING,
    index.set(support('$index_on', relation, sharedKeys(g, pairing, relation, support('$keys_of', probe)))),
    pairing
      ? findFirst(shapes, g.locals, pairing, index.get, tuple.code, row)
      : row.set(support('$next_partner', index.get, probe, NO_ROW)),
  );
  const partner = support('$tuple_of_row', index.get, row.get);
  const search = searchFor(g.module, pairing && { ...pairing, probes: pairing.rows });
  return { start, relation, index: index.get, row, partner, search };
}

const hasMore = ({ index, row }: Cursor): Code => isRow(support('$row_after', index, row.get));

function forEachRow(g: Generator, cursor: Cursor, use: Code): Code {
  const { index, row, partner, search } = cursor;
  const next = ifElse('i32', hasMore(cursor), call(search, [index, partner, row.get]), NO_ROW);
  return statements(cursor.start, whileTrue(g.locals.label('next'), isRow(row.get), use, row.set(next)));
}

export function hasPartner(g: Generator, node: Node): Value {
  const { start, row } = cursorOf(g, node);
  return resultOf(g, node, sequence('i32', start, isRow(row.get)));
}

export function partnerCount(g: Generator, node: Node): Value {
  const count = g.locals.fresh('i64', 'count');
  const counting = forEachRow(g, cursorOf(g, node), count.set(op('i64.add', count.get, i64(1))));
  return resultOf(g, node, sequence('i64', count.set(i64(0)), counting, count.get));
}

export function withoutPartners(g: Generator, node: Node): Value {
  const { start, relation, index, row, partner, search } = cursorOf(g, node);
  const type = refTo('$Relation');
  const removal = support('$without_rows', relation, index, partner, row.get, functionRef(search));
  return resultOf(g, node, sequence(type, start, ifElse(type, isRow(row.get), removal, relation)));
}

export function partners(g: Generator, node: Node, consumer: Consumer): Code {
  const cursor = cursorOf(g, node);
  const { start, index, row, partner, search } = cursor;
  if (isNever(node.type)) return start;
  const accept = (tuple: Code): Code => consumer.accept(g.typed(tuple, BOXED, node.type));
  const found = support('$indexed_tuple', index, row.get);
  if (consumer.isPassive) return forEachRow(g, cursor, accept(found));

  const [tuple, later, position] = [
    g.locals.fresh(refTo('any'), 'partner'),
    g.locals.fresh(ARRAY_TYPE, 'later'),
    g.locals.fresh('i32', 'position'),
  ];
  const others = support('$later_partners', index, partner, row.get, functionRef(search));
  const next = g.locals.label('next');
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
      later.set(ifElse(ARRAY_TYPE, hasMore(cursor), others, supportGlobal('$EMPTY_STREAM'))),
      position.set(i32(0)),
      loop(undefined, next, accept(tuple.get), proceed),
    ),
  );
}

export function groupsOf(g: Generator, node: Node, consumer: Consumer): Code {
  const [index, row] = [g.locals.fresh(refTo('$Index'), 'index'), g.locals.fresh('i32', 'row')];
  const categories = operandOf(node, 1);
  const setIndex = index.set(g.operand(operandOf(node, 0), reference('$Index')));
  const [keepTuple, tuple] = g.keep(g.value(operandOf(node, 2)));
  const setUp = statements(setIndex, g.effects(categories), keepTuple);
  const accept = consumer.accept({ code: extended(row.get), type: INTEGER, as: BARE_INTEGER });
  const pairing = pairingOf(elementType(categories.type), tuple.type);
  // Distinct categories with the same keys leave a tuple one group at most.
  if (pairing && pairing.keys.length === pairing.rows.length) {
    const find = findFirst(g.module.shapes, g.locals, pairing, index.get, tuple.code, row);
    return statements(setUp, find, when(isRow(row.get), accept));
  }
  const next = support('$next_group', index.get, g.layout.convert(tuple, STRUCTURE), row.get);
  const isFound = sequence('i32', row.set(next), isRow(row.get));
  return statements(setUp, row.set(NO_ROW), whileTrue(g.locals.label('next'), isFound, accept));
}
