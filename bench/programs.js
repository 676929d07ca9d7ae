// Times whole programs beside their JavaScript twins, each from start to exit:
//   node bench/programs.js [--folder programs|untuned] [--only REGEX]
// A program's second line gives the size that it is run with.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { leastTimes, tailspin } from './processes.js';
import { commandLine, selected } from './selection.js';
import { printFailure, printRow, printSummary } from './table.js';

const ROUNDS = 4;

const options = commandLine({ folder: { type: 'string', default: 'programs' } });
const folder = join(import.meta.dirname, options.folder);
const programs = readdirSync(folder)
  .filter((file) => file.endsWith('.tt'))
  .map((file) => ({ name: file.slice(0, -'.tt'.length) }));

function compare(name) {
  const path = join(folder, name);
  const [, size] = /^\/\/ size: (\d+)$/m.exec(readFileSync(`${path}.tt`, 'utf8'));
  const commands = [tailspin('run', `${path}.tt`, size), [process.execPath, `${path}.js`, size]];
  const [ours, twin] = leastTimes(commands, { rounds: ROUNDS });
  if (ours.output !== twin.output) throw new Error(`it printed ${ours.output} and its twin ${twin.output}`);
  return { name, times: [ours.ms, twin.ms], ratio: ours.ms / twin.ms };
}

printRow('program', 'Tailspin ms', 'JS ms', 'over JS');
const results = selected(programs, options).flatMap(({ name }) => {
  try {
    const result = compare(name);
    printRow(name, ...result.times.map(Math.round), result.ratio.toFixed(2));
    return [result];
  } catch (error) {
    printFailure(name, error);
    return [];
  }
});
console.log();
printSummary('Over JavaScript', results, ({ ratio }) => ratio);
