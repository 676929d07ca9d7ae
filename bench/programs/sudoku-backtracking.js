// The twin of sudoku-backtracking.tt.
const size = Number(process.argv[2]);

let seed = 2024;
function below(limit) {
  // The product exceeds 32 bits, where % is slow.
  const product = seed * 48271;
  seed = (product - Math.floor(product / 2147483647) * 2147483647) | 0;
  return seed % limit;
}

const grid = new Uint8Array(81);

function setPuzzle() {
  const shift = below(9);
  grid.fill(0);
  for (let r = 0; r < 9; r++) {
    for (let c = 0; c < 9; c++) {
      if (below(100) >= 50) grid[r * 9 + c] = ((r * 3 + Math.floor(r / 3) + c + shift) % 9) + 1;
    }
  }
}

let tries = 0;
function fill(blanks, index) {
  if (index === blanks.length) return true;
  const cell = blanks[index];
  const c = cell % 9;
  const r = (cell - c) / 9;
  const corner = (r - (r % 3)) * 9 + c - (c % 3);
  let taken = 0;
  for (let i = 0; i < 9; i++) taken |= (1 << grid[r * 9 + i]) | (1 << grid[i * 9 + c]);
  for (let first = corner; first < corner + 27; first += 9) {
    taken |= (1 << grid[first]) | (1 << grid[first + 1]) | (1 << grid[first + 2]);
  }
  for (let digit = 1; digit <= 9; digit++) {
    if (taken & (1 << digit)) continue;
    grid[cell] = digit;
    tries++;
    if (fill(blanks, index + 1)) return true;
    grid[cell] = 0;
  }
  return false;
}

let checksum = 0;
for (let n = 0; n < size; n++) {
  setPuzzle();
  const blanks = [];
  for (let cell = 0; cell < 81; cell++) if (grid[cell] === 0) blanks.push(cell);
  fill(blanks, 0);
  for (let r = 0; r < 9; r++) {
    for (let c = 0; c < 9; c++) checksum += grid[r * 9 + c] * (r + 1) * (c + 1);
  }
}
console.log(`tries ${tries}, checksum ${checksum}`);
