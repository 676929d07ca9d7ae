// Bracketed classes, parsed straight to JavaScript source.

import { CLUSTER } from './canonical.js';
import { characterSet, codeOf, rangeSet } from './characters.js';
import { reject, unsupported } from './error.js';
import { parseCharacterEscape, parseSetEscape } from './escapes.js';
import type { Scanner } from './scanner.js';
import { complement, intersection, union } from './sets.js';

/** Reads a class whose `[` has been read. Union binds tighter than `&&`, and `^` negates the whole. */
export function parseClass(scanner: Scanner): string {
  const negation = scanner.takeAdjacent(/^\^/);
  const operands: string[] = [];
  let members: string[] = [];
  // A `]` that comes first is an ordinary character.
  while (members.length === 0 || !scanner.take(/^\]/)) {
    if (scanner.take(/^&&/)) {
      // What Java makes of these depends on how it happens to store the left side.
      if (scanner.sees(/^[&\]]/)) unsupported("'&&' with no class after it");
      if (members.length > 0) operands.push(union(members));
      members = [];
    } else if (operands.length > 0 && scanner.sees(/^&/)) {
      unsupported("an unescaped '&' after '&&'");
    } else {
      members.push(scanner.take(/^\[/) ? parseClass(scanner) : parseMember(scanner));
    }
  }
  const set = [...operands, union(members)].reduce(intersection);
  return negation ? complement(set) : set;
}

function parseMember(scanner: Scanner): string {
  // Where it starts a range, \v is the vertical tab.
  const set = scanner.take(/^\\(?!v-)(?=[dhpsvwDHPSVW])/) && parseSetEscape(scanner);
  if (set) return set;
  const first = parseCharacter(scanner);
  if (!scanner.take(/^-(?![[\]])/)) return characterSet(first, scanner.folding);
  const last = parseCharacter(scanner);
  if (last < first) reject(`the range ${String.fromCodePoint(first, codeOf('-'), last)} runs backwards`);
  return rangeSet(first, last, scanner.folding);
}

function parseCharacter(scanner: Scanner): number {
  if (scanner.take(/^\\/)) return parseCharacterEscape(scanner);
  if (scanner.has('c')) scanner.rest = scanner.take(CLUSTER).normalize() + scanner.rest;
  return codeOf(scanner.expect(/^./su, "unclosed '['"));
}
