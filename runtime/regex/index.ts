// Java's regular expressions, translated to the host's RegExp.

import { NO_SITE, type RegexUse, type Site } from '../abi.js';
import { findSpellings } from './canonical.js';
import { ANY } from './characters.js';
import { emit, emitSearch } from './emitter.js';
import { fastRegExp, type Mode } from './engine.js';
import { problemWith, RegexError } from './error.js';
import { parse } from './parser.js';
import { descendants, type Node } from './tree.js';

export { RegexError };
export { matchEnd, matchesWhole, searching } from './matching.js';

interface Translation {
  readonly source: string;
  readonly mode: Mode;
  readonly regExp: RegExp;
  /** For each of the user's groups, if they are kept, its number in `regExp`. */
  readonly groups: readonly number[];
}

export interface JavaRegex extends Translation {
  readonly pattern: string;
  /** Where the program uses it. */
  readonly site: Site;
  /** Present if canonical equivalence can matter: gives the form for a text with joined characters. */
  readonly respell: ((text: string) => Translation) | undefined;
}

/**
 * A matcher covers the whole text, with Unicode classes, canonical equivalence and a `.` that matches line
 * ends. A composer token has Java's default flags. A search has Unicode classes.
 */
export function compileRegex(pattern: string, use: keyof typeof RegexUse, site = NO_SITE): JavaRegex {
  try {
    if (use !== 'matcher') {
      const translation =
        use === 'composer'
          ? translated(emit(parse(pattern, ''), false), 'y')
          : searcher(parse(pattern, 'Uu'), use === 'groups');
      return { ...translation, pattern, site, respell: undefined };
    }
    // The reference adds the anchors as text, which shows in patterns such as `*a` and `\Qa`.
    const tree = parse(`\\A${pattern}\\z`, 'Uucs');
    const isCanonical = descendants(tree).some(({ kind }) => kind === 'canonical');
    return { ...wholeMatcher(tree), pattern, site, respell: isCanonical ? respeller(tree) : undefined };
  } catch (error) {
    const problem = error instanceof RegexError ? error.message : 'too complex for this JavaScript engine';
    throw new RegexError(problemWith(pattern, problem), { cause: error });
  }
}

/** A search that `replace` stops after its first match. */
export function firstOnly(regex: JavaRegex): JavaRegex {
  return { ...regex, mode: '', regExp: fastRegExp(regex.source, '') };
}

/** Engines are slow to report named groups, so the emitter's names are turned into numbers. */
function translated(emitted: string, mode: Mode, groupCount = 0): Translation {
  const definition = /\(\?<([ag]\d+)>/g;
  const names = Array.from(emitted.matchAll(definition), ([, name]) => name);
  const numberOf = (name: string): number => names.indexOf(name) + 1;
  const source = emitted
    .replace(definition, '(')
    .replace(/\\k<([ag]\d+)>/g, (_, name: string) => `\\${numberOf(name)}`);
  const groups = Array.from({ length: groupCount }, (_, index) => numberOf(`g${index + 1}`));
  return { source, mode, regExp: fastRegExp(source, mode), groups };
}

function searcher(tree: Node, keepsGroups: boolean): Translation {
  const captures = descendants(tree).filter(({ kind }) => keepsGroups && kind === 'capture');
  return translated(emitSearch(tree, keepsGroups), 'g', captures.length);
}

/** `.*` at either end only lifts the anchor there, and engines search much faster than they backtrack. */
function wholeMatcher(tree: Node): Translation {
  const isAnything = (node: Node | undefined): boolean =>
    node?.kind === 'repeat' &&
    node.min === 0 &&
    node.max === Infinity &&
    node.body.kind === 'set' &&
    node.body.source === ANY;
  if (tree.kind !== 'sequence' || tree.items.length < 5) return translated(`${emit(tree, true)}$`, 'y');
  const isOpenAtStart = tree.items[0]?.kind === 'assertion' && isAnything(tree.items[1]);
  const isOpenAtEnd = tree.items.at(-1)?.kind === 'assertion' && isAnything(tree.items.at(-2));
  const items = tree.items.slice(isOpenAtStart ? 2 : 0, isOpenAtEnd ? -2 : undefined);
  return translated(emit({ ...tree, items }, true) + (isOpenAtEnd ? '' : '$'), isOpenAtStart ? 'g' : 'y');
}

/** Keeps the last translation, since texts in a row tend to have the same spellings or none. */
function respeller(tree: Node): (text: string) => Translation {
  let last: { key: string; translation: Translation } | undefined;
  return (text) => {
    const spellings = findSpellings(text);
    const key = spellings.join();
    if (last?.key !== key) last = { key, translation: translated(`${emit(tree, true, spellings)}$`, 'y') };
    return last.translation;
  };
}
