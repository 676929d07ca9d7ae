// Matches the emitter's output step by step, for when the engine cannot. It is slower, but it keeps its choices on the
// heap, and a repeated set costs it no memory at all.

import { OutOfReach } from './error.js';
import { repeatable } from './sets.js';
import { type Look, type Loop, readTerms, type Term } from './terms.js';

/** Does a part of the match, and gives what comes next. Nothing means failure. */
type Step = () => Step | undefined;

/** In 32-bit words. */
const LONGEST_TRAIL = 2 ** 25;

/** How often a match may go back, at least and for each character of the text. */
const RETRIES = 2e7;
const RETRIES_PER_CHARACTER = 10;

const DONE: Step = () => undefined;

/** Finds the first match from `offset` on, or only right there if `isSticky`. */
export function backtracker(
  source: string,
  isSticky: boolean,
): (text: string, offset: number) => RegExpExecArray | null {
  const { root, groupCount } = readTerms(source);
  /** The two ends of each group, or -1, and then what the loops keep. */
  const registers = Array<number>(2 * groupCount);
  const alternatives: Step[] = [];
  /** Pairs to go back through: an alternative and its position, or a register's complement and its old value. */
  let trail = new Int32Array(0);
  let [text, at, height, retriesLeft] = ['', 0, 0, 0];
  const first = compile(root, DONE, false);

  return (subject, offset) => {
    text = subject;
    retriesLeft = RETRIES + RETRIES_PER_CHARACTER * text.length;
    registers.fill(-1);
    try {
      for (let index = offset; index <= text.length; index += isPairAt(index) ? 2 : 1) {
        at = index;
        if (run(first)) {
          const groups = Array.from({ length: groupCount }, (_, group) => captured(group));
          return Object.assign(groups, { 0: text.slice(index, at), index, input: text });
        }
        if (isSticky) break;
      }
      return null;
    } finally {
      [text, height] = ['', 0];
      if (trail.length > 1024) trail = new Int32Array(0);
    }
  };

  /** What it has not tried when it succeeds is dropped. */
  function run(step: Step | undefined): boolean {
    const base = height;
    while (step !== DONE) {
      if (step) step = step();
      else if (height === base) return false;
      else {
        const value = trail[--height] ?? 0;
        const key = trail[--height] ?? 0;
        if (key < 0) registers[~key] = value;
        else if (retriesLeft-- < 0) throw new OutOfReach('it backtracks too much on this text');
        else {
          step = alternatives[key];
          at = value;
        }
      }
    }
    height = base;
    return true;
  }

  function remember(key: number, value: number): void {
    if (height === trail.length) {
      if (height === LONGEST_TRAIL) throw new OutOfReach('it repeats a group too often on this text');
      const longer = new Int32Array(2 * height || 64);
      longer.set(trail);
      trail = longer;
    }
    trail[height++] = key;
    trail[height++] = value;
  }

  function read(register: number): number {
    return registers[register] ?? -1;
  }

  function write(register: number, value: number): void {
    remember(~register, read(register));
    registers[register] = value;
  }

  function clear(groups: readonly number[]): void {
    for (const group of groups) {
      write(2 * group, -1);
      write(2 * group + 1, -1);
    }
  }

  /** An unset group is empty. */
  function captured(group: number): string {
    return text.slice(read(2 * group), read(2 * group + 1));
  }

  function isPairAt(index: number): boolean {
    return (text.codePointAt(index) ?? 0) > 0xffff;
  }

  function before(index: number): number {
    return index - (isPairAt(index - 2) ? 2 : 1);
  }

  function advance(sticky: RegExp): boolean {
    sticky.lastIndex = at;
    if (!sticky.test(text)) return false;
    at = sticky.lastIndex;
    return true;
  }

  function either(preferred: Step, other: Step): Step {
    const key = alternatives.push(other) - 1;
    return () => {
      remember(key, at);
      return preferred;
    };
  }

  /** `behind` says that the match goes from right to left. */
  function compile(term: Term, next: Step, behind: boolean): Step {
    switch (term.kind) {
      case 'leaf': {
        const leaf = new RegExp(term.source, 'uy');
        if (!behind || term.width === 0) return () => (advance(leaf) ? next : undefined);
        return () => {
          leaf.lastIndex = at = before(at);
          return at >= 0 && leaf.test(text) ? next : undefined;
        };
      }
      case 'sequence':
        return (behind ? term.items : term.items.toReversed()).reduce(
          (rest, item) => compile(item, rest, behind),
          next,
        );
      case 'choice':
        return term.items
          .map((item) => compile(item, next, behind))
          .reduceRight((rest, item) => either(item, rest));
      case 'capture': {
        const mark =
          (isEnd: boolean, step: Step): Step =>
          () => {
            write(2 * term.group + Number(isEnd), at);
            return step;
          };
        return mark(behind, compile(term.body, mark(!behind, next), behind));
      }
      case 'reference':
        return () => {
          const wanted = captured(term.group);
          const found = text.slice(at, (at += wanted.length));
          return found === wanted || (term.ignoresCase && differOnlyInCase(wanted, found)) ? next : undefined;
        };
      case 'look':
        return compileLook(term, next);
      case 'loop': {
        const { body, lazy, max } = term;
        const isRun = body.kind === 'leaf' && body.width > 0 && max === Infinity && !lazy && !behind;
        return isRun
          ? compileLoop({ ...term, max: term.min }, compileRun(body.source, next), behind)
          : compileLoop(term, next, behind);
      }
    }
  }

  function compileLook({ behind, negated, body, groups }: Look, next: Step): Step {
    const inside = compile(body, DONE, behind);
    return () => {
      const start = at;
      // The run forgets its trail, so this is what unsets its groups on the way back.
      clear(groups);
      const isFound = run(inside);
      at = start;
      return isFound === negated ? undefined : next;
    };
  }

  function compileLoop({ min, max, lazy, body, groups }: Loop, next: Step, behind: boolean): Step {
    const roundStart = registers.push(0, 0) - 1;
    const rounds = roundStart - 1;
    const inside = compile(body, endRound, behind);
    const optionalRound = lazy ? either(next, startRound) : either(startRound, next);
    return () => {
      write(rounds, 0);
      return decide();
    };

    function decide(): Step {
      return read(rounds) < min ? startRound : read(rounds) < max ? optionalRound : next;
    }

    function startRound(): Step {
      if (body.kind !== 'leaf' || body.width === 0) write(roundStart, at);
      clear(groups);
      return inside;
    }

    function endRound(): Step | undefined {
      const isOptional = read(rounds) >= min;
      if (isOptional && at === read(roundStart)) return undefined;
      if (!isOptional || max < Infinity) write(rounds, read(rounds) + 1);
      return decide();
    }
  }

  /** Takes all the characters of a set that it can, and gives them back one at a time. */
  function compileRun(set: string, next: Step): Step {
    const stretch = new RegExp(`${repeatable(set)}{1,1000}`, 'uy');
    const start = registers.push(0) - 1;
    const offer: Step = () => {
      if (at > read(start)) remember(key, before(at));
      return next;
    };
    const key = alternatives.push(offer) - 1;
    return () => {
      write(start, at);
      while (advance(stretch));
      return offer;
    };
  }
}

function differOnlyInCase(left: string, right: string): boolean {
  const others = right[Symbol.iterator]();
  for (const character of left) {
    const other = others.next().value ?? '';
    // The regex also knows pairs such as σ and ς, but in SpiderMonkey none beyond U+FFFF.
    if (character.toLowerCase() !== other.toLowerCase() && !/^(.)\1$/isu.test(character + other))
      return false;
  }
  return true;
}
