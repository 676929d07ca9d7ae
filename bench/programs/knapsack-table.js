const size = Number(process.argv[2]);
const limit = 12 * size;

let seed = 2024;
function upTo(bound) {
  seed = (seed * 48271) % 2147483647;
  return (seed % bound) + 1;
}

function allowing(row, { weight, worth }) {
  const next = row.slice();
  for (let load = weight; load < row.length; load++) {
    const taken = row[load - weight] + worth;
    if (taken > next[load]) next[load] = taken;
  }
  return next;
}

const items = Array.from({ length: size }, () => ({ weight: upTo(60), worth: upTo(500) }));
const table = [new Int32Array(limit + 1)];
for (const item of items) table.push(allowing(table.at(-1), item));

let room = limit;
let packed = 0;
for (let i = size; i > 0; i--) {
  if (table[i][room] === table[i - 1][room]) continue;
  packed++;
  room -= items[i - 1].weight;
}
console.log(`${packed} items weigh ${limit - room}"kg" and are worth ${table[size][limit]}"EUR"`);
