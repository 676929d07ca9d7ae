const size = Number(process.argv[2]);

class Ring {
  constructor(marbles) {
    this.after = new Int32Array(marbles + 1);
    this.before = new Int32Array(marbles + 1);
    this.current = 0;
  }
  place(marble) {
    const left = this.after[this.current];
    const right = this.after[left];
    this.after[left] = marble;
    this.before[marble] = left;
    this.after[marble] = right;
    this.before[right] = marble;
    this.current = marble;
  }
  take() {
    let marble = this.current;
    for (let i = 0; i < 7; i++) marble = this.before[marble];
    const left = this.before[marble];
    const right = this.after[marble];
    this.after[left] = right;
    this.before[right] = left;
    this.current = right;
    return marble;
  }
}

function play(players, marbles) {
  const ring = new Ring(marbles);
  const scores = new Float64Array(players);
  for (let marble = 1; marble <= marbles; marble++) {
    if (marble % 23 === 0) scores[marble % players] += marble + ring.take();
    else ring.place(marble);
  }
  return Math.max(...scores);
}

let total = 0;
for (let game = 1; game <= size; game++) total += play(game + 8, game * 1000);
console.log(String(total));
