// Exchanging values with the host. Where the type is known, a value goes out without being boxed or examined.
import { present } from '../../ir/invariant.js';
import { isUnit, labelName, SCALAR } from '../../ir/label.js';
import type { Routine } from '../../ir/nodes.js';
import { isOperation } from '../../ir/traverse.js';
import { FOREIGN, isNever, numbersOf, soleMember, type Shape, type Type } from '../../ir/type.js';
import { makerName } from '../../runtime/abi.js';
import { elementAt, lengthOf } from '../buffers.js';
import { passive } from '../destination.js';
import type { Generator } from '../generator.js';
import { ARRAY, BOXED, reference, type Value } from '../representation.js';
import { block, extended, i32, ifThen, loop, quoted, rarely, refTo, UNREACHABLE, type Code } from '../wat.js';
import { operandOf, type Node } from './operands.js';

const asForeign = (external: Code): Value => ({
  code: `(any.convert_extern ${external})`,
  type: FOREIGN,
  as: BOXED,
});
const externals = (g: Generator, { operands }: Node): Code =>
  operands.map((operand) => `(extern.convert_any ${g.value(operand).code})`).join(' ');

export function foreignField(g: Generator, node: Node, key: string): Value {
  const getter = g.module.foreign.getter(key);
  const record = externals(g, node);
  return asForeign(
    getter ? `(call ${getter} ${record})` : `(call $host_property ${record} ${g.tables.string(key)})`,
  );
}

export function callHost(g: Generator, node: Node, module: string, name: string): Value {
  return asForeign(
    `(call ${g.module.foreign.hostFunction(module, name)} ${g.site(node.span)} ${externals(g, node)})`,
  );
}

export function expose(g: Generator, node: Node, as: string, routine: Routine): Code {
  const target = g.module.functionOf(routine);
  const name = `$exposed.${target.slice(1)}`;
  const call = `(call ${target} (any.convert_extern (local.get 0)))`;
  const body =
    g.layout.holding(routine.result).kind === 'nothing'
      ? `${call} ${UNREACHABLE}`
      : `(extern.convert_any ${call})`;
  // The export tells Binaryen that it is called, although nothing in the module does so.
  g.module.helper(
    name,
    () => `(func ${name} (export ${quoted(name.slice(1))}) (param externref) (result externref) ${body})`,
  );
  return `(call $expose ${g.site(node.span)} ${g.tables.string(as)} (ref.func ${name}))`;
}

/** The routine that reads the values of declared keys, as a function that the readers can call. */
export function conformRef({ module, layout }: Generator, routine: Routine): Code {
  const target = module.functionOf(routine);
  const name = `$conform.${target.slice(1)}`;
  const { type } = present(routine.parameters[1], 'value');
  const call = `(call ${target} ${extended('(local.get 0)')} ${layout.convert({ code: '(local.get 1)', as: BOXED, type }, layout.of(type))})`;
  const body = layout.holding(routine.result).kind === 'nothing' ? `${call} (ref.null any)` : call;
  return `(ref.func ${module.helper(name, () => `(func ${name} (type $Conform) (param i32 anyref) (result anyref) ${body})`)})`;
}

export function toForeign(g: Generator, node: Node): Value {
  const operand = operandOf(node, 0);
  const [origin, items] = isOperation(operand, 'array') ? operand.operands : [];
  if (origin?.kind !== 'constant' || !items) return asForeign(exported(g, g.value(operand)));
  // A stream goes out as it comes, and so its values die young.
  const result = g.locals.fresh('externref', 'results');
  const push = passive((item) => `(call $host_push ${result.get} ${exported(g, item)})`);
  return asForeign(block('externref', result.set('(call $host_new_array)'), g.emit(items, push), result.get));
}

/** As an `externref`. */
function exported(g: Generator, value: Value): Code {
  const { as, code } = value;
  if (as.kind === 'string') return code;
  if (as.kind === 'integer' || as.kind === 'float' || as.kind === 'number') {
    const bare = `(call $export_${as.kind === 'number' ? 'mixed' : as.kind} ${code})`;
    return isUnit(as.label) && as.label !== SCALAR
      ? `(call $export_measure ${bare} ${g.tables.string(labelName(as.label))})`
      : bare;
  }
  const numbers = numbersOf(value.type);
  if (
    numbers.length === value.type.members.length &&
    numbers.every(({ label }) => label !== undefined && !isUnit(label))
  )
    return `(call $export_number ${g.boxed(value)})`;
  const member = soleMember(value.type);
  if (member?.kind === 'structure' && member.shape) {
    const structure = g.layout.convert(value, reference(g.module.shapes.typeOf(member.shape)));
    return `(call ${shapeExporter(g, member.shape)} ${structure})`;
  }
  if (member?.kind === 'array' && soleMember(member.element))
    return `(call ${arrayExporter(g, member.element)} ${g.layout.convert(value, ARRAY)})`;
  if (member?.kind === 'array' && isNever(member.element))
    return `(block (result externref) (drop ${code}) (call $host_new_array))`;
  if (member?.kind === 'relation' && soleMember(member.tuple))
    return `(call $host_new_set (call ${arrayExporter(g, member.tuple)} (call $tuples ${code})))`;
  return `(call $export ${g.boxed(value)})`;
}

function shapeExporter(g: Generator, shape: Shape): string {
  const { shapes, foreign } = g.module;
  const type = shapes.typeOf(shape);
  const name = `$export.${type.slice(1)}`;
  return g.module.helper(name, () => {
    const define = (body: Code): string => `(func ${name} (param ${refTo(type)}) (result externref) ${body})`;
    const maker = foreign.maker(shape);
    if (!maker) return define('(call $export (local.get 0))');
    const values = shape.map((key) => exported(g, shapes.read(shape, '(local.get 0)', key)));
    const template = shapes.haveOrders
      ? templateFor(g, shape, shapes.orderOf(['(local.get 0)']))
      : '(ref.null extern)';
    return define(`(call ${maker} ${template} ${values.join(' ')})`);
  });
}

/** A record with the shape's keys in that order, or null for the usual one. The last that was asked for is kept. */
function templateFor({ tables }: Generator, shape: Shape, order: Code): Code {
  const [last, template] = [
    tables.variable('order', 'i32', i32(0)),
    tables.variable('template', 'externref', '(ref.null extern)'),
  ];
  const ask = `(global.set ${template} (call $host_template ${order} ${tables.string(makerName(shape))})) (global.set ${last} ${order})`;
  return block(
    'externref',
    rarely(`(i32.ne ${order} (global.get ${last}))`, ask),
    `(global.get ${template})`,
  );
}

function arrayExporter(g: Generator, element: Type): string {
  const name = `$export.array.${g.module.numberOfType(element)}`;
  return g.module.helper(name, () => {
    const [array, result, i] = ['(local.get $array)', '(local.get $result)', '(local.get $i)'];
    const step = `(call $host_push ${result} ${exported(g, elementAt(g, array, i, element))})
      (local.set $i (i32.add ${i} ${i32(1)})) (br $next)`;
    return `(func ${name} (param $array (ref null $Array)) (result externref) (local $result externref) (local $i i32)
      (local.set $result (call $host_new_array))
      ${loop(undefined, '$next', ifThen(undefined, `(i32.lt_u ${i} ${lengthOf(array)})`, step))}
      ${result})`;
  });
}
