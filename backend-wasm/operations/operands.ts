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
  BOXED,
  reference,
  wasmType,
  type Representation,
  type Value,
} from '../representation.js';
import { signatureOf } from '../support/library.js';
import { block, extended, wrapped, type Code } from '../wat.js';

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
  return { ...result, code: block(wasmType(result.as), ...kept.map(([setUp]) => setUp), result.code) };
}

function representationOf(type: string): Representation {
  if (type === 'i64' || type === 'i32') return BARE_INTEGER;
  if (type === 'f64') return BARE_FLOAT;
  if (type === 'v128') return BARE_NUMBER;
  if (type === 'externref' || type === '(ref extern)') return BARE_STRING;
  return type === 'anyref' ? BOXED : reference(present(/\$\w+/.exec(type)?.[0], `representation of ${type}`));
}

function supportName(operation: Operation): string {
  const snakeCase = operation.name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
  return traitsOf(operation).support ?? `$${snakeCase}`;
}

/** Converts the operands to what the function's signature asks for. Then come `extra`, and the site if wanted. */
function supportCall(g: Generator, node: Node, name: string, extra: readonly Code[]): Code {
  const { parameters } = signatureOf(name);
  const operands = node.operands.map((operand, i) => {
    const { type } = present(parameters[i], `parameter of ${name}`);
    const code = g.operand(operand, representationOf(type));
    return type === 'i32' ? wrapped(code) : code;
  });
  const site = parameters.at(-1)?.name === '$site' ? [g.site(node.span)] : [];
  return `(call ${name} ${[...operands, ...extra, ...site].join(' ')})`;
}

/** For an operation that yields one value. */
export function viaSupport(g: Generator, node: Node, extra: readonly Code[] = []): Value {
  const name = supportName(node.operation);
  const call = supportCall(g, node, name, extra);
  const result = present(signatureOf(name).result, `result of ${name}`);
  if (isOnly(node.type, 'boolean')) return g.typed(call, BARE_BOOLEAN, node.type);
  return g.typed(result === 'i32' ? extended(call) : call, representationOf(result), node.type);
}

/** For any other operation. Its function returns nothing, a value or null, or an array of boxed values. */
export function streamViaSupport(
  g: Generator,
  node: Node,
  destination: Destination,
  extra: readonly Code[] = [],
): Code {
  const name = supportName(node.operation);
  const call = supportCall(g, node, name, extra);
  const { result } = signatureOf(name);
  if (result === undefined) return call;
  if (!mayYield(node.count)) return `(drop ${call})`;
  if (!isAtMostOne(node.count)) return forEachElement(g, call, node.type, destination, { isBoxed: true });
  // Null has to survive until it is tested, so the value is not unboxed before.
  const as = representationOf(result);
  const held = g.layout.holding(node);
  const code =
    held.kind === 'nothing' ? call : g.layout.convert({ code: call, type: node.type, as }, held.as);
  return g.release(code, held, node, destination);
}
