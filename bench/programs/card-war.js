// The twin of card-war.tt.
const size = Number(process.argv[2]);

let seed = 52;
function below(limit) {
  seed = (seed * 48271) % 2147483647;
  return seed % limit;
}

const pack = ['clubs', 'diamonds', 'hearts', 'spades'].flatMap((suit) =>
  Array.from({ length: 13 }, (_, i) => ({ suit, rank: i + 2 })),
);

/** A ring with room for the whole pack. */
class Queue {
  cards = new Array(64);
  head = 0;
  length = 0;

  push(card) {
    this.cards[(this.head + this.length++) & 63] = card;
  }

  pop() {
    return this.cards[(this.head + --this.length) & 63];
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

function play(cards) {
  const north = new Queue();
  const south = new Queue();
  const pot = new Queue();
  for (let i = 0; i < 52; i++) (i < 26 ? north : south).push(cards[i]);
  for (let played = 0; ; played++) {
    if (south.length === 0) return { outcome: 'north', played };
    if (north.length === 0) return { outcome: 'south', played };
    if (played === 1000) return { outcome: 'draw', played };
    const ours = north.shift();
    const theirs = south.shift();
    pot.push(ours);
    pot.push(theirs);
    if (ours.rank > theirs.rank) while (pot.length > 0) north.push(pot.shift());
    else if (ours.rank < theirs.rank) while (pot.length > 0) south.push(pot.pop());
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
