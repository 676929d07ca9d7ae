const size = Number(process.argv[2]);

let seed = 99;
function below(bound) {
  seed = (seed * 48271) % 2147483647;
  return seed % bound;
}

function merge(left, right, key) {
  const merged = new Array(left.length + right.length);
  let l = 0;
  let r = 0;
  let next = 0;
  while (l < left.length && r < right.length) {
    merged[next++] = key(left[l]) <= key(right[r]) ? left[l++] : right[r++];
  }
  while (l < left.length) merged[next++] = left[l++];
  while (r < right.length) merged[next++] = right[r++];
  return merged;
}

function mergeSort(items, key) {
  if (items.length <= 1) return items;
  const middle = items.length >> 1;
  return merge(mergeSort(items.slice(0, middle), key), mergeSort(items.slice(middle), key), key);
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
