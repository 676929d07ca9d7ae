// The twin of task-schedule.tt.
const size = Number(process.argv[2]);

let seed = 3;
function below(limit) {
  seed = (seed * 48271) % 2147483647;
  return seed % limit;
}

// Tasks count from 1.
const durations = new Int32Array(size + 1);
for (let task = 1; task <= size; task++) durations[task] = 1 + below(20);
const links = [];
for (let after = 1; after < size; after++) {
  for (let i = 0; i < 3; i++) {
    const before = after + 1 + below(50);
    if (before <= size) links.push({ before, after });
  }
}

const followers = Array.from({ length: size + 1 }, () => []);
const blockers = new Int32Array(size + 1);
const start = new Int32Array(size + 1);
for (const { before, after } of links) {
  followers[before].push(after);
  blockers[after]++;
}

const order = [];
for (let task = 1; task <= size; task++) if (blockers[task] === 0) order.push(task);
let longest = 0;
let checksum = 0;
for (let i = 0; i < order.length; i++) {
  const task = order[i];
  const finish = start[task] + durations[task];
  for (const follower of followers[task]) {
    if (start[follower] < finish) start[follower] = finish;
    if (--blockers[follower] === 0) order.push(follower);
  }
  longest = Math.max(longest, finish);
  checksum += ((i + 1) * task) % 1009;
}
console.log(`${order.length} tasks, longest path ${longest}"h", order ${checksum}`);
