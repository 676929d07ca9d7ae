// Decides which faults are reported, and which of those are certain. A fault is certain if every run gets to it,
// or if a run may and its code fails on any values. What fails only because other code has is not reported.
import type { Inference } from '../../../ir/analysis/infer.js';
import type { Fault } from './explanations.js';
import type { Finding, Findings } from './findings.js';

export interface Verdict {
  readonly fault: Fault;
  readonly isCertain: boolean;
}

/** Each round explores the program again. After these, the faults that are left are taken all at once. */
const MOST_ROUNDS = 12;

/**
 * Takes the faults in the order they would happen. Once one is taken, its code counts as yielding anything, so
 * its consequences go away, and the code behind it comes into view. Also gives the findings after the last.
 */
export function judge(
  inference: Inference,
  first: Findings,
  failsAlways: (finding: Finding) => boolean,
): { verdicts: Verdict[]; findings: Findings } {
  const verdicts = new Map<string, Verdict>();
  const give = ({ place, fault }: Finding, isCertain: boolean): void =>
    void verdicts.set(place, { fault: isCertain ? fault : inDoubt(fault), isCertain });
  let findings = first;
  let faults = findings.faults();
  for (let round = 1; ; round++) {
    const open = faults.filter(({ place, isRuledOut }) => !isRuledOut && !verdicts.has(place));
    if (open.length === 0) break;
    const taken = round < MOST_ROUNDS ? causesAmong(open, failsAlways) : open;
    const failedParse =
      taken.length === 1 && open.find(({ isSure, meetsFailedParse }) => isSure && meetsFailedParse);
    inference.standInFor(taken.flatMap(({ culprits }) => culprits));
    findings = findings.again();
    faults = findings.faults();
    // Then no run survives the composer, whether its text matches or not.
    const spoilsParse = failedParse && !faults.some(({ place }) => place === failedParse.place);
    for (const finding of taken) give(finding, finding.isSure || spoilsParse || failsAlways(finding));
  }
  // A wrong name is wrong anywhere. Other code that is never run is worth a word only if it could never work.
  for (const finding of faults) {
    if (!verdicts.has(finding.place) && failsAlways(finding)) give(finding, finding.needsNoValues);
  }
  return { verdicts: [...verdicts.values()], findings };
}

const inDoubt = (fault: Fault): Fault => ({
  ...fault,
  message: `${fault.message}. This fails only if a run gets here with such values`,
});

/** Some of the faults, none of which can follow from another. */
function causesAmong(open: readonly Finding[], failsAlways: (finding: Finding) => boolean): Finding[] {
  const evident = open.filter(
    (finding) => finding.needsNoValues || (!finding.isSure && failsAlways(finding)),
  );
  if (evident.length > 0) return evident;
  // Code that may never run comes last, since standing in for it could hide a fault that is sure.
  const at = open.findIndex(({ isSure }) => isSure);
  const next = Math.max(0, open[at]?.meetsFailedParse ? at - 1 : at);
  return open.slice(next, next + 1);
}
