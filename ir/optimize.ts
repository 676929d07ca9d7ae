// The passes, in order.
import { inferTypes } from './analysis/infer.js';
import type { RepeatedCopy } from './analysis/ownership/repeated-copies.js';
import type { Program, Routine } from './nodes.js';
import { findDefiniteAssignments } from './passes/definite-assignment.js';
import { dropSnapshots } from './passes/drop-snapshots.js';
import { placeSnapshots } from './passes/place-snapshots.js';
import { readFirst } from './passes/read-first.js';
import { spellOutCopies } from './passes/spell-out-copies.js';
import { makeBareArrays } from './passes/bare-arrays.js';
import { chooseByDigest } from './passes/choose-by-digest.js';
import { compareByParts } from './passes/compare-by-parts.js';
import { deforest } from './passes/deforest.js';
import { devirtualize } from './passes/devirtualize.js';
import { dropDecidedTests } from './passes/drop-decided-tests.js';
import { dropChecks } from './passes/drop-checks.js';
import { dropProvedTests } from './passes/drop-proved-tests.js';
import { findSplices } from './passes/find-splices.js';
import { fold } from './passes/fold.js';
import { forward } from './passes/forward.js';
import { sinkSingles } from './passes/sink-singles.js';
import { fuse } from './passes/fuse.js';
import { hoistChecks } from './passes/hoist-checks.js';
import { hoistRows } from './passes/hoist-rows.js';
import { identifyCallers } from './passes/identify-callers.js';
import { inline } from './passes/inline.js';
import { inlineTextTests } from './passes/inline-text-tests.js';
import { measureFirst } from './passes/measure-first.js';
import { outline } from './passes/outline.js';
import { ownRecords } from './passes/own-records.js';
import { promote } from './passes/promote.js';
import { propagate } from './passes/propagate.js';
import { prune } from './passes/prune.js';
import { reuseElements } from './passes/reuse-elements.js';
import { settleAutotypes } from './passes/settle-autotypes.js';
import { specialize } from './passes/specialize.js';
import { splitChains } from './passes/split-chains.js';
import { splitFailures } from './passes/split-failures.js';
import { splitOptionals } from './passes/split-optionals.js';
import { splitSequences } from './passes/split-sequences.js';
import { streamIntoStates } from './passes/stream-into-states.js';
import { splitValues } from './passes/split-values.js';
import { makeTailLoops } from './passes/tail-loops.js';
import { threadFlags } from './passes/thread-flags.js';
import { unrollShortStreams } from './passes/unroll-short-streams.js';
import { unrollRecursion } from './passes/unroll-recursion.js';
import { unwrapRelations } from './passes/unwrap-relations.js';
import { verifyFacts, verifyStructure } from './verify.js';
import { hoistOwnership } from './passes/hoist-ownership.js';
import { settleFlags } from './passes/settle-flags.js';

export interface OptimizeOptions {
  readonly level: 0 | 1 | 2;
  /** Checks the program after every pass. */
  readonly verify: boolean;
  /** Is told of each write that is left to copy an array in a loop. */
  readonly onCopy?: (copy: RepeatedCopy) => void;
}

type Pass = (program: Program) => void;

// A round inlines, infers and simplifies. Each one's sharper types give the next more to do.
const LEAST_ROUNDS = [0, 1, 3] as const;
const MOST_ROUNDS = 5;

/** Leaves the program with exact facts and no dead code, as code generation expects it. */
export function optimize(program: Program, { level, verify, onCopy }: OptimizeOptions): void {
  const run = <Result>(pass: (program: Program) => Result): Result => {
    const result = pass(program);
    if (verify) verifyStructure(program, pass.name);
    return result;
  };
  const analyse = (): void => {
    run(findDefiniteAssignments);
    run(inferAndPrune);
    if (verify) verifyFacts(program);
  };
  const runAll = (...passes: Pass[]): void => passes.forEach((pass) => run(pass));
  const spentOnCopies = new Map<Routine, number>();
  const specializeWithinBudget = (whole: Program): boolean => specialize(whole, spentOnCopies);

  const placeAndReportSnapshots = (whole: Program): void => placeSnapshots(whole, onCopy);

  if (verify) verifyStructure(program, 'lowering');
  analyse();
  run(identifyCallers);
  if (level > 0) runAll(dropSnapshots, settleAutotypes);
  runAll(fold, propagate, dropProvedTests, makeTailLoops);
  for (let round = 1; level > 0; round++) {
    runAll(devirtualize, inline, findDefiniteAssignments, promote, propagate, unwrapRelations);
    analyse();
    runAll(settleAutotypes, dropDecidedTests);
    const hasNewCopies = round < MOST_ROUNDS && run(specializeWithinBudget);
    runAll(fold, propagate, forward, deforest, unrollShortStreams, sinkSingles, makeTailLoops);
    if (level > 1 && round === 2) run(splitFailures);
    if (level > 1 && round <= 2) runAll(compareByParts, splitValues);
    if (!hasNewCopies && round >= LEAST_ROUNDS[level]) break;
  }
  if (level > 0) runAll(chooseByDigest, inlineTextTests, streamIntoStates);
  if (level > 0) runAll(dropSnapshots, spellOutCopies, findSplices, readFirst, measureFirst);
  if (level > 1) runAll(splitOptionals, unrollRecursion, hoistChecks);
  if (level > 1) run(threadFlags);
  analyse();
  if (level > 0) runAll(dropChecks, fuse, placeAndReportSnapshots);
  if (level > 1) runAll(makeBareArrays, ownRecords, hoistOwnership, hoistRows, settleFlags);
  runAll(outline, splitChains, splitSequences);
  if (level > 1) run(reuseElements);
}

function inferAndPrune(program: Program): void {
  prune(program, inferTypes(program));
}
