// The twin of edit-distances.tt.
const size = Number(process.argv[2]);

let seed = 31;
function below(limit) {
  seed = (seed * 48271) % 2147483647;
  return seed % limit;
}

const LETTERS = 'etaoinshrd';
const words = Array.from({ length: size }, () => {
  const length = 5 + below(8);
  return Uint8Array.from({ length }, () => LETTERS.charCodeAt(below(LETTERS.length)));
});

const row = new Int32Array(Math.max(0, ...words.map((word) => word.length)) + 1);
function distance(from, to) {
  const width = to.length;
  for (let j = 0; j <= width; j++) row[j] = j;
  for (let i = 0; i < from.length; i++) {
    const letter = from[i];
    let diagonal = i;
    let left = i + 1;
    for (let j = 1; j <= width; j++) {
      const above = row[j];
      left = Math.min(diagonal + Number(to[j - 1] !== letter), Math.min(above, left) + 1);
      row[j] = left;
      diagonal = above;
    }
  }
  return row[width];
}

let pairs = 0;
let total = 0;
let close = 0;
for (let i = 0; i < size; i++) {
  for (let j = i + 1; j < size; j++) {
    const edits = distance(words[i], words[j]);
    pairs++;
    total += edits;
    if (edits <= 3) close++;
  }
}
console.log(`${pairs} pairs, total ${total}, close ${close}`);
