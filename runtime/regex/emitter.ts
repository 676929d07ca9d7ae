// Writes a tree as JavaScript source for the `u` flag, in the few forms that terms.ts reads. Groups first get
// names, so the ones added to imitate atomic groups cannot disturb the user's numbering.

import { emitCanonical } from './canonical.js';
import { Captures } from './captures.js';
import { reject, unsupported } from './error.js';
import { VERTICAL_SPACE } from './properties.js';
import { isFlatSet, repeatable } from './sets.js';
import { canBeEmpty, canConsume, contains, isRigid, overflowsLookbehind, triesEmptyFirst } from './shape.js';
import { descendants, type Node, type Repeat } from './tree.js';

const UNBOUNDED = 'a lookbehind with no obvious maximum length';

interface Numbered {
  readonly source: string;
  /** For each of the user's groups, if they are kept, its number in `source`. */
  readonly groups: readonly number[];
}

interface Context {
  /** Nothing can have been consumed yet. */
  readonly atStart: boolean;
  /** JavaScript matches here from right to left. */
  readonly behind: boolean;
  /** The first way to match is kept, so the order of trying shows. */
  readonly ordered: boolean;
  /** Java can keep a capture from an earlier round or a failed attempt here. JavaScript forgets it. */
  readonly stale: boolean;
}

/** `whole` says that only whether there is a match counts, not which. For `spellings`, see `emitCanonical`. */
export function emit(tree: Node, whole: boolean, spellings?: readonly string[]): string {
  return numbered(emitWith(new Captures(tree, false), tree, whole, spellings)).source;
}

/** For a match that may start anywhere. */
export function emitSearch(tree: Node, keepsGroups: boolean): Numbered {
  if (contains(tree, 'start')) unsupported('\\G in a search');
  const captures = descendants(tree).filter(({ kind }) => keepsGroups && kind === 'capture');
  return numbered(emitWith(new Captures(tree, keepsGroups), tree, false), captures.length);
}

/** Engines are slow to report named groups, so the names are turned into numbers. */
function numbered(named: string, groupCount = 0): Numbered {
  const definition = /\(\?<([ag]\d+)>/g;
  const names = Array.from(named.matchAll(definition), ([, name]) => name);
  const numberOf = (name: string): number => names.indexOf(name) + 1;
  return {
    source: named
      .replace(definition, '(')
      .replace(/\\k<([ag]\d+)>/g, (_, name: string) => `\\${numberOf(name)}`),
    groups: Array.from({ length: groupCount }, (_, index) => numberOf(`g${index + 1}`)),
  };
}

function emitWith(captures: Captures, tree: Node, whole: boolean, spellings?: readonly string[]): string {
  let atomicGroups = 0;
  return emitNode(tree, { atStart: true, behind: false, ordered: !whole, stale: false });

  function emitNode(node: Node, context: Context): string {
    switch (node.kind) {
      case 'set':
      case 'assertion':
        return node.source;
      case 'canonical':
        return emitCanonical(node, spellings);
      case 'lineBreak':
        return `(?:\\r\\n|[${VERTICAL_SPACE}])`;
      case 'start':
        return whole ? '^' : context.atStart ? '' : unsupported('\\G after the start of a token');
      case 'sequence': {
        const firstConsumer = node.items.findIndex(canConsume);
        const later = { ...context, atStart: false };
        return node.items
          .map((item, index) => emitNode(item, firstConsumer >= 0 && index > firstConsumer ? later : context))
          .join('');
      }
      case 'choice':
        return `(?:${node.items.map((item) => emitOptional(item, context)).join('|')})`;
      case 'capture':
        return captures.define(node, emitNode(node.body, context), context.stale);
      case 'atomic': {
        if (context.behind) unsupported('an atomic group or possessive quantifier in a lookbehind');
        return atomic(emitNode(node.body, { ...context, ordered: true, stale: true }));
      }
      case 'look': {
        const { behind, negated, body } = node;
        if (behind && overflowsLookbehind(body)) reject(UNBOUNDED);
        const ordered = captures.within(body).length > 0;
        const inner = emitNode(body, { atStart: context.atStart && !behind, behind, ordered, stale: true });
        if (behind || negated) captures.markUnusable(body);
        return `(?${behind ? '<' : ''}${negated ? '!' : '='}${inner})`;
      }
      case 'repeat':
        return emitRepeat(node, context);
      case 'backreference':
        return context.behind ? reject('a backreference in a lookbehind') : captures.refer(node);
    }
  }

  /** A lookahead is never entered again, and the reference consumes what it matched. */
  function atomic(body: string): string {
    if (isFlatSet(body)) return body;
    const name = `a${atomicGroups++}`;
    return `(?=(?<${name}>${body}))(?:\\k<${name}>)`;
  }

  function emitRepeat({ min, max, lazy, body }: Repeat, context: Context): string {
    const loops = max > 1;
    const isOption = min === 0 && max === 1;
    const inner = { ...context, atStart: context.atStart && !loops, stale: context.stale || !isOption };
    let source = min === 0 ? emitOptional(body, inner) : emitNode(body, inner);
    if (loops && context.behind && !isRigid(body) && body.kind !== 'canonical') reject(UNBOUNDED);

    // Java does not go back into a rigid round, so a repeated \R never splits CR LF.
    if (body.kind === 'lineBreak' || (loops && isRigid(body) && contains(body, 'lineBreak'))) {
      source = context.behind ? unsupported('a repeated \\R in a lookbehind') : atomic(source);
    }
    // Nor does it shorten a spelling that a repeated class has taken.
    if (body.kind === 'canonical' && body.isSet && spellings?.length && !context.behind)
      source = atomic(source);
    // When it gives back such rounds, it restores only the repeated group and not the ones inside.
    if (loops && min < max && (isRigid(body) || contains(body, 'atomic', 'look'))) {
      captures.markUnusable(body.kind === 'capture' ? body.body : body);
    }

    // Java ends a loop at a round that matches nothing. JavaScript fails that round and looks for a longer
    // one, or goes on to the next if the minimum is not reached.
    if (canBeEmpty(body)) {
      if (isOption) return lazy ? `(?:|${source})` : `(?:${source}|)`;
      const prefersEmpty = loops && context.ordered && triesEmptyFirst(body);
      const sometimesEmpty = !isRigid(body) && contains(body, 'assertion', 'start', 'look', 'atomic');
      if (prefersEmpty || (min > 1 && sometimesEmpty && canConsume(body))) {
        unsupported('repeating a group that may match nothing before it matches text');
      }
      captures.markUnusable(body);
    }
    return `${repeatable(source)}{${min},${max === Infinity ? '' : max}}${lazy ? '?' : ''}`;
  }

  /** Emits a part that a match may skip. */
  function emitOptional(node: Node, context: Context): string {
    const source = emitNode(node, context);
    captures.markOptional(node);
    return source;
  }
}
