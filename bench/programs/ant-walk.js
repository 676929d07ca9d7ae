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
    // A right turn on white (0), and three of them on black (1).
    heading = (heading + 1 + 2 * floor[tile]) & 3;
    floor[tile] ^= 1;
    x += DX[heading];
    y += DY[heading];
    if (x < 0) x = SIDE - 1;
    else if (x === SIDE) x = 0;
    if (y < 0) y = SIDE - 1;
    else if (y === SIDE) y = 0;
  }
  return { x, y, heading };
}

const floor = speckledFloor();
const { x, y, heading } = walk(floor, 1000 * size);
const dark = floor.reduce((sum, tile) => sum + tile, 0);
console.log(`at ${x},${y} facing ${HEADINGS[heading]} with ${dark} black tiles`);
