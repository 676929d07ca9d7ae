// Ordering and equality, in the cheapest form that the operands' types allow.
import { integerConstant, type Expr } from '../../ir/nodes.js';
import { isOnly, join } from '../../ir/type.js';
import type { Generator } from '../generator.js';
import {
  BARE_BOOLEAN,
  BARE_FLOAT,
  BARE_STRING,
  BOXED,
  type Representation,
  type Value,
} from '../representation.js';
import { operandOf, resultOf, viaSupport, type Node } from './operands.js';
import { sameText } from './strings.js';
import { support } from '../support/library.js';
import { i32, op } from '../wasm/build.js';
import type { Code } from '../wasm/tree.js';

/** An integer constant counts, if a float holds it exactly. */
function isFloat(operand: Expr): boolean {
  return isOnly(operand.type, 'float') || Number.isSafeInteger(Number(integerConstant(operand)));
}

export function compare(g: Generator, node: Node, relation: 'lt' | 'le' | 'eq'): Value {
  const both = (as: Representation): [Code, Code] => [
    g.operand(operandOf(node, 0), as),
    g.operand(operandOf(node, 1), as),
  ];
  const signed = relation === 'eq' ? relation : (`${relation}_s` as const);
  const by = (order: '$order' | '$order_mixed' | '$compare_strings', as: Representation): Value =>
    resultOf(g, node, op(`i32.${signed}`, support(order, ...both(as)), i32(0)));
  const type = node.operands.map((operand) => operand.type).reduce(join);
  const shared = g.layout.of(type);
  switch (shared.kind) {
    case 'integer':
      return resultOf(g, node, op(`i64.${signed}`, ...both(shared)));
    case 'float':
    case 'number':
      return node.operands.every(isFloat)
        ? resultOf(g, node, op(`f64.${relation}`, ...both(BARE_FLOAT)))
        : by('$order_mixed', shared);
    case 'string':
      return relation === 'eq' ? sameText(g, node) : by('$compare_strings', BARE_STRING);
    case 'boolean':
    case 'word':
    case 'short':
    case 'reference':
      if (relation !== 'eq') return by('$order', BOXED);
      return isOnly(type, 'symbol')
        ? g.typed(op('ref.eq', ...both(shared)), BARE_BOOLEAN, node.type)
        : viaSupport(g, node);
  }
}
