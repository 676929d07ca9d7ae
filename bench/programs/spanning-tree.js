const size = Number(process.argv[2]);

let seed = 555;
function upTo(bound) {
  // The product exceeds 32 bits, where % is slow.
  const product = seed * 48271;
  seed = (product - Math.floor(product / 2147483647) * 2147483647) | 0;
  return (seed % bound) + 1;
}

// A road is an index into these.
const count = size * 4;
const froms = new Int32Array(count);
const tos = new Int32Array(count);
const spans = new Int32Array(count);

// A stable three-way quicksort. Equal roads gather at the front of the scratch array and longer ones at its back.
function sortShortestFirst(roads, scratch, start, end) {
  if (end - start <= 1) return;
  const pivot = spans[roads[start]];
  let shorterEnd = start;
  let equalEnd = start;
  let longerStart = end;
  for (let i = start; i < end; i++) {
    const road = roads[i];
    const span = spans[road];
    if (span < pivot) roads[shorterEnd++] = road;
    else if (span > pivot) scratch[--longerStart] = road;
    else scratch[equalEnd++] = road;
  }
  let next = shorterEnd;
  for (let i = start; i < equalEnd; i++) roads[next++] = scratch[i];
  for (let i = end - 1; i >= longerStart; i--) roads[next++] = scratch[i];
  sortShortestFirst(roads, scratch, start, shorterEnd);
  sortShortestFirst(roads, scratch, longerStart, end);
}

class Regions {
  constructor(towns) {
    this.parent = new Int32Array(towns + 1).map((_, town) => town);
    this.members = new Int32Array(towns + 1).fill(1);
  }

  find(town) {
    if (this.parent[town] !== town) this.parent[town] = this.find(this.parent[town]);
    return this.parent[town];
  }

  absorb(big, small) {
    this.parent[small] = big;
    this.members[big] += this.members[small];
  }

  connect(from, to) {
    const a = this.find(from);
    const b = this.find(to);
    if (a === b) return false;
    if (this.members[a] >= this.members[b]) this.absorb(a, b);
    else this.absorb(b, a);
    return true;
  }
}

const roads = new Int32Array(count);
for (let road = 0; road < count; road++) {
  roads[road] = road;
  froms[road] = upTo(size);
  tos[road] = upTo(size);
  spans[road] = upTo(5000);
}
sortShortestFirst(roads, new Int32Array(count), 0, count);

const regions = new Regions(size);
const tree = roads.filter((road) => regions.connect(froms[road], tos[road]));
const last = tree.at(-1);
console.log(`${tree.length} roads of ${tree.reduce((sum, road) => sum + spans[road], 0)}"km" in all`);
console.log(`the longest runs ${spans[last]}"km" from ${froms[last]} to ${tos[last]}`);
