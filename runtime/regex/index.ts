// Java's regular expressions, translated to the host's RegExp.

import type { RegexUse } from '../abi.js';
import { findSpellings, hasJoinedCharacters } from './canonical.js';
import { ANY } from './characters.js';
import { emit, emitSearch } from './emitter.js';
import { RegexError } from './error.js';
import { parse } from './parser.js';
import { descendants, type Node } from './tree.js';

export { RegexError };

export interface JavaRegex {
  readonly regExp: RegExp;
  /** Present if canonical equivalence can matter: gives the form for a text with joined characters. */
  readonly respell: ((text: string) => RegExp) | undefined;
  /** For each of the user's groups, if they are kept, its number in `regExp`. */
  readonly groups?: readonly number[];
}

/**
 * A matcher covers the whole text, with Unicode classes, canonical equivalence and a `.` that matches line
 * ends. A composer token has Java's default flags. A search has Unicode classes.
 */
export function compileRegex(pattern: string, use: keyof typeof RegexUse): JavaRegex {
  try {
    if (use === 'search' || use === 'groups') return searcher(parse(pattern, 'Uu'), use === 'groups');
    const whole = use === 'matcher';
    // The reference adds the anchors as text, which shows in patterns such as `*a` and `\Qa`.
    const tree = whole ? parse(`\\A${pattern}\\z`, 'Uucs') : parse(pattern, '');
    const regExp = whole ? wholeMatcher(tree) : new RegExp(emit(tree, false), 'vy');
    // Engines compile on first use, and only then find that a pattern is too large.
    regExp.test('');
    const isCanonical = descendants(tree).some(({ kind }) => kind === 'canonical');
    return { regExp, respell: isCanonical ? respeller(tree) : undefined };
  } catch (error) {
    const problem = error instanceof RegexError ? error.message : 'too complex for this JavaScript engine';
    throw new RegexError(`regular expression '${pattern}': ${problem}`, { cause: error });
  }
}

/** Engines are slow to report named groups, so the emitter's names are turned into numbers. */
function searcher(tree: Node, keepsGroups: boolean): JavaRegex {
  const source = emitSearch(tree, keepsGroups);
  const definition = /\(\?<([ag]\d+)>/g;
  const names = Array.from(source.matchAll(definition), ([, name]) => name);
  const numberOf = (name: string): number => names.indexOf(name) + 1;
  const numbered = source
    .replace(definition, '(')
    .replace(/\\k<([ag]\d+)>/g, (_, name: string) => `(?:\\${numberOf(name)})`);
  const regExp = new RegExp(numbered, 'vg');
  regExp.test('');
  const captures = descendants(tree).filter(({ kind }) => keepsGroups && kind === 'capture');
  return { regExp, respell: undefined, groups: captures.map((_, i) => numberOf(`g${i + 1}`)) };
}

/** `.*` at either end only lifts the anchor there, and engines search much faster than they backtrack. */
function wholeMatcher(tree: Node): RegExp {
  const isAnything = (node: Node | undefined): boolean =>
    node?.kind === 'repeat' &&
    node.min === 0 &&
    node.max === Infinity &&
    node.body.kind === 'set' &&
    node.body.source === ANY;
  if (tree.kind !== 'sequence' || tree.items.length < 5) return new RegExp(`${emit(tree, true)}$`, 'vy');
  const isOpenAtStart = tree.items[0]?.kind === 'assertion' && isAnything(tree.items[1]);
  const isOpenAtEnd = tree.items.at(-1)?.kind === 'assertion' && isAnything(tree.items.at(-2));
  const items = tree.items.slice(isOpenAtStart ? 2 : 0, isOpenAtEnd ? -2 : undefined);
  return new RegExp(emit({ ...tree, items }, true) + (isOpenAtEnd ? '' : '$'), isOpenAtStart ? 'vg' : 'vy');
}

/** For a regex compiled as a matcher. */
export function matchesWhole({ regExp, respell }: JavaRegex, text: string): boolean {
  const regex = respell && hasJoinedCharacters(text) ? respell(text) : regExp;
  regex.lastIndex = 0;
  return regex.test(text);
}

/** Where a composer token that starts at `offset` ends, or -1. Lookaround and anchors see the whole text. */
export function matchEnd({ regExp }: JavaRegex, text: string, offset: number): number {
  regExp.lastIndex = offset;
  return regExp.test(text) ? regExp.lastIndex : -1;
}

/** Keeps the last translation, since texts in a row tend to have the same spellings or none. */
function respeller(tree: Node): (text: string) => RegExp {
  let last: { key: string; regex: RegExp } | undefined;
  return (text) => {
    const spellings = findSpellings(text);
    const key = spellings.join();
    if (last?.key !== key) last = { key, regex: new RegExp(`${emit(tree, true, spellings)}$`, 'vy') };
    return last.regex;
  };
}
