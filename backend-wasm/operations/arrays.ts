// Arrays whose layout the types reveal. Everything else goes to the support library.
import { Count, isAtMostOne } from '../../ir/count.js';
import { integerConstant, type Expr } from '../../ir/nodes.js';
import { behaviourOf } from '../../ir/operations/index.js';
import { elementType, INTEGER, isOnly, soleMember, type Origin } from '../../ir/type.js';
import { absorbing, gathered, gatheredUpTo, spliced } from '../gathering.js';
import { appendTo, ARRAY_TYPE, arrayOf, DEFAULT_ORIGIN, elementAt, lengthOf, storedAt } from '../buffers.js';
import type { Generator } from '../generator.js';
import { ARRAY, type Value } from '../representation.js';
import { bareInteger, magnitudeOf, numberResult } from './labels.js';
import { operandOf, resultOf, viaSupport, withOperands, type Node } from './operands.js';
import { support, supportField, supportGlobal } from '../support/library.js';
import {
  cast,
  extended,
  i32,
  i64,
  not,
  op,
  rarely,
  refTo,
  sequence,
  statements,
  wrapped,
} from '../wasm/build.js';
import type { Code } from '../wasm/tree.js';
import { isOperation } from '../../ir/traverse.js';
import { positionOf, ifInside } from './positions.js';

/** Engines limit `array.new_fixed`, and all its operands are live at once. */
const MOST_FIXED_ELEMENTS = 1000;

export function arrayLiteral(g: Generator, node: Node): Value {
  const [origin, items] = [operandOf(node, 0), operandOf(node, 1)];
  const element = elementType(node.type);
  const first = boxedOrigin(g, origin);
  const isBuffer = items.kind === 'get' && g.layout.holding(items.variable).kind === 'many';
  if (node.operation.name === 'frozenArray' && isBuffer && first === DEFAULT_ORIGIN)
    return resultOf(g, node, g.slot(items.variable).get);
  const fixed = items.kind === 'sequence' ? items.items : [items];
  if (fixed.length <= MOST_FIXED_ELEMENTS && fixed.every(({ count }) => count === Count.one)) {
    return resultOf(
      g,
      node,
      arrayOf(
        g,
        first,
        element,
        fixed.map((item) => g.value(item)),
      ),
    );
  }
  if (fixed.every(({ count }) => isAtMostOne(count)))
    return resultOf(g, node, gatheredUpTo(g, first, element, items, fixed.length));
  return resultOf(g, node, (hasSplice(items) ? spliced : gathered)(g, first, element, items));
}

/** Whether it yields the elements of an array just once, so that the literal may take over that array's store. */
function hasSplice(items: Expr): boolean {
  if (items.kind === 'sequence') return items.items.some(hasSplice);
  if (items.kind === 'if') return hasSplice(items.then) || hasSplice(items.otherwise);
  if (items.kind === 'each') return isAtMostOne(items.source.count) && hasSplice(items.body);
  if (items.kind === 'let' || items.kind === 'scope') return hasSplice(items.body);
  if (isOperation(items, 'spread')) return true;
  return isOperation(items, 'deconstruct') && items.operands.every(({ type }) => isOnly(type, 'array'));
}

function boxedOrigin(g: Generator, origin: Expr): Code {
  const isDefault = integerConstant(origin) === 1n && origin.type.name === INTEGER.name;
  return isDefault ? DEFAULT_ORIGIN : g.boxed(g.value(origin));
}

/** The emitter runs if the first operand is certain to be an array, and not bytes. */
function ifArray(
  g: Generator,
  node: Node,
  emit: (array: Value, origin: Origin, operand: (index: number) => Value) => Value,
): Value {
  const member = soleMember(operandOf(node, 0).type);
  return member?.kind === 'array'
    ? withOperands(g, node, (operand) => emit(operand(0), member.origin, operand))
    : viaSupport(g, node);
}

const originOf = (array: Value): Code => supportField('$Array', '$origin', array.code).get;
const firstIndexOf = (array: Value, { first }: Origin): Code =>
  first === undefined ? support('$magnitude', originOf(array)) : i64(first);

export function length(g: Generator, node: Node): Value {
  return ifArray(g, node, (array) => resultOf(g, node, extended(lengthOf(array.code))));
}

export function lastIndex(g: Generator, node: Node): Value {
  return ifArray(g, node, (array, origin) => {
    const last = op(
      'i64.add',
      op('i64.sub', firstIndexOf(array, origin), i64(1)),
      extended(lengthOf(array.code)),
    );
    return numberResult(g, node, bareInteger(last), () => support('$label_of', originOf(array)));
  });
}

export function position(g: Generator, node: Node): Value {
  const [array, index] = [soleMember(operandOf(node, 0).type), soleMember(operandOf(node, 1).type)];
  const labelsAgree =
    array?.kind === 'array' &&
    index?.kind === 'integer' &&
    index.label !== undefined &&
    index.label === array.origin.label;
  if (!labelsAgree) return viaSupport(g, node);
  return ifArray(g, node, (indexed, origin, operand) => {
    const failure = (outside: Code): Code =>
      support('$fail_at_position', indexed.code, outside, g.site(node.span));
    const numbers = [magnitudeOf(g, operand(1)), firstIndexOf(indexed, origin)] as const;
    return resultOf(g, node, positionOf(g, node, numbers, lengthOf(indexed.code), failure));
  });
}

export function element(g: Generator, node: Node): Value {
  return ifArray(g, node, (array, _, operand) =>
    elementAt(g, array.code, wrapped(magnitudeOf(g, operand(1))), node.type),
  );
}

export function elementIfAny(g: Generator, node: Node): Value {
  return withOperands(g, node, (operand) => {
    const [array, at] = [operand(0).code, magnitudeOf(g, operand(1))];
    return resultOf(g, node, ifInside(at, lengthOf(array), elementAt(g, array, wrapped(at), node.type)));
  });
}

/** Runs a change on the array that is the first operand, and yields that array. */
function changing(
  g: Generator,
  node: Node,
  change: (array: Code, operand: (index: number) => Value) => Code,
): Value {
  return withOperands(g, node, (operand) => {
    const array = g.layout.convert(operand(0), ARRAY);
    return resultOf(g, node, sequence(ARRAY_TYPE, change(array, operand), array));
  });
}

function store(g: Generator, node: Node, array: Code, at: Code, value: Value): Code {
  const storage = g.layout.storage(elementType(node.type));
  switch (storage.kind) {
    case 'packed':
      return storedAt('packed', array, at).set(storage.pack(value));
    case 'values':
      return storedAt('values', array, at).set(g.boxed(value));
    case 'either':
      return value.as.kind === 'integer'
        ? support('$put_integer', array, at, g.tables.label(value.as.label), value.code)
        : support('$put_element', array, at, g.boxed(value));
  }
}

export function putElement(g: Generator, node: Node): Value {
  return changing(g, node, (array, operand) => {
    const at = wrapped(magnitudeOf(g, operand(1)));
    const write = store(g, node, array, at, operand(2));
    if (!isChangedInPlace(operandOf(node, 2)) || g.layout.storage(elementType(node.type)).kind !== 'values')
      return write;
    return unlessSame(cast(refTo('eq'), storedAt('values', array, at).get), operand(2).code, write);
  });
}

export function replaceElement(g: Generator, node: Node): Value {
  return changing(g, node, (array, operand) =>
    unlessSame(
      operand(2).code,
      operand(3).code,
      store(g, node, array, wrapped(magnitudeOf(g, operand(1))), operand(3)),
    ),
  );
}

/** A container that was changed in place is most often the one that is there, and storing it has a price. */
export function isChangedInPlace(expr: Expr): boolean {
  if (!isOnly(expr.type, 'array') && !isOnly(expr.type, 'structure')) return false;
  if (expr.kind === 'let' || expr.kind === 'scope') return isChangedInPlace(expr.body);
  if (expr.kind === 'sequence') return expr.items.slice(-1).some(isChangedInPlace);
  return (
    (expr.kind === 'operation' && behaviourOf(expr.operation) === 'mutates') ||
    (expr.kind === 'get' && expr.variable.mutable)
  );
}

export const unlessSame = (old: Code, value: Code, write: Code): Code =>
  rarely(not(op('ref.eq', old, value)), write);

/** Taking the last or first element, as stacks and queues do, moves nothing. */
export function removeElement(g: Generator, node: Node): Value {
  const { kind } = g.layout.storage(elementType(node.type));
  const remove = ({ packed: '$remove_packed', values: '$remove_value', either: '$remove_either' } as const)[
    kind
  ];
  return changing(g, node, (array, operand) => support(remove, array, wrapped(magnitudeOf(g, operand(1)))));
}

export function append(g: Generator, node: Node): Value {
  return changing(g, node, (array, operand) => appendTo(g, array, elementType(node.type)).accept(operand(1)));
}

export function appendAll(g: Generator, node: Node): Value {
  const [setUp, { code: array }] = g.keep(g.value(operandOf(node, 0)));
  const fill = g.emit(operandOf(node, 1), absorbing(appendTo(g, array, elementType(node.type)), array));
  return resultOf(
    g,
    node,
    sequence(ARRAY_TYPE, setUp, support('$allow', array, packingOf(g, node)), fill, array),
  );
}

/** What an empty array has to take on before it gets elements. */
function packingOf(g: Generator, { type }: Node): Code {
  const storage = g.layout.storage(elementType(type));
  return storage.kind === 'packed' ? storage.packing : supportGlobal('$UNPACKED');
}

export const splice = (g: Generator, node: Node): Value => viaSupport(g, node, [packingOf(g, node)]);

export function prepend(g: Generator, node: Node): Value {
  const packing = packingOf(g, node);
  return changing(g, node, (array, operand) =>
    statements(support('$extend_front', array, packing), store(g, node, array, i32(0), operand(1))),
  );
}
