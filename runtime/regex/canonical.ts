// Canonical equivalence as Java does it. The text is never normalized, so `.` and `\w` still see single code
// points. Only written characters, bracketed classes and \p accept other spellings.

import { literal } from './characters.js';
import type { Folding, Node } from './tree.js';

/** A character with the accents or Hangul letters that could compose with it. */
export const CLUSTER = /^.[\p{M}\u1160-\u11ff]*/su;

/** Two code points of one grapheme. A class takes the first only together with what composes with it. */
const JOINED =
  /\r\n|\p{RI}\p{RI}|[^\p{Cc}\p{Zl}\p{Zp}][\p{M}\p{Gr_Ext}\p{EMod}\p{Join_C}\u0e33\u0eb3]|[\u1100-\u11a7][\u1160-\u11a7]|[\u1160-\u11ff\uac00-\ud7a3][\u11a8-\u11ff]/u;

export function hasJoinedCharacters(text: string): boolean {
  // A first look settles Latin-1 text. For a short one, a loop costs less than a regex.
  if (text.length > 16) return /[\u0300-\uffff\r]/.test(text) && JOINED.test(text);
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (unit >= 0x300 || unit === 0x0d) return JOINED.test(text);
  }
  return false;
}

export function canonicalSet(source: string): Node {
  return { kind: 'canonical', written: source, composed: source, isSet: true };
}

/** Undefined for a cluster that has only one spelling and no accent. */
export function canonicalCluster(cluster: string, folding: Folding): Node | undefined {
  const [composed, decomposed] = [cluster.normalize('NFC'), cluster.normalize('NFD')];
  if (cluster === composed && cluster === decomposed && !/^.\p{Mn}/su.test(cluster)) return undefined;
  const written = [...new Set([cluster, decomposed, composed])]
    .map((text) => literal(text, folding))
    .join('|');
  return { kind: 'canonical', written, composed: literal(composed, folding), isSet: false };
}

/** The clusters in `text`, and their beginnings, that are not in composed form. Longer ones come first. */
export function findSpellings(text: string): string[] {
  const spellings = new Set<string>();
  // No character decomposes into more than four code points. The limit leaves room for stacked accents.
  for (const [[base = '', ...marks]] of text.matchAll(/.[\p{M}\u1160-\u11ff]{1,8}/gsu)) {
    let spelling = base;
    for (const mark of marks) spellings.add((spelling += mark));
  }
  return [...spellings]
    .filter((spelling) => spelling !== spelling.normalize())
    .sort()
    .reverse();
}

/** Without `spellings`, the result is valid only for text that has no joined characters. */
export function emitCanonical(
  { written, composed, isSet }: Extract<Node, { kind: 'canonical' }>,
  spellings: readonly string[] | undefined,
): string {
  if (!spellings) return isSet ? written : `(?:${written})`;
  const wanted = new RegExp(`^${composed}$`, 'u');
  // Alternatives must not overlap, or a failing loop would take exponential time.
  const covered = new RegExp(`^(?:${written})$`, 'u');
  const others = spellings
    .filter((spelling) => wanted.test(spelling.normalize()) && !covered.test(spelling))
    .map((spelling) => `${literal(spelling, 'none')}|`);
  return `(?:${others.join('')}${isSet ? `(?!${JOINED.source})` : ''}${written})`;
}
