// Answers the editor. It never waits for a build or a run.
import type { Diagnostic } from '../../driver/index.js';
import {
  completionsAt,
  hoverAt,
  Snapshot,
  type Completions,
  type Hover,
} from '../../language-service/index.js';
import { serve, type Method } from './protocol.js';
import { hostOf, MAIN_FILE } from './source-host.js';

interface Cursor {
  readonly source: string;
  readonly offset: number;
}

export interface LanguageService {
  check: Method<{ source: string }, readonly Diagnostic[]>;
  hover: Method<Cursor, (Omit<Hover, 'span'> & { from: number; to: number }) | undefined>;
  complete: Method<Cursor, Completions>;
}

let latest: { source: string; analysis: ReturnType<typeof Snapshot.of> } | undefined;

function analysisOf(source: string): ReturnType<typeof Snapshot.of> {
  if (latest?.source !== source)
    latest = { source, analysis: Snapshot.of(MAIN_FILE, { host: hostOf(source) }) };
  return latest.analysis;
}

serve<LanguageService>({
  async check({ source }) {
    const analysis = await analysisOf(source);
    return analysis instanceof Snapshot ? analysis.diagnostics : analysis;
  },

  async hover({ source, offset }) {
    const analysis = await analysisOf(source);
    const hover = analysis instanceof Snapshot ? hoverAt(analysis, offset) : undefined;
    return hover && { from: hover.span.start, to: hover.span.end, code: hover.code, remarks: hover.remarks };
  },

  complete: ({ source, offset }) => completionsAt(MAIN_FILE, source, offset, { host: hostOf(source) }),
});
