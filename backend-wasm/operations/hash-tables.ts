// Looking a key up in a hash table.

import type { Destination } from '../destination.js';
import type { Generator } from '../generator.js';
import { BOXED, reference } from '../representation.js';
import { support } from '../support/library.js';
import type { Code } from '../wasm/tree.js';
import { operandOf, streamViaSupport, type Node } from './operands.js';

/** An integer is looked up bare. */
export function tableGet(g: Generator, node: Node, destination: Destination): Code {
  const key = g.layout.of(operandOf(node, 1).type);
  const holding = g.layout.holding(node);
  if (key.kind !== 'integer' || holding.kind === 'nothing') return streamViaSupport(g, node, destination);
  const table = g.operand(operandOf(node, 0), reference('$Table'));
  const code = support(
    '$table_get_integer',
    table,
    g.tables.label(key.label),
    g.operand(operandOf(node, 1), key),
  );
  return g.release(
    g.layout.convert({ code, type: node.type, as: BOXED }, holding.as),
    holding,
    node,
    destination,
  );
}
