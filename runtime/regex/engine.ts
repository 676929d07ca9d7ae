// Chooses between the engine's RegExp and the backtracker, by what the engine can be trusted with.

import { backtracker } from './backtracker.js';
import { ANY } from './characters.js';
import { mayGiveUpSilently, mayBeMismatched, troublesomeTexts } from './quirks.js';

/** `y` matches at `lastIndex`, `g` from there on, and neither only once. */
export type Mode = 'y' | 'g' | '';

/** The emitter's output, ready to run. */
export class Compiled {
  private readonly usual: RegExp;
  private readonly isTroublesome: ((text: string) => boolean) | undefined;
  private slow: RegExp | undefined;

  constructor(
    private readonly source: string,
    private readonly mode: Mode,
    private readonly canBeEmpty: boolean,
  ) {
    this.usual = (!mayBeMismatched(source) && nativeRegExp(source, mode, canBeEmpty)) || this.stepwise();
    this.isTroublesome = troublesomeTexts(source);
  }

  inMode(mode: Mode): Compiled {
    return new Compiled(this.source, mode, this.canBeEmpty);
  }

  /** The fastest RegExp that either is right about `text` or throws. */
  fastest(text: string): RegExp {
    return this.isTroublesome?.(text) ? this.stepwise() : this.usual;
  }

  stepwise(): RegExp {
    return (this.slow ??= new CustomRegExp(this.mode, backtracker(this.source, this.mode === 'y')));
  }
}

function nativeRegExp(emitted: string, mode: Mode, canBeEmpty: boolean): RegExp | undefined {
  // V8 also searches between the halves of a surrogate pair, where it sees no character but may match nothing.
  const source = canBeEmpty && mode !== 'y' ? `(?=${ANY}|$)${emitted}` : emitted;
  try {
    const regExp = mayGiveUpSilently(source)
      ? watchedRegExp(source, mode, canBeEmpty)
      : new RegExp(source, `u${mode}`);
    // Engines compile on first use, and only then find that a pattern is too large.
    regExp.test('');
    return regExp;
  } catch {
    // It is too large, or has `(?i:…)`, which older engines lack.
    return undefined;
  }
}

/** With a last alternative that always matches, no match at all means that the engine gave up. */
export function watchedRegExp(source: string, mode: Mode, canBeEmpty: boolean): RegExp {
  const regExp = new RegExp(`${source}|${mode === 'y' ? '' : '$'}()`, `u${mode}`);
  const watched = new CustomRegExp(mode, (text, offset) => {
    if (offset > text.length) return null;
    regExp.lastIndex = offset;
    const match = regExp.exec(text) ?? gaveUp();
    return match.pop() === undefined ? match : null;
  });
  if (mode === 'y' && !canBeEmpty) {
    // The length alone tells the alternatives apart, which spares matchers and composers the array.
    watched.test = (text) => {
      const offset = (regExp.lastIndex = watched.lastIndex);
      return regExp.test(text) ? (watched.lastIndex = regExp.lastIndex) > offset : gaveUp();
    };
  }
  return watched;
}

function gaveUp(): never {
  throw new RangeError('the engine gave up');
}

/** `test`, `match` and `replace` all go through `exec`. */
class CustomRegExp extends RegExp {
  constructor(
    mode: Mode,
    private readonly find: (text: string, offset: number) => RegExpExecArray | null,
  ) {
    super('', `u${mode}`);
  }

  override exec(text: string): RegExpExecArray | null {
    const match = this.find(text, this.lastIndex);
    this.lastIndex = match ? match.index + match[0].length : 0;
    return match;
  }
}
