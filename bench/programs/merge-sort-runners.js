const size = Number(process.argv[2]);

let seed = 99;
function below(bound) {
  // The product exceeds 32 bits, where % is slow.
  const product = seed * 48271;
  seed = (product - Math.floor(product / 2147483647) * 2147483647) | 0;
  return seed % bound;
}

function merge(source, target, start, middle, end, keys) {
  let l = start;
  let r = middle;
  let next = start;
  while (l < middle && r < end)
    target[next++] = keys[source[l]] <= keys[source[r]] ? source[l++] : source[r++];
  while (l < middle) target[next++] = source[l++];
  while (r < end) target[next++] = source[r++];
}

// The two arrays start out alike and swap roles at each level.
function sortRange(source, target, start, end, keys) {
  if (end - start <= 1) return;
  const middle = (start + end) >> 1;
  sortRange(target, source, start, middle, keys);
  sortRange(target, source, middle, end, keys);
  merge(source, target, start, middle, end, keys);
}

function mergeSort(items, key) {
  const keys = new Int32Array(items.length);
  const order = new Int32Array(items.length);
  for (let i = 0; i < items.length; i++) {
    keys[i] = key(items[i]);
    order[i] = i;
  }
  sortRange(order.slice(), order, 0, items.length, keys);
  return items.map((_, i) => items[order[i]]);
}

const entrants = [];
for (let bib = 1; bib <= size; bib++) entrants.push({ bib, age: 18 + below(60), time: 7500 + below(14000) });

const byTime = mergeSort(entrants, (runner) => runner.time);
const ranking = mergeSort(byTime, (runner) => runner.age);
const checksum = ranking.reduce((sum, { bib }, i) => sum + (((i + 1) * bib) % 1000003), 0);

for (const { bib, age, time } of [ranking[0], ranking.at(-1)]) {
  console.log(`bib ${bib}, aged ${age}, ran ${time}"s"`);
}
console.log(`checksum ${checksum}`);
