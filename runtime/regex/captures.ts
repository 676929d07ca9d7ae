// Backreferences. Java fails a reference to an unset group, and keeps a capture from an earlier round of a loop
// or from a lookahead it has backed out of. JavaScript reads an unset group as empty, and forgets those.

import { ANY, casedCharacters } from './characters.js';
import { unsupported } from './error.js';
import { canBeEmpty } from './shape.js';
import { type Backreference, type Capture, descendants, type Node } from './tree.js';

/** Follows the emitter from left to right, tracking the groups that hold the same text in both engines. */
export class Captures {
  private readonly referenced: readonly number[];
  private readonly usable = new Map<number, { body: Node; stale: boolean; optional: boolean }>();

  constructor(
    tree: Node,
    private readonly keepsAll: boolean,
  ) {
    this.referenced = descendants(tree).flatMap((node) =>
      node.kind === 'backreference' ? [node.group] : [],
    );
  }

  /** The groups inside `node` that some backreference reads. */
  within(node: Node): number[] {
    const groups = descendants(node).flatMap((part) => (part.kind === 'capture' ? [part.group] : []));
    return groups.filter((group) => this.referenced.includes(group));
  }

  markOptional(node: Node): void {
    for (const group of this.within(node)) {
      const capture = this.usable.get(group);
      if (capture) capture.optional = true;
    }
  }

  markUnusable(node: Node): void {
    for (const group of this.within(node)) this.usable.delete(group);
  }

  /** `stale` says that Java may keep this capture when JavaScript would forget it. */
  define({ group, body }: Capture, source: string, stale: boolean): string {
    this.usable.set(group, { body, stale, optional: false });
    return this.keepsAll || this.referenced.includes(group) ? `(?<g${group}>${source})` : source;
  }

  refer({ group, folding }: Backreference): string {
    const capture = this.usable.get(group);
    if (!capture || (capture.optional && (capture.stale || canBeEmpty(capture.body)))) {
      unsupported(`a backreference to group ${group} where it may be unset or left from an earlier attempt`);
    }
    if (folding === 'ascii' && mayHoldNonAsciiLetter(capture.body)) {
      unsupported(`a backreference to group ${group} under (?i) without (?u)`);
    }
    const reference = (flags: string): string => `(?${flags}:\\k<g${group}>)`;
    // An unset group matches everywhere. This one is not empty when set, so it then fails somewhere ahead.
    const isSet = capture.optional ? `(?=${ANY}{0,}?(?!${reference('')}))` : '';
    return reference(folding === 'none' ? '' : 'i') + isSet;
  }
}

function mayHoldNonAsciiLetter(node: Node): boolean {
  const letters = String.fromCodePoint(...casedCharacters().filter((code) => code > 0x7f));
  return descendants(node).some((part) =>
    part.kind === 'set'
      ? new RegExp(part.source, 'u').test(letters)
      : part.kind === 'canonical' || part.kind === 'backreference',
  );
}
