// A struct type for each shape, or for each family of them.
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
import { BOXED, wasmType, zeroOf, type Layout, type Value } from './representation.js';
import type { Tables } from './tables.js';
import { fieldsOf, support, supportField } from './support/library.js';
import {
  anyOf,
  cast,
  fieldSlot,
  i32,
  identifier,
  ifElse,
  isOfType,
  newStruct,
  nonNull,
  not,
  op,
  refTo,
  select,
  sequence,
  type Slot,
} from './wasm/build.js';
import type { Code, Name, TypeDefinition } from './wasm/tree.js';
import { operandType } from '../ir/operations/index.js';
import { lazy } from '../ir/cache.js';
import type { Family } from './shape-families.js';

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

/** Shapes of one family. */
export type Kin = readonly [Shape, ...Shape[]];

export class Shapes {
  private readonly nesting = lazy(() => findNestingShapes(this.fields));

  constructor(
    private readonly fields: FieldTypes,
    private readonly tupleShapes: ReadonlySet<string>,
    private readonly families: ReadonlyMap<string, Family>,
    /** Whether any structure of known shape may be from outside. */
    readonly haveOrders: boolean,
    readonly numberOf: (shape: Shape) => number,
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
    return `$Shape.${this.numberOf(this.familyOf(shape).shapes[0] ?? shape)}`;
  }

  /** Those that have one Wasm type are put together. */
  byType(shapes: readonly Shape[]): Kin[] {
    const groups = new Map<Name, [Shape, ...Shape[]]>();
    for (const shape of shapes) {
      const type = this.typeOf(shape);
      if (!groups.get(type)?.push(shape)) groups.set(type, [shape]);
    }
    return [...groups.values()];
  }

  /** Whether a value, which is used more than once, has one of the shapes. */
  test(kin: Kin, { code, type }: Pick<Value, 'code' | 'type'>): Code {
    const struct = this.typeOf(kin[0]);
    const mayBe = (shape: Shape): boolean =>
      membersOf(type, 'structure').some(
        (member) => !member.shape || shapeName(member.shape) === shapeName(shape),
      );
    const wanted = new Set(kin.map(shapeName));
    const others = this.familyOf(kin[0]).shapes.filter(
      (shape) => !wanted.has(shapeName(shape)) && mayBe(shape),
    );
    if (others.length === 0) return isOfType(struct, code);
    const number = supportField('$Structure', '$shape', cast(nonNull(struct), code)).get;
    const isAmong = (shapes: readonly Shape[]): Code =>
      anyOf(shapes.map((shape) => op('i32.eq', number, i32(this.numberOf(shape)))));
    const matches = others.length < kin.length ? not(isAmong(others)) : isAmong(kin);
    return ifElse('i32', isOfType(struct, code), matches, i32(0));
  }

  /** `structure` has the shape's own type. */
  read(shape: Shape, structure: Code, key: string): Value {
    const held = this.readAny(shape, structure, key);
    return this.layout.normalized({ ...held, type: this.fields.field(shape, key) });
  }

  /** The same for a structure that may have any shape of the family. */
  readAny(shape: Shape, structure: Code, key: string): Value {
    const type = this.slotType(shape, key);
    return { type, as: this.layout.of(type), code: this.slot(shape, structure, key).get };
  }

  /** Without a value, it lets go of what the field held. */
  write(shape: Shape, structure: Code, key: string, value: Value | undefined): Code {
    return this.slot(shape, structure, key).set(this.fitted(shape, key, value));
  }

  /** Gives a structure that has one of the shapes the one that `next` says, which is of the same family. */
  reshape(kin: Kin, structure: Code, next: (shape: Shape) => Shape): Code {
    const number = supportField('$Structure', '$shape', structure);
    const numberAfter = (shape: Shape): Code => i32(this.numberOf(next(shape)));
    const [first, ...others] = kin;
    return number.set(
      others.reduce(
        (otherwise, shape) =>
          select('i32', op('i32.eq', number.get, i32(this.numberOf(shape))), numberAfter(shape), otherwise),
        numberAfter(first),
      ),
    );
  }

  /** `order` is that of the keys, if the structure is made from one that may be from outside. */
  build(shape: Shape, isOwned: boolean, valueOf: (key: string) => Value, order: Code = i32(0)): Code {
    const [type, number] = [this.typeOf(shape), i32(this.numberOf(shape))];
    // `{}` often stands for "no value", so there is just one.
    if (shape.length === 0) return this.tables.soleObject(type, newStruct(type, [i32(0), i32(0), number]));
    const { keys } = this.familyOf(shape);
    const values = keys.map((key) =>
      this.fitted(shape, key, keys === shape || shape.includes(key) ? valueOf(key) : undefined),
    );
    const made = newStruct(type, [i32(Number(isOwned)), order, number, ...values]);
    return isFailureShape(shape) ? sequence(refTo(type), support('$note_parse_failure'), made) : made;
  }

  /**
   * For any shape of the family. The copy shares its fields with the original, so they may no longer be changed in
   * place.
   */
  ownedCopy(shape: Shape, structure: Code): Code {
    const values = this.familyOf(shape).keys.map((key) => {
      const { code, type, as } = this.readAny(shape, structure, key);
      return mayBeContainer(type)
        ? this.layout.convert({ code: support('$snapshot', code), type, as: BOXED }, as)
        : code;
    });
    const number = supportField('$Structure', '$shape', structure).get;
    return newStruct(this.typeOf(shape), [i32(1), this.orderOf([structure]), number, ...values]);
  }

  /** The first order of keys that one of the structures has. */
  orderOf(structures: readonly Code[]): Code {
    return (this.haveOrders ? structures : []).reduceRight((otherwise, structure) => {
      const order = supportField('$Structure', '$order', structure).get;
      return select('i32', order, order, otherwise);
    }, i32(0));
  }

  get types(): TypeDefinition[] {
    return this.byType(this.all).map(([shape]) => {
      const { keys } = this.familyOf(shape);
      const own = keys.map((key) => ({
        name: fieldName(keys, key),
        type: wasmType(this.layout.of(this.slotType(shape, key))),
        isMutable: true,
      }));
      const fields = [...fieldsOf('$Structure'), ...own];
      return { kind: 'struct', name: this.typeOf(shape), parent: '$Structure', isFinal: true, fields };
    });
  }

  private familyOf(shape: Shape): Family {
    return this.families.get(shapeName(shape)) ?? { shapes: [shape], keys: shape };
  }

  private slotType(shape: Shape, key: string): Type {
    return joinAll(this.familyOf(shape).shapes.map((member) => this.fields.field(member, key)));
  }

  private slot(shape: Shape, structure: Code, key: string): Slot {
    return fieldSlot(this.typeOf(shape), fieldName(this.familyOf(shape).keys, key), structure);
  }

  private fitted(shape: Shape, key: string, value: Value | undefined): Code {
    const as = this.layout.of(this.slotType(shape, key));
    return value ? this.layout.convert(value, as) : zeroOf(as);
  }
}

const fieldName = (shape: Shape, key: string): Name => `${identifier(key)}.${shape.indexOf(key)}`;
