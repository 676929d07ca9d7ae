const size = Number(process.argv[2]);
const capacity = [size, size + 1, 2 * size + 3];

const visited = new Set();
let fresh = [];

// The fresh states lie one after another, three levels each.
function reach(jugs) {
  const key = (jugs[0] * (capacity[1] + 1) + jugs[1]) * (capacity[2] + 1) + jugs[2];
  if (visited.has(key)) return;
  visited.add(key);
  fresh.push(jugs[0], jugs[1], jugs[2]);
}

function tryMoves(jugs) {
  for (let giver = 0; giver < 3; giver++) {
    const level = jugs[giver];
    jugs[giver] = 0;
    reach(jugs);
    jugs[giver] = capacity[giver];
    reach(jugs);
    for (let taker = 0; taker < 3; taker++) {
      if (taker === giver) continue;
      const amount = Math.min(level, capacity[taker] - jugs[taker]);
      jugs[giver] = level - amount;
      jugs[taker] += amount;
      reach(jugs);
      jugs[taker] -= amount;
    }
    jugs[giver] = level;
  }
}

const jugs = new Int32Array(3);
reach(jugs);
let depth = -1;
let weighted = 0;
while (fresh.length > 0) {
  const layer = fresh;
  fresh = [];
  depth++;
  for (let i = 0; i < layer.length; i += 3) {
    for (let jug = 0; jug < 3; jug++) jugs[jug] = layer[i + jug];
    weighted += (jugs[0] + jugs[1] + jugs[2]) * depth;
    tryMoves(jugs);
  }
}
console.log(`${visited.size} states within ${depth} moves`);
console.log(`water weighted by moves: ${weighted}"l"`);
