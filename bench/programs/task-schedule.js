// The twin of task-schedule.tt.
const size = Number(process.argv[2]);

let seed = 3;
function below(limit) {
  // The product exceeds 32 bits, where % is slow.
  const product = seed * 48271;
  seed = (product - Math.floor(product / 2147483647) * 2147483647) | 0;
  return seed % limit;
}

// Tasks count from 1.
const durations = new Int32Array(size + 1);
for (let task = 1; task <= size; task++) durations[task] = 1 + below(20);
const befores = new Int32Array(3 * size);
const afters = new Int32Array(3 * size);
let links = 0;
for (let after = 1; after < size; after++) {
  for (let i = 0; i < 3; i++) {
    const before = after + 1 + below(50);
    if (before > size) continue;
    befores[links] = before;
    afters[links++] = after;
  }
}

// The links from each task form a list that ends in -1. It is built backwards to keep their order.
const firstLink = new Int32Array(size + 1).fill(-1);
const nextLink = new Int32Array(links);
const blockers = new Int32Array(size + 1);
const start = new Int32Array(size + 1);
for (let link = links - 1; link >= 0; link--) {
  nextLink[link] = firstLink[befores[link]];
  firstLink[befores[link]] = link;
  blockers[afters[link]]++;
}

const order = [];
for (let task = 1; task <= size; task++) if (blockers[task] === 0) order.push(task);
let longest = 0;
let checksum = 0;
for (let i = 0; i < order.length; i++) {
  const task = order[i];
  const finish = start[task] + durations[task];
  for (let link = firstLink[task]; link >= 0; link = nextLink[link]) {
    const follower = afters[link];
    if (start[follower] < finish) start[follower] = finish;
    if (--blockers[follower] === 0) order.push(follower);
  }
  longest = Math.max(longest, finish);
  checksum += ((i + 1) * task) % 1009;
}
console.log(`${order.length} tasks, longest path ${longest}"h", order ${checksum}`);
