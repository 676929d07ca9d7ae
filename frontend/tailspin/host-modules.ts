// The modules that are not files.

export const STANDARD_MODULE_PATHS = [
  'std:array',
  'std:collections',
  'std:csv',
  'std:files',
  'std:json',
  'std:math',
  'std:text',
  'std:time',
] as const;

export type StandardModulePath = (typeof STANDARD_MODULE_PATHS)[number];

export const isStandardModule = (path: string): path is StandardModulePath =>
  STANDARD_MODULE_PATHS.some((standard) => standard === path);

export const isHostModule = (path: string): boolean => /^(js|std):/.test(path);

export const bringsValuesIn = (path: string): boolean => /^(js:|std:(json|csv)$)/.test(path);
