const size = Number(process.argv[2]);
const ROUNDS = 12;

function say(text) {
  let spoken = '';
  for (let start = 0; start < text.length;) {
    let end = start + 1;
    while (end < text.length && text[end] === text[start]) end++;
    spoken += end - start + text[start];
    start = end;
  }
  return spoken;
}

function unsay(spoken) {
  let text = '';
  for (let i = 0; i < spoken.length; i += 2) {
    for (let count = spoken.charCodeAt(i) - 48; count > 0; count--) text += spoken[i + 1];
  }
  return text;
}

function repeat(text, step) {
  for (let round = 0; round < ROUNDS; round++) text = step(text);
  return text;
}

let seed = 31;
let length = 0;
let threes = 0;
let intact = 0;
for (let n = 0; n < size; n++) {
  let start = '';
  for (let i = 0; i < 8; i++) {
    seed = (seed * 48271) % 2147483647;
    start += (seed % 4) + 1;
  }
  const spoken = repeat(start, say);
  length += spoken.length;
  for (let i = 0; i < spoken.length; i++) if (spoken[i] === '3') threes++;
  if (repeat(spoken, unsay) === start) intact++;
}
console.log(`${length} digits, ${threes} threes`);
console.log(`${intact} of ${size} restored`);
