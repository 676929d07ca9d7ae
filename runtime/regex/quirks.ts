// What JavaScriptCore, the engine of Safari and Bun, cannot be trusted with. Sources are as the emitter writes them.

/** To make it give up takes long, so it is known by how it words a syntax error. */
const IS_JAVASCRIPT_CORE = syntaxErrorOf('(').endsWith('missing )');

/** True of WebKit 2.50. Any one of these faults puts an engine under suspicion of all the others. */
const IS_FAULTY =
  IS_JAVASCRIPT_CORE &&
  !(/(a)\1./uy.test('aaж') && /(?:(?:.){2,}){2,}!/u.test('abcd!efgh!k') && /(?<=\p{L}b*)$/u.test('𐐀'));

/** Quadratic time does not matter up to here. */
const SHORT_TEXT = 1000;

/** When a repeated group takes too much memory or time, it answers "no match" where other engines throw. */
export function mayGiveUpSilently(source: string): boolean {
  return IS_JAVASCRIPT_CORE && /\)\{(?!0,1\})/.test(source);
}

/** It misses matches of backreferences, of groups that must come twice or more, and of a `^` inside a loop. */
export function mayMissMatches(source: string): boolean {
  return IS_FAULTY && /:\\\d|\)\{(?![01],)|[^[]\^.*\)\{/.test(source);
}

/**
 * It takes surrogate pairs apart. And in text beyond Latin-1, it needs quadratic time to give back a run of a set
 * that could hold such pairs. Undefined for an engine that can be given any text.
 */
export function troublesomeTexts(source: string): ((text: string) => boolean) | undefined {
  if (!IS_FAULTY) return undefined;
  const givesBackWideRun = /(\[\^|\\[pPSDW]|\w{5}\})[^\]]*\]\{\d+,\}[^?]/.test(source);
  // A composer asks about one long text many times.
  let [last, isTroublesome] = ['', false];
  return (text) => {
    if (text !== last) {
      last = text;
      isTroublesome = (
        givesBackWideRun && text.length > SHORT_TEXT ? /[\u0100-\uffff]/ : /[\ud800-\udfff]/
      ).test(text);
    }
    return isTroublesome;
  };
}

function syntaxErrorOf(source: string): string {
  try {
    return new RegExp(source).source;
  } catch (error) {
    return String(error);
  }
}
