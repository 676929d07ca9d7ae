// Tells a file in Tailspin v0.5 from one in v0 with slips. Mending the former would only give misleading errors.
import type { SourceFile } from '../../../ir/source.js';
import type { Problem } from './problem.js';

interface Sign {
  readonly pattern: RegExp;
  /** How v0 writes it. */
  readonly help: string;
  /** One more for what nobody writes by a slip. */
  readonly weight: 1 | 2;
}

/** Comments of both versions and of other languages, and strings. */
const PROSE = /(?<!\S)--(?![\d$(]).*|\/\/.*|\/\*[^]*?\*\/|'[^']*'/g;

const atStatement = (pattern: RegExp): RegExp =>
  new RegExp(String.raw`\b(?<=(?:^|[;!]|\bdo|\botherwise)[ \t]*)${pattern.source}`, 'gm');

const COMMENT: Sign = { pattern: /(?<!\S)--(?![\d$(])/g, help: 'a comment starts with `//`', weight: 1 };

const SIGNS: readonly Sign[] = [
  {
    pattern: atStatement(
      /[a-zA-Z][\w-]* +(?:auxiliary +)?(?:templates|source|sink|processor|composer)\b(?![-:])/,
    ),
    help: 'the keyword comes first, as in `templates name`',
    weight: 2,
  },
  {
    pattern: atStatement(/[a-zA-Z][\w-]* +is\b(?=\s*(?:[-\d$'[{(<^]|[\w-]+[´#]))/),
    help: 'a definition is written `def name: value;`',
    weight: 1,
  },
  { pattern: /-> *templates(?=\s)/g, help: 'templates without a name are written `\\(… \\)`', weight: 2 },
  { pattern: /-> *if *</g, help: 'a filter is written `\\(<…> $ ! \\)`', weight: 1 },
  { pattern: /@[\w-]*(?:\(.{0,80}?\))? +set\b/g, help: 'a state is set with `@: value;`', weight: 1 },
  { pattern: /<~? *\|/g, help: 'a matcher has no `|` before its first alternative', weight: 1 },
  { pattern: /-> *! *#/g, help: 'values go to the matchers with `-> #`', weight: 1 },
];

const ONLY_IN_V0 = [
  /\bdef +[a-zA-Z][\w-]* *:/g,
  atStatement(/(?:templates|source|sink|processor|composer|data) +[a-zA-Z]/),
  /(?<![$^])@[\w-]*:(?!:)/g,
  /\\\(/g,
  /\bwhen +<(?![^>]{0,40}\|)/g,
];

/** The signs must come to this, and to more for each thing that only v0 has. */
const LEAST_WEIGHT = 2;
const WEIGHT_AGAINST = 3;

/** For a file that does not parse: the one error that it gets, if it looks like v0.5. */
export function laterVersionIn(file: SourceFile): Problem | undefined {
  const code = file.text.replace(PROSE, (prose) => (/^(?:--|')/.exec(prose)?.[0] ?? '').padEnd(prose.length));
  const matchesOf = (sign: Sign): { sign: Sign; start: number; end: number }[] =>
    Array.from(code.matchAll(sign.pattern), ({ index, 0: text }) => ({
      sign,
      start: index,
      end: index + text.length,
    }));
  // Such comments are a habit from many languages, so they count only once.
  const found = [...SIGNS.flatMap(matchesOf), ...matchesOf(COMMENT).slice(0, 1)];
  const weight = found.reduce((sum, { sign }) => sum + sign.weight, 0);
  const against = ONLY_IN_V0.flatMap((pattern) => code.match(pattern) ?? []).length;
  const [first] = found.sort((a, b) => a.start - b.start);
  if (!first || weight < LEAST_WEIGHT + WEIGHT_AGAINST * against) return undefined;
  return {
    code: 'syntax',
    message: 'This file looks like Tailspin v0.5, and this compiler reads v0',
    span: { file, start: first.start, end: first.end },
    help: `In v0, ${first.sign.help}`,
  };
}
