// The twin of grid-shortest-paths.tt.
const size = Number(process.argv[2]);

let seed = 7;
function below(limit) {
  // The product exceeds 32 bits, where % is slow.
  const product = seed * 48271;
  seed = (product - Math.floor(product / 2147483647) * 2147483647) | 0;
  return seed % limit;
}

/** Cells by their times, the earliest first. */
class Heap {
  length = 0;

  constructor(capacity) {
    this.times = new Int32Array(capacity);
    this.cells = new Int32Array(capacity);
  }

  push(time, cell) {
    const { times, cells } = this;
    let hole = this.length++;
    while (hole > 0) {
      const parent = (hole - 1) >> 1;
      if (times[parent] <= time) break;
      times[hole] = times[parent];
      cells[hole] = cells[parent];
      hole = parent;
    }
    times[hole] = time;
    cells[hole] = cell;
  }

  removeFirst() {
    const { times, cells } = this;
    const count = --this.length;
    const time = times[count];
    let hole = 0;
    for (let child = 1; child < count; child = hole * 2 + 1) {
      if (child + 1 < count) child += Number(times[child + 1] < times[child]);
      if (times[child] >= time) break;
      times[hole] = times[child];
      cells[hole] = cells[child];
      hole = child;
    }
    times[hole] = time;
    cells[hole] = cells[count];
  }
}

const cost = new Uint8Array(size * size);
for (let i = 0; i < cost.length; i++) cost[i] = below(9) + 1;
const times = new Int32Array(size * size).fill(1e9);
// A cell costs the same from every side, so it is queued only once.
const queue = new Heap(size * size);

function relax(before, x, y) {
  if (x < 0 || y < 0 || x >= size || y >= size) return;
  const cell = y * size + x;
  const time = before + cost[cell];
  if (time < times[cell]) {
    times[cell] = time;
    queue.push(time, cell);
  }
}

relax(0, 0, 0);
while (queue.length > 0) {
  const time = queue.times[0];
  const cell = queue.cells[0];
  queue.removeFirst();
  const y = (cell / size) | 0;
  const x = cell - y * size;
  relax(time, x + 1, y);
  relax(time, x - 1, y);
  relax(time, x, y + 1);
  relax(time, x, y - 1);
}
let total = 0;
for (let i = 0; i < times.length; i++) total += times[i];
console.log(`far corner ${times.at(-1)}"min", total ${total}"min"`);
