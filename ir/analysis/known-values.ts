// What literals tell of a value beyond its type: enough to see that a range is not empty, or which arm is taken.
import { Count } from '../count.js';
import type { Constant, Expr, ExprOf } from '../nodes.js';
import { traitsOf, type Operation } from '../operations/index.js';
import { joinAll, soleMember, type Type } from '../type.js';

type Plain = Constant['value'];

/** Tags and units are left to the types. */
export type Value = Readonly<
  | { kind: 'unknown' }
  | { kind: 'plain'; value: Plain }
  | { kind: 'array'; origin: Stream; elements: Stream; isWhole: boolean }
  | { kind: 'structure'; fields: ReadonlyMap<string, Value | undefined> }
>;

/** Values that a stream is sure to yield. It may yield others too. */
export type Stream = readonly Value[];

export const UNKNOWN: Value = { kind: 'unknown' };

/** Of a range, only this many values are followed. */
const LONGEST_RANGE = 8;

const plain = (value: Plain): Stream => [{ kind: 'plain', value }];
const plainOf = ([only]: Stream = []): Plain | undefined => (only?.kind === 'plain' ? only.value : undefined);

/** A float may equal an integer, so nothing is concluded from one. */
export const streamOfConstant = ({ kind, value }: Constant): Stream => (kind === 'float' ? [] : plain(value));

export function truthOf(condition: Stream): boolean | undefined {
  const value = plainOf(condition);
  return typeof value === 'boolean' ? value : undefined;
}

/** Of two values that have the type. */
export function isSameValue(a: Value | undefined, b: Value | undefined, type: Type): boolean {
  return a === b && a !== undefined && a !== UNKNOWN && (a.kind !== 'plain' || hasOneLabel(type));
}

export function streamOfOperation(expr: ExprOf<'operation'>, operands: readonly Stream[]): Stream {
  const { operation } = expr;
  const { passesOn, drawsOnInput } = traitsOf(operation);
  const [first = [], second = []] = operands;
  const [subject] = first;
  if (passesOn || operation.name === 'labelLike') return first;
  // A program that works only without input does not work.
  if (drawsOnInput) return [UNKNOWN];
  if (operation.name === 'isEmpty') return subject ? plain(false) : [];
  if (operation.name === 'array' || operation.name === 'frozenArray')
    return [
      {
        kind: 'array',
        origin: first,
        elements: second,
        isWhole: lengthOf(expr.operands[1]) === second.length,
      },
    ];
  if (operation.name === 'structure')
    return [{ kind: 'structure', fields: new Map(operation.keys.map((key, i) => [key, operands[i]?.[0]])) }];
  if (operation.name === 'field' && subject?.kind === 'structure')
    return [subject.fields.get(operation.key) ?? UNKNOWN];
  if (operation.name === 'deconstruct') return partsOf(subject);
  return subject?.kind === 'array'
    ? streamOfQuery(operation.name, subject, plainOf(second))
    : streamOfCalculation(expr, operands.map(plainOf));
}

function streamOfQuery(
  name: Operation['name'],
  { origin, elements, isWhole }: Extract<Value, { kind: 'array' }>,
  index: Plain | undefined,
): Stream {
  const first = plainOf(origin);
  if (!isWhole || typeof first !== 'bigint') return [];
  const length = BigInt(elements.length);
  if (name === 'length') return plain(length);
  if (name === 'firstIndex' || name === 'lowestIndex') return origin;
  if (name === 'lastIndex') return plain(first + length - 1n);
  if (typeof index !== 'bigint') return [];
  if (name === 'position') return plain(index - first);
  return name === 'element' ? [elements[Number(index)] ?? UNKNOWN] : [];
}

function streamOfCalculation(
  { operation: { name }, operands }: ExprOf<'operation'>,
  [a, b, step]: readonly (Plain | undefined)[],
): Stream {
  if (a === undefined || b === undefined) return [];
  if (name === 'equal') return a !== b || haveOneLabel(operands) ? plain(a === b) : [];
  if (typeof a !== 'bigint' || typeof b !== 'bigint') return [];
  if (name === 'less' && haveOneLabel(operands)) return plain(a < b);
  if (name === 'lessOrEqual' && haveOneLabel(operands)) return plain(a <= b);
  if (name === 'add' || name === 'offset') return plain(a + b);
  if (name === 'subtract') return plain(a - b);
  if (name !== 'range' || typeof step !== 'bigint') return [];
  return Array.from({ length: LONGEST_RANGE }, (_, i) => a + BigInt(i) * step)
    .filter((value) => (step > 0n ? value <= b : value >= b))
    .flatMap(plain);
}

function partsOf(whole: Value | undefined): Stream {
  if (whole?.kind === 'array') return whole.elements;
  const hasParts =
    whole?.kind === 'structure' ? whole.fields.size > 0 : whole?.kind === 'plain' && whole.value;
  return hasParts ? [UNKNOWN] : [];
}

function lengthOf(stream: Expr | undefined): number | undefined {
  const items = stream?.kind === 'sequence' ? stream.items : [stream];
  return items.every((item) => item?.count === Count.one) ? items.length : undefined;
}

const haveOneLabel = (operands: readonly Expr[]): boolean =>
  hasOneLabel(joinAll(operands.map(({ type }) => type)));

function hasOneLabel(type: Type): boolean {
  const member = soleMember(type);
  if (member?.kind === 'symbol') return member.set !== undefined;
  return member !== undefined && 'label' in member && member.label !== undefined;
}
