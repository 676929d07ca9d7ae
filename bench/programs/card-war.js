// The twin of card-war.tt.
const size = Number(process.argv[2]);

let seed = 52;
function below(limit) {
  // The product exceeds 32 bits, where % is slow.
  const product = seed * 48271;
  seed = (product - Math.floor(product / 2147483647) * 2147483647) | 0;
  return seed % limit;
}

// A card is a number: four times its rank, plus its suit.
const pack = [0, 1, 2, 3].flatMap((suit) => Array.from({ length: 13 }, (_, i) => (i + 2) * 4 + suit));
const rank = (card) => card >> 2;

/** A ring with room for the whole pack. */
class Queue {
  cards = new Uint8Array(64);
  head = 0;
  length = 0;

  clear() {
    this.head = 0;
    this.length = 0;
  }

  push(card) {
    this.cards[(this.head + this.length++) & 63] = card;
  }

  shift() {
    this.length--;
    return this.cards[this.head++ & 63];
  }
}

function shuffled() {
  const cards = pack.slice();
  for (let i = cards.length - 1; i > 0; i--) {
    const other = below(i + 1);
    const card = cards[i];
    cards[i] = cards[other];
    cards[other] = card;
  }
  return cards;
}

const north = new Queue();
const south = new Queue();
const pot = new Uint8Array(pack.length);

function play(cards) {
  north.clear();
  south.clear();
  for (let i = 0; i < 52; i++) (i < 26 ? north : south).push(cards[i]);
  let staked = 0;
  for (let played = 0; ; played++) {
    if (south.length === 0) return { outcome: 'north', played };
    if (north.length === 0) return { outcome: 'south', played };
    if (played === 1000) return { outcome: 'draw', played };
    const ours = north.shift();
    const theirs = south.shift();
    pot[staked++] = ours;
    pot[staked++] = theirs;
    if (rank(ours) === rank(theirs)) continue;
    if (rank(ours) > rank(theirs)) for (let i = 0; i < staked; i++) north.push(pot[i]);
    else for (let i = staked - 1; i >= 0; i--) south.push(pot[i]);
    staked = 0;
  }
}

const tally = { north: 0, south: 0, draw: 0 };
let rounds = 0;
for (let game = 0; game < size; game++) {
  const { outcome, played } = play(shuffled());
  tally[outcome]++;
  rounds += played;
}
console.log(`north ${tally.north}, south ${tally.south}, draw ${tally.draw}, ${rounds}"rounds"`);
