const size = Number(process.argv[2]);

let seed = 1848;
function roll(sides) {
  seed = (seed * 16807) % 2147483647;
  return seed % sides;
}

const MARGIN = 44;
const vocabulary = ['a', 'of', 'the', 'mill', 'river', 'turned', 'quietly', 'downhill', 'afternoon'];

function breakLines(paragraph) {
  let line = { words: [], used: 0 };
  const lines = [line];
  for (const word of paragraph) {
    if (line.used + line.words.length + word.length <= MARGIN) {
      line.words.push(word);
      line.used += word.length;
    } else {
      line = { words: [word], used: word.length };
      lines.push(line);
    }
  }
  return lines;
}

function justify({ words, used }) {
  const gaps = words.length - 1;
  const spare = MARGIN - used;
  let text = '';
  for (let i = 0; i < gaps; i++) text += words[i] + ' '.repeat(Math.floor((spare + gaps - i - 1) / gaps));
  return text + words[gaps];
}

let hash = 0;
for (let i = 0; i < size; i++) {
  const paragraph = [];
  for (let j = 0; j < 100; j++) paragraph.push(vocabulary[roll(9)]);
  for (const line of breakLines(paragraph)) {
    const text = justify(line);
    for (let j = 0; j < text.length; j++) hash = (hash * 31 + text.charCodeAt(j)) % 1000003;
  }
}
console.log(String(hash));
