// What an engine's RegExp cannot be trusted with. Sources are as the emitter writes them.

/** The engine of Safari and Bun. To make it give up takes long, so it is known by how it words a syntax error. */
const IS_JAVASCRIPT_CORE = syntaxErrorOf('(').endsWith('missing )');

/** True of WebKit 2.50. Any one of these faults puts an engine under suspicion of all the others. */
const IS_FAULTY_WEBKIT =
  IS_JAVASCRIPT_CORE &&
  !(/(a)\1./uy.test('aaж') && /(?:(?:.){2,}){2,}!/u.test('abcd!efgh!k') && /(?<=\p{L}b*)$/u.test('𐐀'));

const WEBKIT_FAULTS = [
  // A backreference, and so an atomic group.
  /:\\\d/,
  // A group that must come twice or more.
  /\)\{(?![01],)/,
  // A `^` that may be inside a loop.
  /[^[]\^.*\)\{/,
  // A capture that may be inside a lookaround, which keeps it after a failed attempt.
  /\(\?<?[=!].*\((?!\?)/,
];

/** Quadratic time does not matter up to here. */
const SHORT_TEXT = 1000;

/** When a repeated group takes too much memory or time, JavaScriptCore says "no match" where others throw. */
export function mayGiveUpSilently(source: string): boolean {
  return IS_JAVASCRIPT_CORE && /\)\{(?!0,1\})/.test(source);
}

export function mayBeMismatched(source: string): boolean {
  return IS_FAULTY_WEBKIT && WEBKIT_FAULTS.some((construct) => construct.test(source));
}

/**
 * WebKit takes surrogate pairs apart, and SpiderMonkey's backreferences do not ignore their case. In text beyond
 * Latin-1, WebKit also needs quadratic time to give back a run of a set that could hold such pairs.
 * Undefined if the engine can be given any text.
 */
export function troublesomeTexts(source: string): ((text: string) => boolean) | undefined {
  if (!IS_FAULTY_WEBKIT && (!source.includes('(?i:') || /(.)\1/iu.test('𐐀𐐨'))) return undefined;
  const givesBackWideRun = IS_FAULTY_WEBKIT && /(\[\^|\\[pPSDW]|\w{5}\})[^\]]*\]\{\d+,\}[^?]/.test(source);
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
