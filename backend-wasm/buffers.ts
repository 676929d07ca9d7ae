// Reading and filling arrays whose element type is known, be they values or the buffers of streams.
import { ANY, isNever, type Type } from '../ir/type.js';
import { withCount, type Consumer, type Destination, type Fill } from './destination.js';
import type { Generator } from './generator.js';
import { BOXED, labelBesideStructures, type Value } from './representation.js';
import { support, supportField, supportGlobal } from './support/library.js';
import {
  cast,
  drop,
  elementSlot,
  fillArray,
  i32,
  newArray,
  nonNull,
  op,
  refTo,
  statements,
  whileTrue,
  type Slot,
} from './wasm/build.js';
import type { Code } from './wasm/tree.js';

export const DEFAULT_ORIGIN: Code = op('ref.i31', i32(1));
export const ARRAY_TYPE = refTo('$Array');

export const lengthOf = (array: Code): Code => supportField('$Array', '$length', array).get;

const startOf = (array: Code): Code => supportField('$Array', '$start', array).get;

/** The element in one of the array's two stores. `array` is used more than once. */
export function storedAt(store: 'packed' | 'values', array: Code, position: Code): Slot {
  const elements = supportField('$Array', `$${store}`, array).get;
  return elementSlot(
    store === 'packed' ? '$Packed' : '$Values',
    elements,
    op('i32.add', startOf(array), position),
  );
}

/** An array of exactly these elements. */
export function arrayOf(g: Generator, origin: Code, element: Type, elements: readonly Value[]): Code {
  const storage = g.layout.storage(element);
  const isEmpty = elements.length === 0;
  if (storage.kind === 'packed') {
    const packed = isEmpty ? supportGlobal('$NO_PACKED') : newArray('$Packed', elements.map(storage.pack));
    return support('$packed_array', origin, storage.packing, packed);
  }
  const values = elements.map((value) => g.boxed(value));
  return support(
    '$array_of_values',
    origin,
    isEmpty ? supportGlobal('$NO_VALUES') : newArray('$Values', values),
  );
}

/** The store that a new array of such elements has. */
export interface Store {
  readonly type: '$Packed' | '$Values';
  readonly field: 'packed' | 'values';
  readonly stored: (element: Value) => Code;
  /** An array of the first elements of such a store. */
  readonly array: (origin: Code, store: Code, length: Code) => Code;
}

export function storeFor(g: Generator, element: Type): Store {
  const storage = g.layout.storage(element);
  return storage.kind === 'packed'
    ? {
        type: '$Packed',
        field: 'packed',
        stored: storage.pack,
        array: (origin, store, length) => support('$array_in_packed', origin, storage.packing, store, length),
      }
    : {
        type: '$Values',
        field: 'values',
        stored: (value) => g.boxed(value),
        array: (origin, store, length) => support('$array_in_values', origin, store, length),
      };
}

/** `array` is used more than once. */
export function appendTo(g: Generator, array: Code, element: Type): Consumer {
  const storage = g.layout.storage(element);
  const { type, field, stored } = storeFor(g, element);
  const accept = (value: Value): Code =>
    storage.kind === 'packed'
      ? support('$push_packed', array, storage.packing, stored(value))
      : support('$push', array, stored(value));
  /** `write` stores elements from `end` on, and moves it past them. */
  const withRoom = (count: Code, write: (store: Code, end: Slot) => Code): Code => {
    const [store, end] = [g.locals.fresh(refTo(type), 'store'), g.locals.fresh('i32', 'end')];
    return statements(
      store.set(support(`$room_for_${field}`, array, count)),
      end.set(support('$end_of', array)),
      write(store.get, end),
      supportField('$Array', '$length', array).set(op('i32.sub', end.get, startOf(array))),
    );
  };
  const counted = (count: Code, fill: Fill): Code =>
    withRoom(count, (store, end) =>
      fill((value) => statements(elementSlot(type, store, end.get).set(stored(value)), advance(end, i32(1)))),
    );
  const repeated = (count: Code, value: Value): Code =>
    withRoom(count, (store, end) =>
      statements(fillArray(type, store, end.get, stored(value), count), advance(end, count)),
    );
  return { kind: 'stream', accept, isPassive: true, buffer: array, counted, repeated };
}

export const advance = (position: Slot, count: Code): Code =>
  position.set(op('i32.add', position.get, count));

/** `array` is used more than once, and `position` is an `i32` within its bounds. */
export function elementAt(g: Generator, array: Code, position: Code, element: Type): Value {
  const storage = g.layout.storage(element);
  switch (storage.kind) {
    case 'packed':
      return storage.unpack(storedAt('packed', array, position).get);
    case 'values': {
      const code = storedAt('values', array, position).get;
      const as = g.layout.of(element);
      // A cast that rules out null spares each use its test.
      return as.kind === 'reference' && as.heapType !== 'any'
        ? { code: cast(nonNull(as.heapType), code), type: element, as }
        : g.typed(code, BOXED, element);
    }
    case 'either': {
      const label = labelBesideStructures(element);
      if (label === undefined) return g.typed(support('$element_at', array, position), BOXED, element);
      const code = support('$small_element_at', array, position, g.tables.label(label));
      return { code, type: element, as: g.layout.of(element) };
    }
  }
}

/** `array`, `from` and `count` are used more than once. */
export function forElementsIn(
  g: Generator,
  array: Code,
  from: Code,
  count: Code,
  element: Type,
  consumer: Consumer,
): Code {
  const position = g.locals.fresh('i32', 'position');
  const fill: Fill = (accept) =>
    whileTrue(
      g.locals.label('next'),
      op('i32.lt_u', position.get, op('i32.add', from, count)),
      accept(g.layout.normalized(elementAt(g, array, position.get, element))),
      advance(position, i32(1)),
    );
  return statements(position.set(from), withCount(consumer, count, fill));
}

export function forEachElement(
  g: Generator,
  source: Code,
  element: Type,
  destination: Destination,
  { isBackwards = false, isBoxed = false } = {},
): Code {
  if (destination.kind !== 'stream') throw new Error('internal error: a stream is used as one value');
  if (isNever(element)) return drop(source);
  const array = g.locals.fresh(ARRAY_TYPE, 'elements');
  const [position, length] = [g.locals.fresh('i32', 'position'), g.locals.fresh('i32', 'length')];
  const next = g.locals.label('next');
  const fill: Fill = (accept) =>
    whileTrue(
      next,
      op('i32.lt_u', position.get, length.get),
      accept(
        g.layout.normalized({
          ...elementAt(g, array.get, position.get, isBoxed ? ANY : element),
          type: element,
        }),
      ),
      advance(position, i32(isBackwards ? -1 : 1)),
    );
  return statements(
    array.set(source),
    length.set(lengthOf(array.get)),
    position.set(isBackwards ? op('i32.sub', length.get, i32(1)) : i32(0)),
    withCount(destination, length.get, fill),
  );
}
