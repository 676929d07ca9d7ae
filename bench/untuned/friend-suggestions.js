const size = Number(process.argv[2]);

let seed = 5;
function roll(sides) {
  seed = (seed * 16807) % 2147483647;
  return seed % sides;
}

const people = size * 5;
const friends = Array.from({ length: people }, () => new Set());
for (let me = 0; me < people; me++) {
  for (let i = 0; i < 3; i++) {
    const other = (me + 1 + roll(12)) % people;
    friends[me].add(other);
    friends[other].add(me);
  }
}

let links = 0;
let suggestions = 0;
let strong = 0;
for (let me = 0; me < people; me++) {
  const mine = friends[me];
  const shared = new Map();
  links += mine.size;
  for (const mutual of mine) {
    for (const friend of friends[mutual]) {
      if (friend !== me && !mine.has(friend)) shared.set(friend, (shared.get(friend) ?? 0) + 1);
    }
  }
  suggestions += shared.size;
  for (const count of shared.values()) if (count >= 2) strong++;
}
console.log(`${links} links, ${suggestions} suggestions, ${strong} strong`);
