import type { SourceFile } from '../../../ir/source.js';
import type { Diagnostics } from '../../diagnostic.js';
import type { File } from '../syntax.js';
import { attempt, Fault } from './attempt.js';
import { Draft } from './draft.js';
import { laterVersionIn } from './later-version.js';
import { Refusal, type Problem } from './problem.js';
import { recover } from './recovery/recover.js';
import { checkTree, tooDeep } from './size.js';
import { Builder } from './tree/builder.js';
import { buildFile } from './tree/modules.js';

/**
 * The syntax tree of all that can be read. Where errors are reported, it has their likely fixes applied and
 * lacks the statements that have none. Past a limit, or for another version of the language, it is empty.
 */
export function parse(file: SourceFile, diagnostics: Diagnostics): File {
  const problems: Problem[] = [];
  const draft = new Draft(file);
  let tree: File = {
    uses: [],
    includes: [],
    statements: [],
    keys: new Set(),
    span: { file, start: 0, end: file.text.length },
  };
  try {
    const first = attempt(draft);
    const laterVersion = first instanceof Fault && laterVersionIn(file);
    if (laterVersion) throw new Refusal(laterVersion);
    const read = first instanceof Fault ? recover(first, problems) : { draft, tree: first };
    checkTree(read.draft, read.tree);
    tree = buildFile(new Builder(read.draft, problems, diagnostics), read.tree);
  } catch (error) {
    // Brackets are counted before parsing, so only thousands of nested definitions overflow the stack.
    const refusal = error instanceof RangeError ? tooDeep(draft, { start: 0, end: 0 }) : error;
    if (!(refusal instanceof Refusal)) throw error;
    problems.push(refusal.problem);
  }
  for (const { code, message, span, ...advice } of problems.sort((a, b) => a.span.start - b.span.start)) {
    diagnostics.error(code, message, span, advice);
  }
  return tree;
}
