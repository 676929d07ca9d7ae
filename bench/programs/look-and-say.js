const size = Number(process.argv[2]);
const ROUNDS = 12;

const ZERO = '0'.charCodeAt(0);

function say(text) {
  const spoken = [];
  for (let start = 0; start < text.length;) {
    const digit = text.charCodeAt(start);
    let end = start + 1;
    while (end < text.length && text.charCodeAt(end) === digit) end++;
    spoken.push(ZERO + end - start, digit);
    start = end;
  }
  return String.fromCharCode(...spoken);
}

function unsay(spoken) {
  const text = [];
  for (let i = 0; i < spoken.length; i += 2) {
    const digit = spoken.charCodeAt(i + 1);
    for (let count = spoken.charCodeAt(i) - ZERO; count > 0; count--) text.push(digit);
  }
  return String.fromCharCode(...text);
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
