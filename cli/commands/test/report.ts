import type { FailedAssertion } from '../../../runtime/index.js';
import { painter, renderReport, type Paint, type Report } from '../../../runtime/render.js';
import type { TestRun } from '../../jobs/job.js';

/** What `tailspin test` prints: each file as it finishes, then a summary. */
export class TestReport {
  private passed = 0;
  private failed = 0;
  private brokenFiles = 0;
  private readonly paint: Paint;

  constructor(
    private readonly write: (text: string) => void,
    private readonly colour: boolean,
  ) {
    this.paint = painter(colour);
  }

  get isEmpty(): boolean {
    return this.passed === 0 && this.allPassed;
  }

  get allPassed(): boolean {
    return this.failed + this.brokenFiles === 0;
  }

  addRun(file: string, { outcomes, endedMidLine }: TestRun): void {
    if (outcomes.length === 0) return;
    this.write(`${endedMidLine ? '\n' : ''}${this.paint('bold', file)}\n`);
    for (const { name, failures, error } of outcomes) {
      const reports = [...failures.map(assertionReport), ...(error ? [error] : [])];
      if (reports.length === 0) {
        this.passed++;
        this.write(`  ${this.paint('success', '✓')} ${name}\n`);
      } else {
        this.failed++;
        this.writeFailure(name, reports);
      }
    }
  }

  addBrokenFile(file: string, reports: readonly Report[]): void {
    this.brokenFiles++;
    this.write(`${this.paint('bold', file)}\n`);
    this.writeFailure('the tests could not be run', reports);
  }

  summarize(): void {
    const counts = [`${this.passed} passed`, `${this.failed} failed`];
    if (this.brokenFiles > 0)
      counts.push(`${this.brokenFiles} ${this.brokenFiles === 1 ? 'file' : 'files'} not run`);
    this.write(`\n${this.paint(this.allPassed ? 'success' : 'error', counts.join(', '))}\n`);
  }

  private writeFailure(title: string, reports: readonly Report[]): void {
    const details = reports.map((report) => renderReport(report, { colour: this.colour })).join('\n');
    this.write(`  ${this.paint('error', '✗')} ${title}\n${details.replace(/^/gm, '    ')}\n`);
  }
}

function assertionReport(failure: FailedAssertion): Report {
  const message = `assertion '${failure.description}' failed: ${finding(failure)}`;
  return { severity: 'error', message, position: failure.position };
}

function finding({ problem, actual }: FailedAssertion): string {
  switch (problem) {
    case 'mismatch':
      return actual === '' ? 'got an empty value' : `got ${actual}`;
    case 'noValue':
      return 'got no value';
    case 'severalValues':
      return `got several values, ${actual}`;
  }
}
