// Structures and keyed values. Known shapes are told apart by their Wasm types and read directly.
import { combinationsOf, combinedShape, editedShape, keysOf } from '../../ir/analysis/structure-types.js';
import { present } from '../../ir/invariant.js';
import { ANY, isNever, membersOf, shapeOf, type Member, type Shape } from '../../ir/type.js';
import type { Generator } from '../generator.js';
import { ARRAY, BOXED, reference, STRUCTURE, wasmType, type Value } from '../representation.js';
import { isChangedInPlace, unlessSame } from './arrays.js';
import { operandOf, resultOf, withOperands, type Node } from './operands.js';
import { support, supportField } from '../support/library.js';
import { fatal, ifElse, newStruct, nullOf, sequence, sequenceOf, UNREACHABLE } from '../wasm/build.js';
import type { Kin } from '../shapes.js';
import type { Code } from '../wasm/tree.js';

/** A field of a structure of unknown shape is first looked for in this many known shapes. */
const MOST_GUESSES = 4;

const asShape = (g: Generator, structure: Value, shape: Shape): Code =>
  g.layout.convert(structure, reference(g.module.shapes.typeOf(shape)));

/** Branches on the groups of shapes. Without `otherwise`, the structure is sure to be in one of them. */
function byShape(
  g: Generator,
  node: Node,
  structure: Value,
  groups: readonly Kin[],
  use: (kin: Kin, code: Code) => Value,
  otherwise?: Code,
): Value {
  const as = g.layout.of(node.type);
  const cases = groups.map((kin) => ({
    kin,
    code: g.layout.convert(use(kin, asShape(g, structure, kin[0])), as),
  }));
  const last = otherwise ?? cases.pop()?.code ?? UNREACHABLE;
  const test = (kin: Kin): Code => g.module.shapes.test(kin, structure);
  return resultOf(
    g,
    node,
    cases.reduceRight((rest, { kin, code }) => ifElse(wasmType(as), test(kin), code, rest), last),
  );
}

const knownShapes = ({ type }: Value): Shape[] =>
  membersOf(type, 'structure').flatMap(({ shape }) => (shape ? [shape] : []));
const hasUnknownShape = ({ type }: Value | Node): boolean =>
  membersOf(type, 'structure').some(({ shape }) => !shape);

function built(
  g: Generator,
  node: Node,
  shape: Shape,
  isOwned: boolean,
  valueOf: (key: string) => Value,
  madeFrom: readonly Code[] = [],
): Value {
  const { shapes } = g.module;
  return {
    code: shapes.build(shape, isOwned, valueOf, shapes.orderOf(madeFrom)),
    type: node.type,
    as: reference(shapes.typeOf(shape)),
  };
}

export function structure(g: Generator, node: Node, keys: readonly string[], isOwned = false): Value {
  return withOperands(g, node, (operand) =>
    built(g, node, shapeOf(keys), isOwned, (key) => operand(keys.indexOf(key))),
  );
}

export function field(g: Generator, node: Node, key: string): Value {
  const { shapes, program } = g.module;
  return withOperands(g, node, (operand) => {
    const source = operand(0);
    const lookUp = (name: '$field' | '$missing_field'): Code =>
      support(name, g.boxed(source), g.tables.key(key), g.site(node.span));
    const missing = (): Code => fatal(lookUp('$missing_field'));
    if (isNever(node.type)) return resultOf(g, node, missing());
    const read = ([shape]: Kin, code: Code): Value => shapes.readAny(shape, code, key);
    if (hasUnknownShape(source)) {
      const isOpen = membersOf(source.type, 'structure').every(({ isFromOutside }) => isFromOutside);
      const guesses = shapes
        .byType(program.fields.shapes.filter((shape) => shape.includes(key)))
        .slice(0, isOpen ? 0 : MOST_GUESSES);
      return byShape(g, node, source, guesses, read, g.typed(lookUp('$field'), BOXED, node.type).code);
    }
    const holders = knownShapes(source).filter((shape) => shape.includes(key));
    return byShape(
      g,
      node,
      source,
      shapes.byType(holders),
      read,
      holders.length < source.type.members.length ? missing() : undefined,
    );
  });
}

/** Sets the field to the second operand or, without one, removes it. A shape of another family means a new structure. */
export function editField(g: Generator, node: Node, key: string): Value {
  const { shapes } = g.module;
  const [, written] = node.operands;
  return withOperands(g, node, (operand) => {
    const [target, value] = [operand(0), written && operand(1)];
    if (hasUnknownShape(target) || hasUnknownShape(node)) {
      const held = value ? g.boxed(value) : nullOf('any');
      const edited = support('$with_field', g.layout.convert(target, STRUCTURE), g.tables.key(key), held);
      return g.typed(edited, STRUCTURE, node.type);
    }
    const next = (shape: Shape): Shape => editedShape(shape, key, value !== undefined);
    const staysInPlace = (shape: Shape): boolean => shapes.typeOf(next(shape)) === shapes.typeOf(shape);
    const groups = [
      ...shapes.byType(knownShapes(target).filter(staysInPlace)),
      ...knownShapes(target).flatMap((shape): Kin[] => (staysInPlace(shape) ? [] : [[shape]])),
    ];
    return byShape(g, node, target, groups, (kin, code) => {
      const [shape] = kin;
      if (!staysInPlace(shape)) {
        const valueOf = (other: string): Value =>
          value && other === key ? value : shapes.read(shape, code, other);
        return built(g, node, next(shape), true, valueOf, [code]);
      }
      const as = reference(shapes.typeOf(shape));
      const after = (...changes: Code[]): Value => ({
        code: sequence(wasmType(as), ...changes, code),
        type: node.type,
        as,
      });
      const keepsShape = kin.every((each) => next(each).length === each.length);
      if (keepsShape && !value) return after();
      const [old, write] = [shapes.readAny(shape, code, key), shapes.write(shape, code, key, value)];
      if (!keepsShape) return after(write, shapes.reshape(kin, code, next));
      const canSkip = value && written && isChangedInPlace(written) && old.as !== BOXED;
      return after(canSkip ? unlessSame(old.code, value.code, write) : write);
    });
  });
}

/** Where the parts can turn out in only a few ways, each way builds its own known shape. */
export function combine(g: Generator, node: Node): Value {
  const combinations = combinationsOf(node.operands);
  if (!combinations) return openStructure(g, node, '$combine');
  const as = g.layout.of(node.type);
  const held = node.operands.map((part): [Code, Value | undefined] => {
    const holding = g.layout.holding(part);
    return holding.kind === 'nothing'
      ? [g.effects(part), undefined]
      : g.keep({ code: g.hold(part, holding), type: part.type, as: holding.as });
  });
  const partAt = (index: number): Value => present(held[index]?.[1], 'part');

  const choose = (candidates: readonly (Member | undefined)[][], index: number): Code => {
    const chosen = present(candidates[0], 'combination');
    if (index === held.length) {
      const valueOf = (key: string): Value => {
        const last = chosen.findLastIndex((member) => member && keysOf(member)?.includes(key));
        return valueIn(g, partAt(last), present(chosen[last], 'part'), key, combinedShape(chosen));
      };
      const structures = chosen.flatMap((member, i) =>
        member?.kind === 'structure' ? [g.layout.convert(partAt(i), STRUCTURE)] : [],
      );
      return g.layout.convert(built(g, node, combinedShape(chosen), false, valueOf, structures), as);
    }
    const member = chosen[index];
    const [same, others] = [
      candidates.filter((other) => other[index] === member),
      candidates.filter((other) => other[index] !== member),
    ];
    if (!member || others.length === 0) return choose(same, index + 1);
    return ifElse(
      wasmType(as),
      isPart(g, partAt(index), member),
      choose(same, index + 1),
      choose(others, index),
    );
  };
  return resultOf(g, node, sequence(wasmType(as), ...held.map(([setUp]) => setUp), choose(combinations, 0)));
}

/** `maker` takes an array of the parts. */
export function openStructure(g: Generator, node: Node, maker: '$combine' | '$outside_structure'): Value {
  const [only, other] = node.operands;
  const parts =
    only && !other
      ? g.hold(only, { kind: 'many', as: ARRAY })
      : g.collect(ANY, (buffer) =>
          sequenceOf(
            undefined,
            node.operands.map((part) => g.emit(part, buffer)),
          ),
        );
  return g.typed(support(maker, parts), STRUCTURE, node.type);
}

function isPart(g: Generator, part: Value, member: Member): Code {
  const keys = present(keysOf(member), 'keys');
  if (member.kind === 'structure') return g.module.shapes.test([keys], part);
  return support('$is_key_value_with', part.code, g.tables.key(present(keys[0], 'key')));
}

function valueIn(g: Generator, part: Value, member: Member, key: string, combined: Shape): Value {
  if (member.kind === 'structure' && member.shape)
    return g.module.shapes.read(member.shape, asShape(g, part, member.shape), key);
  const code = supportField('$KeyValue', '$value', g.layout.convert(part, reference('$KeyValue'))).get;
  return { code, as: BOXED, type: g.module.program.fields.field(combined, key) };
}

export function keyValue(g: Generator, node: Node, key: string): Value {
  return resultOf(g, node, newStruct('$KeyValue', [g.tables.key(key), g.operand(operandOf(node, 0), BOXED)]));
}
