const size = Number(process.argv[2]);

let seed = 63;
function roll(sides) {
  seed = (seed * 16807) % 2147483647;
  return seed % sides;
}

const colours = ['w', 'u', 'b', 'r'];

function stripes(length) {
  let text = '';
  for (let i = 0; i < length; i++) text += colours[roll(4)];
  return text;
}

const towels = Array.from({ length: 40 }, (_, i) => stripes(1 + ((i + 1) % 4)));

function arrangements(design) {
  const known = new Array(design.length + 1).fill(-1);
  known[design.length] = 1;
  function waysFrom(start) {
    if (known[start] >= 0) return known[start];
    let ways = 0;
    for (const towel of towels) {
      if (design.startsWith(towel, start)) ways += waysFrom(start + towel.length);
    }
    known[start] = ways % 1000003;
    return known[start];
  }
  return waysFrom(0);
}

let total = 0;
for (let i = 0; i < size; i++) total += arrangements(stripes(40));
console.log(`${total} arrangements`);
