// The first rows of a CSV file, as they would be with one separator.

export interface Row {
  readonly cells: readonly string[];
  readonly start: number;
  readonly end: number;
  /** A quote is left open, or text follows a closing one. */
  readonly isMisquoted: boolean;
  /** A cell without quotes follows its separator at once. */
  readonly isTight: boolean;
}

export interface Dialect {
  readonly separator: string;
  readonly quote: string;
  /** Whether spaces after a separator belong to it, as in `a, b`. */
  readonly isSpaced: boolean;
}

/** Up to `most` of them, without blank ones. The text has one unit for each byte. */
export function rowsOf(
  text: string,
  from: number,
  { separator, quote, isSpaced }: Dialect,
  most: number,
): Row[] {
  const rows: Row[] = [];
  const endsCell = (at: number): boolean => at >= text.length || `${separator}\n\r`.includes(text.charAt(at));
  for (let start = from, at = from; start < text.length && rows.length < most; start = at) {
    const cells: string[] = [];
    let [isMisquoted, isTight] = [false, false];
    do {
      isTight ||= at > start && text[at] !== ' ' && text[at] !== quote && !endsCell(at);
      while (isSpaced && at > start && text[at] === ' ') at++;
      const opening = at;
      const isQuoted = text[at] === quote;
      if (isQuoted) {
        do at = text.indexOf(quote, at + 1) + 1;
        while (at > 0 && text[at] === quote);
        isMisquoted ||= at === 0 || !endsCell(at);
        at ||= text.length;
      }
      while (!endsCell(at)) at++;
      cells.push(
        isQuoted ? text.slice(opening + 1, at - 1).replaceAll(quote + quote, quote) : text.slice(opening, at),
      );
    } while (text[at++] === separator);
    const end = Math.min(at - 1, text.length);
    if (/[^ ]/.test(text.slice(start, end).replaceAll(separator, '')))
      rows.push({ cells, start, end, isMisquoted, isTight });
  }
  return rows;
}
