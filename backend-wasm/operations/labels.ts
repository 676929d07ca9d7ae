// Giving values their tags and units. A label that is known statically leaves no code.
import type { Label } from '../../ir/label.js';
import { FLOAT, INTEGER } from '../../ir/type.js';
import type { Generator } from '../generator.js';
import { BARE_FLOAT, BARE_INTEGER, BOXED, type Value } from '../representation.js';
import { operandOf, resultOf, withOperands, type Node } from './operands.js';
import { support } from '../support/library.js';
import { newStruct } from '../wasm/build.js';
import type { Code } from '../wasm/tree.js';

export const magnitudeOf = (g: Generator, value: Value): Code => g.layout.convert(value, BARE_INTEGER);

export const bareInteger = (code: Code): Value => ({ code, type: INTEGER, as: BARE_INTEGER });
export const bareFloat = (code: Code): Value => ({ code, type: FLOAT, as: BARE_FLOAT });

export function labelOf(g: Generator, value: Value): Code {
  return 'label' in value.as ? g.tables.label(value.as.label) : support('$label_of', g.boxed(value));
}

/** A bare integer or float as the node's result. `label` is only asked for if that has to be boxed. */
export function numberResult(g: Generator, node: Node, bare: Value, label: () => Code): Value {
  const as = g.layout.of(node.type);
  if (as.kind !== 'reference') return resultOf(g, node, g.layout.convert(bare, as));
  const isFloat = bare.as.kind === 'float';
  return resultOf(
    g,
    node,
    isFloat ? newStruct('$Float', [label(), bare.code]) : support('$box_integer', label(), bare.code),
  );
}

function withLabel(g: Generator, node: Node, value: Value, label: () => Code): Value {
  const as = g.layout.of(node.type);
  if (as.kind !== 'reference') return resultOf(g, node, g.layout.convert(value, as));
  return g.typed(support('$relabel', g.boxed(value), label()), BOXED, node.type);
}

export function relabel(g: Generator, node: Node, label: Label): Value {
  return withLabel(g, node, g.value(operandOf(node, 0)), () => g.tables.label(label));
}

export function labelLike(g: Generator, node: Node): Value {
  return withOperands(g, node, (operand) => withLabel(g, node, operand(0), () => labelOf(g, operand(1))));
}
