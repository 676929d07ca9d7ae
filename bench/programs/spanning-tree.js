const size = Number(process.argv[2]);

let seed = 555;
function upTo(bound) {
  seed = (seed * 48271) % 2147483647;
  return (seed % bound) + 1;
}

function shortestFirst(roads, sorted = []) {
  if (roads.length === 0) return sorted;
  const pivot = roads[0].span;
  const shorter = [];
  const equal = [];
  const longer = [];
  for (const road of roads) (road.span < pivot ? shorter : road.span > pivot ? longer : equal).push(road);
  shortestFirst(shorter, sorted);
  for (const road of equal) sorted.push(road);
  return shortestFirst(longer, sorted);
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

  connect({ from, to }) {
    const a = this.find(from);
    const b = this.find(to);
    if (a === b) return false;
    if (this.members[a] >= this.members[b]) this.absorb(a, b);
    else this.absorb(b, a);
    return true;
  }
}

const roads = [];
for (let i = 0; i < size * 4; i++) roads.push({ from: upTo(size), to: upTo(size), span: upTo(5000) });

const regions = new Regions(size);
const tree = shortestFirst(roads).filter((road) => regions.connect(road));
const { from, to, span } = tree.at(-1);
console.log(`${tree.length} roads of ${tree.reduce((sum, road) => sum + road.span, 0)}"km" in all`);
console.log(`the longest runs ${span}"km" from ${from} to ${to}`);
