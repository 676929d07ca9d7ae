import { renderReport, type Report } from '../../runtime/render.js';
import { isTerminal, STDERR, writeAll } from './descriptors.js';
import { ExitCode, type Failure } from './failure.js';
import { version } from './installation.js';

export function wantsColour(descriptor: number): boolean {
  return isTerminal(descriptor) && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
}

export function printReports(reports: readonly Report[]): void {
  for (const report of reports)
    writeAll(STDERR, `${renderReport(report, { colour: wantsColour(STDERR) })}\n`);
}

/** Says what went wrong, and returns the exit code for it. */
export function reportFailure(failure: Failure): number {
  switch (failure.kind) {
    case 'fault':
      printReports(failure.reports);
      return ExitCode.fault;
    case 'usage':
      printReports([{ severity: 'error', message: failure.message }]);
      return ExitCode.usage;
    case 'output-closed':
      // The reader has all it wants, as with `| head`.
      return ExitCode.success;
    case 'bug': {
      const message =
        `this is a bug in tailspin-wasm ${version()} (on Node ${process.versions.node}), not in your program. ` +
        `Please report it, with the program and this trace:\n${failure.detail}`;
      printReports([{ severity: 'error', code: 'internal', message }]);
      return ExitCode.bug;
    }
  }
}
