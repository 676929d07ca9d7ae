import type { Case } from '../case.js';
import { FAILURES } from './failures.js';
import { LARGE } from './large.js';
import { LIBRARIES } from './libraries.js';
import { PROGRAMS } from './programs.js';
import { REGEXES } from './regexes.js';
import { RELEASED } from './released.js';

export const CASES: readonly Case[] = [
  ...PROGRAMS,
  ...REGEXES,
  ...FAILURES,
  ...LIBRARIES,
  ...LARGE,
  ...RELEASED,
];
