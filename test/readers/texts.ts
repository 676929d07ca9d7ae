// Seeded JSON and CSV, well-formed and damaged.
import type { Random } from '../generated-programs/random.ts';

const CHARACTERS = [...'aZ09 _-,;|:.{}[]/\'"\\\t\n\r\b\u0000\u007fé€\u2028\ufeff\uffff😀'];

export const someText = (random: Random): string =>
  random
    .several(0, random.pick([3, 8, 40]), () => (random.chance(0.6) ? 'k' : random.pick(CHARACTERS)))
    .join('');

function jsonString(random: Random, text: string): string {
  const escaped = (unit: string) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const spell = (point: string) =>
    random.chance(0.1)
      ? point.split('').map(escaped).join('')
      : point === '/' && random.chance(0.5)
        ? '\\/'
        : JSON.stringify(point).slice(1, -1);
  return `"${[...text].map(spell).join('')}${random.chance(0.03) ? '\\uD800' : ''}"`;
}

function jsonNumber(random: Random): string {
  const digits = (most: number) => random.several(1, most, () => random.between(0, 9)).join('');
  const whole = random.chance(0.2)
    ? '0'
    : `${random.between(1, 9)}${random.chance(0.3) ? '' : digits(random.pick([3, 22]))}`;
  const exponent = random.chance(0.2)
    ? random.pick(['e', 'E', 'e+', 'e-']) + digits(random.pick([1, 3]))
    : '';
  return `${random.chance(0.3) ? '-' : ''}${whole}${random.chance(0.5) ? `.${digits(random.pick([2, 7, 20]))}` : ''}${exponent}`;
}

export function jsonText(random: Random, depth = 3): string {
  const space = () => (random.chance(0.8) ? '' : random.pick([' ', '\t', '\n', '\r\n', '   ']));
  const list = (item: () => string) =>
    random.several(0, 5, () => space() + item() + space()).join() || space();
  // JavaScript's objects, which stand for the independent parser's, move keys that are numbers.
  const key = () =>
    jsonString(
      random,
      random.chance(0.7) ? random.pick(['a', 'b', 'a longer key than most']) : `k${someText(random)}`,
    );
  return random.weighted(
    [2, () => jsonNumber(random)],
    [2, () => jsonString(random, someText(random))],
    [1, () => random.pick(['true', 'false', 'null'])],
    [depth, () => `[${list(() => jsonText(random, depth - 1))}]`],
    [depth, () => `{${list(() => `${key()}${space()}:${space()}${jsonText(random, depth - 1)}`)}}`],
  );
}

/** Its first line has plain names, and its first cells are not empty, since an empty row is passed over. */
export function csvText(random: Random, separator: string): string {
  const width = random.between(2, 5);
  const cell = (text: string) =>
    /["\n\r]/.test(text) || text.includes(separator) || random.chance(0.2)
      ? `"${text.replaceAll('"', '""')}"`
      : text;
  const header = Array.from({ length: width }, (_, i) => `column ${i}`);
  const rows = random.several(0, 16, () =>
    header.map((_, i) => cell((i === 0 ? 'x' : '') + someText(random))),
  );
  const lineEnd = random.pick(['\n', '\r\n', '\r']);
  return (
    [header, ...rows].map((cells) => cells.join(separator)).join(lineEnd) +
    (random.chance(0.5) ? lineEnd : '')
  );
}

const TROUBLE = Buffer.from('",:[]{}\\\n\r\t 0-.eu;\x00\x80\xc3\xed\xff', 'latin1');

export function damaged(random: Random, text: string): Buffer {
  const bytes = [...Buffer.from(text)];
  for (let edits = random.between(1, 3); edits > 0; edits--) {
    const at = random.between(0, bytes.length);
    const removed = random.weighted([3, () => 0], [3, () => 1], [1, () => bytes.length]);
    bytes.splice(at, removed, ...random.several(0, 1, () => random.pick([...TROUBLE])));
  }
  return Buffer.from(bytes);
}
