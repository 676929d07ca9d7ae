// Operations on sets of characters. A set is an escape, a flat class, or a group that matches one character.
// The `v` flag has these operations built in, but it exhausts V8's stack and JavaScriptCore misreads it.

import { ANY } from './characters.js';

/** Of a class or a group. */
export function complement(set: string): string {
  // An escape that has an opposite can still be united with other members, as in `[\s\S]`.
  if (/^\[\\([dw]|p\{[^}]*\})\]$/.test(set)) return set.replace(/\w/, (letter) => letter.toUpperCase());
  if (isPlain(set)) return `[^${set.slice(1)}`;
  if (set.startsWith('[')) return `[${set.slice(2)}`;
  const isUnion = set.startsWith('(?:(?=') && set.endsWith(`)${ANY})`);
  return isUnion ? set.replace('=', '!') : `(?:(?!${set})${ANY})`;
}

export function union(sets: readonly string[]): string {
  const members = sets.filter(isPlain).map((set) => set.replace(/^\[|\]$/g, ''));
  const parts = sets.filter((set) => !isPlain(set));
  if (members.length > 0) parts.unshift(`[${members.join('')}]`);
  // As bare alternatives, parts that overlap would make a failing loop take exponential time.
  return parts.length > 1 ? `(?:(?=${parts.join('|')})${ANY})` : parts.join('');
}

export function intersection(left: string, right: string): string {
  return `(?:(?=${left})${right})`;
}

export function isFlatSet(source: string): boolean {
  return /^(\[[^\]]*\]|\\u\{\w+\})$/.test(source);
}

/** Ready for a quantifier. JavaScriptCore keeps a record for each round of a group, but none for a bare set. */
export function repeatable(source: string): string {
  return isFlatSet(source) ? source : `(?:${source})`;
}

/** Whether its members can be written beside others in one class. */
function isPlain(set: string): boolean {
  return !/^(\(|\[\^)/.test(set);
}
