/** The text of one file, with LF line ends. */
export class SourceFile {
  private lineStarts: number[] | undefined;
  private pairEnds: number[] | undefined;

  constructor(
    readonly path: string,
    readonly text: string,
  ) {}

  /** The line that holds `offset`: its number, counted from 1, and where it starts and ends. */
  lineAt(offset: number): { number: number; start: number; end: number } {
    const starts = (this.lineStarts ??= [0, ...this.endsOf(/\n/g)]);
    const number = countUpTo(starts, offset);
    return { number, start: starts[number - 1] ?? 0, end: (starts[number] ?? this.text.length + 1) - 1 };
  }

  /** Does not scan the stretch, since one line can hold a whole table of data. */
  codePoints(start: number, end: number): number {
    const pairEnds = (this.pairEnds ??= this.endsOf(/[\ud800-\udbff][\udc00-\udfff]/g));
    return Math.max(0, end - start - (countUpTo(pairEnds, end) - countUpTo(pairEnds, start)));
  }

  private endsOf(pattern: RegExp): number[] {
    return Array.from(this.text.matchAll(pattern), (match) => match.index + match[0].length);
  }
}

/** How many of the ascending numbers are at most `limit`. */
function countUpTo(ascending: readonly number[], limit: number): number {
  let low = 0;
  for (let high = ascending.length; low < high;) {
    const middle = (low + high) >> 1;
    if ((ascending[middle] ?? Infinity) <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A stretch of a file, in UTF-16 offsets. The end is exclusive. */
export interface Span {
  readonly file: SourceFile;
  readonly start: number;
  readonly end: number;
  /** For code that was moved out of its templates: the call that it has taken the place of. */
  readonly inlinedAt?: TemplatesCall | undefined;
  /** For a call that only passes on another, and so is left out of a chain of calls. */
  readonly isForwarded?: true;
  /** For code that serves many places in a literal. A failure is at the one that `pointAt` has chosen. */
  readonly among?: readonly Span[];
}

/** A link in the chain of calls that a failure shows. Its span may have been inlined in turn. */
export interface TemplatesCall {
  readonly callee: string;
  readonly span: Span;
}

/** A span as people read it. Lines and columns count from 1, columns and lengths in code points. */
export interface Position {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** How much of `sourceLine` the span covers. */
  readonly length: number;
  readonly sourceLine: string;
}

export function positionOf({ file, start, end }: Span): Position {
  const line = file.lineAt(start);
  return {
    file: file.path,
    line: line.number,
    column: file.codePoints(line.start, start) + 1,
    length: file.codePoints(start, Math.min(end, line.end)),
    sourceLine: file.text.slice(line.start, line.end),
  };
}

export function textOf({ file, start, end }: Span): string {
  return file.text.slice(start, end);
}

/** The last place in the span where the word stands, or else the whole span. */
export function wordIn(span: Span, word: string): Span {
  const start = span.start + textOf(span).lastIndexOf(word);
  return start < span.start ? span : { file: span.file, start, end: start + word.length };
}
