// How the rows of an index are searched for a probe's partners. Where both shapes are known, the code hashes and
// compares the bare fields.
import { join, soleShape, type Shape, type Type } from '../ir/type.js';
import type { ModuleBuilder } from './module.js';
import { areSame, hashOf } from './shape-accessors.js';
import type { Shapes } from './shapes.js';
import { functionTypeOf, support, supportField, supportGlobal } from './support/library.js';
import {
  block,
  branchIf,
  cast,
  globalSlot,
  i32,
  ifElse,
  isNull,
  nonNull,
  NOTHING,
  op,
  rarely,
  refTo,
  returning,
  sequence,
  statements,
  when,
  whileTrue,
  type Slot,
} from './wasm/build.js';
import { FunctionBuilder } from './wasm/function-builder.js';
import type { Code, FunctionDefinition, Name } from './wasm/tree.js';

export const NO_ROW = i32(-1);
export const isRow = (row: Code): Code => op('i32.ge_s', row, i32(0));

/** The shapes of an index's rows and of the probes, and the keys that they are to agree on. */
export interface Pairing {
  readonly rows: Shape;
  readonly probes: Shape;
  readonly keys: Shape;
}

/** The code for each key is spelled out. */
const MOST_KEYS = 16;

export function pairingOf(rowType: Type, probeType: Type): Pairing | undefined {
  const [rows, probes] = [soleShape(rowType), soleShape(probeType)];
  if (!rows || !probes) return undefined;
  const probeKeys = new Set(probes);
  const keys = rows.filter((key) => probeKeys.has(key));
  return keys.length <= MOST_KEYS ? { rows, probes, keys } : undefined;
}

/** A function of the type `$Search`. */
export function searchFor(module: ModuleBuilder, pairing: Pairing | undefined): Name {
  if (!pairing) return '$next_partner';
  const { rows, probes, keys } = pairing;
  const numbers = [...[rows, probes].map(module.shapes.numberOf), ...keys.map((key) => rows.indexOf(key))];
  const name: Name = `$next_partner.${numbers.join('.')}`;
  return module.helper(name, () => searchFunction(module.shapes, name, pairing));
}

type Scratch = Pick<FunctionBuilder, 'fresh' | 'label'>;

/** Leaves the first partner's row in `row`. The probe has its shape's own type, and is only read. */
export function findFirst(
  shapes: Shapes,
  locals: Scratch,
  pairing: Pairing,
  index: Code,
  probe: Code,
  row: Slot,
): Code {
  const hash = locals.fresh('i32', 'hash');
  return statements(
    start(shapes, pairing, index, probe, row, hash),
    alongChain(shapes, locals, pairing, index, probe, row, hash.get),
  );
}

function start(
  shapes: Shapes,
  { probes, keys }: Pairing,
  index: Code,
  probe: Code,
  row: Slot,
  hash: Slot,
): Code {
  const hashes = keys.map((key) => hashOf(shapes.layout, shapes.read(probes, probe, key)));
  return statements(
    hash.set(hashes.reduce((mixed, next) => support('$mix_key', mixed, next), i32(0))),
    row.set(support('$first_row', index, hash.get)),
  );
}

function alongChain(
  shapes: Shapes,
  locals: Scratch,
  pairing: Pairing,
  index: Code,
  probe: Code,
  row: Slot,
  hash: Code,
  onMiss: Code = NOTHING,
): Code {
  const [tuple, found] = [locals.fresh(refTo(shapes.typeOf(pairing.rows)), 'tuple'), locals.label('found')];
  const walk = whileTrue(
    locals.label('next'),
    isRow(row.get),
    when(
      op('i32.eq', support('$row_hash', index, row.get), hash),
      tuple.set(cast(nonNull(shapes.typeOf(pairing.rows)), support('$indexed_tuple', index, row.get))),
      branchIf(found, agree(shapes, pairing, tuple.get, probe)),
      onMiss,
    ),
    row.set(support('$row_after', index, row.get)),
  );
  return block(undefined, found, walk);
}

function agree(shapes: Shapes, { rows, probes, keys }: Pairing, tuple: Code, probe: Code): Code {
  const { layout } = shapes;
  const tests = keys.map((key) => {
    const [a, b] = [shapes.read(rows, tuple, key), shapes.read(probes, probe, key)];
    const as = layout.of(join(a.type, b.type));
    return areSame(as, layout.convert(a, as), layout.convert(b, as));
  });
  return tests.reduceRight((rest, test) => ifElse('i32', test, rest, i32(0)), i32(1));
}

function searchFunction(shapes: Shapes, name: Name, pairing: Pairing): FunctionDefinition {
  const builder = new FunctionBuilder(name, functionTypeOf('$Search'));
  const [index, previous] = [builder.parameter('$index'), builder.parameter('$row')];
  const type = shapes.typeOf(pairing.probes);
  const probe = builder.fresh(refTo(type), 'probe');
  const [row, hash] = [builder.fresh('i32', 'row'), builder.fresh('i32', 'hash')];
  const resume = statements(
    hash.set(support('$row_hash', index, previous)),
    row.set(support('$row_after', index, previous)),
  );
  const body = sequence(
    'i32',
    probe.set(cast(nonNull(type), builder.parameter('$probe'))),
    ifElse(undefined, isRow(previous), resume, start(shapes, pairing, index, probe.get, row, hash)),
    alongChain(shapes, builder, pairing, index, probe.get, row, hash.get),
    row.get,
  );
  return { ...builder.define(body), type: '$Search' };
}

/** A function of the type `$Find`. */
export function finderFor(module: ModuleBuilder, tuples: Type): Name {
  const pairing = pairingOf(tuples, tuples);
  if (!pairing) return '$find_row';
  const name: Name = `$find_row.${module.shapes.numberOf(pairing.rows)}`;
  return module.helper(name, () => findFunction(module.shapes, name, pairing));
}

/** It leaves to `$find_row` the cases that may need a new index. */
function findFunction(shapes: Shapes, name: Name, pairing: Pairing): FunctionDefinition {
  const builder = new FunctionBuilder(name, functionTypeOf('$Find'));
  const [relation, given] = [builder.parameter('$relation'), builder.parameter('$tuple')];
  const shape = pairing.rows;
  const [tuple, index] = [
    builder.fresh(refTo(shapes.typeOf(shape)), 'tuple'),
    builder.fresh(refTo('$Index'), 'index'),
  ];
  const [row, hash, misses] = [
    builder.fresh('i32', 'row'),
    builder.fresh('i32', 'hash'),
    builder.fresh('i32', 'misses'),
  ];
  const giveUp = returning(support('$find_row', relation, given));
  const mixIn = (key: string, position: number): Code =>
    when(
      op('i32.and', supportField('$Index', '$fields', index.get).get, i32(1 << position)),
      hash.set(support('$mix_key', hash.get, hashOf(shapes.layout, shapes.read(shape, tuple.get, key)))),
    );
  const countMiss = statements(
    misses.set(op('i32.add', misses.get, i32(1))),
    rarely(op('i32.eq', misses.get, supportGlobal('$MOST_NEAR_MISSES')), giveUp),
  );
  const body = sequence(
    'i32',
    tuple.set(cast(nonNull(shapes.typeOf(shape)), given)),
    shapes.keysThatNest(shape).length > 0 ? support('$list_nested_relations', given) : NOTHING,
    index.set(support('$first_index_of', relation)),
    rarely(isNull(index.get), giveUp),
    hash.set(i32(0)),
    ...shape.map(mixIn),
    globalSlot('$found_hash').set(hash.get),
    row.set(support('$first_row', index.get, hash.get)),
    misses.set(i32(0)),
    alongChain(shapes, builder, pairing, index.get, tuple.get, row, hash.get, countMiss),
    row.get,
  );
  return { ...builder.define(body), type: '$Find' };
}
