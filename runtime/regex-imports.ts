import { RegexUse, type HostImports, type Site } from './abi.js';
import { compileRegex, matchEnd, matchesWhole, RegexError, type JavaRegex } from './regex/index.js';

export type RegexImports = Pick<HostImports<JavaRegex>, 'regex' | 'regex_matches' | 'regex_match_end'>;

/** Patterns can be interpolated, so a program may make any number of them. */
const CACHE_CAPACITY = 512;

export function createRegexImports(fail: HostImports['fail']): RegexImports {
  const compilers = {
    [RegexUse.matcher]: cachedCompiler('matcher'),
    [RegexUse.composer]: cachedCompiler('composer'),
    [RegexUse.search]: cachedCompiler('search'),
    [RegexUse.groups]: cachedCompiler('groups'),
  };
  return {
    regex: (site, pattern, use) => {
      try {
        return compilers[use](pattern, site);
      } catch (error) {
        if (!(error instanceof RegexError)) throw error;
        return fail(site, error.message, null, null);
      }
    },
    regex_matches: (regex, text) => (matchesWhole(regex, text) ? 1 : 0),
    regex_match_end: matchEnd,
  };
}

function cachedCompiler(use: keyof typeof RegexUse): (pattern: string, site: Site) => JavaRegex {
  const cache = new Map<string, JavaRegex>();
  return (pattern, site) => {
    let regex = cache.get(pattern);
    if (regex === undefined) {
      regex = compileRegex(pattern, use, site);
      // Starting over costs a busy pattern one more translation, and spares every hit the bookkeeping.
      if (cache.size === CACHE_CAPACITY) cache.clear();
      cache.set(pattern, regex);
    }
    return regex.site === site ? regex : { ...regex, site };
  };
}
