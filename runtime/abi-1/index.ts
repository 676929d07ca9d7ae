// What only modules of ABI 1 need. They know no floats, and have the host do their JSON.
import type { ForeignKind } from '../abi.js';
import { isRecord, isTypedArray, kindOf as presentKindOf } from '../foreign/values.js';
import { parse, print } from './json.js';

export const json = { parse, print };

/** Such a module would take the float in a measure for an integer, and so has to be kept from seeing it. */
export function kindOf(value: unknown): ForeignKind {
  const kind = presentKindOf(value);
  if (kind === 'integer') return typeof value === 'bigint' || Number.isSafeInteger(value) ? kind : 'other';
  if (kind === 'array' && isTypedArray(value)) return 'other';
  const holdsNumber =
    (kind === '$unit' || kind === '$tag') && isRecord(value) && typeof value.value !== 'string';
  return holdsNumber && kindOf(value.value) !== 'integer' ? 'other' : kind;
}

/** Its makers are named by their keys with commas between, and take no template. */
export function makerOf(name: string): (...values: unknown[]) => object {
  const keys = name ? name.split(',') : [];
  return (...values) => Object.fromEntries(keys.map((key, i) => [key, values[i]]));
}
