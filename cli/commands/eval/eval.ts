import { accessSync, constants, statSync } from 'node:fs';
import { CHAIN_FILE } from '../../../driver/one-liner.js';
import type { FileGrants } from '../../../stdlib/files/index.js';
import { CommandError, faultError, systemError } from '../../system/failure.js';
import type { Performer } from '../../threads/performer.js';
import { compiled, type ModuleSettings } from '../../modules/prepare.js';
import { planOneLiner, STANDARD_INPUT, type OneLinerRequest } from './plan.js';
import { withoutFrame } from './reports.js';
import { printReports } from '../../system/terminal.js';

export interface EvalCommand {
  readonly command: 'eval';
  readonly request: OneLinerRequest;
  readonly settings: ModuleSettings;
  readonly grants: FileGrants;
}

export async function evaluate(
  { request, settings, grants }: EvalCommand,
  performer: Performer,
): Promise<number> {
  const { oneLiner, args } = planOneLiner(request);
  const files = request.files.filter((file) => file !== STANDARD_INPUT);
  // A mistyped name should not come to light only after the files before it have been worked through.
  files.forEach(checkReadable);
  // A one-liner reads input, which only the worker may do.
  performer.warmUp();
  try {
    const { cache, ...options } = settings;
    const { wasm, warnings } = await compiled(
      CHAIN_FILE,
      { ...options, oneLiner, quick: true },
      cache,
      performer,
    );
    printReports(warnings.map(withoutFrame));
    return await performer.perform({
      kind: 'run',
      file: CHAIN_FILE,
      wasm,
      args,
      grants: { ...grants, readFiles: files },
    });
  } catch (error) {
    if (!(error instanceof CommandError) || error.failure.kind !== 'fault') throw error;
    throw new CommandError({ kind: 'fault', reports: error.failure.reports.map(withoutFrame) });
  }
}

/** Does not open it, since it may be a pipe. */
function checkReadable(file: string): void {
  try {
    accessSync(file, constants.R_OK);
  } catch (error) {
    throw systemError(`read '${file}'`, error);
  }
  if (statSync(file).isDirectory()) throw faultError(`cannot read '${file}': it is a folder`);
}
