const size = Number(process.argv[2]);

let seed = 23;
function roll(sides) {
  seed = (seed * 16807) % 2147483647;
  return seed % sides;
}

const SIDE = 30;
const EMPTY = 0;
const STONE = 1;
const BLOCK = 2;

function rollLeft(grid) {
  const tiles = grid.slice();
  for (let row = 0; row < SIDE * SIDE; row += SIDE) {
    let free = row;
    for (let at = row; at < row + SIDE; at++) {
      if (grid[at] === BLOCK) {
        free = at + 1;
      } else if (grid[at] === STONE) {
        tiles[at] = EMPTY;
        tiles[free++] = STONE;
      }
    }
  }
  return tiles;
}

function turn(grid) {
  const turned = new Uint8Array(SIDE * SIDE);
  for (let i = 0; i < SIDE; i++) {
    for (let j = 0; j < SIDE; j++) turned[i * SIDE + j] = grid[(SIDE - 1 - j) * SIDE + i];
  }
  return turned;
}

function load(grid) {
  let sum = 0;
  for (let i = 0; i < SIDE; i++) {
    for (let j = 0; j < SIDE; j++) if (grid[i * SIDE + j] === STONE) sum += SIDE - j;
  }
  return sum;
}

let dish = Uint8Array.from({ length: SIDE * SIDE }, () => {
  const pips = roll(10);
  return pips === 0 ? BLOCK : pips <= 3 ? STONE : EMPTY;
});
let total = 0;
for (let i = 0; i < size; i++) {
  for (let side = 0; side < 4; side++) dish = turn(rollLeft(dish));
  total += load(dish);
}
console.log(`load ${total}`);
