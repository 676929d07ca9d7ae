// A struct that is only passed between locals and read is never allocated: each of those locals becomes one for each
// field. Engines do not do this themselves.
import { cached } from '../../ir/cache.js';
import { present } from '../../ir/invariant.js';
import { localSlot, sequenceOf, statements, type Slot } from './build.js';
import {
  forEachPart,
  isDefined,
  withParts,
  type Code,
  type Field,
  type FunctionDefinition,
  type Local,
  type Name,
  type ValueType,
} from './tree.js';

/** Copying more fields than this from local to local may cost more than the allocation. */
const MOST_FIELDS = 16;

export type StructFields = (type: Name) => readonly Field[] | undefined;

export function splitStructs(func: FunctionDefinition, fieldsOf: StructFields): FunctionDefinition {
  const structs = new Map<number, Name>();
  func.locals.forEach(({ type, isScratch }, i) => {
    const heap = isScratch && typeof type !== 'string' && isDefined(type.heap) ? type.heap : undefined;
    if (heap && (fieldsOf(heap)?.length ?? Infinity) <= MOST_FIELDS)
      structs.set(func.parameters.length + i, heap);
  });
  if (structs.size > 0) removeEscaping(func.body, structs);
  if (structs.size === 0) return func;

  const locals: Local[] = [...func.locals];
  const slotsFor = (type: Name): Map<Name, Slot> =>
    new Map(
      present(fieldsOf(type), type).map((field) => {
        const index = func.parameters.length + locals.length;
        locals.push({ name: `${field.name}.${index}`, type: unpacked(field), isScratch: true });
        return [field.name, localSlot(index)];
      }),
    );
  const split = new Map(Array.from(structs, ([index, type]) => [index, slotsFor(type)]));
  const slotsIn = (code: Code): Map<Name, Slot> | undefined =>
    code.kind === 'local' ? split.get(code.index) : undefined;
  const assign = (slots: ReadonlyMap<Name, Slot>, values: readonly Code[]): Code =>
    sequenceOf(
      undefined,
      Array.from(slots.values(), (slot, i) => slot.set(present(values[i], 'field'))),
    );
  const valuesIn = (slots: ReadonlyMap<Name, Slot>): Code[] => Array.from(slots.values(), ({ get }) => get);

  /** The code, with another ending in place of what gives its value. */
  const ending = (code: Code, type: ValueType | undefined, replace: (result: Code) => Code): Code => {
    const results = resultsOf(code);
    if (results.length === 0) return replace(code);
    const inner = withParts(code, (part) =>
      results.includes(part) ? ending(part, type, replace) : visit(part),
    );
    return inner.kind === 'sequence' || inner.kind === 'if' ? { ...inner, type } : inner;
  };

  const visit = (code: Code): Code => {
    const [operand] = code.operands;
    const target = slotsIn(code);
    if (target && operand) {
      return ending(operand, undefined, (result) => {
        const source = slotsIn(result);
        if (source) return assign(target, valuesIn(source));
        if (result.kind !== 'typed') return result;
        // The new fields may be worked out from the old ones.
        const next = slotsFor(result.type);
        return statements(assign(next, result.operands.map(visit)), assign(target, valuesIn(next)));
      });
    }
    const read = code.kind === 'field' && operand ? soleResult(operand) : undefined;
    if (code.kind !== 'field' || !operand || read?.kind !== 'local' || !split.has(read.index))
      return withParts(code, visit);
    const { get } = present(slotsIn(read)?.get(code.field), code.field);
    const field = present(
      fieldsOf(code.type)?.find(({ name }) => name === code.field),
      code.field,
    );
    return ending(operand, unpacked(field), () => get);
  };
  return { ...func, body: visit(func.body), locals };
}

const unpacked = ({ type }: Field): ValueType => (type === 'i8' || type === 'i16' ? 'i32' : type);

/** The parts that may give the code's value. There are none if it gives that itself. */
function resultsOf(code: Code): readonly Code[] {
  if (code.kind === 'if') return code.otherwise ? [code.then, code.otherwise] : [];
  return code.kind === 'sequence' || code.kind === 'located' ? code.operands.slice(-1) : [];
}

function soleResult(code: Code): Code {
  const [only, other] = resultsOf(code);
  return only && !other ? soleResult(only) : code;
}

/** Leaves the locals that get only new structs or each other's, and are used only for their fields. */
function removeEscaping(body: Code, structs: Map<number, Name>): void {
  const escaping: number[] = [];
  const aliases = new Map<number, number[]>();
  const link = (a: number, b: number): void => void cached(aliases, a, () => []).push(b);

  const visit = (code: Code, use: 'read' | 'other' | { into: number }): void => {
    const results = use === 'other' || (use === 'read' && code.kind === 'if') ? [] : resultsOf(code);
    const isGet = code.kind === 'local' && code.op === 'local.get';
    if (typeof use !== 'string' && results.length === 0) {
      const type = structs.get(use.into);
      if (isGet && type === structs.get(code.index)) {
        link(use.into, code.index);
        return link(code.index, use.into);
      }
      const isNew = code.kind === 'typed' && code.op === 'struct.new' && code.type === type;
      if (!isNew && !(code.kind === 'plain' && code.op === 'unreachable')) escaping.push(use.into);
    }
    if (isGet && use !== 'read') escaping.push(code.index);
    if (code.kind === 'local' && code.op === 'local.tee') escaping.push(code.index);
    const inner =
      code.kind === 'local' && structs.has(code.index)
        ? { into: code.index }
        : code.kind === 'field' && code.op !== 'struct.set'
          ? 'read'
          : 'other';
    forEachPart(code, (part) => visit(part, results.includes(part) ? use : inner));
  };
  visit(body, 'other');
  for (const index of escaping)
    if (structs.delete(index)) for (const alias of aliases.get(index) ?? []) escaping.push(alias);
}
