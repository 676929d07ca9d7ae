// The twin of word-frequencies.tt.
const size = Number(process.argv[2]);

let seed = 5;
function below(limit) {
  seed = (seed * 48271) % 2147483647;
  return seed % limit;
}

const SYLLABLES = ['ka', 'lo', 'mi', 'ren', 'tu', 'sha', 'vo', 'ne', 'dri', 'pa', 'ul', 'esk'];

function word() {
  let result = '';
  for (let n = below(4); n >= 0; n--) result += SYLLABLES[below(below(SYLLABLES.length) + 1)];
  return result;
}

let text = '';
for (let i = 0; i < size; i++) {
  text += word();
  for (let n = below(10); n >= 0; n--) text += ` ${word()}`;
  text += '.\n';
}

const words = text.match(/[a-z]+/g);
const counts = new Map();
for (const found of words) counts.set(found, (counts.get(found) ?? 0) + 1);
const ranked = [...counts].sort((a, b) => b[1] - a[1] || (a[0] < b[0] ? -1 : 1));

console.log(`${words.length} words, ${counts.size} distinct`);
for (const [found, count] of ranked.slice(0, 10)) console.log(`${found} ${count}`);
