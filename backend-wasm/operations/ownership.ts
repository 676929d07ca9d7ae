// The flag that says whether a container has just one holder.
import { elementType, isOnly, mayBeContainer, type Type } from '../../ir/type.js';
import { formOf } from '../../ir/analysis/forms.js';
import type { Generator } from '../generator.js';
import { wasmType, type Value } from '../representation.js';
import { support, supportField, supportGlobal } from '../support/library.js';
import { call, i32, ifElse, not, rarely, refTo, sequence, type Slot } from '../wasm/build.js';
import { unaryFunction } from '../wasm/function-builder.js';
import type { Code, Name } from '../wasm/tree.js';
import { operandOf, resultOf, viaSupport, withOperands, type Node } from './operands.js';
import { structure } from './structures.js';

const isContainer = (type: Type): boolean => isOnly(type, 'array') || isOnly(type, 'structure');

const flagOf = ({ code }: Value): Slot => supportField('$Container', '$owned', code);

const after = (effect: Code, value: Value): Value => ({
  ...value,
  code: sequence(wasmType(value.as), effect, value.code),
});

export function snapshot(g: Generator, node: Node): Value {
  if (!mayBeContainer(node.type)) return g.value(operandOf(node, 0));
  if (!isContainer(node.type))
    return resultOf(g, node, support('$snapshot', g.operand(operandOf(node, 0), g.layout.of(node.type))));
  return withOperands(g, node, (operand) => after(flagOf(operand(0)).set(i32(0)), operand(0)));
}

export function takeFrom(g: Generator, node: Node): Value {
  if (!node.operands.every(({ type }) => isContainer(type))) return viaSupport(g, node);
  return withOperands(g, node, (operand) =>
    after(rarely(not(flagOf(operand(1)).get), flagOf(operand(0)).set(i32(0))), operand(0)),
  );
}

/** An array that shares its store is not the only holder of its elements. */
export function adopt(g: Generator, node: Node): Value {
  const fresh = operandOf(node, 0);
  if (fresh.kind === 'operation' && fresh.operation.name === 'structure')
    return structure(g, fresh, fresh.operation.keys, true);
  const isAlone = ({ code }: Value): Code =>
    isOnly(node.type, 'array') ? not(supportField('$Array', '$sharing', code).get) : i32(1);
  return withOperands(g, node, (operand) => after(flagOf(operand(0)).set(isAlone(operand(0))), operand(0)));
}

export const isOwned = (g: Generator, node: Node): Value =>
  resultOf(g, node, flagOf(g.value(operandOf(node, 0))).get);

/** Also for `ownToAppend`. */
export function own(g: Generator, node: Node): Value {
  if (!mayBeContainer(node.type)) return g.value(operandOf(node, 0));
  if (!isContainer(node.type)) return viaSupport(g, node);
  return withOperands(g, node, (operand) => {
    const { code, as } = operand(0);
    return resultOf(
      g,
      node,
      ifElse(wasmType(as), flagOf(operand(0)).get, code, copyOf(g, node, code), 'likely'),
    );
  });
}

function copyOf({ module, layout }: Generator, { type, operation }: Node, container: Code): Code {
  if (isOnly(type, 'array')) {
    if (operation.name === 'own') return support('$owned_array', container);
    const storage = layout.storage(elementType(type));
    const packing = storage.kind === 'packed' ? storage.packing : supportGlobal('$UNPACKED');
    return support('$appendable_as', container, packing);
  }
  const [[shape] = [], other] = module.shapes.byType(formOf({ type })?.shapes ?? []);
  if (!shape || other) return support('$owned_structure', container);
  const struct = module.shapes.typeOf(shape);
  const name: Name = `$owned.${struct.slice(1)}`;
  module.helper(name, () =>
    unaryFunction(name, [refTo(struct), refTo(struct)], (structure) =>
      module.shapes.ownedCopy(shape, structure),
    ),
  );
  return call(name, [container]);
}
