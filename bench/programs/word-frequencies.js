// The twin of word-frequencies.tt.
import { Buffer } from 'node:buffer';

const size = Number(process.argv[2]);

let seed = 5;
function below(limit) {
  // The product exceeds 32 bits, where % is slow.
  const product = seed * 48271;
  seed = (product - Math.floor(product / 2147483647) * 2147483647) | 0;
  return seed % limit;
}

const SYLLABLES = ['ka', 'lo', 'mi', 'ren', 'tu', 'sha', 'vo', 'ne', 'dri', 'pa', 'ul', 'esk'];

let bytes = Buffer.alloc(1024);
let length = 0;

function write(piece) {
  if (length + piece.length > bytes.length) bytes = Buffer.concat([bytes], 2 * (length + piece.length));
  for (let i = 0; i < piece.length; i++) bytes[length++] = piece.charCodeAt(i);
}

function writeWord() {
  for (let n = below(4); n >= 0; n--) write(SYLLABLES[below(below(SYLLABLES.length) + 1)]);
}

for (let i = 0; i < size; i++) {
  writeWord();
  for (let n = below(10); n >= 0; n--) {
    write(' ');
    writeWord();
  }
  write('.\n');
}
const text = bytes.toString('latin1', 0, length);

const words = text.match(/[a-z]+/g);
const counts = new Map();
for (const word of words) {
  const entry = counts.get(word);
  if (entry) entry.count++;
  else counts.set(word, { word, count: 1 });
}
const ranked = [...counts.values()].sort((a, b) => b.count - a.count || (a.word < b.word ? -1 : 1));

console.log(`${words.length} words, ${counts.size} distinct`);
for (const { word, count } of ranked.slice(0, 10)) console.log(`${word} ${count}`);
