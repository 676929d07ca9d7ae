const size = Number(process.argv[2]);

let seed = 2024;
function roll(sides) {
  seed = (seed * 16807) % 2147483647;
  return seed % sides;
}

const elements = ['H', 'C', 'N', 'O', 'Na', 'Cl'];
const atomicMass = new Map([
  ['H', 1],
  ['C', 12],
  ['N', 14],
  ['O', 16],
  ['Na', 23],
  ['Cl', 35],
]);

function formula(depth) {
  let text = '';
  for (let left = roll(3); left >= 0; left--) {
    text += roll(4) === 0 && depth >= 1 ? `(${formula(depth - 1)})` : elements[roll(6)];
    const count = 1 + roll(4);
    if (count >= 2) text += count;
  }
  return text;
}

function mass(text) {
  let at = 0;
  const within = (low, high) => at < text.length && text.charCodeAt(at) >= low && text.charCodeAt(at) <= high;
  function parts() {
    let sum = 0;
    while (at < text.length && text[at] !== ')') {
      let each;
      const start = at++;
      if (text[start] === '(') {
        each = parts();
        at++;
      } else {
        if (within(97, 122)) at++;
        each = atomicMass.get(text.slice(start, at));
      }
      let times = 0;
      while (within(48, 57)) times = times * 10 + text.charCodeAt(at++) - 48;
      sum += each * (times || 1);
    }
    return sum;
  }
  return parts();
}

let total = 0;
let heaviest = 0;
for (let i = 0; i < size; i++) {
  const value = mass(formula(3));
  total += value;
  heaviest = Math.max(heaviest, value);
}
console.log(`total ${total}"u", heaviest ${heaviest}"u"`);
