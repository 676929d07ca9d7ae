const size = Number(process.argv[2]);
const STOPS = 7;

let seed = 1234;
function coordinate() {
  seed = (seed * 48271) % 2147483647;
  return seed % 100;
}

const PLACES = STOPS + 1;
const distances = new Int32Array(PLACES * PLACES);
const order = Int32Array.from({ length: STOPS }, (_, i) => i + 1);

function measure() {
  let length = 0;
  let here = 0;
  for (let i = 0; i < STOPS; i++) {
    const next = order[i];
    length += distances[here * PLACES + next];
    here = next;
  }
  return length + distances[here * PLACES];
}

// Visits the permutations in lexicographic order, in place, and leaves the order as it was.
function permute(from, best) {
  if (from === STOPS - 1) {
    const length = measure();
    if (length <= best.length) {
      best.length = length;
      best.order.set(order);
    }
    return;
  }
  for (let i = from; i < STOPS; i++) {
    const chosen = order[i];
    order[i] = order[from];
    order[from] = chosen;
    permute(from + 1, best);
  }
  const last = order[from];
  for (let i = from + 1; i < STOPS; i++) order[i - 1] = order[i];
  order[STOPS - 1] = last;
}

function plan(addresses) {
  addresses.forEach((a, from) => {
    addresses.forEach((b, to) => {
      distances[from * PLACES + to] = Math.abs(a.east - b.east) + Math.abs(a.north - b.north);
    });
  });
  const best = { order: order.slice(), length: measure() };
  permute(0, best);
  return best;
}

const rounds = Array.from({ length: size }, () =>
  plan(Array.from({ length: STOPS + 1 }, () => ({ east: coordinate(), north: coordinate() }))),
);
const longest = rounds.reduce((a, b) => (b.length >= a.length ? b : a));
console.log(`${size} rounds cover ${rounds.reduce((sum, round) => sum + round.length, 0)}"km"`);
console.log(`the longest is ${longest.length}"km": 1-${longest.order.map((stop) => stop + 1).join('-')}-1`);
