import { isSamePlace, type Call, type Note, type Position, type TailspinError } from './errors.js';

export interface Report {
  readonly severity: 'error' | 'warning';
  readonly code?: string | undefined;
  readonly message: string;
  readonly position?: Position | undefined;
  readonly notes?: readonly Note[] | undefined;
  readonly help?: string | undefined;
  readonly calls?: readonly Call[] | undefined;
  readonly hasMoreCalls?: boolean | undefined;
}

export function reportOf({ message, position, notes, calls, hasMoreCalls }: TailspinError): Report {
  return {
    severity: 'error',
    message,
    position: position.line > 0 ? position : undefined,
    notes,
    calls,
    hasMoreCalls,
  };
}

const STYLES = { bold: '1', dim: '2', error: '1;31', warning: '1;33', note: '1;36', success: '32' };

export type Paint = (style: keyof typeof STYLES, text: string) => string;

/** How many code points of a long line are shown, and how many of those come before the place meant. */
const WINDOW = 100;
const LEAD = 30;

/** How many lines of a long chain of calls are shown from each end. */
const CALLS_AT_AN_END = 6;

const TAB = '    ';
const CONTROL = /\p{Cc}/gu;
const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/u;
const DOUBLE_WIDTH =
  /[\p{Emoji_Presentation}\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\u{20000}-\u{3fffd}]/u;

export function painter(colour: boolean): Paint {
  return (style, text) => (colour ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text);
}

/**
 * Renders a report like this, with no newline at the end:
 *
 *     main.tt:3:6: error[unknown-name]: Nothing called twise is defined here
 *       3 | 5 -> twise -> !OUT::write
 *         |      ^^^^^
 *       help: Did you mean twice?
 */
export function renderReport(
  { severity, code, message, position, notes = [], help, calls = [], hasMoreCalls = false }: Report,
  { colour = false }: { readonly colour?: boolean | undefined } = {},
): string {
  const paint = painter(colour);
  const heading = `${paint(severity, code === undefined ? severity : `${severity}[${code}]`)}: ${message}`;
  const noted = notes.flatMap((note) =>
    placed(paint, 'note', `${paint('note', 'note')}: ${note.message}`, note.position),
  );
  return [
    ...(position ? placed(paint, severity, heading, position) : [heading]),
    ...[...noted, ...chain(calls, hasMoreCalls)].map((line) => `  ${line}`),
    ...(help === undefined ? [] : [`  ${paint('note', 'help')}: ${help}`]),
  ].join('\n');
}

/** A line for each call, or for each run of the same call. */
function chain(calls: readonly Call[], hasMore: boolean): string[] {
  const runs: { call: Call; count: number }[] = [];
  for (const call of calls) {
    const last = runs.at(-1);
    if (last?.call.name === call.name && isSamePlace(last.call.position, call.position)) last.count++;
    else runs.push({ call, count: 1 });
  }
  const lines = runs.map(({ call: { name, position }, count }, i) => {
    const times = hasMore && i === runs.length - 1 ? `at least ${count}` : count;
    const place = `${position.file}:${position.line}:${position.column}`;
    return `in ${name}, called at ${place}${count > 1 ? ` (${times} times)` : ''}`;
  });
  if (hasMore) return [...lines.slice(0, CALLS_AT_AN_END), '… more calls than the engine records'];
  const middle = runs.slice(CALLS_AT_AN_END, -CALLS_AT_AN_END);
  if (middle.length > 1) {
    const hidden = middle.reduce((sum, { count }) => sum + count, 0);
    lines.splice(CALLS_AT_AN_END, middle.length, `… ${hidden} more calls`);
  }
  return lines;
}

function placed(paint: Paint, style: keyof typeof STYLES, heading: string, position: Position): string[] {
  const { file, line, column } = position;
  const { before, marked, after } = excerpt(position);
  const gutter = (label: string): string => paint('dim', `  ${label.padStart(`${line}`.length)} |`);
  return [
    `${paint('bold', `${file}:${line}:${column}`)}: ${heading}`,
    `${gutter(`${line}`)} ${before}${marked}${after}`.trimEnd(),
    `${gutter('')} ${' '.repeat(widthOf(before))}${paint(style, '^'.repeat(Math.max(widthOf(marked), 1)))}`,
  ];
}

/** The part of the line to show, in a form whose width does not depend on the terminal's tab stops. */
function excerpt({ sourceLine, column, length }: Position): {
  before: string;
  marked: string;
  after: string;
} {
  const codePoints = [...sourceLine];
  const start = column - 1;
  const left = codePoints.length > WINDOW && start > WINDOW - LEAD ? start - LEAD : 0;
  const right = left + WINDOW;
  const end = Math.min(start + length, right);
  const shown = (from: number, to: number): string =>
    codePoints.slice(from, to).join('').replaceAll('\t', TAB).replace(CONTROL, '\ufffd');
  return {
    before: (left > 0 ? '…' : '') + shown(left, start),
    marked: shown(start, end),
    after: shown(end, right) + (right < codePoints.length ? '…' : ''),
  };
}

function widthOf(text: string): number {
  let width = 0;
  for (const codePoint of text)
    width += ZERO_WIDTH.test(codePoint) ? 0 : DOUBLE_WIDTH.test(codePoint) ? 2 : 1;
  return width;
}
