// Makes RegExps that are right or throw, whatever the engine lacks.

import { backtracker } from './backtracker.js';

/** `y` matches at `lastIndex`, `g` from there on, and neither only once. */
export type Mode = 'y' | 'g' | '';

/**
 * JavaScriptCore answers "no match" when a repeated group takes it too much memory or time, where others throw. To
 * provoke that takes a second, so it is known by how it words a syntax error.
 */
const GIVES_UP_SILENTLY = syntaxErrorOf('(').endsWith('missing )');

function syntaxErrorOf(source: string): string {
  try {
    return new RegExp(source).source;
  } catch (error) {
    return String(error);
  }
}

/** The engine's own, unless it cannot compile `source`. */
export function fastRegExp(source: string, mode: Mode): RegExp {
  try {
    const regExp = new RegExp(source, `u${mode}`);
    // Engines compile on first use, and only then find that a pattern is too large.
    regExp.test('');
    return GIVES_UP_SILENTLY && source.includes('){') ? watchedRegExp(source, mode) : regExp;
  } catch {
    return sureRegExp(source, mode);
  }
}

export function sureRegExp(source: string, mode: Mode): RegExp {
  return new CustomRegExp(mode, backtracker(source, mode === 'y'));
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
