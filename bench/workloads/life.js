import { Random } from './random.js';

/** A grid holds its rows one after another. */
function nextGeneration(grid, size) {
  const next = new Uint8Array(grid.length);
  for (let row = 0; row < size; row++) {
    const above = ((row + size - 1) % size) * size;
    const here = row * size;
    const below = ((row + 1) % size) * size;
    for (let column = 0; column < size; column++) {
      const left = column === 0 ? size - 1 : column - 1;
      const right = column === size - 1 ? 0 : column + 1;
      const inRowAbove = grid[above + left] + grid[above + column] + grid[above + right];
      const inRowBelow = grid[below + left] + grid[below + column] + grid[below + right];
      const neighbours = inRowAbove + grid[here + left] + grid[here + right] + inRowBelow;
      if (neighbours === 3) next[here + column] = 1;
      else if (neighbours === 2) next[here + column] = grid[here + column];
    }
  }
  return next;
}

export function run({ args, stdout }) {
  const [size, generations] = args.map(Number);
  const random = new Random(1);
  let grid = Uint8Array.from({ length: size * size }, () => random.below(2));
  for (let generation = 0; generation < generations; generation++) grid = nextGeneration(grid, size);
  stdout(`${grid.reduce((sum, cell) => sum + cell, 0)} alive\n`);
}
