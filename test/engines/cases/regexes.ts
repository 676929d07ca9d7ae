// Patterns that some engine's own regexes get wrong or cannot take. Each program has its output beside it.
import { readdirSync, readFileSync } from 'node:fs';
import type { ProgramCase } from '../case.js';

const FOLDER = new URL('regexes/', import.meta.url);

const ANSWERED = readdirSync(FOLDER)
  .filter((file) => file.endsWith('.tt'))
  .map((file) => ({
    name: `a regex gives the right answer: ${file}`,
    program: { file: `test/engines/cases/regexes/${file}` },
    output: readFileSync(new URL(file.replace(/tt$/, 'out'), FOLDER), 'utf8'),
  }));

export const REGEXES: readonly ProgramCase[] = [
  ...ANSWERED,
  {
    name: 'a regex that is out of reach is named in the error',
    program: {
      source: String.raw`use 'std:text' stand-alone
        'a' -> text/repeat&{times: 20000000} -> \(<'(a|ab)*'> 'yes' ! <> 'no' ! \) -> !OUT::write`,
    },
    error: [/^2:\d+: error: regular expression '\(a\|ab\)\*': it repeats a group too often/],
  },
];
