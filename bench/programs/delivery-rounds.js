const size = Number(process.argv[2]);
const STOPS = 7;

let seed = 1234;
function coordinate() {
  seed = (seed * 48271) % 2147483647;
  return seed % 100;
}

// Visits the permutations in lexicographic order, in place.
function permute(order, from, visit) {
  if (from >= order.length - 1) return visit(order);
  for (let i = from; i < order.length; i++) {
    const chosen = order[i];
    order[i] = order[from];
    order[from] = chosen;
    permute(order, from + 1, visit);
  }
  const last = order[from];
  for (let i = from + 1; i < order.length; i++) order[i - 1] = order[i];
  order[order.length - 1] = last;
}

function plan(addresses) {
  const distances = addresses.map((a) =>
    addresses.map((b) => Math.abs(a.east - b.east) + Math.abs(a.north - b.north)),
  );
  let best = { order: [], length: Infinity };
  const stops = Array.from({ length: STOPS }, (_, i) => i + 1);
  permute(stops, 0, (order) => {
    let length = 0;
    let here = 0;
    for (let i = 0; i < order.length; i++) {
      length += distances[here][order[i]];
      here = order[i];
    }
    length += distances[here][0];
    if (length <= best.length) best = { order: order.slice(), length };
  });
  return best;
}

const rounds = Array.from({ length: size }, () =>
  plan(Array.from({ length: STOPS + 1 }, () => ({ east: coordinate(), north: coordinate() }))),
);
const longest = rounds.reduce((a, b) => (b.length >= a.length ? b : a));
console.log(`${size} rounds cover ${rounds.reduce((sum, round) => sum + round.length, 0)}"km"`);
console.log(`the longest is ${longest.length}"km": 1-${longest.order.map((stop) => stop + 1).join('-')}-1`);
