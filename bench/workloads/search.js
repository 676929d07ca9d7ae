import { Random } from './random.js';

const EDGES_PER_NODE = 4;
const UNSEEN = -1;

/** The edges are grouped by the node that they leave. */
function totalDistance(edges, nodes, start) {
  const distances = new Int32Array(nodes).fill(UNSEEN);
  const queue = new Int32Array(nodes);
  let tail = 0;
  distances[start] = 0;
  queue[tail++] = start;

  let total = 0;
  for (let head = 0; head < tail; head++) {
    const node = queue[head];
    const distance = distances[node];
    total += distance;
    for (let edge = 0; edge < EDGES_PER_NODE; edge++) {
      const neighbour = edges[node * EDGES_PER_NODE + edge];
      if (distances[neighbour] !== UNSEEN) continue;
      distances[neighbour] = distance + 1;
      queue[tail++] = neighbour;
    }
  }
  return total;
}

export function run({ args, stdout }) {
  const [nodes, searches] = args.map(Number);
  const random = new Random(1);
  const edges = new Int32Array(nodes * EDGES_PER_NODE).map(() => random.below(nodes));
  let total = 0;
  for (let start = 0; start < searches; start++) total += totalDistance(edges, nodes, start);
  stdout(`${total} hops\n`);
}
