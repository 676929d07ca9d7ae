// Diagnostics and run-time faults as elements.
import type { Call, Position } from '../../runtime/index.js';
import type { Report } from '../../runtime/render.js';
import { element } from './elements.js';

export type Reveal = (position: Position) => void;

/** The message, with its notes and help. */
export function explanation({ message, notes = [], help }: Report, reveal: Reveal): HTMLElement {
  return element(
    'div',
    'explanation',
    element('p', '', ...withCode(message)),
    ...notes.map((note) =>
      element('p', 'note', link(note.position, reveal), ': ', ...withCode(note.message)),
    ),
    ...(help === undefined ? [] : [element('p', 'help', ...withCode(help))]),
  );
}

/** The explanation, with the source that it is about. */
export function reportCard(report: Report, reveal: Reveal): HTMLElement {
  const { code, position, calls = [], hasMoreCalls = false } = report;
  const heading = element('h3', '', 'Error', element('small', '', code ?? ''));
  const card = element('article', 'report', heading, explanation(report, reveal));
  if (position) {
    heading.append(link(position, reveal));
    card.append(excerpt(position));
  }
  if (calls.length > 0 || hasMoreCalls) card.append(callList(calls, hasMoreCalls, reveal));
  return card;
}

/** Each call once, however often a recursion repeats it. */
function callList(calls: readonly Call[], hasMore: boolean, reveal: Reveal): HTMLElement {
  const distinct = new Map(calls.map((call) => [`${call.name} ${call.position.line}`, call]));
  const items = [...distinct.values()].map(({ name, position }) =>
    element('li', '', 'in ', element('code', '', name), ', called at ', link(position, reveal)),
  );
  return element('ol', 'calls', ...items, ...(hasMore ? [element('li', '', '…')] : []));
}

/** Messages quote code in backticks. */
function withCode(message: string): (Node | string)[] {
  return message.split(/`([^`]+)`/).map((part, index) => (index % 2 ? element('code', '', part) : part));
}

function link(position: Position, reveal: Reveal): HTMLElement {
  const button = element('button', 'link', `line ${position.line}`);
  button.addEventListener('click', () => reveal(position));
  return button;
}

function excerpt({ sourceLine, column, length }: Position): HTMLElement {
  const codePoints = [...sourceLine];
  const part = (from: number, to?: number): string => codePoints.slice(from, to).join('');
  const start = column - 1;
  const marked = element('mark', '', part(start, start + length) || ' ');
  return element('pre', '', part(0, start).trimStart(), marked, part(start + length));
}
