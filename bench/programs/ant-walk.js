const size = Number(process.argv[2]);
const SIDE = 200;
const HEADINGS = ['north', 'east', 'south', 'west'];
const DX = [0, 1, 0, -1];
const DY = [-1, 0, 1, 0];

function speckledFloor() {
  const floor = new Uint8Array(SIDE * SIDE);
  let seed = 7;
  for (let i = 0; i < floor.length; i++) {
    seed = (seed * 48271) % 2147483647;
    if (seed % 10 === 0) floor[i] = 1;
  }
  return floor;
}

function walk(floor, steps) {
  let x = 100;
  let y = 100;
  let heading = 0;
  for (let step = 0; step < steps; step++) {
    const tile = y * SIDE + x;
    heading = (heading + (floor[tile] === 0 ? 1 : 3)) & 3;
    floor[tile] ^= 1;
    x = (x + DX[heading] + SIDE) % SIDE;
    y = (y + DY[heading] + SIDE) % SIDE;
  }
  return { x, y, heading };
}

const floor = speckledFloor();
const { x, y, heading } = walk(floor, 1000 * size);
const dark = floor.reduce((sum, tile) => sum + tile, 0);
console.log(`at ${x},${y} facing ${HEADINGS[heading]} with ${dark} black tiles`);
