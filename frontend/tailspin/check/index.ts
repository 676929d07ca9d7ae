// Finds the faults that can be proven without running the program.
import { Inference } from '../../../ir/analysis/infer.js';
import type { Mark } from '../../../ir/annotations.js';
import { cached } from '../../../ir/cache.js';
import type { Expr, Program, Routine } from '../../../ir/nodes.js';
import type { Operation } from '../../../ir/operations/index.js';
import { findDefiniteAssignments } from '../../../ir/passes/simplifying/definite-assignment.js';
import type { SourceFile } from '../../../ir/source.js';
import { walkProgram } from '../../../ir/traverse.js';
import type { Diagnostics } from '../../diagnostic.js';
import type { AnalysisOptions } from '../../front-end.js';
import { Survey, type Declaration } from '../survey.js';
import type { Arm } from '../syntax.js';
import { warnOfDeadArms, warnOfMissingSymbols } from './arms.js';
import { possibleCycle, type Fault } from './explanations.js';
import { Findings, placeOf, type Finding } from './findings.js';
import { warnOfHeldInput } from './held-input.js';
import { judge, type Verdict } from './verdicts.js';

/**
 * `lower` makes the program anew for each survey. `observe` sees the findings for the code that runs, and then
 * those for the code that nothing calls.
 */
export function analyse(
  lower: (survey: Survey) => Program,
  survey: Survey,
  options: AnalysisOptions,
  diagnostics: Diagnostics,
  observe?: (findings: Findings) => void,
): void {
  const { severity, lints } = options;
  const program = lower(survey);
  let isClean = !diagnostics.hasErrors;
  const reported = new Set<string>();
  const report = ({ fault, isCertain }: Verdict): void => {
    const { code, message, span, isReported } = fault;
    isClean &&= !isCertain;
    if (isReported || reported.has(placeOf(fault))) return;
    reported.add(placeOf(fault));
    if (isCertain) diagnostics.report(severity, code, message, span, fault);
    else if (lints) diagnostics.warning(code, message, span, fault);
  };

  let hopeless: ReadonlySet<string> | undefined;
  const failsAlways = ({ fault, place }: Finding): boolean =>
    fault.isReported ?? (!fault.mayBeMeant && (hopeless ??= hopelessPlaces(lower)).has(place));

  // Nothing is removed or inlined, so every fact still belongs to some source text.
  const { inference, visited } = explorer(program);
  const examine = (fresh: Findings): Findings => {
    observe?.(fresh);
    const { verdicts, findings } = judge(inference, fresh, failsAlways);
    [...verdicts, ...findings.keyConflicts()].forEach(report);
    return findings;
  };

  // Where a fault lies, and whether a run gets there, may depend on each value of a packed literal.
  const needsValues = (findings: Findings): boolean =>
    survey.hasPackedLiterals && (findings.faults().length > 0 || findings.keyConflicts().length > 0);
  const startOver = (): void => analyse(lower, new Survey(), options, diagnostics, observe);

  inference.run();
  const first = new Findings(program, visited, survey, { kind: 'runs' });
  if (needsValues(first)) return startOver();
  const running = examine(first);
  if (isClean) for (const name of survey.typeCycles) report({ fault: possibleCycle(name), isCertain: false });
  if (lints) lint(program.start.file, survey, isClean ? running : undefined, diagnostics);
  for (const fault of badRegexes(program, options)) report({ fault, isCertain: true });
  const isReached = ({ name, kind }: Declaration): boolean =>
    kind !== 'routine' || running.instances.has(survey.markOf(name.span, 'routine'));
  if ([...survey.declarations.values()].every(isReached)) return;
  inference.open(uncalled(program, visited));
  const beyond = new Findings(program, visited, survey, { kind: 'beyond', earlier: running });
  if (needsValues(beyond)) return startOver();
  examine(beyond);
}

function explorer(program: Program): { inference: Inference; visited: ReadonlySet<Expr> } {
  findDefiniteAssignments(program);
  const visited = new Set<Expr>();
  return { inference: new Inference(program, visited), visited };
}

/** Of the faults that remain when names may hold anything. */
function hopelessPlaces(lower: (survey: Survey) => Program): Set<string> {
  const survey = new Survey();
  const program = lower(survey);
  const { inference, visited } = explorer(program);
  inference.generalize(uncalled(program, visited));
  const { verdicts } = judge(
    inference,
    new Findings(program, visited, survey, { kind: 'beyond' }),
    () => false,
  );
  return new Set(verdicts.map(({ fault }) => placeOf(fault)));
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
