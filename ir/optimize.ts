// The passes, in order.
import { inferTypes } from './analysis/infer.js';
import type { RepeatedCopy } from './analysis/ownership/repeated-copies.js';
import type { Program, Routine } from './nodes.js';
import { devirtualize } from './passes/calls/devirtualize.js';
import { identifyCallers } from './passes/calls/identify-callers.js';
import { inline } from './passes/calls/inline.js';
import { specialize } from './passes/calls/specialize.js';
import { unrollRecursion } from './passes/calls/unroll-recursion.js';
import { dropChecks } from './passes/checks/drop-checks.js';
import { dropDecidedTests } from './passes/checks/drop-decided-tests.js';
import { dropProvedTests } from './passes/checks/drop-proved-tests.js';
import { hoistChecks } from './passes/checks/hoist-checks.js';
import { settleAutotypes } from './passes/checks/settle-autotypes.js';
import { splitFailures } from './passes/checks/split-failures.js';
import { dropSnapshots } from './passes/ownership/drop-snapshots.js';
import { findSplices } from './passes/ownership/find-splices.js';
import { hoistOwnership } from './passes/ownership/hoist-ownership.js';
import { measureFirst } from './passes/ownership/measure-first.js';
import { ownRecords } from './passes/ownership/own-records.js';
import { placeSnapshots } from './passes/ownership/place-snapshots.js';
import { readFirst } from './passes/ownership/read-first.js';
import { spellOutCopies } from './passes/ownership/spell-out-copies.js';
import { findDefiniteAssignments } from './passes/simplifying/definite-assignment.js';
import { fold } from './passes/simplifying/fold.js';
import { promote } from './passes/simplifying/promote.js';
import { propagate } from './passes/simplifying/propagate.js';
import { prune } from './passes/simplifying/prune.js';
import { settleFlags } from './passes/simplifying/settle-flags.js';
import { makeTailLoops } from './passes/simplifying/tail-loops.js';
import { threadFlags } from './passes/simplifying/thread-flags.js';
import { outline } from './passes/size/outline.js';
import { splitChains } from './passes/size/split-chains.js';
import { splitSequences } from './passes/size/split-sequences.js';
import { deforest } from './passes/streams/deforest.js';
import { forward } from './passes/streams/forward.js';
import { fuse } from './passes/streams/fuse.js';
import { sinkSingles } from './passes/streams/sink-singles.js';
import { streamIntoStates } from './passes/streams/stream-into-states.js';
import { unrollShortStreams } from './passes/streams/unroll-short-streams.js';
import { unwrapRelations } from './passes/streams/unwrap-relations.js';
import { makeBareArrays } from './passes/values/bare-arrays.js';
import { chooseByDigest } from './passes/values/choose-by-digest.js';
import { compareByParts } from './passes/values/compare-by-parts.js';
import { hoistRows } from './passes/values/hoist-rows.js';
import { inlineTextTests } from './passes/values/inline-text-tests.js';
import { reuseElements } from './passes/values/reuse-elements.js';
import { splitOptionals } from './passes/values/split-optionals.js';
import { splitValues } from './passes/values/split-values.js';
import { verifyFacts, verifyStructure } from './verify.js';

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
