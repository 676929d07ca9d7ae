import { Random } from './random.js';

function swap(values, i, j) {
  const held = values[i];
  values[i] = values[j];
  values[j] = held;
}

function partition(values, low, high) {
  const pivot = values[high];
  let boundary = low;
  for (let i = low; i < high; i++) {
    if (values[i] < pivot) swap(values, boundary++, i);
  }
  swap(values, boundary, high);
  return boundary;
}

function quicksort(values, from, to) {
  if (from >= to) return;
  const middle = partition(values, from, to);
  quicksort(values, from, middle - 1);
  quicksort(values, middle + 1, to);
}

export function run({ args, stdout }) {
  const random = new Random(1);
  const values = new Int32Array(Number(args[0]));
  for (let i = 0; i < values.length; i++) values[i] = random.below(1000000);
  quicksort(values, 0, values.length - 1);
  let checksum = 0;
  for (let i = 0; i < values.length; i++) checksum = (checksum * 31 + values[i]) % 1000003;
  stdout(`${values[0]} to ${values.at(-1)}, checksum ${checksum}\n`);
}
