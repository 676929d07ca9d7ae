// What literals tell of a value beyond its type: enough to see whether a range is empty, or which arm is taken.
import { Count, isAtMostOne, mayBeEmpty, mayYield } from '../count.js';
import type { Constant, Expr, ExprOf } from '../nodes.js';
import { traitsOf, type Operation } from '../operations/index.js';
import { joinAll, soleMember, type Type } from '../type.js';

type Plain = Constant['value'];

/** Tags and units are left to the types. */
export type Value = Readonly<
  | { kind: 'unknown' }
  | { kind: 'plain'; value: Plain }
  | { kind: 'array'; origin: Stream; elements: Stream }
  | { kind: 'structure'; fields: ReadonlyMap<string, Stream | undefined> }
>;

/** A gap stands for any number of values, or none. */
export type Stream = readonly (Value | 'gap')[];

export const ANY_STREAM: Stream = ['gap'];
const UNKNOWN: Value = { kind: 'unknown' };
const SOME_VALUES: Stream = [UNKNOWN, 'gap'];

/** Only this many values of a stream are followed. */
const LONGEST_STREAM = 16;

const plain = (value: Plain): Stream => [{ kind: 'plain', value }];
const firstOf = (stream: Stream = []): Value | undefined => stream.find((item) => item !== 'gap');

function plainOf(stream: Stream | undefined): Plain | undefined {
  const only = firstOf(stream);
  return only?.kind === 'plain' ? only.value : undefined;
}

/** Adds what inference knows of its length, and cuts a long one short. */
export function withCount(stream: Stream, count: Count): Stream {
  if (!mayYield(count)) return [];
  const first = firstOf(stream);
  if (first && isAtMostOne(count)) return [first];
  if (stream.length > LONGEST_STREAM) return [...stream.slice(0, LONGEST_STREAM), 'gap'];
  return first || mayBeEmpty(count) ? stream : count === Count.one ? [UNKNOWN] : SOME_VALUES;
}

/** A float may equal an integer, so nothing is concluded from one. */
export const streamOfConstant = ({ kind, value }: Constant): Stream =>
  kind === 'float' ? [UNKNOWN] : plain(value);

export function truthOf(condition: Stream): boolean | undefined {
  const value = plainOf(condition);
  return typeof value === 'boolean' ? value : undefined;
}

/** Of two values that have the type. */
export function isSameValue(a: Stream | undefined, b: Stream | undefined, type: Type): boolean {
  const value = firstOf(a) ?? UNKNOWN;
  return value !== UNKNOWN && value === firstOf(b) && (value.kind !== 'plain' || hasOneLabel(type));
}

export function streamOfOperation(expr: ExprOf<'operation'>, operands: readonly Stream[]): Stream {
  const { operation } = expr;
  const { passesOn, drawsOnInput } = traitsOf(operation);
  const [first = [], second = []] = operands;
  const subject = firstOf(first);
  // What is owned may be changed in place.
  if (operation.name.startsWith('own')) return ANY_STREAM;
  if (passesOn || operation.name === 'labelLike') return first;
  // A program that works only without input does not work.
  if (drawsOnInput) return SOME_VALUES;
  if (operation.name === 'isEmpty') return subject || first.length === 0 ? plain(!subject) : ANY_STREAM;
  if (operation.name === 'array' || operation.name === 'frozenArray')
    return [{ kind: 'array', origin: first, elements: second }];
  if (operation.name === 'structure')
    return [{ kind: 'structure', fields: new Map(operation.keys.map((key, i) => [key, operands[i]])) }];
  if (operation.name === 'field' && subject?.kind === 'structure')
    return subject.fields.get(operation.key) ?? ANY_STREAM;
  if (operation.name === 'deconstruct') return partsOf(subject);
  return subject?.kind === 'array'
    ? streamOfQuery(operation.name, subject, plainOf(second))
    : streamOfCalculation(expr, operands.map(plainOf));
}

function streamOfQuery(
  name: Operation['name'],
  { origin, elements }: Extract<Value, { kind: 'array' }>,
  index: Plain | undefined,
): Stream {
  const first = plainOf(origin);
  if (elements.includes('gap') || typeof first !== 'bigint') return ANY_STREAM;
  const length = BigInt(elements.length);
  if (name === 'length') return plain(length);
  if (name === 'firstIndex' || name === 'lowestIndex') return origin;
  if (name === 'lastIndex') return plain(first + length - 1n);
  if (typeof index !== 'bigint') return ANY_STREAM;
  if (name === 'position') return plain(index - first);
  return name === 'element' ? [elements[Number(index)] ?? UNKNOWN] : ANY_STREAM;
}

function streamOfCalculation(
  { operation: { name }, operands }: ExprOf<'operation'>,
  [a, b, step]: readonly (Plain | undefined)[],
): Stream {
  if (a === undefined || b === undefined) return ANY_STREAM;
  if (name === 'equal') return a !== b || haveOneLabel(operands) ? plain(a === b) : ANY_STREAM;
  if (name === 'less' && haveOneLabel(operands)) return plain(a < b);
  if (name === 'lessOrEqual' && haveOneLabel(operands)) return plain(a <= b);
  if (typeof a !== 'bigint' || typeof b !== 'bigint') return ANY_STREAM;
  if (name === 'add' || name === 'offset') return plain(a + b);
  if (name === 'subtract') return plain(a - b);
  if (name !== 'range' || typeof step !== 'bigint') return ANY_STREAM;
  return Array.from({ length: LONGEST_STREAM + 1 }, (_, i) => a + BigInt(i) * step)
    .filter((value) => (step > 0n ? value <= b : value >= b))
    .flatMap(plain);
}

function partsOf(whole: Value = UNKNOWN): Stream {
  switch (whole.kind) {
    case 'unknown':
      return ANY_STREAM;
    case 'plain':
      return whole.value === '' ? [] : SOME_VALUES;
    case 'array':
      return whole.elements;
    case 'structure':
      return Array.from(whole.fields, () => UNKNOWN);
  }
}

const haveOneLabel = (operands: readonly Expr[]): boolean =>
  hasOneLabel(joinAll(operands.map(({ type }) => type)));

function hasOneLabel(type: Type): boolean {
  const member = soleMember(type);
  if (member?.kind === 'symbol') return member.set !== undefined;
  return member !== undefined && 'label' in member && member.label !== undefined;
}
