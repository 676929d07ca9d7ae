const size = Number(process.argv[2]);

let seed = 314;
function roll(sides) {
  seed = (seed * 16807) % 2147483647;
  return seed % sides;
}

const PAIRS = 60;

function ranking() {
  const order = new Array(PAIRS);
  for (let i = 0; i < PAIRS; i++) order[i] = i;
  for (let i = PAIRS - 1; i >= 1; i--) {
    const other = roll(i + 1);
    const held = order[i];
    order[i] = order[other];
    order[other] = held;
  }
  return order;
}

function matchClass() {
  const wishes = Array.from({ length: PAIRS }, ranking);
  const grades = Array.from({ length: PAIRS }, ranking);
  const tried = new Array(PAIRS).fill(0);
  const accepted = new Array(PAIRS).fill(-1);
  for (let first = 0; first < PAIRS; first++) {
    let student = first;
    while (student >= 0) {
      const tutor = wishes[student][tried[student]++];
      const rival = accepted[tutor];
      if (rival < 0 || grades[tutor][rival] < grades[tutor][student]) {
        accepted[tutor] = student;
        student = rival;
      }
    }
  }
  return tried.reduce((sum, count) => sum + count, 0);
}

let total = 0;
for (let i = 0; i < size; i++) total += matchClass();
console.log(`${total} applications`);
