// Exchanging values with the host. Where the type is known, a value goes out without being boxed or examined.
import { present } from '../../ir/invariant.js';
import { isUnit, labelName, SCALAR } from '../../ir/label.js';
import type { Routine } from '../../ir/nodes.js';
import { isOperation } from '../../ir/traverse.js';
import { FOREIGN, isNever, numbersOf, soleMember, type Shape, type Type } from '../../ir/type.js';
import { makerName } from '../../runtime/abi.js';
import { advance, ARRAY_TYPE, elementAt, lengthOf } from '../buffers.js';
import { hostCallbackOf } from '../callbacks.js';
import { unaryFunction } from '../wasm/function-builder.js';
import { passive } from '../destination.js';
import type { Generator } from '../generator.js';
import { ARRAY, BARE_STRING, BOXED, reference, type Value } from '../representation.js';
import { operandOf, type Node } from './operands.js';
import { support } from '../support/library.js';
import { call, drop, EXTERNREF, i32, nullOf, op, rarely, refTo, sequence, whileTrue } from '../wasm/build.js';
import type { Code, Name } from '../wasm/tree.js';

const asForeign = (external: Code): Value => ({
  code: op('any.convert_extern', external),
  type: FOREIGN,
  as: BOXED,
});
const externals = (g: Generator, { operands }: Node): Code[] =>
  operands.map((operand) => op('extern.convert_any', g.value(operand).code));

export function foreignField(g: Generator, node: Node, key: string): Value {
  const getter = g.module.foreign.getter(key);
  const record = present(externals(g, node)[0], 'record');
  return asForeign(getter ? call(getter, [record]) : support('$host_property', record, g.tables.string(key)));
}

export function callHost(g: Generator, node: Node, module: string, name: string): Value {
  return asForeign(
    call(g.module.foreign.hostFunction(module, name), [g.site(node.span), ...externals(g, node)]),
  );
}

export function expose(g: Generator, node: Node, as: string, routine: Routine): Code {
  return support('$expose', g.site(node.span), g.tables.string(as), hostCallbackOf(g.module, routine));
}

export function toForeign(g: Generator, node: Node): Value {
  const operand = operandOf(node, 0);
  const [origin, items] = isOperation(operand, 'array') ? operand.operands : [];
  if (origin?.kind !== 'constant' || !items) return asForeign(exported(g, g.value(operand)));
  // A stream goes out as it comes, and so its values die young.
  const result = g.locals.fresh(EXTERNREF, 'results');
  const push = passive((item) => support('$host_push', result.get, exported(g, item)));
  return asForeign(
    sequence(EXTERNREF, result.set(support('$host_new_array')), g.emit(items, push), result.get),
  );
}

/** As an `externref`. */
function exported(g: Generator, value: Value): Code {
  const { as, code } = value;
  if (as.kind === 'string') return g.layout.convert(value, BARE_STRING);
  if (as.kind === 'integer' || as.kind === 'float' || as.kind === 'number') {
    const bare = support(`$export_${as.kind === 'number' ? 'mixed' : as.kind}`, code);
    return isUnit(as.label) && as.label !== SCALAR
      ? support('$export_measure', bare, g.tables.string(labelName(as.label)))
      : bare;
  }
  const numbers = numbersOf(value.type);
  if (
    numbers.length === value.type.members.length &&
    numbers.every(({ label }) => label !== undefined && !isUnit(label))
  )
    return support('$export_number', g.boxed(value));
  const member = soleMember(value.type);
  if (member?.kind === 'structure' && member.shape) {
    const structure = g.layout.convert(value, reference(g.module.shapes.typeOf(member.shape)));
    return call(shapeExporter(g, member.shape), [structure]);
  }
  if (member?.kind === 'array' && soleMember(member.element))
    return call(arrayExporter(g, member.element), [g.layout.convert(value, ARRAY)]);
  if (member?.kind === 'array' && isNever(member.element))
    return sequence(EXTERNREF, drop(code), support('$host_new_array'));
  if (member?.kind === 'relation' && soleMember(member.tuple))
    return support('$host_new_set', call(arrayExporter(g, member.tuple), [support('$tuples', code)]));
  return support('$export', g.boxed(value));
}

function shapeExporter(g: Generator, shape: Shape): Name {
  const { shapes, foreign } = g.module;
  const type = shapes.typeOf(shape);
  const name: Name = `$export.Shape.${shapes.numberOf(shape)}`;
  return g.module.helper(name, () =>
    unaryFunction(name, [refTo(type), EXTERNREF], (structure) => {
      const maker = foreign.maker(shape);
      if (!maker) return support('$export', structure);
      const values = shape.map((key) => exported(g, shapes.read(shape, structure, key)));
      const template = shapes.haveOrders
        ? templateFor(g, shape, shapes.orderOf([structure]))
        : nullOf('extern');
      return call(maker, [template, ...values]);
    }),
  );
}

/** A record with the shape's keys in that order, or null for the usual one. The last that was asked for is kept. */
function templateFor({ tables }: Generator, shape: Shape, order: Code): Code {
  const [last, template] = [
    tables.variable('order', 'i32', i32(0)),
    tables.variable('template', EXTERNREF, nullOf('extern')),
  ];
  const ask = template.set(support('$host_template', order, tables.string(makerName(shape))));
  return sequence(EXTERNREF, rarely(op('i32.ne', order, last.get), ask, last.set(order)), template.get);
}

function arrayExporter(g: Generator, element: Type): Name {
  const name: Name = `$export.array.${g.module.numberOfType(element)}`;
  return g.module.helper(name, () =>
    unaryFunction(name, [ARRAY_TYPE, EXTERNREF], (array, builder) => {
      const [result, position] = [builder.fresh(EXTERNREF, 'result'), builder.fresh('i32', 'position')];
      return sequence(
        EXTERNREF,
        result.set(support('$host_new_array')),
        position.set(i32(0)),
        whileTrue(
          builder.label('next'),
          op('i32.lt_u', position.get, lengthOf(array)),
          support('$host_push', result.get, exported(g, elementAt(g, array, position.get, element))),
          advance(position, i32(1)),
        ),
        result.get,
      );
    }),
  );
}
