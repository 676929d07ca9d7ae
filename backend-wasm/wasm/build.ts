// Constructors for instructions. The type checker sees to their names and to the number of their operands.
import type { BINARY, UNARY } from './opcodes.js';
import type { Code, HeapType, Likelihood, Name, Place, ReferenceType, ValueType } from './tree.js';

const NONE: readonly Code[] = [];

export const refTo = (heap: HeapType): ReferenceType => ({ heap, isNullable: true });
export const nonNull = (heap: HeapType): ReferenceType => ({ heap, isNullable: false });
export const EXTERNREF = refTo('extern');

export const i32 = (value: number): Code => ({ kind: 'integer', type: 'i32', value, operands: NONE });
export const i64 = (value: bigint | number): Code => ({
  kind: 'integer',
  type: 'i64',
  value,
  operands: NONE,
});
export const f64 = (value: number): Code => ({ kind: 'float', value, operands: NONE });
export const nullOf = (heap: HeapType): Code => ({ kind: 'null', heap, operands: NONE });

/** What a variable of the type starts as. */
export function zeroOfType(type: ValueType): Code {
  if (typeof type !== 'string') return nullOf(type.heap === 'extern' ? 'extern' : 'none');
  if (type === 'v128') return { kind: 'vector', lanes: [0, 0], operands: NONE };
  return type === 'f64' ? f64(0) : { kind: 'integer', type, value: 0, operands: NONE };
}

export type UnaryOp = keyof typeof UNARY;
export type BinaryOp = keyof typeof BINARY;

export function op(name: UnaryOp, operand: Code): Code;
export function op(name: BinaryOp, left: Code, right: Code): Code;
export function op(name: UnaryOp | BinaryOp, ...operands: Code[]): Code {
  return { kind: 'plain', op: name, operands };
}

export const drop = (value: Code): Code => op('drop', value);
export const not = (condition: Code): Code => op('i32.eqz', condition);
export const isNull = (reference: Code): Code => op('ref.is_null', reference);
export const wrapped = (value: Code): Code => op('i32.wrap_i64', value);
export const extended = (value: Code): Code => op('i64.extend_i32_s', value);

export function select(type: ValueType, condition: Code, then: Code, otherwise: Code): Code {
  return { kind: 'select', type, operands: [then, otherwise, condition] };
}

export function firstLane(vector: Code): Code {
  return { kind: 'lane', op: 'i64x2.extract_lane', lane: 0, operands: [vector] };
}

/** Somewhere to keep one value. */
export interface Slot {
  readonly get: Code;
  readonly set: (value: Code) => Code;
}

export const localSlot = (index: number): Slot => ({
  get: { kind: 'local', op: 'local.get', index, operands: NONE },
  set: (value) => ({ kind: 'local', op: 'local.set', index, operands: [value] }),
});

export const globalSlot = (name: Name): Slot => ({
  get: { kind: 'global', op: 'global.get', name, operands: NONE },
  set: (value) => ({ kind: 'global', op: 'global.set', name, operands: [value] }),
});

/** A field with fewer than 32 bits `isPacked`. */
export const fieldSlot = (type: Name, field: Name, struct: Code, isPacked = false): Slot => ({
  get: { kind: 'field', op: isPacked ? 'struct.get_u' : 'struct.get', type, field, operands: [struct] },
  set: (value) => ({ kind: 'field', op: 'struct.set', type, field, operands: [struct, value] }),
});

export const elementSlot = (type: Name, array: Code, index: Code): Slot => ({
  get: { kind: 'typed', op: 'array.get', type, operands: [array, index] },
  set: (value) => ({ kind: 'typed', op: 'array.set', type, operands: [array, index, value] }),
});

export const newStruct = (type: Name, operands: readonly Code[]): Code => ({
  kind: 'typed',
  op: 'struct.new',
  type,
  operands,
});

export const newArray = (type: Name, operands: readonly Code[]): Code => ({
  kind: 'typed',
  op: 'array.new_fixed',
  type,
  operands,
});

export function signedElement(type: Name, array: Code, index: Code): Code {
  return { kind: 'typed', op: 'array.get_s', type, operands: [array, index] };
}

export function filledArray(type: Name, value: Code, length: Code): Code {
  return { kind: 'typed', op: 'array.new', type, operands: [value, length] };
}

export function fillArray(type: Name, array: Code, start: Code, value: Code, count: Code): Code {
  return { kind: 'typed', op: 'array.fill', type, operands: [array, start, value, count] };
}

export const cast = (type: ReferenceType, value: Code): Code => ({
  kind: 'cast',
  op: 'ref.cast',
  type,
  operands: [value],
});

export const isOfType = (heap: HeapType, value: Code): Code => ({
  kind: 'cast',
  op: 'ref.test',
  type: nonNull(heap),
  operands: [value],
});

export const call = (name: Name, operands: readonly Code[]): Code => ({
  kind: 'call',
  op: 'call',
  name,
  operands,
});
export const tailCall = (name: Name, operands: readonly Code[]): Code => ({
  kind: 'call',
  op: 'return_call',
  name,
  operands,
});
export const functionRef = (name: Name): Code => ({ kind: 'call', op: 'ref.func', name, operands: NONE });

export const UNREACHABLE: Code = { kind: 'plain', op: 'unreachable', operands: NONE };
export const NOTHING: Code = { kind: 'sequence', operands: NONE };

export const returning = (value: Code): Code => ({ kind: 'plain', op: 'return', operands: [value] });

/** The steps in order. With a type, the last one gives the value. */
export function sequenceOf(type: ValueType | undefined, steps: readonly Code[]): Code {
  const operands = steps.filter((step) => step !== NOTHING);
  return operands.length > 1 ? { kind: 'sequence', type, operands } : (operands[0] ?? NOTHING);
}

export const sequence = (type: ValueType | undefined, ...steps: Code[]): Code => sequenceOf(type, steps);

/** Steps that give no value. */
export const statements = (...steps: Code[]): Code => sequenceOf(undefined, steps);

/** A call that never returns. It can stand for a value of any type. */
export const fatal = (failure: Code): Code => statements(failure, UNREACHABLE);

export const block = (type: ValueType | undefined, label: Name, ...operands: Code[]): Code => ({
  kind: 'block',
  type,
  label,
  operands,
});

export const loop = (type: ValueType | undefined, label: Name, ...operands: Code[]): Code => ({
  kind: 'loop',
  type,
  label,
  operands,
});

export const branch = (label: Name, ...value: [] | [Code]): Code => ({
  kind: 'branch',
  op: 'br',
  label,
  operands: value,
});

export const branchIf = (label: Name, condition: Code): Code => ({
  kind: 'branch',
  op: 'br_if',
  label,
  operands: [condition],
});

export const branchBy = (labels: readonly Name[], index: Code): Code => ({
  kind: 'switch',
  labels,
  operands: [index],
});

export function ifElse(
  type: ValueType | undefined,
  condition: Code,
  then: Code,
  otherwise: Code,
  hint?: Likelihood,
): Code {
  return {
    kind: 'if',
    type,
    operands: [condition],
    then,
    otherwise: otherwise === NOTHING ? undefined : otherwise,
    hint,
  };
}

export const when = (condition: Code, ...steps: Code[]): Code =>
  ifElse(undefined, condition, statements(...steps), NOTHING);

/** An `if` that engines should lay out as almost never taken. */
export const rarely = (condition: Code, ...steps: Code[]): Code =>
  ifElse(undefined, condition, statements(...steps), NOTHING, 'unlikely');

export const whileTrue = (label: Name, condition: Code, ...steps: Code[]): Code =>
  loop(undefined, label, when(condition, ...steps, branch(label)));

/** Tests them in order. The tree is balanced, since Binaryen recurses over its depth. */
export function anyOf(conditions: readonly Code[]): Code {
  if (conditions.length <= 1) return conditions[0] ?? i32(0);
  const middle = Math.ceil(conditions.length / 2);
  return ifElse('i32', anyOf(conditions.slice(0, middle)), i32(1), anyOf(conditions.slice(middle)));
}

export const located = (place: Place, code: Code): Code =>
  code === NOTHING ? code : { kind: 'located', place, operands: [code] };

const LONGEST_IDENTIFIER = 200;

/** A name from the user's program, reduced to what an identifier may hold. It takes a number to make it unique. */
export const identifier = (name: string): Name =>
  `$${name.slice(0, LONGEST_IDENTIFIER).replace(/[^\w#:@*-]/g, '_')}`;
