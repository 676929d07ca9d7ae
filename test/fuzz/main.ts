// npm run fuzz -- [MINUTES] [FIRST SEED] examines mutants, and `npm run fuzz:generated` does so for generated programs.
// Prints each distinct finding with its seed and its program, cut down to the lines that it needs.

import { Examiner } from './examiner.ts';
import { generated, mutant, type Mutant } from './mutants.ts';

const programFor = process.argv[2] === 'generated' ? generated : mutant;
const [minutes = 1, firstSeed = 0] = process.argv.slice(3).map(Number);
if (!(minutes > 0) || !Number.isInteger(firstSeed)) {
  console.error('Usage: npm run fuzz -- [MINUTES] [FIRST SEED]');
  process.exit(2);
}

const examiner = new Examiner();
const deadline = Date.now() + minutes * 60_000;

/** The message and the place that threw it, without the numbers that vary between programs. */
const signature = (report: string): string =>
  report
    .split('\n', 2)
    .join('\n')
    .replace(/(0x)?\d[\da-f]*/g, '');

async function shrunk(found: Mutant, report: string): Promise<string> {
  const giveUp = Date.now() + 10_000;
  let lines = found.text.split('\n');
  for (let at = lines.length - 1; at >= 0 && Date.now() < giveUp; at--) {
    const fewer = lines.toSpliced(at, 1);
    const verdict = await examiner.examine({ ...found, text: fewer.join('\n') });
    if (verdict.kind === 'finding' && signature(verdict.report) === signature(report)) lines = fewer;
  }
  return lines.join('\n');
}

const counts = { refused: 0, finished: 0, failed: 0, exhausted: 0, finding: 0 };
const seen = new Set<string>();
let seed = firstSeed;
for (; Date.now() < deadline; seed++) {
  const candidate = programFor(seed);
  const verdict = await examiner.examine(candidate, seed % 8 === 0);
  counts[verdict.kind]++;
  if (verdict.kind !== 'finding') continue;
  if (seen.has(signature(verdict.report))) {
    console.log(`── seed ${seed} gives a finding like an earlier one`);
    continue;
  }
  seen.add(signature(verdict.report));
  console.log(`── seed ${seed}, from ${candidate.path}${candidate.tests ? ', as tests' : ''}`);
  console.log(`${verdict.report}\n\n${await shrunk(candidate, verdict.report)}\n`);
}
examiner.stop();
console.log(`Seeds ${firstSeed} to ${seed - 1}:`, counts, `${seen.size} distinct findings`);
// A search in which nothing ran has shown nothing.
process.exitCode = seen.size > 0 || counts.finished === 0 ? 1 : 0;
