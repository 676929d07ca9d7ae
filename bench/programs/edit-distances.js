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
  let word = '';
  for (let i = 0; i < length; i++) word += LETTERS[below(LETTERS.length)];
  return word;
});

const row = new Int32Array(13);
function distance(from, to) {
  for (let j = 0; j <= to.length; j++) row[j] = j;
  for (let i = 0; i < from.length; i++) {
    const letter = from.charCodeAt(i);
    let diagonal = row[0]++;
    for (let j = 1; j <= to.length; j++) {
      const above = row[j];
      row[j] = Math.min(diagonal + (to.charCodeAt(j - 1) === letter ? 0 : 1), above + 1, row[j - 1] + 1);
      diagonal = above;
    }
  }
  return row[to.length];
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
