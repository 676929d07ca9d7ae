// What the first lines of a CSV file say about the rest: its separator, its header and its decimal marks.
// Where they could mean two things, that is a problem which names the option that settles it.
import { decodeUtf8 } from '../utf8.js';
import { digitsWith, markShownBy, type DecimalMark } from './csv-numbers.js';
import type { CsvOptions } from './csv-options.js';
import { rowsOf, type Dialect, type Row } from './csv-sample.js';

/** The sample is this many rows, however the input arrives, or this many bytes. */
const SAMPLE_ROWS = 12;
export const SAMPLE_BYTES = 1 << 20;

const SEPARATORS = [',', ';', '\t', '|'];
const TITLE =
  'there seems to be a title above the header. Pass over such lines with an option such as skip: 1';

interface Reading extends Dialect {
  readonly rows: readonly Row[];
}

export class CsvSurvey {
  /** The offset of the first row of data or, if there is a problem, of that. */
  start = 0;
  problem: string | undefined;
  separator = ',';
  isSpaced = false;
  /** `undefined` for a column that has no name, and must stay empty. */
  names: readonly (string | undefined)[] = [];
  /** Those that each column has shown so far. */
  private readonly marks: (DecimalMark | undefined)[] = [];

  private constructor(readonly options: CsvOptions) {}

  /** `text` has one unit for each byte. Undefined if more of it is needed. */
  static of(text: string, isAll: boolean, options: CsvOptions): CsvSurvey | undefined {
    const hint = /^"?sep=([^\n\r\u0080-\uffff])"?[,;\t]*(?=[\n\r])/i.exec(text);
    const lineEnds = /\r\n?|\n|$/g;
    for (let line = hint ? -1 : 0; line < options.skip && lineEnds.lastIndex < text.length; line++)
      lineEnds.exec(text);
    const given = options.separator ?? hint?.[1];
    const readings = (given ? [given] : SEPARATORS).map((separator) => {
      const read = (isSpaced: boolean): Reading => {
        const dialect = { separator, quote: options.quote, isSpaced };
        const rows = rowsOf(text, lineEnds.lastIndex, dialect, SAMPLE_ROWS);
        return { ...dialect, rows: isAll ? rows : rows.filter(({ end }) => end < text.length) };
      };
      const spaced = read(true);
      const [first] = spaced.rows;
      const hasSpaces = first && text.slice(first.start, first.end).includes(`${separator} `);
      return hasSpaces && separator !== ' ' && !spaced.rows.some(({ isTight }) => isTight)
        ? spaced
        : read(false);
    });
    const isEnough =
      isAll || text.length === SAMPLE_BYTES || readings.every(({ rows }) => rows.length === SAMPLE_ROWS);
    if (!isEnough) return undefined;
    const survey = new CsvSurvey(options);
    survey.start = lineEnds.lastIndex;
    survey.problem = survey.settle(readings, isAll);
    return survey;
  }

  /** The mark that a plain number in the column can be read by. A point in a file of semicolons may part thousands. */
  markOf(column: number): DecimalMark | undefined {
    return this.options.decimal ?? this.marks[column] ?? (this.separator === ';' ? undefined : '.');
  }

  /** Plain digits, or nothing for a blank cell. Null if it is no number, or with a problem if it is ambiguous. */
  numberIn(column: number, cell: string): string | null {
    this.problem = undefined;
    if (cell.trim() === '') return '';
    const { decimal } = this.options;
    if (decimal) return digitsWith(decimal, cell) ?? null;
    const shown = markShownBy(cell);
    this.marks[column] ??= shown;
    const mark = shown ?? this.marks[column] ?? (cell.includes(',') ? undefined : this.markOf(column));
    const [point, comma] = [digitsWith('.', cell), digitsWith(',', cell)];
    if (mark || point === comma) return (mark === ',' ? comma : point) ?? null;
    this.problem = `${cell} is ambiguous: its mark may be a decimal one, or part thousands. Give the option decimal: '.' or decimal: ','`;
    return null;
  }

  private settle(readings: readonly Reading[], isAll: boolean): string | undefined {
    const [best, rival] = readings.toSorted((a, b) => merit(b) - merit(a));
    const [first, ...others] = best?.rows ?? [];
    if (!best || !first)
      return isAll ? undefined : 'the first row does not end: it may have an unclosed quote';
    this.separator = best.separator;
    this.isSpaced = best.isSpaced;
    this.start = first.start;
    if (rival && first.cells.length > 1 && merit(rival) === merit(best))
      return `the separator could be ${best.separator} or ${rival.separator}. Say which with the option separator`;
    const { header } = this.options;
    const rows = header === true ? others : best.rows;
    first.cells.forEach((_, column) => {
      this.marks[column] = rows
        .map(({ cells }) => markShownBy(decodeUtf8(cells[column] ?? '')))
        .find(Boolean);
    });
    if (header !== true) return void (this.names = header || []);
    const problem = this.takeHeader(first, others, readings);
    if (!problem) this.start = first.end;
    return problem;
  }

  private takeHeader(
    { cells, isMisquoted }: Row,
    rows: readonly Row[],
    readings: readonly Reading[],
  ): string | undefined {
    if (isMisquoted)
      return "the header has an unclosed quote. If quotes have no meaning in this file, give the option quote: ''";
    const names = cells.map((cell) => decodeUtf8(cell).trim());
    if (names.some((name, i) => name.includes('\ufffd') && !cells[i]?.includes('\xef\xbf\xbd')))
      return "the header is not valid UTF-8. For a file in a legacy code page, give an option such as encoding: 'windows-1252'";
    if (cells.length === 1 && readings.some(({ rows: [, ...later] }) => widthOf(later) > 1))
      return `${TITLE}. If the file has one column, give a separator that it does not hold`;
    const isUsed = (column: number): boolean => rows.some((row) => row.cells[column]);
    const nameless = names.filter((name, column) => name === '' && isUsed(column)).length;
    const isTitle = names.slice(1).every((name) => name === '') && nameless > 0;
    if (isTitle || (rows.length > 1 && widthOf(rows) > cells.length)) return TITLE;
    const remedy = 'Name the columns with the options header: […] and skip: 1';
    if (nameless > 1) return `the header leaves ${nameless} columns without a name. ${remedy}`;
    this.names = names.map((name, column) => (name === '' && !isUsed(column) ? undefined : name));
    const seen = new Set<string>();
    const repeated = this.names.find((name) => name !== undefined && seen.size === seen.add(name).size);
    return repeated === undefined ? undefined : `the header has the name ${repeated} twice. ${remedy}`;
  }
}

/** The number of cells that most of the rows have, if there is one. */
function widthOf(rows: readonly Row[]): number {
  const widths = rows.flatMap(({ cells, isMisquoted }) => (isMisquoted ? [] : [cells.length]));
  return widths.find((width) => 2 * widths.filter((other) => other === width).length > rows.length) ?? 0;
}

/**
 * A separator has to part the first row. Then what counts is how many rows it parts alike, whether it is a tab, which
 * text seldom holds, and how many columns it gives.
 */
function merit({ separator, rows }: Reading): number {
  const width = rows[0]?.cells.length ?? 0;
  if (width < 2) return 0;
  const alike = rows.filter(({ cells, isMisquoted }) => cells.length === width && !isMisquoted).length;
  return 4 * alike + (separator === '\t' ? 2 : 0) + (1 - 1 / width);
}
