// A struct type for each shape, and the functions through which the support library sees into all of them.
import { chunksOf } from '../ir/chunks.js';
import type { FieldTypes } from '../ir/field-types.js';
import { present } from '../ir/invariant.js';
import type { Program } from '../ir/nodes.js';
import { isOperation, walkProgram } from '../ir/traverse.js';
import { elementType, joinAll, mayBeContainer, membersOf, shapeName, type Shape } from '../ir/type.js';
import { BOXED, wasmType, type Layout, type Value } from './representation.js';
import type { Tables } from './tables.js';
import { block, i32, identifier, ifThen, UNREACHABLE, type Code } from './wat.js';

/** Shape 0 is the open structure. */
export function numberShapes({ shapes }: FieldTypes): (shape: Shape) => number {
  const numbers = new Map(shapes.map((shape, i) => [shapeName(shape), i + 1]));
  return (shape) => present(numbers.get(shapeName(shape)), `shape ${shapeName(shape)}`);
}

/** The shapes that the tuples of relations and the categories of groups are known to have. */
export function findTupleShapes(program: Program): Set<string> {
  const shapes = new Set<string>();
  walkProgram(program, (node) => {
    const tuples = isOperation(node, 'groupIndex')
      ? node.operands.map(({ type }) => elementType(type))
      : membersOf(node.type, 'relation').map(({ tuple }) => tuple);
    for (const { shape } of membersOf(joinAll(tuples), 'structure')) if (shape) shapes.add(shapeName(shape));
  });
  return shapes;
}

export class Shapes {
  constructor(
    private readonly fields: FieldTypes,
    private readonly tupleShapes: ReadonlySet<string>,
    /** Whether any structure of known shape may be from outside. */
    readonly haveOrders: boolean,
    private readonly numberOf: (shape: Shape) => number,
    private readonly layout: Layout,
    private readonly tables: Tables,
  ) {}

  typeOf(shape: Shape): string {
    return `$Shape.${this.numberOf(shape)}`;
  }

  /** `structure` has the shape's own type. */
  read(shape: Shape, structure: Code, key: string): Value {
    const type = this.fields.field(shape, key);
    return {
      type,
      as: this.layout.of(type),
      code: `(struct.get ${this.typeOf(shape)} ${fieldName(shape, key)} ${structure})`,
    };
  }

  write(shape: Shape, structure: Code, key: string, value: Value): Code {
    return `(struct.set ${this.typeOf(shape)} ${fieldName(shape, key)} ${structure} ${this.fitted(shape, key, value)})`;
  }

  /** `order` is that of the keys, if the structure is made from one that may be from outside. */
  build(shape: Shape, isOwned: boolean, valueOf: (key: string) => Value, order: Code = i32(0)): Code {
    const values = shape.map((key) => this.fitted(shape, key, valueOf(key)));
    return `(struct.new ${this.typeOf(shape)} ${i32(Number(isOwned))} ${order} ${i32(this.numberOf(shape))} ${values.join(' ')})`;
  }

  /** The copy shares its fields with the original, so they may no longer be changed in place. */
  ownedCopy(shape: Shape, structure: Code): Code {
    return this.build(
      shape,
      true,
      (key) => {
        const value = this.read(shape, structure, key);
        return mayBeContainer(value.type)
          ? { ...value, as: BOXED, code: `(call $snapshot ${value.code})` }
          : value;
      },
      this.orderOf([structure]),
    );
  }

  /** The first order of keys that one of the structures has. */
  orderOf(structures: readonly Code[]): Code {
    return (this.haveOrders ? structures : []).reduceRight((otherwise, structure) => {
      const order = `(struct.get_u $Structure $order ${structure})`;
      return `(select ${order} ${otherwise} ${order})`;
    }, i32(0));
  }

  get types(): string[] {
    return this.fields.shapes.map((shape) => {
      const fields = shape.map(
        (key) =>
          `(field ${fieldName(shape, key)} (mut ${wasmType(this.layout.of(this.fields.field(shape, key)))}))`,
      );
      return `(type ${this.typeOf(shape)} (sub final $Structure (struct (field $owned (mut i8)) (field $order (mut i16)) (field $shape i32) ${fields.join(' ')})))`;
    });
  }

  /** The function of that name, if it is one of those that depend on the program's shapes. */
  accessor(name: string): string | undefined {
    const open = '(ref.cast (ref $OpenStructure) (local.get $structure))';
    const openValue = `(array.get $Values (struct.get $OpenStructure $values ${open}) (local.get $position))`;
    const byField =
      (type: string, use: (value: Value) => Code) =>
      (shape: Shape, structure: Code): Code =>
        choose(
          type,
          'field',
          '(local.get $position)',
          shape.map((key) => use(this.read(shape, structure, key))),
        );
    // Other structures are seldom hashed, and code for each of their shapes would be slow to compile.
    const ifTuple =
      (hash: (shape: Shape, structure: Code) => Code) =>
      (shape: Shape, structure: Code): Code | undefined =>
        this.tupleShapes.has(shapeName(shape)) ? hash(shape, structure) : undefined;
    const define = (
      parameters: string,
      type: string,
      ifOpen: Code,
      ifKnown: (shape: Shape, structure: Code) => Code | undefined,
    ): string => {
      const known = this.fields.shapes.map((shape) =>
        ifKnown(shape, `(ref.cast (ref ${this.typeOf(shape)}) (local.get $structure))`),
      );
      const body = choose(type, 'shape', '(struct.get $Structure $shape (local.get $structure))', [
        ifOpen,
        ...known,
      ]);
      return `(func ${name} (param $structure (ref null $Structure)) ${parameters} (result ${type})\n${body})`;
    };
    switch (name) {
      case '$keys_of':
        return define('', '(ref null $Words)', `(struct.get $OpenStructure $keys ${open})`, (shape) =>
          this.tables.keyList(shape),
        );
      case '$value_at':
        return define(
          '(param $position i32)',
          'anyref',
          openValue,
          byField('anyref', (value) => this.layout.convert(value, BOXED)),
        );
      case '$hash_at':
        return define(
          '(param $position i32)',
          'i32',
          '(call $hash (call $value_at (local.get $structure) (local.get $position)))',
          ifTuple(byField('i32', (value) => this.hash(value))),
        );
      case '$hash_structure':
        return define(
          '',
          'i32',
          '(call $hash_open_structure (local.get $structure))',
          ifTuple((shape, structure) =>
            shape.reduce(
              (hash, key) => `(call $mix ${hash} ${this.hash(this.read(shape, structure, key))})`,
              i32(0),
            ),
          ),
        );
      case '$same_fields':
        return define('(param $other (ref null $Structure))', 'i32', UNREACHABLE, (shape, structure) => {
          const other = `(ref.cast (ref ${this.typeOf(shape)}) (local.get $other))`;
          const tests = shape.map((key) =>
            this.sameValue(this.read(shape, structure, key), this.read(shape, other, key)),
          );
          return tests.reduceRight((rest, test) => ifThen('i32', test, rest, i32(0)), i32(1));
        });
      case '$owned_structure':
        return define(
          '',
          '(ref null $Structure)',
          `(call $owned_open_structure ${open})`,
          (shape, structure) => this.ownedCopy(shape, structure),
        );
      default:
        return undefined;
    }
  }

  private hash(value: Value): Code {
    if (value.as.kind === 'integer') return `(call $integer_hash_code ${value.code})`;
    if (value.as.kind === 'float') return `(call $float_hash_code ${value.code})`;
    if (value.as.kind === 'string') return `(call $string_hash_code ${value.code})`;
    return `(call $hash ${this.layout.convert(value, BOXED)})`;
  }

  /** The two are held alike. */
  private sameValue(a: Value, b: Value): Code {
    const both = `${a.code} ${b.code}`;
    switch (a.as.kind) {
      case 'boolean':
      case 'integer':
      case 'float':
        return `(${wasmType(a.as)}.eq ${both})`;
      case 'number':
        return `(i32.eqz (call $order_mixed ${both}))`;
      case 'string':
        return `(call $strings_equal ${both})`;
      case 'reference':
        return `(call $same_value ${both})`;
    }
  }

  private fitted(shape: Shape, key: string, value: Value): Code {
    return this.layout.convert(value, this.layout.of(this.fields.field(shape, key)));
  }
}

const fieldName = (shape: Shape, key: string): string => `$${identifier(key)}.${shape.indexOf(key)}`;

/** Each nests the others in a block, and V8 limits the size of a `br_table`. */
const MOST_CASES = 1000;

/** Code that returns the case at `index` from its function. A missing case is the same as the first. */
function choose(type: string, label: string, index: Code, cases: readonly (Code | undefined)[]): Code {
  if (cases.length <= 1) return cases[0] ?? UNREACHABLE;
  if (cases.length > MOST_CASES) {
    const filled = cases.map((result) => result ?? cases[0]);
    const groups = chunksOf(filled, MOST_CASES).map((group) =>
      choose(type, label, `(i32.rem_u ${index} ${i32(MOST_CASES)})`, group),
    );
    return choose(type, `${label}s`, `(i32.div_u ${index} ${i32(MOST_CASES)})`, groups);
  }
  const labels = cases.map((result, i) => `$${label}.${result === undefined ? 0 : i}`);
  const blocks = cases.reduce<Code>(
    (inner, result, i) =>
      result === undefined ? inner : `(block ${labels[i]} ${inner})\n(return ${result})`,
    `(br_table ${labels.join(' ')} ${index})`,
  );
  return block(type, blocks, UNREACHABLE);
}
