// Reading the constants of a large literal.
import type { Span } from '../../ir/source.js';
import type { Generator } from '../generator.js';
import { BARE_FLOAT, BARE_INTEGER, BARE_STRING, type Value } from '../representation.js';
import { elementSlot, op, wrapped } from '../wasm/build.js';
import type { Code } from '../wasm/tree.js';
import { operandOf, type Node } from './operands.js';

const positionOf = (g: Generator, node: Node): Code => wrapped(g.operand(operandOf(node, 0), BARE_INTEGER));

export function integer(g: Generator, node: Node, values: readonly bigint[]): Value {
  const entry = elementSlot('$Packed', g.tables.packed.integers(values), positionOf(g, node));
  return g.typed(entry.get, BARE_INTEGER, node.type);
}

export function float(g: Generator, node: Node, values: readonly number[]): Value {
  const entry = elementSlot('$Packed', g.tables.packed.floats(values), positionOf(g, node));
  return g.typed(op('f64.reinterpret_i64', entry.get), BARE_FLOAT, node.type);
}

export function string(g: Generator, node: Node, values: readonly string[]): Value {
  const entry = elementSlot('$Values', g.tables.packed.strings(values), positionOf(g, node));
  return g.typed(op('extern.convert_any', entry.get), BARE_STRING, node.type);
}

export function pointAt(g: Generator, node: Node, among: readonly Span[]): Code {
  return g.tables.pointerInto(among).set(positionOf(g, node));
}
