function dot(row, column) {
  let sum = 0;
  for (let k = 0; k < row.length; k++) sum += row[k] * column[k];
  return sum;
}

function matrixOf(size, element) {
  return Array.from({ length: size }, (_, i) => {
    const row = new Array(size);
    for (let j = 0; j < size; j++) row[j] = element(i, j);
    return row;
  });
}

function times(left, right) {
  const size = left.length;
  const columns = matrixOf(size, (j, k) => right[k][j]);
  return left.map((row) => {
    const products = new Array(size);
    for (let j = 0; j < size; j++) products[j] = dot(row, columns[j]);
    return products;
  });
}

export function run({ args, stdout }) {
  const [size, rounds] = args.map(Number);
  const step = matrixOf(size, (i, j) => (((i + 1) * 7 + (j + 1) * 13) % 17) / (8 * size));
  let power = step;
  for (let round = 0; round < rounds; round++) power = times(power, step);
  stdout(`${Math.trunc(power[0][0] * 1e12)}\n`);
}
