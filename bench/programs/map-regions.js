// The twin of map-regions.tt.
import { Buffer } from 'node:buffer';

const size = Number(process.argv[2]);

let seed = 11;
function below(limit) {
  // The product exceeds 32 bits, where % is slow.
  const product = seed * 48271;
  seed = (product - Math.floor(product / 2147483647) * 2147483647) | 0;
  return seed % limit;
}

const TILES = Buffer.from('.....~~~##');

function drawing() {
  const text = Buffer.alloc(size * (size + 1), '\n');
  for (let r = 0; r < size; r++) {
    for (let c = 0; c < size; c++) text[r * (size + 1) + c] = TILES[below(10)];
  }
  return text.toString('latin1');
}

const lines = drawing().trimEnd().split('\n');
const rows = lines.length;
const columns = lines[0].length;
const chart = new Uint8Array(rows * columns);
lines.forEach((line, r) => {
  for (let c = 0; c < columns; c++) chart[r * columns + c] = line.charCodeAt(c);
});

const pending = new Int32Array(chart.length);
let waiting = 0;
function claim(cell, kind) {
  if (chart[cell] !== kind) return;
  chart[cell] = 0;
  pending[waiting++] = cell;
}

function flood(start, kind) {
  let area = 0;
  claim(start, kind);
  while (waiting > 0) {
    const cell = pending[--waiting];
    const column = cell % columns;
    area++;
    if (cell >= columns) claim(cell - columns, kind);
    if (cell + columns < chart.length) claim(cell + columns, kind);
    if (column > 0) claim(cell - 1, kind);
    if (column < columns - 1) claim(cell + 1, kind);
  }
  return area;
}

const found = new Map([...'.~#'].map((tile) => [tile.charCodeAt(0), []]));
for (let cell = 0; cell < chart.length; cell++) {
  const kind = chart[cell];
  if (kind !== 0) found.get(kind).push(flood(cell, kind));
}
for (const [kind, areas] of found) {
  const largest = areas.reduce((a, b) => Math.max(a, b), 0);
  console.log(`${String.fromCharCode(kind)} ${areas.length} regions, largest ${largest}"tiles"`);
}
