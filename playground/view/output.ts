import type { Report } from '../../runtime/render.js';
import type { StreamNotice } from '../workers/runner.worker.js';
import { byId } from './elements.js';
import { reportCard, type Reveal } from './report.js';
import { StreamView } from './stream.js';

/** What the program wrote, and what went wrong. */
export class OutputView {
  private readonly panel = byId('output', HTMLElement);
  private readonly errorSection = byId('error-stream', HTMLElement);
  private readonly reports = byId('reports', HTMLElement);
  private readonly streams = {
    stdout: new StreamView({ head: 'stdout', omitted: 'omitted', tail: 'stdout-tail' }),
    stderr: new StreamView({ head: 'stderr', omitted: 'stderr-omitted', tail: 'stderr-tail' }),
  };

  constructor(private readonly reveal: Reveal) {}

  write({ stream, notice }: StreamNotice): void {
    if (stream === 'stderr') this.errorSection.hidden = false;
    this.streams[stream].write(notice);
  }

  end(reports: readonly Report[]): void {
    for (const stream of Object.values(this.streams)) stream.flush();
    this.reports.replaceChildren(...reports.map((report) => reportCard(report, this.reveal)));
    if (reports.length > 0) this.panel.scrollTo(0, this.reports.offsetTop);
  }

  clear(): void {
    for (const stream of Object.values(this.streams)) stream.clear();
    this.errorSection.hidden = true;
    this.reports.replaceChildren();
  }
}
