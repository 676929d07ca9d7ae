// The twin of grid-shortest-paths.tt.
const size = Number(process.argv[2]);

let seed = 7;
function below(limit) {
  seed = (seed * 48271) % 2147483647;
  return seed % limit;
}

class Heap {
  items = [];

  push(item) {
    const { items } = this;
    let hole = items.length;
    items.push(item);
    while (hole > 0 && items[(hole - 1) >> 1].time > item.time) {
      items[hole] = items[(hole - 1) >> 1];
      hole = (hole - 1) >> 1;
    }
    items[hole] = item;
  }

  pop() {
    const { items } = this;
    const top = items[0];
    const item = items.pop();
    const count = items.length;
    if (count === 0) return top;
    let hole = 0;
    for (let child = 1; child < count; child = hole * 2 + 1) {
      if (child + 1 < count && items[child + 1].time < items[child].time) child++;
      if (items[child].time >= item.time) break;
      items[hole] = items[child];
      hole = child;
    }
    items[hole] = item;
    return top;
  }
}

const cost = new Uint8Array(size * size);
for (let i = 0; i < cost.length; i++) cost[i] = below(9) + 1;
const times = new Int32Array(size * size).fill(1e9);
const queue = new Heap();

function relax(before, x, y) {
  if (x < 0 || y < 0 || x >= size || y >= size) return;
  const cell = y * size + x;
  const time = before + cost[cell];
  if (time < times[cell]) {
    times[cell] = time;
    queue.push({ time, x, y });
  }
}

relax(0, 0, 0);
while (queue.items.length > 0) {
  const { time, x, y } = queue.pop();
  relax(time, x + 1, y);
  relax(time, x - 1, y);
  relax(time, x, y + 1);
  relax(time, x, y - 1);
}
let total = 0;
for (let i = 0; i < times.length; i++) total += times[i];
console.log(`far corner ${times.at(-1)}"min", total ${total}"min"`);
