const size = Number(process.argv[2]);
const ARRIVAL = 0;
const DEPARTURE = 1;

class Dice {
  constructor(seed) {
    this.seed = seed;
  }

  roll(sides) {
    // The product exceeds 32 bits, where % is slow.
    const product = this.seed * 48271;
    this.seed = (product - Math.floor(product / 2147483647) * 2147483647) | 0;
    return (this.seed % sides) + 1;
  }
}

class Agenda {
  // The latest comes first, so that the next event is popped.
  events = [];

  schedule(event) {
    const { events } = this;
    let i = events.length;
    for (; i > 0 && events[i - 1].at <= event.at; i--) events[i] = events[i - 1];
    events[i] = event;
  }

  next() {
    return this.events.pop();
  }
}

/** A ring that doubles when it is full. */
class Queue {
  items = new Array(4).fill(0);
  head = 0;
  length = 0;

  push(item) {
    if (this.length === this.items.length) this.items = this.items.concat(this.items);
    this.items[(this.head + this.length++) & (this.items.length - 1)] = item;
  }

  shift() {
    const item = this.items[this.head];
    this.head = (this.head + 1) & (this.items.length - 1);
    this.length--;
    return item;
  }
}

class Ledger {
  served = 0;
  waited = 0;
  longest = 0;

  record(wait) {
    this.served++;
    this.waited += wait;
    if (wait > this.longest) this.longest = wait;
  }

  report() {
    return `${this.served} customers waited ${this.waited}"s" in all and ${this.longest}"s" at most`;
  }
}

function runBank(expected, dice, agenda, ledger) {
  const idle = new Queue();
  for (const teller of [1, 2, 3]) idle.push(teller);
  const queue = new Queue();
  let clock = 0;
  for (let event = { happening: ARRIVAL, at: 0, teller: 0 }; event; event = agenda.next()) {
    clock = event.at;
    if (event.happening === ARRIVAL) {
      queue.push(clock);
      if (--expected > 0) agenda.schedule({ happening: ARRIVAL, at: clock + dice.roll(120), teller: 0 });
    } else {
      idle.push(event.teller);
    }
    if (idle.length > 0 && queue.length > 0) {
      ledger.record(clock - queue.shift());
      agenda.schedule({ happening: DEPARTURE, at: clock + dice.roll(330), teller: idle.shift() });
    }
  }
  return clock;
}

const ledger = new Ledger();
const closing = runBank(size, new Dice(4711), new Agenda(), ledger);
console.log(`${ledger.report()}; closed at ${closing}"s"`);
