// Java's regular expressions, translated to the host's RegExp.

import { NO_SITE, type RegexUse, type Site } from '../abi.js';
import { findSpellings } from './canonical.js';
import { ANY } from './characters.js';
import { emit, emitSearch } from './emitter.js';
import { Compiled } from './engine.js';
import { problemWith, RegexError } from './error.js';
import { parse } from './parser.js';
import { canBeEmpty } from './shape.js';
import { descendants, type Node } from './tree.js';

export { RegexError };
export { matchEnd, matchesWhole, searching } from './matching.js';

export interface JavaRegex {
  readonly pattern: string;
  /** Where the program uses it. */
  readonly site: Site;
  readonly compiled: Compiled;
  /** Present if canonical equivalence can matter: gives the form for a text with joined characters. */
  readonly respell: ((text: string) => Compiled) | undefined;
  /** For each of the user's groups, if they are kept, its number in `compiled`. */
  readonly groups: readonly number[];
}

/**
 * A matcher covers the whole text, with Unicode classes, canonical equivalence and a `.` that matches line
 * ends. A composer token has Java's default flags. A search has Unicode classes.
 */
export function compileRegex(pattern: string, use: keyof typeof RegexUse, site = NO_SITE): JavaRegex {
  try {
    return { pattern, site, ...translate(pattern, use) };
  } catch (error) {
    const problem = error instanceof RegexError ? error.message : 'too complex for this JavaScript engine';
    throw new RegexError(problemWith(pattern, problem), { cause: error });
  }
}

/** A search that `replace` stops after its first match. */
export function firstOnly(regex: JavaRegex): JavaRegex {
  return { ...regex, compiled: regex.compiled.inMode('') };
}

function translate(pattern: string, use: keyof typeof RegexUse): Omit<JavaRegex, 'pattern' | 'site'> {
  switch (use) {
    case 'matcher': {
      // The reference adds the anchors as text, which shows in patterns such as `*a` and `\Qa`.
      const tree = parse(`\\A${pattern}\\z`, 'Uucs');
      const isCanonical = descendants(tree).some(({ kind }) => kind === 'canonical');
      return { compiled: wholeMatcher(tree), respell: isCanonical ? respeller(tree) : undefined, groups: [] };
    }
    case 'composer': {
      const tree = parse(pattern, '');
      return {
        compiled: new Compiled(emit(tree, false), 'y', canBeEmpty(tree)),
        respell: undefined,
        groups: [],
      };
    }
    case 'search':
    case 'groups': {
      const tree = parse(pattern, 'Uu');
      const { source, groups } = emitSearch(tree, use === 'groups');
      return { compiled: new Compiled(source, 'g', canBeEmpty(tree)), respell: undefined, groups };
    }
  }
}

/** `.*` at either end only lifts the anchor there, and engines search much faster than they backtrack. */
function wholeMatcher(tree: Node): Compiled {
  const isAnything = (node: Node | undefined): boolean =>
    node?.kind === 'repeat' &&
    node.min === 0 &&
    node.max === Infinity &&
    node.body.kind === 'set' &&
    node.body.source === ANY;
  if (tree.kind !== 'sequence' || tree.items.length < 5) return anchoredMatcher(tree);
  const isOpenAtStart = tree.items[0]?.kind === 'assertion' && isAnything(tree.items[1]);
  const isOpenAtEnd = tree.items.at(-1)?.kind === 'assertion' && isAnything(tree.items.at(-2));
  const rest = { ...tree, items: tree.items.slice(isOpenAtStart ? 2 : 0, isOpenAtEnd ? -2 : undefined) };
  const source = emit(rest, true) + (isOpenAtEnd ? '' : '$');
  return new Compiled(source, isOpenAtStart ? 'g' : 'y', canBeEmpty(rest));
}

function anchoredMatcher(tree: Node, spellings?: readonly string[]): Compiled {
  return new Compiled(`${emit(tree, true, spellings)}$`, 'y', canBeEmpty(tree));
}

/** Keeps the last translation, since texts in a row tend to have the same spellings or none. */
function respeller(tree: Node): (text: string) => Compiled {
  let last: { key: string; compiled: Compiled } | undefined;
  return (text) => {
    const spellings = findSpellings(text);
    const key = spellings.join();
    if (last?.key !== key) last = { key, compiled: anchoredMatcher(tree, spellings) };
    return last.compiled;
  };
}
