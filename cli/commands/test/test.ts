import type { FileGrants } from '../../../stdlib/files/index.js';
import { STDOUT, writeAll } from '../../system/descriptors.js';
import { ExitCode, failureOf, faultError } from '../../system/failure.js';
import type { Performer } from '../../threads/performer.js';
import { prepare, type ModuleSettings } from '../../modules/prepare.js';
import { wantsColour } from '../../system/terminal.js';
import { findTestFiles } from '../../modules/source-files.js';
import { TestReport } from './report.js';

export interface TestCommand {
  readonly command: 'test';
  readonly paths: readonly string[];
  readonly filter: string | undefined;
  readonly settings: ModuleSettings;
  readonly grants: FileGrants;
}

export async function test(
  { paths, filter, settings, grants }: TestCommand,
  performer: Performer,
): Promise<number> {
  const report = new TestReport((text) => writeAll(STDOUT, text), wantsColour(STDOUT));
  for (const file of findTestFiles(paths)) {
    try {
      const execution = await prepare('tests', { file, args: [], settings, grants }, performer);
      report.addRun(file, await performer.perform({ kind: 'test', ...execution, options: { filter } }));
    } catch (error) {
      const failure = failureOf(error);
      if (failure.kind !== 'fault') throw error;
      report.addBrokenFile(file, failure.reports);
    }
  }
  // A mistyped path or filter must not look like success.
  if (report.isEmpty)
    throw faultError(filter === undefined ? 'no tests found' : `no test's name contains '${filter}'`);
  report.summarize();
  return report.allPassed ? ExitCode.success : ExitCode.fault;
}
