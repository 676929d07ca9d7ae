// A struct type for each shape.
import type { FieldTypes } from '../ir/field-types.js';
import { present } from '../ir/invariant.js';
import type { Program } from '../ir/nodes.js';
import { isFailureShape } from '../ir/parse-failure.js';
import { isOperation, walkProgram } from '../ir/traverse.js';
import {
  elementType,
  joinAll,
  mayBeContainer,
  membersOf,
  shapeName,
  type Shape,
  type Type,
} from '../ir/type.js';
import { BOXED, wasmType, type Layout, type Value } from './representation.js';
import type { Tables } from './tables.js';
import { fieldsOf, support, supportField } from './support/library.js';
import { fieldSlot, i32, identifier, newStruct, refTo, select, sequence } from './wasm/build.js';
import type { Code, Name, TypeDefinition } from './wasm/tree.js';
import { operandType } from '../ir/operations/index.js';
import { lazy } from '../ir/cache.js';

/** Shape 0 is the open structure. */
export function numberShapes({ shapes }: FieldTypes): (shape: Shape) => number {
  const numbers = new Map(shapes.map((shape, i) => [shapeName(shape), i + 1]));
  return (shape) => present(numbers.get(shapeName(shape)), `shape ${shapeName(shape)}`);
}

/** The shapes that the tuples of relations, the categories of groups and the keys of tables are known to have. */
export function findTupleShapes(program: Program): Set<string> {
  const shapes = new Set<string>();
  walkProgram(program, (node) => {
    const tuples = isOperation(node, 'groupIndex')
      ? node.operands.map(({ type }) => elementType(type))
      : membersOf(node.type, 'relation').map(({ tuple }) => tuple);
    if (isOperation(node, 'tableGet') || isOperation(node, 'tablePut')) tuples.push(operandType(node, 1));
    for (const { shape } of membersOf(joinAll(tuples), 'structure')) if (shape) shapes.add(shapeName(shape));
  });
  return shapes;
}

/** Whether a value of the type may have a relation in it, given the shapes that may. */
function mayNest(type: Type, nesting: ReadonlySet<string>, around: readonly Type[] = []): boolean {
  return type.members.some((member) => {
    if (member.kind === 'array')
      return !around.includes(type) && mayNest(member.element, nesting, [...around, type]);
    if (member.kind === 'structure') return !member.shape || nesting.has(shapeName(member.shape));
    return member.kind === 'relation' || member.kind === 'keyValue';
  });
}

function findNestingShapes(fields: FieldTypes): Set<string> {
  const nesting = new Set<string>();
  for (let known = -1; known < nesting.size;) {
    known = nesting.size;
    for (const shape of fields.shapes)
      if (shape.some((key) => mayNest(fields.field(shape, key), nesting))) nesting.add(shapeName(shape));
  }
  return nesting;
}

export class Shapes {
  private readonly nesting = lazy(() => findNestingShapes(this.fields));
  constructor(
    private readonly fields: FieldTypes,
    private readonly tupleShapes: ReadonlySet<string>,
    /** Whether any structure of known shape may be from outside. */
    readonly haveOrders: boolean,
    private readonly numberOf: (shape: Shape) => number,
    readonly layout: Layout,
    readonly tables: Tables,
  ) {}

  get all(): readonly Shape[] {
    return this.fields.shapes;
  }

  isOfTuples(shape: Shape): boolean {
    return this.tupleShapes.has(shapeName(shape));
  }

  /** Those under which there may be a relation, at any depth. */
  keysThatNest(shape: Shape): string[] {
    return shape.filter((key) => mayNest(this.fields.field(shape, key), this.nesting()));
  }

  typeOf(shape: Shape): Name {
    return `$Shape.${this.numberOf(shape)}`;
  }

  /** `structure` has the shape's own type. */
  read(shape: Shape, structure: Code, key: string): Value {
    const type = this.fields.field(shape, key);
    return {
      type,
      as: this.layout.of(type),
      code: fieldSlot(this.typeOf(shape), fieldName(shape, key), structure).get,
    };
  }

  write(shape: Shape, structure: Code, key: string, value: Value): Code {
    return fieldSlot(this.typeOf(shape), fieldName(shape, key), structure).set(
      this.fitted(shape, key, value),
    );
  }

  /** `order` is that of the keys, if the structure is made from one that may be from outside. */
  build(shape: Shape, isOwned: boolean, valueOf: (key: string) => Value, order: Code = i32(0)): Code {
    const values = shape.map((key) => this.fitted(shape, key, valueOf(key)));
    const made = (...header: Code[]): Code =>
      newStruct(this.typeOf(shape), [...header, i32(this.numberOf(shape)), ...values]);
    if (isFailureShape(shape))
      return sequence(
        refTo(this.typeOf(shape)),
        support('$note_parse_failure'),
        made(i32(Number(isOwned)), order),
      );
    // `{}` often stands for "no value", so there is just one.
    return shape.length === 0
      ? this.tables.soleObject(this.typeOf(shape), made(i32(0), i32(0)))
      : made(i32(Number(isOwned)), order);
  }

  /** The copy shares its fields with the original, so they may no longer be changed in place. */
  ownedCopy(shape: Shape, structure: Code): Code {
    return this.build(
      shape,
      true,
      (key) => {
        const value = this.read(shape, structure, key);
        return mayBeContainer(value.type)
          ? { ...value, as: BOXED, code: support('$snapshot', value.code) }
          : value;
      },
      this.orderOf([structure]),
    );
  }

  /** The first order of keys that one of the structures has. */
  orderOf(structures: readonly Code[]): Code {
    return (this.haveOrders ? structures : []).reduceRight((otherwise, structure) => {
      const order = supportField('$Structure', '$order', structure).get;
      return select('i32', order, order, otherwise);
    }, i32(0));
  }

  get types(): TypeDefinition[] {
    return this.all.map((shape) => {
      const own = shape.map((key) => ({
        name: fieldName(shape, key),
        type: wasmType(this.layout.of(this.fields.field(shape, key))),
        isMutable: true,
      }));
      const fields = [...fieldsOf('$Structure'), ...own];
      return { kind: 'struct', name: this.typeOf(shape), parent: '$Structure', isFinal: true, fields };
    });
  }

  private fitted(shape: Shape, key: string, value: Value): Code {
    return this.layout.convert(value, this.layout.of(this.fields.field(shape, key)));
  }
}

const fieldName = (shape: Shape, key: string): Name => `${identifier(key)}.${shape.indexOf(key)}`;
