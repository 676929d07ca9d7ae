// Finds the faults that can be proven without running the program.
import { Inference } from '../../../ir/analysis/infer.js';
import type { Mark } from '../../../ir/annotations.js';
import { cached } from '../../../ir/cache.js';
import type { Expr, Program, Routine } from '../../../ir/nodes.js';
import type { Operation } from '../../../ir/operations/index.js';
import { findDefiniteAssignments } from '../../../ir/passes/definite-assignment.js';
import type { SourceFile } from '../../../ir/source.js';
import { walkProgram } from '../../../ir/traverse.js';
import type { Diagnostics } from '../../diagnostic.js';
import type { AnalysisOptions } from '../../front-end.js';
import type { Declaration, Survey } from '../survey.js';
import type { Arm } from '../syntax.js';
import { warnOfDeadArms, warnOfMissingSymbols } from './arms.js';
import type { Fault } from './explanations.js';
import { Findings } from './findings.js';
import { warnOfHeldInput } from './held-input.js';

/** `observe` sees the findings for the code that runs, and then those for the code that nothing calls. */
export function analyse(
  program: Program,
  survey: Survey,
  options: AnalysisOptions,
  diagnostics: Diagnostics,
  observe?: (findings: Findings) => void,
): void {
  const { severity, lints } = options;
  let isClean = !diagnostics.hasErrors;
  const reported = new Set<string>();
  const report = ({ code, message, span, ...advice }: Fault, isCertain = true): void => {
    const place = `${code} ${span.file.path}:${span.start}:${span.end}`;
    if (!reported.has(place))
      diagnostics.report(isCertain ? severity : 'warning', code, message, span, advice);
    reported.add(place);
    isClean &&= !isCertain;
  };
  const examine = (findings: Findings): Findings => {
    const faults = findings.faults();
    // Code that fails yields and stores nothing, so values go missing after any other fault.
    for (const fault of faults) if (fault.code !== 'value-count') report(fault);
    for (const fault of isClean ? faults : []) report(fault);
    for (const { isCertain, ...fault } of findings.keyConflicts()) report(fault, isCertain);
    observe?.(findings);
    return findings;
  };

  // Nothing is removed or inlined, so every fact still belongs to some source text.
  findDefiniteAssignments(program);
  const visited = new Set<Expr>();
  const inference = new Inference(program, visited);
  inference.run();
  const running = examine(new Findings(program, visited, survey));
  if (lints) lint(program.start.file, survey, isClean ? running : undefined, diagnostics);
  badRegexes(program, options).forEach((fault) => report(fault));
  const isReached = ({ name, kind }: Declaration): boolean =>
    kind !== 'routine' || running.instances.has(survey.markOf(name.span, 'routine'));
  if ([...survey.declarations.values()].every(isReached)) return;
  inference.open(uncalled(program, visited));
  examine(new Findings(program, visited, survey, running));
}

/** The routines of which no copy has been reached so far, those that nothing mentions first. */
function* uncalled(program: Program, visited: ReadonlySet<Expr>): Generator<Routine, void> {
  const copies = new Map<Mark, Routine[]>();
  const mentioned = new Set<Routine>();
  walkProgram(program, (node) => {
    if (node.kind === 'call') mentioned.add(node.routine);
    for (const routine of node.kind === 'scope' ? node.routines : []) {
      const mark = routine.body.marks?.find(({ role }) => role === 'routine');
      if (mark) cached(copies, mark, () => []).push(routine);
    }
  });
  for (const isMentioned of [false, true]) {
    for (const routines of copies.values()) {
      const [first] = routines;
      const isReached = routines.some(({ body }) => visited.has(body));
      if (first && mentioned.has(first) === isMentioned && !isReached) yield first;
    }
  }
}

const REGEX_USES = new Map<Operation['name'], Parameters<AnalysisOptions['regexProblem']>[1]>([
  ['regexMatches', 'matcher'],
  ['regexMatchEnd', 'composer'],
  ['searchRegex', 'search'],
  ['groupsRegex', 'search'],
]);

function badRegexes(program: Program, { regexProblem }: AnalysisOptions): Fault[] {
  const faults: Fault[] = [];
  walkProgram(program, (node) => {
    const use = node.kind === 'operation' && REGEX_USES.get(node.operation.name);
    if (!use) return;
    const [pattern] = node.operands;
    if (pattern?.kind !== 'constant' || pattern.constant.kind !== 'string') return;
    const problem = regexProblem(pattern.constant.value, use);
    if (problem !== undefined) faults.push({ code: 'bad-regex', message: `Bad ${problem}`, span: node.span });
  });
  return faults;
}

/** After a fault the types say too little, and so there are no findings to go by. */
function lint(
  file: SourceFile,
  survey: Survey,
  findings: Findings | undefined,
  diagnostics: Diagnostics,
): void {
  // What only tests call is a library, whose real callers may pass other types.
  const isProgram = findings?.program.entries.length === 1;
  const testsOf = ({ matcher }: Arm): readonly Expr[] =>
    (isProgram && findings.instances.get(survey.markOf(matcher.span, 'arm'))) || [];
  for (const [body, context] of survey.matchers) {
    if (body.arms[0]?.span.file !== file) continue;
    warnOfDeadArms(body, testsOf, diagnostics);
    warnOfMissingSymbols(body, context, diagnostics);
  }
  if (findings) warnOfHeldInput(file, findings, diagnostics);
  const used = new Set([...survey.uses.values()].flatMap((definitions) => [...definitions]));
  for (const { name, isLocal } of survey.declarations.values()) {
    if (isLocal && name.span.file === file && !used.has(name.span))
      diagnostics.warning('unused', `${name.text} is never used`, name.span);
  }
}
