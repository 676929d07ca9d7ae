// The functions through which the support library sees into structures of every shape. `program.wat` declares them.
import { chunksOf } from '../ir/chunks.js';
import { present } from '../ir/invariant.js';
import type { Shape } from '../ir/type.js';
import { BARE_STRING, BOXED, type Layout, type Representation, type Value } from './representation.js';
import type { Shapes } from './shapes.js';
import { lengthIn, signedIn } from './short-bytes.js';
import type { FunctionBuilder } from './wasm/function-builder.js';
import { support, supportField } from './support/library.js';
import {
  block,
  branchBy,
  cast,
  elementSlot,
  i32,
  ifElse,
  nonNull,
  not,
  op,
  returning,
  statements,
  UNREACHABLE,
} from './wasm/build.js';
import type { Code, Name } from './wasm/tree.js';

/** `structure` has the shape's own type. Without code of its own, a shape is treated as an open structure is. */
type ForShape = (shape: Shape, structure: Code) => Code | undefined;

/** The body of the function, if it is one of these. */
export function shapeAccessor(shapes: Shapes, name: Name, builder: FunctionBuilder): Code | undefined {
  const { layout, tables } = shapes;
  const whole = (): Code => builder.parameter('$structure');
  const position = (): Code => builder.parameter('$position');
  const open = (): Code => cast(nonNull('$OpenStructure'), whole());
  const as = (shape: Shape, structure: Code): Code => cast(nonNull(shapes.typeOf(shape)), structure);

  const byShape = (ifOpen: Code, ifKnown: ForShape): Code =>
    choose(builder, supportField('$Structure', '$shape', whole()).get, [
      ifOpen,
      ...shapes.all.map((shape) => ifKnown(shape, as(shape, whole()))),
    ]);
  const byField =
    (use: (value: Value) => Code): ForShape =>
    (shape, structure) =>
      choose(
        builder,
        position(),
        shape.map((key) => use(shapes.read(shape, structure, key))),
      );
  const mixed = (keys: readonly string[], shape: Shape, structure: Code): Code =>
    keys.reduce(
      (hash, key) => support('$mix', hash, hashOf(layout, shapes.read(shape, structure, key))),
      i32(0),
    );
  // Other structures are seldom hashed, and code for each of their shapes would be slow to compile.
  const ifTuple =
    (hash: ForShape): ForShape =>
    (shape, structure) =>
      shapes.isOfTuples(shape) ? hash(shape, structure) : undefined;

  switch (name) {
    case '$keys_of':
      return byShape(supportField('$OpenStructure', '$keys', open()).get, (shape) => tables.keyList(shape));
    case '$value_at':
      return byShape(
        elementSlot('$Values', supportField('$OpenStructure', '$values', open()).get, position()).get,
        byField((value) => layout.convert(value, BOXED)),
      );
    case '$hash_at':
      return byShape(
        support('$hash', support('$value_at', whole(), position())),
        ifTuple(byField((value) => hashOf(layout, value))),
      );
    case '$hash_structure':
      return byShape(
        support('$hash_open_structure', whole()),
        ifTuple((shape, structure) => mixed(shape, shape, structure)),
      );
    case '$same_fields':
      return byShape(UNREACHABLE, (shape, structure) => {
        const other = as(shape, builder.parameter('$other'));
        const tests = shape.map((key) => {
          const { as, code } = shapes.read(shape, structure, key);
          return areSame(as, code, shapes.read(shape, other, key).code);
        });
        return tests.reduceRight((rest, test) => ifElse('i32', test, rest, i32(0)), i32(1));
      });
    case '$hash_nested':
      return byShape(support('$hash_nested_in_open', open()), (shape, structure) =>
        mixed(shapes.keysThatNest(shape), shape, structure),
      );
    case '$owned_structure':
      return byShape(support('$owned_open_structure', open()), (shape, structure) =>
        shapes.ownedCopy(shape, structure),
      );
    default:
      return undefined;
  }
}

const isArray = (as: Representation): boolean => as.kind === 'reference' && as.heapType === '$Array';

export function hashOf(layout: Layout, value: Value): Code {
  const { kind } = value.as;
  if (kind === 'string') return support('$hash_text', layout.convert(value, BARE_STRING));
  if (isArray(value.as)) return support('$hash_array', value.code);
  return kind === 'integer' || kind === 'float'
    ? support(`$hash_${kind}`, value.code)
    : support('$hash', layout.convert(value, BOXED));
}

/** Both are held as `as`. */
export function areSame(as: Representation, a: Code, b: Code): Code {
  switch (as.kind) {
    case 'boolean':
      return op('i32.eq', a, b);
    case 'integer':
    case 'word':
      return op('i64.eq', a, b);
    case 'short':
      return op('i32.and', op('i64.eq', signedIn(a), signedIn(b)), op('i32.eq', lengthIn(a), lengthIn(b)));
    case 'float':
      return op('f64.eq', a, b);
    case 'number':
      return not(support('$order_mixed', a, b));
    case 'string':
      return support('$same_text', a, b);
    case 'reference':
      if (isArray(as)) return support('$same_array', a, b);
      return support(as.smallLabel ? '$same_small' : '$same_value', a, b);
  }
}

/** Each nests the others in a block, and V8 limits the size of a `br_table`. */
const MOST_CASES = 1000;

/** Code that returns the case at `index` from its function. A missing case is the same as the first. */
function choose(
  builder: FunctionBuilder,
  index: Code,
  [first, ...others]: readonly (Code | undefined)[],
): Code {
  if (!others.some(Boolean)) return first ?? UNREACHABLE;
  const toFirst = builder.label('case');
  const dispatch = (at: Code, exits: readonly (Code | undefined)[]): Code => {
    if (exits.length > MOST_CASES) {
      const groups = chunksOf(exits, MOST_CASES).map((group) =>
        group.some(Boolean) ? dispatch(op('i32.rem_u', at, i32(MOST_CASES)), group) : undefined,
      );
      return dispatch(op('i32.div_u', at, i32(MOST_CASES)), groups);
    }
    const labels = exits.map((exit) => (exit ? builder.label('case') : toFirst));
    return exits.reduce<Code>(
      (inner, exit, i) =>
        exit ? statements(block(undefined, present(labels[i], 'label'), inner), exit) : inner,
      branchBy(labels, at),
    );
  };
  const exits = [undefined, ...others.map((result) => result && returning(result))];
  return statements(block(undefined, toFirst, dispatch(index, exits)), returning(first ?? UNREACHABLE));
}
