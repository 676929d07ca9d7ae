// Values that are made of a fixed set of parts, and how code makes them and takes them apart.
import { Count, isAtMostOne, mayYield } from '../count.js';
import { PLAIN } from '../label.js';
import { diverges, integerConstant, type Expr, type Facts } from '../nodes.js';
import { isOperation, routinesOf } from '../traverse.js';
import { isOnly, shapeOf, soleMember, type Shape } from '../type.js';
import { keysOf } from './structure-types.js';

/** A tuple is a short array whose length is known, or is at most one. Its keys are its indexes. */
export interface Form {
  readonly kind: 'structure' | 'keyValue' | 'tuple';
  readonly shapes: readonly Shape[];
  /** Those of all the shapes. */
  readonly keys: Shape;
}

const LONGEST_TUPLE = 8;
/** Each part is bound by a `let`, and the passes recurse on nesting. */
const MOST_BOUND_PARTS = 32;

export const isWide = ({ keys }: Form): boolean => keys.length > MOST_BOUND_PARTS;

/** Types do not tell the length of an array, so this finds no tuples. */
export function formOf({ type }: Pick<Facts, 'type'>): Form | undefined {
  const shapes = type.members.map(keysOf);
  const kind = isOnly(type, 'structure') ? 'structure' : soleMember(type) ? 'keyValue' : undefined;
  return kind && shapes.every((shape) => shape !== undefined)
    ? { kind, shapes, keys: shapeOf(shapes.flat()) }
    : undefined;
}

export function formOfTuple(literal: Expr): Form | undefined {
  const parts = isOperation(literal, 'array') ? partsOfLiteral(literal) : undefined;
  if (!parts) return undefined;
  const keys = parts.map(([key]) => key);
  const mayBeEmpty = parts.some(([, { count }]) => count === Count.optional);
  return { kind: 'tuple', shapes: mayBeEmpty ? [[], keys] : [keys], keys };
}

/** The operands of a literal, in their order, with their keys. */
export function partsOfLiteral(expr: Expr): [string, Expr][] | undefined {
  if (expr.kind !== 'operation') return undefined;
  const { operation, operands } = expr;
  const keyed = (keys: readonly string[], values: readonly Expr[]): [string, Expr][] =>
    values.map((value, i) => [keys[i] ?? '', value]);
  if (operation.name === 'structure') return keyed(operation.keys, operands);
  if (operation.name === 'keyValue') return keyed([operation.key], operands);
  const [origin, stream] = operation.name === 'array' ? operands : [];
  if (!origin || !stream || plainInteger(origin) !== 1n) return undefined;
  if (stream.count === Count.optional) return [['1', stream]];
  const items = stream.kind === 'sequence' ? stream.items : [stream];
  return items.length <= LONGEST_TUPLE && items.length > 0 && items.every(({ count }) => count === Count.one)
    ? items.map((item, i) => [String(i + 1), item])
    : undefined;
}

export const plainInteger = (expr: Expr | undefined): bigint | undefined =>
  expr?.kind === 'constant' && 'label' in expr.constant && expr.constant.label === PLAIN
    ? integerConstant(expr)
    : undefined;

/** The operands of a `combine`, if each brings known keys, and one that may be missing has a key to itself. */
export function operandsOfCombination(expr: Expr): { operand: Expr; form: Form }[] | undefined {
  if (!isOperation(expr, 'combine')) return undefined;
  const operands = expr.operands.flatMap((operand) => {
    const form = formOf(operand);
    return form?.shapes.length === 1 && isAtMostOne(operand.count) ? [{ operand, form }] : [];
  });
  const keys = operands.flatMap(({ form }) => form.keys);
  const isSimple = operands.every(
    ({ operand, form }) =>
      operand.count === Count.one ||
      (form.keys.length === 1 && keys.filter((key) => key === form.keys[0]).length === 1),
  );
  return isSimple && operands.length === expr.operands.length && keys.length <= MOST_BOUND_PARTS
    ? operands
    : undefined;
}

/** The parts of `expr` whose value becomes its own. There are none if it makes that value itself. */
export function innerSources(expr: Expr): Expr[] {
  if (expr.kind === 'let') return [expr.body];
  if (expr.kind === 'scope') return routinesOf(expr).length + expr.classes.length === 0 ? [expr.body] : [];
  if (expr.kind === 'if') return [expr.then, expr.otherwise];

  return expr.kind === 'sequence' && !expr.items.slice(0, -1).some(({ count }) => mayYield(count))
    ? expr.items.slice(-1)
    : [];
}

/** The expressions that may make the value of `expr`. */
export function originsOf(expr: Expr): Expr[] {
  if (diverges(expr)) return [];
  const inner = innerSources(expr);
  return inner.length === 0 ? [expr] : inner.flatMap(originsOf);
}
