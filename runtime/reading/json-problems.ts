// Names the cause of a fault in JSON, since what was expected seldom tells it.

const CAUSES: readonly (readonly [found: RegExp, cause: string])[] = [
  [/^(\/[/*]|#)/, 'JSON allows no comment'],
  [/^(NaN|[+-]?Inf(inity)?)\b/i, 'JSON has no NaN or Infinity'],
  [/^(True|False|None|TRUE|FALSE|NULL|undefined)\b/, 'JSON has only true, false and null, in lower case'],
  [/^['‘’“”]/, 'JSON has only straight double quotes, not single or curly ones'],
  [/^\ufeff/, 'there is a byte-order mark in the middle'],
  [/^[^\S\n\r]/u, 'only a plain space or a tab may part values, not a non-breaking or other special space'],
  [/^\ufffd/, 'this is not valid UTF-8'],
];

/** `before` is the record up to the fault, and `found` the start of the rest of the line. */
export function jsonProblem(expected: string, before: string, found: string): string {
  const cause = causeOf(before, found);
  return cause
    ? `${expected}: ${cause}`
    : `${expected}, but ${found ? `found ${quoted(found)}` : 'the text ends'}`;
}

function causeOf(before: string, found: string): string | undefined {
  const previous = before.trimEnd().at(-1);
  if (previous === ',' && /^[\]}]/.test(found)) return 'JSON allows no trailing comma';
  if (/(^|[^\d.])0$/.test(before) && /^\d/.test(found)) return 'a number cannot have a leading zero';
  return CAUSES.find(([pattern]) => pattern.test(found))?.[1];
}

function quoted(text: string): string {
  const [word = ''] = /^(\w+|.)/su.exec(text) ?? [];
  return JSON.stringify(word);
}
