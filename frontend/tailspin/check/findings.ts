// What one exploration of a program shows, by source text.
import { CertainFailures, type Failure } from '../../../ir/analysis/certain-failures.js';
import { findKeyConflicts } from '../../../ir/analysis/key-conflicts.js';
import { runningOrder } from '../../../ir/analysis/running-order.js';
import { SurePath } from '../../../ir/analysis/sure-path.js';
import type { Mark } from '../../../ir/annotations.js';
import { cached } from '../../../ir/cache.js';
import { diverges, type Expr, type Program } from '../../../ir/nodes.js';
import { FAILURE_KEY } from '../../../ir/parse-failure.js';
import { childrenOf } from '../../../ir/traverse.js';
import { membersOf } from '../../../ir/type.js';
import type { Survey } from '../survey.js';
import { Explainer, type Fault } from './explanations.js';
import { Provenance } from './provenance.js';
import type { Verdict } from './verdicts.js';

/** Text that fails whenever it runs with the values that inference has found for it. */
export interface Finding {
  readonly fault: Fault;
  /** The same for this fault in every exploration. */
  readonly place: string;
  /** The nodes that yield nothing because of it. */
  readonly culprits: Expr[];
  /** Every run gets there. */
  readonly isSure: boolean;
  /** Literals show that no run does. */
  isRuledOut: boolean;
  /** As an unknown name does. */
  readonly needsNoValues: boolean;
  /** It fails on what a composer yields for text that does not match. */
  readonly meetsFailedParse: boolean;
}

export const placeOf = ({ code, span }: Fault): string =>
  `${code} ${span.file.path}:${span.start}:${span.end}`;

/** What was explored: the runs of the program, or also code and values that no run may have. */
type Extent =
  | { readonly kind: 'runs' }
  | { readonly kind: 'beyond'; /** Text that these cover is left out. */ readonly earlier?: Findings };

/** Valid until the program is explored again. */
export class Findings {
  /** The nodes that may run for each piece of source text: one for each kind of caller. */
  readonly instances = new Map<Mark, Expr[]>();
  private readonly explainer: Explainer;
  private path: SurePath | undefined;

  constructor(
    readonly program: Program,
    readonly visited: ReadonlySet<Expr>,
    readonly survey: Survey,
    private readonly extent: Extent,
  ) {
    const earlier = extent.kind === 'beyond' ? extent.earlier : undefined;
    for (const expr of visited) {
      if (!expr.marks) continue;
      for (const mark of expr.marks)
        if (!earlier?.instances.has(mark)) cached(this.instances, mark, () => []).push(expr);
    }
    this.explainer = new Explainer(program, new Provenance(program, visited, survey));
  }

  /** After inference has gone on. */
  again(): Findings {
    return new Findings(this.program, this.visited, this.survey, this.extent);
  }

  /**
   * In the order they would happen. Text that fails for only some callers is found at those calls, provided that
   * they cannot avoid it.
   */
  faults(): Finding[] {
    const certain = new CertainFailures(this.program, this.visited, 'have values');
    const failures: Failure[] = [];
    // Literals may show that a value goes round a cycle of types, where its type does not.
    let mayFail = this.survey.typeCycles.length > 0;
    for (const [{ role }, instances] of this.instances) {
      const found = instances.flatMap((instance) => certain.of(instance) ?? []);
      mayFail ||= found.length > 0;
      if (role !== 'routine' && role !== 'result' && found.length === instances.length)
        failures.push(...found);
    }
    if (!mayFail) return [];

    const path = this.extent.kind === 'runs' ? this.surePath : undefined;
    const sure = new Set(path?.failures);
    const order = runningOrder(this.program, this.visited);
    const byPlace = new Map<string, Finding & { time: number }>();
    for (const failure of distinct([...sure, ...failures])) {
      const { check, culprit } = failure;
      const fault = this.explainer.failure(failure);
      const operands = childrenOf(check);
      const finding = cached(byPlace, placeOf(fault), () => ({
        fault,
        place: placeOf(fault),
        culprits: [],
        isSure: sure.has(failure),
        isRuledOut: true,
        needsNoValues: check === culprit && operands.length === 0,
        meetsFailedParse: operands.some(mayBeFailedParse),
        time: order.get(check) ?? 0,
      }));
      finding.isRuledOut &&= [check, ...failure.calls].some((node) => path?.rulesOut(node));
      if (culprit && diverges(check)) finding.culprits.push(culprit);
    }
    // The order of the sure ones is known exactly: it is the one they were found in.
    const turns = [...byPlace.values()].filter(({ isSure }) => isSure);
    return [...byPlace.values()]
      .sort((a, b) => a.time - b.time)
      .map((finding) => (finding.isSure && turns.shift()) || finding);
  }

  /** The certain ones come first. */
  keyConflicts(): Verdict[] {
    const verdicts = findKeyConflicts(this.program, this.visited).map((conflict) => ({
      fault: this.explainer.conflict(conflict),
      isCertain:
        conflict.sharesKey &&
        [conflict.typing, conflict.failing].every((write) => this.surePath.reached.has(write)),
    }));
    return verdicts.sort((a, b) => Number(b.isCertain) - Number(a.isCertain));
  }

  /** A library's exports are there to be called. */
  private get surePath(): SurePath {
    return (this.path ??= new SurePath(this.program, this.visited, [
      ...this.program.entries.map(({ routine }) => routine.body),
      ...[...this.instances].flatMap(([{ role }, instances]) => (role === 'result' ? instances : [])),
    ]));
  }
}

/** The first failure of each check or, for a check that blames its caller, of each call. */
function distinct(failures: readonly Failure[]): Failure[] {
  const firsts = new Map<Expr, Failure>();
  for (const failure of failures) {
    const { check, calls } = failure;
    const blamed =
      check.kind === 'fail' && check.blamesCaller
        ? calls.findLast((call, i) => i === 0 || call.kind === 'send')
        : check;
    if (blamed) cached(firsts, blamed, () => failure);
  }
  return [...firsts.values()];
}

const mayBeFailedParse = ({ type }: Expr): boolean =>
  membersOf(type, 'structure').some(({ shape }) => shape?.includes(FAILURE_KEY));
