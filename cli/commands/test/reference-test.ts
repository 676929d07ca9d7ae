// `tailspin --test`: the reference interpreter's report and exit codes, to the byte.

import type { FailedAssertion } from '../../../runtime/index.js';
import { STDOUT, writeAll } from '../../system/descriptors.js';
import { CommandError, ExitCode } from '../../system/failure.js';
import type { Performer } from '../../threads/performer.js';
import { prepare, type ModuleRequest } from '../../modules/prepare.js';

export interface ReferenceTestCommand extends ModuleRequest {
  readonly command: 'reference-test';
}

export async function referenceTest(command: ReferenceTestCommand, performer: Performer): Promise<number> {
  const execution = await prepare('tests', command, performer);
  const { outcomes } = await performer.perform({
    kind: 'test',
    ...execution,
    options: { stopAtError: true },
  });
  let report = '';
  for (const { name, failures, error } of outcomes) {
    if (error) throw new CommandError({ kind: 'fault', reports: [error] });
    if (failures.length > 0) report += `${name} failed:\n`;
    for (const failure of failures) report += `assertion that ${failure.description} ${verdict(failure)}\n`;
  }
  writeAll(STDOUT, report || 'Pass');
  // Even with failed assertions.
  return ExitCode.success;
}

function verdict({ problem, actual }: FailedAssertion): string {
  switch (problem) {
    case 'mismatch':
      return `failed with value ${actual}`;
    case 'noValue':
      return 'did not get any value.';
    case 'severalValues':
      return `got too many values: ${actual}`;
  }
}
