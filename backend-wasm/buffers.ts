// Reading and filling arrays whose element type is known, be they values or the buffers of streams.
import { ANY, isNever, type Type } from '../ir/type.js';
import { withCount, type Consumer, type Destination, type Fill } from './destination.js';
import type { Generator } from './generator.js';
import type { Slot } from './locals.js';
import { BOXED, type Value } from './representation.js';
import { block, i32, ifThen, loop, refTo, type Code } from './wat.js';

export const DEFAULT_ORIGIN: Code = '(ref.i31 (i32.const 1))';

export const lengthOf = (array: Code): Code => `(struct.get $Array $length ${array})`;

/** An array of exactly these elements. */
export function arrayOf(g: Generator, origin: Code, element: Type, elements: readonly Value[]): Code {
  const storage = g.layout.storage(element);
  const store = (type: string, empty: string, codes: readonly Code[]): Code =>
    codes.length === 0
      ? `(global.get ${empty})`
      : `(array.new_fixed ${type} ${codes.length} ${codes.join(' ')})`;
  if (storage.kind !== 'packed') {
    return `(call $array_of_values ${origin} ${store(
      '$Values',
      '$NO_VALUES',
      elements.map((value) => g.boxed(value)),
    )})`;
  }
  return `(call $packed_array ${origin} ${storage.packing} ${store('$Packed', '$NO_PACKED', elements.map(storage.pack))})`;
}

export const newBuffer = (g: Generator, element: Type): Code => arrayOf(g, DEFAULT_ORIGIN, element, []);

/** `array` is used more than once. */
export function appendTo(g: Generator, array: Code, element: Type): Consumer {
  const storage = g.layout.storage(element);
  const stored = (value: Value): Code => (storage.kind === 'packed' ? storage.pack(value) : g.boxed(value));
  const accept = (value: Value): Code =>
    storage.kind === 'packed'
      ? `(call $push_packed ${array} ${storage.packing} ${stored(value)})`
      : `(call $push ${array} ${stored(value)})`;
  const [type, room] =
    storage.kind === 'packed' ? ['$Packed', '$room_for_packed'] : ['$Values', '$room_for_values'];
  /** `write` stores elements from `end` on, and moves it past them. */
  const withRoom = (count: Code, write: (store: Code, end: Slot) => Code): Code => {
    const [store, end] = [g.locals.fresh(refTo(type), 'store'), g.locals.fresh('i32', 'end')];
    return block(
      undefined,
      store.set(`(call ${room} ${array} ${count})`),
      end.set(`(call $end_of ${array})`),
      write(store.get, end),
      `(struct.set $Array $length ${array} (i32.sub ${end.get} (struct.get $Array $start ${array})))`,
    );
  };
  const advance = (end: Slot, count: Code): Code => end.set(`(i32.add ${end.get} ${count})`);
  const counted = (count: Code, fill: Fill): Code =>
    withRoom(count, (store, end) =>
      fill((value) => `(array.set ${type} ${store} ${end.get} ${stored(value)}) ${advance(end, i32(1))}`),
    );
  const repeated = (count: Code, value: Value): Code =>
    withRoom(
      count,
      (store, end) =>
        `(array.fill ${type} ${store} ${end.get} ${stored(value)} ${count}) ${advance(end, count)}`,
    );
  return { kind: 'stream', accept, isPassive: true, buffer: array, counted, repeated };
}

/** `array` is used more than once, and `position` is an `i32` within its bounds. */
export function elementAt(g: Generator, array: Code, position: Code, element: Type): Value {
  const offset = `(i32.add (struct.get $Array $start ${array}) ${position})`;
  const storage = g.layout.storage(element);
  switch (storage.kind) {
    case 'packed':
      return storage.unpack(`(array.get $Packed (struct.get $Array $packed ${array}) ${offset})`);
    case 'values': {
      const code = `(array.get $Values (struct.get $Array $values ${array}) ${offset})`;
      const as = g.layout.of(element);
      // A cast that rules out null spares each use its test.
      return as.kind === 'reference' && as.heapType !== 'any'
        ? { code: `(ref.cast (ref ${as.heapType}) ${code})`, type: element, as }
        : g.typed(code, BOXED, element);
    }
    case 'either':
      return g.typed(`(call $element_at ${array} ${position})`, BOXED, element);
  }
}

export function forEachElement(
  g: Generator,
  source: Code,
  element: Type,
  destination: Destination,
  { isBackwards = false, isBoxed = false } = {},
): Code {
  if (destination.kind !== 'stream') throw new Error('internal error: a stream is used as one value');
  if (isNever(element)) return `(drop ${source})`;
  const [array, position] = [
    g.locals.fresh('(ref null $Array)', 'elements'),
    g.locals.fresh('i32', 'position'),
  ];
  const length = g.locals.fresh('i32', 'length');
  const next = g.locals.label('next');
  const fill: Fill = (accept) => {
    const advance = position.set(`(i32.add ${position.get} ${i32(isBackwards ? -1 : 1)})`);
    const step = block(
      undefined,
      accept(
        g.layout.normalized({
          ...elementAt(g, array.get, position.get, isBoxed ? ANY : element),
          type: element,
        }),
      ),
      advance,
      `(br ${next})`,
    );
    return loop(undefined, next, ifThen(undefined, `(i32.lt_u ${position.get} ${length.get})`, step));
  };
  return block(
    undefined,
    array.set(source),
    length.set(lengthOf(array.get)),
    position.set(isBackwards ? `(i32.sub ${length.get} ${i32(1)})` : i32(0)),
    withCount(destination, length.get, fill),
  );
}
