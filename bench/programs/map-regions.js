// The twin of map-regions.tt.
const size = Number(process.argv[2]);

let seed = 11;
function below(limit) {
  seed = (seed * 48271) % 2147483647;
  return seed % limit;
}

function drawing() {
  const lines = [];
  for (let r = 0; r < size; r++) {
    let line = '';
    for (let c = 0; c < size; c++) line += '.....~~~##'[below(10)];
    lines.push(line);
  }
  return lines.join('\n');
}

const lines = drawing().split('\n');
const rows = lines.length;
const columns = lines[0].length;
const chart = new Uint8Array(rows * columns);
lines.forEach((line, r) => {
  for (let c = 0; c < columns; c++) chart[r * columns + c] = line.charCodeAt(c);
});

const pending = [];
function claim(cell, kind) {
  if (chart[cell] !== kind) return;
  chart[cell] = 0;
  pending.push(cell);
}

function flood(start, kind) {
  let area = 0;
  claim(start, kind);
  while (pending.length > 0) {
    const cell = pending.pop();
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
