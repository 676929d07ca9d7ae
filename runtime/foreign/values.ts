// Which JavaScript values are what to Tailspin.
import type { ForeignKind } from '../abi.js';

export type Fields = Record<string, unknown>;

const FORMS = ['$unit', '$tag', '$symbol', '$key'] as const;

/** Records with a key that starts with `$`, which came as data and must not be taken for one of the forms. */
const data = new WeakSet<object>();

export function isRecord(value: unknown): value is Fields {
  if (typeof value !== 'object' || value === null) return false;
  return (
    Object.getPrototypeOf(value) === Object.prototype ||
    Object.prototype.toString.call(value) === '[object Object]'
  );
}

const NUMBERS = ['integer', 'float', 'numeral'];

export const isTypedArray = (value: unknown): value is Iterable<unknown> =>
  ArrayBuffer.isView(value) && 'length' in value;

export function keysOf(record: Fields): string[] {
  return Object.keys(record).filter((key) => record[key] !== undefined);
}

export function kindOf(value: unknown): ForeignKind {
  if (typeof value === 'string') return 'string';
  if (typeof value === 'number') {
    if (Number.isInteger(value) && value >= -(2 ** 63) && value < 2 ** 63) return 'integer';
    return Number.isFinite(value) ? 'float' : 'other';
  }
  if (typeof value === 'bigint') return BigInt.asIntN(64, value) === value ? 'integer' : 'numeral';
  if (Array.isArray(value)) return 'array';
  if (isRecord(value)) return ('value' in value && formOf(value)) || 'record';
  if (value === undefined || value === null || typeof value === 'boolean') return `${value}`;
  if (value instanceof Uint8Array) return 'bytes';
  if (isTypedArray(value)) return 'array';
  return value instanceof Set ? 'set' : 'other';
}

function formOf(record: Fields): ForeignKind | undefined {
  const form = FORMS.find((key) => typeof record[key] === 'string');
  if (!form || data.has(record) || keysOf(record).length !== 2) return undefined;
  const needed = { $unit: NUMBERS, $tag: [...NUMBERS, 'string'], $symbol: ['string'], $key: undefined }[form];
  return needed?.includes(kindOf(record.value)) === false ? 'other' : form;
}

export function put(record: Fields, key: string, value: unknown): void {
  if (key.startsWith('$')) data.add(record);
  // Assigning to this key would set the prototype.
  if (key === '__proto__')
    Object.defineProperty(record, key, { value, enumerable: true, writable: true, configurable: true });
  else record[key] = value;
}
