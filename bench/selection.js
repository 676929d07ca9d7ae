import { parseArgs } from 'node:util';

/** The values of `--only`, and of a benchmark's own options. */
export function commandLine(options = {}) {
  return parseArgs({ options: { only: { type: 'string', default: '' }, ...options } }).values;
}

/** The entries whose names match `--only REGEX` on the command line, or all of them without it. */
export function selected(entries, { only } = commandLine()) {
  const chosen = entries.filter(({ name }) => new RegExp(only).test(name));
  if (chosen.length === 0) {
    console.error(`Nothing matches ${only}. The names are ${entries.map(({ name }) => name).join(', ')}.`);
    process.exit(2);
  }
  return chosen;
}
