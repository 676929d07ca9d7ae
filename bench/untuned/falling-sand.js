const size = Number(process.argv[2]);

let seed = 41;
function roll(sides) {
  seed = (seed * 16807) % 2147483647;
  return seed % sides;
}

const AIR = 0;
const ROCK = 1;
const SAND = 2;
const DEPTH = 60;
const WIDTH = 2 * DEPTH + 1;
const INLET = DEPTH;

function fillCave() {
  const cave = new Uint8Array(DEPTH * WIDTH);
  for (let i = 0; i < 40; i++) {
    const row = 4 + roll(DEPTH - 5);
    const start = row * WIDTH + roll(2 * DEPTH - 8);
    cave.fill(ROCK, start, start + roll(8) + 1);
  }
  let grains = 0;
  while (cave[INLET] !== SAND) {
    let x = INLET;
    let y = 0;
    for (; y < DEPTH - 1; y++) {
      const below = (y + 1) * WIDTH + x;
      if (cave[below] === AIR) continue;
      if (cave[below - 1] === AIR) x--;
      else if (cave[below + 1] === AIR) x++;
      else break;
    }
    cave[y * WIDTH + x] = SAND;
    grains++;
  }
  return grains;
}

let total = 0;
for (let i = 0; i < size; i++) total += fillCave();
console.log(`${total} grains`);
