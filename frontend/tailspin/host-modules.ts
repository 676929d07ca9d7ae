// The modules that are not files.

interface StandardFunction {
  readonly parameters?: readonly string[];
  readonly optional?: readonly string[];
  /** All its values are strings, if it has any. */
  readonly givesText?: true;
}

const functions = (described: Record<string, StandardFunction>): ReadonlyMap<string, StandardFunction> =>
  new Map(Object.entries(described));

export const STANDARD_MODULES = new Map([
  ['std:json', functions({ parse: {}, print: { optional: ['indent'], givesText: true } })],
  [
    'std:files',
    functions({
      read: { givesText: true },
      lines: { givesText: true },
      list: { givesText: true },
      write: { parameters: ['to'], givesText: true },
    }),
  ],
]);

export const isHostModule = (path: string): boolean => /^(js|std):/.test(path);

export const bringsValuesIn = (path: string): boolean => /^(js:|std:(json|csv)$)/.test(path);
