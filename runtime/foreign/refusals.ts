// Says which part of a value Tailspin cannot take.
import { isRecord, isTypedArray } from './values.js';

type Part = readonly [key: string | number, value: unknown];

function partsOf(whole: unknown): Part[] {
  if (Array.isArray(whole) || whole instanceof Set || isTypedArray(whole))
    return [...Array.from<unknown>(whole).entries()];
  return isRecord(whole) ? Object.entries(whole) : [];
}

function pathTo(parent: string, key: string | number): string {
  if (typeof key === 'number' || !/^[a-z_$][\w$]*$/i.test(key)) return `${parent}[${JSON.stringify(key)}]`;
  return parent ? `${parent}.${key}` : key;
}

/** The shortest path to each object under `root`, and the first path that leads back to where it has been. */
function explore(root: object): { paths: Map<unknown, string>; cycle?: string | undefined } {
  const paths = new Map<unknown, string>([[root, '']]);
  let cycle: string | undefined;
  for (const [whole, path] of paths) {
    for (const [key, part] of partsOf(whole)) {
      const known = paths.get(part);
      if (known === undefined && typeof part === 'object') paths.set(part, pathTo(path, key));
      else if (
        known &&
        (known === path || (path.startsWith(known) && /[.[]/.test(path.charAt(known.length))))
      )
        cycle ??= pathTo(path, key);
    }
  }
  return { paths, cycle };
}

export function cycleRefusal(root: object): string | undefined {
  const { cycle } = explore(root);
  return cycle && `${cycle} refers back to a value that contains it`;
}

/** A holder that is not under `root` is the array that holds a lone result. */
export function refusal(root: object, holder: object, key: string | number, expected: string): string {
  const path = explore(root).paths.get(holder);
  const value = partsOf(holder).find(([other]) => other === key)?.[1];
  return `${path === undefined ? 'result' : pathTo(path, key)} must be ${expected}, but is ${describe(value)}`;
}

function describe(value: unknown): string {
  if (value === undefined) return 'missing';
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 50));
  if (typeof value === 'bigint') return `${value}n`;

  if (value === null || typeof value === 'number' || typeof value === 'boolean') return `${value}`;
  if (isRecord(value)) return `an object with ${Object.keys(value).slice(0, 10).join(', ') || 'no keys'}`;
  return `of the type ${Object.prototype.toString.call(value).slice(8, -1)}`;
}
