// Programs that would break a limit of some engine, if the compiler did not work around it.
import type { Case } from '../case.js';

const listOf = (count: number, item: (i: number) => string): string =>
  Array.from({ length: count }, (_, i) => item(i)).join(', ');
const structureOf = (count: number): string => `{${listOf(count, (i) => `k${i}: ${i}`)}}`;

const LONG_TEXT = 'é😀€a'.repeat(12_000);

export const LARGE: readonly Case[] = [
  {
    name: 'a string of more than 100,000 bytes is whole',
    program: { source: `'${LONG_TEXT}' -> !OUT::write` },
    output: LONG_TEXT,
  },
  {
    name: 'a program has 101,000 strings',
    program: {
      source: `[${listOf(101_000, (i) => `'s${i}'`)}] -> '$(1); $(last); $::length;' -> !OUT::write`,
    },
    output: 's0 s100999 101000',
  },
  {
    name: 'templates take 1,100 parameters',
    program: {
      source: `templates f&{${listOf(1100, (i) => `k${i}:`)}} '$;:$k0;:$k1099; ' ! end f
        1..2 -> f&${structureOf(1100)} -> !OUT::write`,
    },
    optimize: 0,
    output: '1:0:1099 2:0:1099 ',
  },
  {
    name: 'a structure has 3,000 keys',
    program: { source: `${structureOf(3000)} -> '$.k2999; $:[$...] -> $::length;' -> !OUT::write` },
    output: '2999 3000',
  },
  {
    name: 'a library gives a structure of 1,100 keys',
    library: { source: `source wide ${structureOf(1100)} ! end wide` },
    use: async (load) => {
      const [wide] = (await load()).wide();
      return [Object.keys(wide).length, wide.k1099];
    },
    gives: [1100, 1099],
  },
];
