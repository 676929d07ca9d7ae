// What the emitters of operations share: their operands, and the general way of calling the support library.
import { mayYield, isAtMostOne } from '../../ir/count.js';
import { present } from '../../ir/invariant.js';
import type { Expr, ExprOf } from '../../ir/nodes.js';
import { type Operation, traitsOf } from '../../ir/operations/index.js';
import { isOnly } from '../../ir/type.js';
import { forEachElement } from '../buffers.js';
import type { Destination } from '../destination.js';
import type { Generator } from '../generator.js';
import {
  BARE_BOOLEAN,
  BARE_FLOAT,
  BARE_INTEGER,
  BARE_NUMBER,
  BARE_STRING,
  reference,
  wasmType,
  type Representation,
  type Value,
} from '../representation.js';
import { signatureOf } from '../support/library.js';
import { call, drop, extended, sequenceOf, wrapped } from '../wasm/build.js';
import type { Code, Name, ValueType } from '../wasm/tree.js';

export type Node = ExprOf<'operation'>;

export const operandOf = ({ operands, operation }: Node, index: number): Expr =>
  present(operands[index], `operand of ${operation.name}`);

/** Code in the representation of the node's own type. */
export const resultOf = (g: Generator, { type }: Node, code: Code): Value => ({
  code,
  type,
  as: g.layout.of(type),
});

/** Evaluates the operands in order, and gives `use` code for them that it may repeat or leave out. */
export function withOperands(
  g: Generator,
  node: Node,
  use: (operand: (index: number) => Value) => Value,
): Value {
  const kept = node.operands.map((operand) => g.keep(g.value(operand)));
  const result = use((index) => present(kept[index], 'operand')[1]);
  return { ...result, code: sequenceOf(wasmType(result.as), [...kept.map(([setUp]) => setUp), result.code]) };
}

const BARE_NUMBERS = { i32: BARE_INTEGER, i64: BARE_INTEGER, f64: BARE_FLOAT, v128: BARE_NUMBER };

function representationOf(type: ValueType): Representation {
  if (typeof type === 'string') return BARE_NUMBERS[type];
  return type.heap === 'extern' ? BARE_STRING : reference(type.heap);
}

function supportName(operation: Operation): Name {
  return (
    traitsOf(operation).support ??
    `$${operation.name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)}`
  );
}

/** Converts the operands to what the function's signature asks for. Then come `extra`, and the site if wanted. */
function supportCall(g: Generator, node: Node, name: Name, extra: readonly Code[]): Code {
  const { parameters } = signatureOf(name);
  const operands = node.operands.map((operand, i) => {
    const { type } = present(parameters[i], `parameter of ${name}`);
    const code = g.operand(operand, representationOf(type));
    return type === 'i32' ? wrapped(code) : code;
  });
  const site = parameters.at(-1)?.name === '$site' ? [g.site(node.span)] : [];
  return call(name, [...operands, ...extra, ...site]);
}

/** For an operation that yields one value. */
export function viaSupport(g: Generator, node: Node, extra: readonly Code[] = []): Value {
  const name = supportName(node.operation);
  const made = supportCall(g, node, name, extra);
  const result = present(signatureOf(name).result, `result of ${name}`);

  if (isOnly(node.type, 'boolean')) return g.typed(made, BARE_BOOLEAN, node.type);
  return g.typed(result === 'i32' ? extended(made) : made, representationOf(result), node.type);
}

/** For any other operation. Its function returns nothing, a value or null, or an array of boxed values. */
export function streamViaSupport(
  g: Generator,
  node: Node,
  destination: Destination,
  extra: readonly Code[] = [],
): Code {
  const name = supportName(node.operation);
  const made = supportCall(g, node, name, extra);
  const { result } = signatureOf(name);
  if (result === undefined) return made;
  if (!mayYield(node.count)) return drop(made);
  if (!isAtMostOne(node.count)) return forEachElement(g, made, node.type, destination, { isBoxed: true });
  // Null has to survive until it is tested, so the value is not unboxed before.
  const as = representationOf(result);
  const held = g.layout.holding(node);
  const code =
    held.kind === 'nothing' ? made : g.layout.convert({ code: made, type: node.type, as }, held.as);
  return g.release(code, held, node, destination);
}
