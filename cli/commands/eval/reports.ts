// Makes a report about a one-liner speak only of what the user typed.
import { FRAME_FILE } from '../../../driver/one-liner.js';
import type { Position } from '../../../runtime/errors.js';
import type { Report } from '../../../runtime/render.js';

/** The readers' options, as their messages name them. */
const READER_OPTION = /\b(?:options?|such as|and) (separator|skip|decimal|encoding|quote|header|limit)\b/g;

const isTyped = ({ position }: { readonly position?: Position | undefined }): boolean =>
  position?.file !== FRAME_FILE;

export function withoutFrame(report: Report): Report {
  const trimmed = { ...report, notes: report.notes?.filter(isTyped), calls: report.calls?.filter(isTyped) };
  if (isTyped(report)) return trimmed;
  const message = report.message.replace(/^std:\w+\/\w+ failed: /, '');
  return { ...trimmed, message, position: undefined, help: report.help ?? flagsFor(message) };
}

function flagsFor(message: string): string | undefined {
  // Further lines quote the input.
  const [problem = ''] = message.split('\n');
  const flags = new Set(Array.from(problem.matchAll(READER_OPTION), ([, option]) => `--${option}`));
  if (problem.includes('json/items')) flags.add('--items');
  return flags.size > 0 ? `On the command line, use ${[...flags].join(', ')}` : undefined;
}
