// How the rows of an index are searched for a probe's partners. Where both shapes are known, a function is generated
// that hashes and compares the bare fields.
import { soleShape, type Shape, type Type } from '../ir/type.js';
import type { ModuleBuilder } from './module.js';
import { areSame, hashOf } from './shape-accessors.js';
import { functionTypeOf, support } from './support/library.js';
import {
  cast,
  i32,
  ifElse,
  nonNull,
  op,
  refTo,
  returning,
  sequence,
  statements,
  when,
  whileTrue,
} from './wasm/build.js';
import { FunctionBuilder } from './wasm/function-builder.js';
import type { Code, FunctionDefinition, Name } from './wasm/tree.js';
import { join } from '../ir/type.js';

export interface PartnerSearch {
  /** A function of the type `$Search`. */
  readonly name: Name;
  /** Those that the rows and the probes share, if that is known. */
  readonly keys: Shape | undefined;
}

/** The code for each key is spelled out. */
const MOST_KEYS = 16;

export function partnerSearch(module: ModuleBuilder, rows: Type, probes: Type): PartnerSearch {
  const [row, probe] = [soleShape(rows), soleShape(probes)];
  const keys = row && probe && row.filter((key) => probe.includes(key));
  if (!row || !probe || !keys || keys.length > MOST_KEYS) return { name: '$next_partner', keys };
  const name: Name = `$next_partner.${module.numberOfType(rows)}.${module.numberOfType(probes)}`;
  return { name: module.helper(name, () => searchFunction(module, name, row, probe, keys)), keys };
}

function searchFunction(
  { shapes, layout }: ModuleBuilder,
  name: Name,
  rowShape: Shape,
  probeShape: Shape,
  keys: Shape,
): FunctionDefinition {
  const builder = new FunctionBuilder(name, functionTypeOf('$Search'));
  const [index, previous] = [builder.parameter('$index'), builder.parameter('$row')];
  const [rowType, probeType] = [shapes.typeOf(rowShape), shapes.typeOf(probeShape)];
  const [tuple, probe] = [builder.fresh(refTo(rowType), 'tuple'), builder.fresh(refTo(probeType), 'probe')];
  const [row, hash] = [builder.fresh('i32', 'row'), builder.fresh('i32', 'hash')];

  const probeHash = keys.reduce(
    (mixed, key) => support('$mix_key', mixed, hashOf(layout, shapes.read(probeShape, probe.get, key))),
    i32(0),
  );
  const agrees = keys
    .map((key) => {
      const [a, b] = [shapes.read(rowShape, tuple.get, key), shapes.read(probeShape, probe.get, key)];
      const as = layout.of(join(a.type, b.type));
      return areSame(as, layout.convert(a, as), layout.convert(b, as));
    })
    .reduceRight((rest, test): Code => ifElse('i32', test, rest, i32(0)), i32(1));

  const body = sequence(
    'i32',
    probe.set(cast(nonNull(probeType), builder.parameter('$probe'))),
    ifElse(
      undefined,
      op('i32.lt_s', previous, i32(0)),
      statements(hash.set(probeHash), row.set(support('$first_row', index, hash.get))),
      statements(
        hash.set(support('$row_hash', index, previous)),
        row.set(support('$row_after', index, previous)),
      ),
    ),
    whileTrue(
      builder.label('next'),
      op('i32.ge_s', row.get, i32(0)),
      when(
        op('i32.eq', support('$row_hash', index, row.get), hash.get),
        tuple.set(cast(nonNull(rowType), support('$indexed_tuple', index, row.get))),
        when(agrees, returning(row.get)),
      ),
      row.set(support('$row_after', index, row.get)),
    ),
    row.get,
  );
  return { ...builder.define(body), type: '$Search' };
}
