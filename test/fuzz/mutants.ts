// Our own programs, changed at random. A seed stands for one mutant for as long as the programs stay the same.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { generateProgram } from '../generated-programs/program.ts';
import { Random } from '../generated-programs/random.ts';

export interface Mutant {
  /** The program that it was made from, whose includes and modules it can still reach. */
  readonly path: string;
  readonly text: string;
  readonly stdin: string;
  readonly tests: boolean;
}

const ROOT = join(import.meta.dirname, '../..');

const ORIGINALS: Mutant[] = ['test/programs', 'examples']
  .flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' }).map((name) =>
      join(ROOT, folder, name),
    ),
  )
  .filter((path) => path.endsWith('.tt'))
  .sort()
  .map((path) => {
    const source = readFileSync(path, 'utf8');
    return {
      path,
      text: source.replace(/^\s*\/\/.*\n/gm, ''),
      stdin: [...source.matchAll(/^\/\/< ?(.*\n)/gm)].map(([, line]) => line).join(''),
      tests: /^test '/m.test(source),
    };
  });

/** Pieces of one kind can often stand in for each other, so a mutant made that way tends to parse. */
const KINDS = [
  /(?<![\w"#])\d+(?:\.\d+(?:e-?\d+)?)?(?:"[^"\n]*")?|'[^'$§\n]*'|\$@?(?![\w.(:;#@])/g,
  /(?<![\w'])(?:\[[^[\]'\n]*\]|\{[^{}'\n]*\}|\d+(?![\w"])|\$[\w@]+(?![\w.(:;]))/g,
  /"[^"\n]*"/g,
  / (?:[-+*/]|~\/|mod) /g,
  /(?<=\$)[a-z]\w*/g,
  /::\w+/g,
  /\b[a-z]\w*(?=:[^:])|'[^'\n]*'(?=:[^:])|(?<=[\w$@]\.)(?:[a-z]\w*|'[^'\n]*')/g,
  /<[^<>\n]*>/g,
  /(?<=[\w$@])\([^()\n]*\)/g,
  /-> (?:\$[^-!;\n'()[\]{},]*|\\\([^\\\n]*\\\) |\.\.=\w+(?:&\{.*?\})? |\.\.=collect .*? by \{.*?\} |\[[^[\]\n]*\] |\{[^{}\n]*\} )(?=->)|\.\.\. /g,
  /(?:\.\.\||\|\.\.)?(?<![$^])@(?=\w*:)/g,
  /^ *(?!templates|source|sink|operator|end)\S.*(?:[;!#]|-> ![\w:]+)\n/gm,
  /\b(?:INT|FLOAT|NUM)\b/g,
  /\b(?:OUT|ERR)(?=::)/g,
  /\bjson#\w+/g,
];
const TOKEN = /\w+|->|\.\.\.?|::|\S/g;
const LINE = /.*\n/g;

const EXTREMES = [
  '0',
  '-1',
  '9223372036854775807',
  '-9223372036854775807',
  '2147483648',
  '1073741824',
  '0.0',
  '-0.0',
  '0.5',
  '2.0',
  '1.5"m"',
  '1.7e308',
  '5.0e-324',
  '9007199254740993',
  '9223372036854775808.0',
  'json#null',
  "{'a b': 1.5}",
  '[1, 2.5]',
  "''",
  '[]',
  '{}',
  '{||}',
  '[x 80 x]',
  '(k: 1)',
  'k´1',
  '1"1"',
  '0:[]',
  '1..0',
];
const CHARACTERS = [...'\'"`´§$@#!;:,.<>()[]{}|\\/~^&*?=_-+ \n\t\u00a00x’é🙂'];

const POOLS = new Map(
  [...KINDS, TOKEN, LINE].map((kind) => [kind, ORIGINALS.flatMap(({ text }) => text.match(kind) ?? [])]),
);

export function mutant(seed: number): Mutant {
  const random = new Random(seed);
  const original = random.pick(ORIGINALS);
  let { text } = original;
  do text = mutated(random, text);
  while (random.chance(0.4));
  return { ...original, text, tests: original.tests && random.chance(0.7) };
}

/** A generated program, in the same form. */
export const generated = (seed: number): Mutant => ({
  path: '/main.tt',
  text: generateProgram(seed),
  stdin: '',
  tests: false,
});

function mutated(random: Random, text: string): string {
  const change = (kind: RegExp, make: (piece: string) => string): string => {
    const matches = [...text.matchAll(kind)];
    if (matches.length === 0) return text;
    const { 0: piece, index } = random.pick(matches);
    return text.slice(0, index) + make(piece) + text.slice(index + piece.length);
  };
  const another = (kind: RegExp): string =>
    random.pick((random.chance(0.5) && text.match(kind)) || POOLS.get(kind)!);
  const varied = (kind: RegExp, other: () => string): string =>
    change(kind, (piece) => random.pick(['', piece + piece, other(), other() + piece]));

  const kind = random.pick(KINDS.filter((candidate) => text.match(candidate)).concat(KINDS[0]));
  return random.weighted(
    [12, () => change(kind, () => another(kind))],
    [3, () => change(KINDS[0], () => random.pick(EXTREMES))],
    [2, () => change(/-> /g, (arrow) => another(KINDS[9]) + arrow)],
    [2, () => varied(LINE, () => another(LINE))],
    [1, () => text + random.pick(ORIGINALS).text],
    [2, () => varied(TOKEN, () => `${another(TOKEN)} `)],
    [2, () => varied(/[^]/gu, () => random.pick(CHARACTERS))],
    [1, () => change(/(?<=\S) .*/g, () => '')],
  );
}
