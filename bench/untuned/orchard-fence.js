const size = Number(process.argv[2]);

let seed = 808;
function roll(sides) {
  seed = (seed * 16807) % 2147483647;
  return seed % sides;
}

function nextPost(trees, post) {
  let next = post;
  for (const tree of trees) {
    const bestX = next.x - post.x;
    const bestY = next.y - post.y;
    const x = tree.x - post.x;
    const y = tree.y - post.y;
    const turn = bestX * y - bestY * x;
    if (turn < 0 || (turn === 0 && x * x + y * y > bestX * bestX + bestY * bestY)) next = tree;
  }
  return next;
}

function fence(trees) {
  let start = trees[0];
  for (const tree of trees) if (tree.x * 1000 + tree.y <= start.x * 1000 + start.y) start = tree;
  let area = 0;
  let post = start;
  do {
    const next = nextPost(trees, post);
    area += post.x * next.y - post.y * next.x;
    post = next;
  } while (post.x !== start.x || post.y !== start.y);
  return area;
}

let total = 0;
for (let i = 0; i < size; i++) {
  const trees = [];
  for (let j = 0; j < 200; j++) trees.push({ x: roll(1000), y: roll(1000) });
  total += fence(trees);
}
console.log(`${total}"m2"`);
