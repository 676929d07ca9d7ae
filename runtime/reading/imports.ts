// What the readers of JSON and CSV ask of the host: blocks of bytes, and words for what has gone wrong.
import { CsvFact, type ReadingImports, type Site } from '../abi.js';
import { Failure } from '../faults.js';
import type { Labels } from '../labels.js';
import { asUnits } from '../utf8.js';
import { csvOptions } from './csv-options.js';
import { CsvSurvey, SAMPLE_BYTES } from './csv-survey.js';
import { jsonProblem } from './json-problems.js';
import { Source, type Stream } from './source.js';

/** How many bytes of a line are shown on each side of a fault. */
const EXCERPT = 80;

const lossyDecoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** `memory` gives the module's, which is replaced whenever it grows. */
export function createReadingImports(
  labels: Labels,
  memory: () => ArrayBuffer,
): ReadingImports<Stream, Source, CsvSurvey> {
  const bytesAt = (start: number, end: number): Uint8Array => new Uint8Array(memory(), start, end - start);
  const textAt = (start: number, end: number): string => lossyDecoder.decode(bytesAt(start, end));

  function excerpt(start: number, fault: number, end: number): string {
    const [from, to] = [Math.max(start, fault - EXCERPT), Math.min(end, fault + EXCERPT)];
    const [before, after] = [textAt(from, fault), textAt(fault, to)].map((text) => text.split(/[\n\r]/));
    const isCut = (lines: string[] = [], bytes: number): string =>
      lines.length === 1 && bytes === EXCERPT ? '…' : '';
    const line = isCut(before, fault - from) + before?.at(-1) + after?.[0] + isCut(after, to - fault);
    return line.replace(/(?!\t)\p{Cc}/gu, '\ufffd');
  }

  return {
    source_open: (site, stream, { encoding }) =>
      new Source(stream, encoding === undefined ? undefined : decoderFor(site, encoding)),
    source_read: (source, address, room) => source.readInto(bytesAt(address, address + room)),
    source_line: ({ stream }) => stream.linesBefore,
    source_text: textAt,
    source_refuse(site, source, problem, line, column, start, fault, end) {
      const place = `${source?.stream.name ?? 'the text'}, line ${line}, column ${column}`;
      throw new Failure(site, `${place}: ${problem}\n  ${excerpt(start, fault, end)}`.trimEnd());
    },
    json_problem: (expected, record, fault, end) =>
      jsonProblem(expected, textAt(Math.max(record, fault - 1000), fault), textAt(fault, end)),
    csv_survey(options, start, end, isAll) {
      const sample = asUnits(bytesAt(start, Math.min(end, start + SAMPLE_BYTES)));
      return CsvSurvey.of(sample, isAll !== 0 && sample.length < SAMPLE_BYTES, csvOptions(options)) ?? null;
    },
    csv_fact(survey, fact, column) {
      const codeOf = (character = ''): number => character.charCodeAt(0) || 0;
      const name = survey.names[column];
      switch (fact) {
        case CsvFact.start:
          return survey.start;
        case CsvFact.separator:
          return codeOf(survey.separator);
        case CsvFact.quote:
          return codeOf(survey.options.quote) || -2;
        case CsvFact.isSpaced:
          return Number(survey.isSpaced);
        case CsvFact.width:
          return survey.names.length;
        case CsvFact.key:
          return name === undefined ? 0 : labels.ofKey(name);
        case CsvFact.decimalMark:
          return codeOf(survey.markOf(column));
      }
    },
    csv_problem: ({ problem }) => problem ?? null,
    csv_number: (survey, column, cell) => survey.numberIn(column, cell),
  };
}

function decoderFor(site: Site, encoding: unknown): TextDecoder | undefined {
  try {
    const decoder = new TextDecoder(typeof encoding === 'string' ? encoding : '');
    // The module's own check says where UTF-8 is malformed.
    return decoder.encoding === 'utf-8' ? undefined : decoder;
  } catch {
    throw new Failure(
      site,
      "The option encoding must name one that this engine knows, such as 'windows-1252'",
    );
  }
}
