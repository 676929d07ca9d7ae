// Reads back the part of JavaScript's syntax that the emitter writes.

export type Term =
  /** Matches one code point or none, and leaves nothing to go back into, so the engine can be asked. */
  | { readonly kind: 'leaf'; readonly source: string; readonly width: number }
  | { readonly kind: 'sequence' | 'choice'; readonly items: readonly Term[] }
  | { readonly kind: 'capture'; readonly group: number; readonly body: Term }
  | { readonly kind: 'reference'; readonly group: number; readonly ignoresCase: boolean }
  | Look
  | Loop;

/** Here and in a loop, `groups` are the captures inside. */
export interface Look {
  readonly kind: 'look';
  readonly behind: boolean;
  readonly negated: boolean;
  readonly body: Term;
  readonly groups: readonly number[];
}

export interface Loop {
  readonly kind: 'loop';
  readonly min: number;
  readonly max: number;
  readonly lazy: boolean;
  readonly body: Term;
  readonly groups: readonly number[];
}

const CHARACTER = /\[[^\]]*\]|\\([pPu]\{[^}]*\}|x..|u....|.)/y;

/** The whole is group 0. */
export function readTerms(source: string): { root: Term; groupCount: number } {
  let at = 0;
  let groupCount = 0;
  const root: Term = { kind: 'capture', group: groupCount++, body: choice() };
  return { root, groupCount };

  function take(token: RegExp): string[] {
    token.lastIndex = at;
    const match = token.exec(source);
    at += match?.[0].length ?? 0;
    return match ?? [];
  }

  function choice(): Term {
    const start = at;
    const items = [sequence()];
    while (take(/\|/y)[0]) items.push(sequence());
    const width = [0, 1].find((width) => items.every((item) => widthOf(item) === width));
    return width === undefined ? { kind: 'choice', items } : leafFrom(start, width);
  }

  function sequence(): Term {
    const start = at;
    const items: Term[] = [];
    while (!'|)'.includes(source.charAt(at))) items.push(quantified());
    const width = items.reduce((sum, item) => sum + widthOf(item), 0);
    return width <= 1 ? leafFrom(start, width) : { kind: 'sequence', items };
  }

  function quantified(): Term {
    const firstGroup = groupCount;
    const body = atom();
    const [, min, max, lazy] = take(/\{(\d+),(\d*)\}(\??)/y);
    if (!min) return body;
    const groups = groupsFrom(firstGroup);
    return { kind: 'loop', min: Number(min), max: Number(max || Infinity), lazy: !!lazy, body, groups };
  }

  function atom(): Term {
    const [start, firstGroup] = [at, groupCount];
    const [, ignoresCase, group] = take(/\(\?(i?):\\(\d+)\)/y);
    if (group) return { kind: 'reference', group: Number(group), ignoresCase: !!ignoresCase };
    if (take(/[$^]/y)[0]) return leafFrom(start, 0);
    if (take(CHARACTER)[0]) return leafFrom(start, 1);
    const [opening = ''] = take(/\((\?<?.)?/y);
    if (opening === '(') groupCount++;
    const body = choice();
    at++;
    if (opening === '(') return { kind: 'capture', group: firstGroup, body };
    if (opening === '(?:') return body;
    const [behind, negated] = [opening.includes('<'), opening.endsWith('!')];
    // JavaScriptCore cannot be trusted to look behind a surrogate pair.
    if (body.kind === 'leaf' && !behind) return leafFrom(start, 0);
    return { kind: 'look', behind, negated, body, groups: groupsFrom(firstGroup) };
  }

  function leafFrom(start: number, width: number): Term {
    return { kind: 'leaf', source: source.slice(start, at), width };
  }

  function groupsFrom(first: number): number[] {
    return Array.from({ length: groupCount - first }, (_, index) => first + index);
  }
}

/** NaN for all but a leaf. */
function widthOf(term: Term): number {
  return term.kind === 'leaf' ? term.width : NaN;
}
