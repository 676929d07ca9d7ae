import { StreamLanguage, type Language } from '@codemirror/language';
import type { ListingForm } from '../workers/compiler.worker.js';

/** A language with no token that spans lines. The first pattern to match wins. */
function languageOf(tokens: readonly (readonly [pattern: RegExp, style: string])[]): Language {
  return StreamLanguage.define({
    token(stream) {
      const token = tokens.find(([pattern]) => stream.match(pattern));
      if (!token) stream.next();
      return token?.[1] ?? 'punctuation';
    },
  });
}

const QUOTED = /^"(?:[^"\\]|\\.)*"/;

export const LISTING_LANGUAGES: Record<ListingForm, Language> = {
  ir: languageOf([
    [/^-?\d+(?:\.\d+)?(?:e[+-]\d+)?(?:"[^"]*")?/, 'number'],
    [/^(?:integer|float|numeral|string)\b(?:"[^"]*")?/, 'typeName'],
    [QUOTED, 'string'],
    [/^'(?:[^']|'')*'/, 'propertyName'],
    [
      /^(?:shape|class|entry|routine|let|var|if|else|each|in|loop|from|repeat|call|fail)\b(?![.(])/,
      'keyword',
    ],
    [/^[a-zA-Z][\w.#]*(?=[(<])/, 'variableName.function'],
    [/^[$@][\w.]*/, 'variableName.special'],
    [/^[a-zA-Z][\w.#]*/, 'variableName'],
  ]),
  wat: languageOf([
    [/^;;.*/, 'comment'],
    [QUOTED, 'string'],
    [/^\$(?:"[^"]*"|[^\s()]+)/, 'variableName.special'],
    [/^-?\d[\w.]*(?:(?<=e)[+-]\d+)?/, 'number'],
    [/^\w+\.\w+/, 'variableName.function'],
    [/^(?:[if]\d+|\w*ref|null|mut|eq|extern|none)\b/, 'typeName'],
    [/^\w+/, 'keyword'],
  ]),
};
