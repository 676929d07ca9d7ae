const size = Number(process.argv[2]);
const capacity = [size, size + 1, 2 * size + 3];

const visited = new Set();
let fresh = [];

function reach(jugs) {
  const key = (jugs[0] * (capacity[1] + 1) + jugs[1]) * (capacity[2] + 1) + jugs[2];
  if (visited.has(key)) return;
  visited.add(key);
  fresh.push(jugs.slice());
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

reach([0, 0, 0]);
let depth = -1;
let weighted = 0;
while (fresh.length > 0) {
  const layer = fresh;
  fresh = [];
  depth++;
  for (const jugs of layer) {
    weighted += (jugs[0] + jugs[1] + jugs[2]) * depth;
    tryMoves(jugs);
  }
}
console.log(`${visited.size} states within ${depth} moves`);
console.log(`water weighted by moves: ${weighted}"l"`);
