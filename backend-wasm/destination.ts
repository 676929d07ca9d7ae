// Where the values of an expression go.
import { wasmType, type Representation, type Value } from './representation.js';
import { drop } from './wasm/build.js';
import type { Code, ValueType } from './wasm/tree.js';

/** Takes a stream's values one by one. */
export interface Consumer {
  readonly kind: 'stream';
  readonly accept: (value: Value) => Code;
  /** Whether `accept` is small and has no effect but to store the value, so that it can be generated anywhere. */
  readonly isPassive: boolean;
  /** Whether it only prints the values into one text, so that a text may come as its pieces. */
  readonly isText?: boolean;
  /** The array that it appends to, if that is all it does. */
  readonly buffer?: Code;
  /** May take all of a long array's elements at once. Yields an array of those that it has not taken. */
  readonly absorb?: (array: Code) => Code;
  /** A faster way to take a loop's values, given how many there will be at most, as an `i32`. */
  readonly counted?: ((count: Code, fill: Fill) => Code) | undefined;
  /** Faster still, for one value exactly `count` times. */
  readonly repeated?: ((count: Code, value: Value) => Code) | undefined;
}

/** Generates a loop that hands its values to `accept`. */
export type Fill = (accept: Consumer['accept']) => Code;

/** `count` has no effects, and is left out if the consumer has no use for it. */
export function withCount(consumer: Consumer, count: Code, fill: Fill): Code {
  return consumer.counted ? consumer.counted(count, fill) : fill(consumer.accept);
}

/** Leaves the stream's value on the stack, or null if it may have none. */
export interface Result {
  readonly kind: 'result';
  readonly as: Representation;
}

export type Destination = Consumer | Result;

export const resultIn = (as: Representation): Result => ({ kind: 'result', as });
export const passive = (accept: (value: Value) => Code): Consumer => ({
  kind: 'stream',
  accept,
  isPassive: true,
});
export const DISCARD: Consumer = passive(({ code }) => drop(code));

/** The type of the code that delivers to the destination. */
export const typeFor = (destination: Destination): ValueType | undefined =>
  destination.kind === 'result' ? wasmType(destination.as) : undefined;
