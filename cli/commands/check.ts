import type { Report } from '../../runtime/render.js';
import { STDOUT, writeAll } from '../system/descriptors.js';
import { ExitCode, faultError } from '../system/failure.js';
import type { Performer } from '../threads/performer.js';
import { findSources } from '../modules/source-files.js';
import { printReports } from '../system/terminal.js';

export interface CheckCommand {
  readonly command: 'check';
  readonly paths: readonly string[];
  readonly format: 'text' | 'json';
  readonly contracts: boolean;
  readonly copies: boolean;
  readonly modulePath: string | undefined;
}

export async function check(
  { paths, format, contracts, copies, modulePath }: CheckCommand,
  performer: Performer,
): Promise<number> {
  const files = findSources(paths);
  // A mistyped path must not look like success.
  if (files.length === 0) throw faultError('no .tt files found');
  // A file that several others include is reported on once.
  const distinct = new Map<string, Report>();
  for (const file of files) {
    for (const report of await performer.perform({
      kind: 'check',
      file,
      copies,
      options: { modulePath, contracts },
    }))
      distinct.set(JSON.stringify(report), report);
  }
  const reports = [...distinct.values()];
  if (format === 'json') writeAll(STDOUT, `${JSON.stringify(reports, undefined, 2)}\n`);
  else printReports(reports);
  return reports.some(({ severity }) => severity === 'error') ? ExitCode.fault : ExitCode.success;
}
