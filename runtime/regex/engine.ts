// Chooses between the engine's RegExp and the backtracker, by what the engine can be trusted with.

import { backtracker } from './backtracker.js';

/** `y` matches at `lastIndex`, `g` from there on, and neither only once. */
export type Mode = 'y' | 'g' | '';

/**
 * JavaScriptCore answers "no match" when a repeated group takes it too much memory or time, where others throw. To
 * provoke that takes long, so the engine is known by how it words a syntax error.
 */
const GIVES_UP_SILENTLY = syntaxErrorOf('(').endsWith('missing )');

/** Some of its versions also miss matches in texts with surrogate pairs, and with the constructs below. */
const MISSES_MATCHES =
  GIVES_UP_SILENTLY &&
  !(/(a)\1./uy.test('aaж') && /(?:(?:.){2,}){2,}!/u.test('abcd!efgh!k') && /(?<=\p{L}b*)$/u.test('𐐀'));

/** A backreference, a group that must come twice or more, and a `^` that may be inside a loop. */
const MISMATCHED = /:\\\d|\)\{(?![01],)|[^[]\^.*\)\{/;

/** The emitter's output, ready to run. */
export class Compiled {
  private readonly native: RegExp | undefined;
  private slow: RegExp | undefined;
  /** A composer asks about one long text many times. */
  private lastText = '';
  private hasPairs = false;

  constructor(
    readonly source: string,
    private readonly mode: Mode,
  ) {
    this.native = nativeRegExp(source, mode);
  }

  /** The fastest RegExp that is right about `text`, or throws. */
  fastest(text: string): RegExp {
    if (MISSES_MATCHES && text !== this.lastText) {
      this.lastText = text;
      this.hasPairs = /[\ud800-\udfff]/.test(text);
    }
    return this.native && !this.hasPairs ? this.native : this.stepwise();
  }

  stepwise(): RegExp {
    return (this.slow ??= new CustomRegExp(this.mode, backtracker(this.source, this.mode === 'y')));
  }
}

function nativeRegExp(source: string, mode: Mode): RegExp | undefined {
  if (MISSES_MATCHES && MISMATCHED.test(source)) return undefined;
  try {
    const regExp =
      GIVES_UP_SILENTLY && source.includes('){')
        ? watchedRegExp(source, mode)
        : new RegExp(source, `u${mode}`);
    // Engines compile on first use, and only then find that a pattern is too large.
    regExp.test('');
    return regExp;
  } catch {
    // Older engines also lack `(?i:…)`.
    return undefined;
  }
}

/** With a last alternative that always matches, no match at all means that the engine gave up. */
export function watchedRegExp(source: string, mode: Mode): RegExp {
  const regExp = new RegExp(`${source}|${mode === 'y' ? '' : '$'}()`, `u${mode}`);
  return new CustomRegExp(mode, (text, offset) => {
    if (offset > text.length) return null;
    regExp.lastIndex = offset;
    const match = regExp.exec(text);
    if (!match) throw new RangeError('the engine gave up');
    return match.pop() === undefined ? match : null;
  });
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

function syntaxErrorOf(source: string): string {
  try {
    return new RegExp(source).source;
  } catch (error) {
    return String(error);
  }
}
