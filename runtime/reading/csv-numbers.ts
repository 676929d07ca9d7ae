// Numbers as spreadsheets write them: with a decimal point or comma, and perhaps with marks between thousands.

export type DecimalMark = '.' | ',';

const PATTERNS: Readonly<Record<DecimalMark, RegExp>> = {
  '.': /^([+-]?)(\d*|[1-9]\d{0,2}(?:[,\s'’]\d{3})+)(?:\.(\d*))?([eE][+-]?\d+)?$/,
  ',': /^([+-]?)(\d*|[1-9]\d{0,2}(?:[.\s'’]\d{3})+)(?:,(\d*))?([eE][+-]?\d+)?$/,
};

/** The number in plain digits, if that is what the cell is with this decimal mark. */
export function digitsWith(mark: DecimalMark, cell: string): string | undefined {
  const [, sign, whole = '', fraction = '', exponent = ''] =
    PATTERNS[mark].exec(cell.trim().replace(/^−/, '-')) ?? [];
  if (sign === undefined || whole + fraction === '') return undefined;
  return `${sign}${whole.replace(/\D/g, '') || 0}${fraction && `.${fraction}`}${exponent}`;
}

/** The mark that the cell must have if it is a number, unless it could have either. */
export function markShownBy(cell: string): DecimalMark | undefined {
  const [point, comma] = [digitsWith('.', cell), digitsWith(',', cell)];
  if ((point === undefined) === (comma === undefined)) return undefined;
  return point === undefined ? ',' : '.';
}
