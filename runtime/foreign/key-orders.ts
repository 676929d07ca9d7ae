// Numbers for the orders that records have their keys in, so that a structure of known shape can remember its own.
import { isArrayOf, isString, parseJson } from '../guards.js';
import { isRecord, type Fields } from './values.js';

/** A sequence of keys, in a tree of all that have been seen. */
interface Order {
  readonly number: number;
  readonly keys: readonly string[];
  readonly longer: Map<string, Order>;
  /** The entry of `longer` that was used last. */
  lastKey?: string;
  next?: Order;
}

const MOST_ORDERS = 0xffff;
const MOST_KEYS = 200;

/** Stands for all that are past the limits. */
const UNNUMBERED: Order = { number: 0, keys: [], longer: new Map() };

export class KeyOrders {
  private readonly all: Order[] = [UNNUMBERED];
  private readonly empty = this.add([]);
  /** Most records are like the one before. */
  private last = this.empty;

  /** As `foreign_key_order` gives them. */
  readonly countAndNumber = (value: unknown): number => {
    if (!isRecord(value)) return -1;
    const { keys, number } = this.last;
    let count = 0;
    for (const key in value) {
      if (count === keys.length || keys[count] !== key || value[key] === undefined) return this.lookUp(value);
      count++;
    }
    return count === keys.length ? (count << 16) | number : this.lookUp(value);
  };

  private lookUp(record: Fields): number {
    let order = this.empty;
    let count = 0;
    for (const key in record) {
      if (record[key] === undefined) continue;
      order = (order.lastKey === key && order.next) || this.after(order, key);
      count++;
    }
    if (order !== UNNUMBERED) this.last = order;
    return (Math.min(count, 0x7fff) << 16) | order.number;
  }

  keysOf(number: number): readonly string[] {
    return this.all[number]?.keys ?? [];
  }

  readonly template = (number: number, maker: string): object | null => {
    const keys = keysOfMaker(maker);
    const ordered = [...new Set([...this.keysOf(number).filter((key) => keys.includes(key)), ...keys])];
    return ordered.every((key, i) => key === keys[i])
      ? null
      : Object.fromEntries(ordered.map((key) => [key, null]));
  };

  private after(order: Order, key: string): Order {
    let next = order.longer.get(key);
    if (!next) {
      if (order === UNNUMBERED || this.all.length > MOST_ORDERS || order.keys.length === MOST_KEYS)
        return UNNUMBERED;
      order.longer.set(key, (next = this.add([...order.keys, key])));
    }
    order.lastKey = key;
    return (order.next = next);
  }

  private add(keys: readonly string[]): Order {
    const order = { number: this.all.length, keys, longer: new Map() };
    this.all.push(order);
    return order;
  }
}

export function keysOfMaker(name: string): readonly string[] {
  const keys = parseJson(name);
  return isArrayOf(isString)(keys) ? keys : [];
}
