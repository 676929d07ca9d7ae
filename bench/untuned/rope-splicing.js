const size = Number(process.argv[2]);

let seed = 17;
function roll(sides) {
  seed = (seed * 16807) % 2147483647;
  return seed % sides;
}

function meld(a, b) {
  if (a === null) return b;
  if (b === null) return a;
  if (a.rope <= b.rope) return { rope: a.rope, lower: meld(a.upper, b), upper: a.lower };
  return { rope: b.rope, lower: meld(b.upper, a), upper: b.lower };
}

function splicingCost(ropes) {
  let heap = null;
  function add(rope) {
    heap = meld(heap, { rope, lower: null, upper: null });
  }
  function shortest() {
    const top = heap;
    heap = meld(top.lower, top.upper);
    return top.rope;
  }
  for (const rope of ropes) add(rope);
  let cost = 0;
  for (let i = 1; i < ropes.length; i++) {
    const spliced = shortest() + shortest();
    add(spliced);
    cost += spliced;
  }
  return cost;
}

let total = 0;
for (let i = 0; i < size; i++) total += splicingCost(Array.from({ length: 500 }, () => 1 + roll(900)));
console.log(`${total}"m"`);
