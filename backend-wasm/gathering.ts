// Making an array of a stream. Where nothing tells how long the stream is, the array starts with room for as many
// values as the same code gathered last time. That spares most arrays every move to a larger store, and a wrong guess
// costs no more than the last array did.
import { Count, isAtMostOne, mayYield } from '../ir/count.js';
import type { Expr } from '../ir/nodes.js';
import { isOperation, yieldsOf } from '../ir/traverse.js';
import { isOnly, type Type } from '../ir/type.js';
import { advance, appendTo, ARRAY_TYPE, lengthOf, storeFor, type Store } from './buffers.js';
import { passive, withCount, type Consumer } from './destination.js';
import type { Generator } from './generator.js';
import type { Value } from './representation.js';
import { support, supportField, supportGlobal } from './support/library.js';
import {
  cast,
  elementSlot,
  fillArray,
  i32,
  nonNull,
  NOTHING,
  op,
  rarely,
  refTo,
  sequence,
  statements,
  type Slot,
} from './wasm/build.js';
import type { Code } from './wasm/tree.js';

type Feed = (consumer: Consumer) => Code;

/** `origin` is evaluated first. */
export function gathered(g: Generator, origin: Code, element: Type, stream: Expr): Code {
  const feed: Feed = (consumer) => g.emit(stream, consumer);
  if (tellsItsLength(stream)) return gatheredInLocals(g, origin, element, feed, undefined);
  const isFromCall = (part: Expr): boolean =>
    (part.kind === 'call' || part.kind === 'send') && !isAtMostOne(part.count);
  return yieldsOf(stream).some(isFromCall)
    ? gatheredFromCalls(g, origin, element, feed)
    : gatheredInLocals(g, origin, element, feed, newGuess(g));
}

/** As `[x, y]` does, if some of the items may be missing. */
export function gatheredUpTo(g: Generator, origin: Code, element: Type, stream: Expr, most: number): Code {
  const feed: Feed = (consumer) => withCount(consumer, i32(most), (write) => g.emit(stream, passive(write)));
  return gatheredInLocals(g, origin, element, feed, undefined);
}

/** Whether all the values come from one loop, which says beforehand how many they are. */
function tellsItsLength(stream: Expr): boolean {
  if (!mayYield(stream.count)) return true;
  switch (stream.kind) {
    case 'let':
    case 'scope':
      return tellsItsLength(stream.body);
    case 'sequence': {
      const [only, other] = stream.items.filter(({ count }) => mayYield(count));
      return only !== undefined && !other && tellsItsLength(only);
    }
    case 'if':
      return tellsItsLength(stream.then) && tellsItsLength(stream.otherwise);
    case 'each':
      if (isAtMostOne(stream.source.count)) return tellsItsLength(stream.body);
      return (
        stream.body.count === Count.one && (stream.schedule !== 'fused' || tellsItsLength(stream.source))
      );
    case 'operation':
      return (
        isOperation(stream, 'range') ||
        isOperation(stream, 'spread') ||
        (isOperation(stream, 'deconstruct') && !stream.operands.some(({ type }) => isOnly(type, 'string')))
      );
    default:
      return false;
  }
}

/** Lets `feed` append to the array, which is the result. */
function inArray(
  g: Generator,
  empty: Code,
  element: Type,
  feed: (buffer: Consumer, array: Code) => Code,
): Code {
  const array = g.locals.fresh(ARRAY_TYPE, 'array');
  return sequence(ARRAY_TYPE, array.set(empty), feed(appendTo(g, array.get, element), array.get), array.get);
}

const newGuess = (g: Generator): Slot => g.tables.variable('guess', 'i32', i32(0));

const LARGEST_NESTED_GUESS = 32;

/** A recursion may begin many more arrays before this one is finished, and they must not all get the same room. */
const spending = (guess: Slot): Code => guess.set(support('$least', guess.get, i32(LARGEST_NESTED_GUESS)));

/** A routine that yields a stream appends to an array, so there has to be one from the start. */
export function gatheredFromCalls(g: Generator, origin: Code, element: Type, feed: Feed): Code {
  const [store, guess] = [storeFor(g, element), newGuess(g)];
  const empty = store.array(origin, support(`$guessed_${store.field}`, guess.get), i32(0));
  return inArray(g, empty, element, (buffer, array) => {
    const held = supportField('$Array', `$${store.field}`, array);
    return statements(
      spending(guess),
      feed(buffer),
      guess.set(lengthOf(array)),
      held.set(cast(nonNull(store.type), support(`$trimmed_${store.field}`, held.get, lengthOf(array)))),
    );
  });
}

export const absorbing = (buffer: Consumer, array: Code): Consumer => ({
  ...buffer,
  absorb: (whole) => support('$absorb', array, whole),
});

/** A long array in the stream may hand over its store, so room is made beforehand only for a short result. */
export function spliced(g: Generator, origin: Code, element: Type, stream: Expr): Code {
  const [store, guess] = [storeFor(g, element), newGuess(g)];
  const empty = store.array(origin, support(`$guessed_${store.field}`, guess.get), i32(0));
  return inArray(g, empty, element, (buffer, array) =>
    statements(g.emit(stream, absorbing(buffer, array)), guess.set(support('$length_if_short', array))),
  );
}

/** Without a guess, the stream is expected to say how long it is. */
function gatheredInLocals(
  g: Generator,
  origin: Code,
  element: Type,
  feed: Feed,
  guess: Slot | undefined,
): Code {
  const kind = storeFor(g, element);
  const [first, store, end] = [
    g.locals.fresh(refTo('any'), 'origin'),
    g.locals.fresh(refTo(kind.type), 'store'),
    g.locals.fresh('i32', 'end'),
  ];
  const { field } = kind;
  return sequence(
    ARRAY_TYPE,
    first.set(origin),
    store.set(
      guess
        ? support(`$guessed_${field}`, guess.get)
        : supportGlobal(field === 'packed' ? '$NO_PACKED' : '$NO_VALUES'),
    ),
    end.set(i32(0)),
    guess ? spending(guess) : NOTHING,
    feed(writingTo(kind, store, end, !guess)),
    guess
      ? statements(guess.set(end.get), store.set(support(`$trimmed_${field}`, store.get, end.get)))
      : NOTHING,
    kind.array(first.get, store.get, end.get),
  );
}

function writingTo(
  { type, field, stored }: Store,
  store: Slot,
  end: Slot,
  isFilledAtOnce: boolean,
): Consumer {
  const grow = (count: Code): Code => store.set(support(`$longer_${field}`, store.get, end.get, count));
  const capacity = op('array.len', store.get);
  const makeRoom = (count: Code): Code =>
    isFilledAtOnce
      ? store.set(support(`$new_${field}`, count))
      : rarely(op('i32.gt_u', count, op('i32.sub', capacity, end.get)), grow(count));
  const write = (value: Value): Code =>
    statements(elementSlot(type, store.get, end.get).set(stored(value)), advance(end, i32(1)));
  return {
    kind: 'stream',
    isPassive: true,
    accept: (value) => statements(rarely(op('i32.ge_u', end.get, capacity), grow(i32(1))), write(value)),
    counted: (count, fill) => statements(makeRoom(count), fill(write)),
    repeated: (count, value) =>
      statements(
        makeRoom(count),
        fillArray(type, store.get, end.get, stored(value), count),
        advance(end, count),
      ),
  };
}
