import { Random } from './random.js';

const SIDE = 100000;
const TICK = 1;
const GRAVITY = -10;

// Fields are spelled out, since a spread is slower.
function move({ id, x, y, vx, vy }) {
  return { id, x: x + vx * TICK, y: y + vy * TICK, vx, vy: vy + GRAVITY * TICK };
}

function bounce(p) {
  const { id, x, y, vx, vy } = p;
  if (x < 0) return bounce({ id, x: -x, y, vx: -vx, vy });
  if (x > SIDE) return bounce({ id, x: 2 * SIDE - x, y, vx: -vx, vy });
  if (y < 0) return bounce({ id, x, y: -y, vx, vy: -vy });
  return p;
}

export function run({ args, stdout }) {
  const [count, steps] = args.map(Number);
  const random = new Random(1);
  const position = () => random.below(SIDE);
  const velocity = () => random.below(2001) - 1000;

  let particles = [];
  for (let id = 1; id <= count; id++) {
    particles.push({ id, x: position(), y: position(), vx: velocity(), vy: velocity() });
  }
  for (let step = 0; step < steps; step++) particles = particles.map((p) => bounce(move(p)));

  const highest = particles.reduce((best, p) => (p.y >= best.y ? p : best));
  const centre = Math.trunc(particles.reduce((sum, p) => sum + p.x, 0) / count);
  stdout(`highest ${highest.id}, centre ${centre} mm\n`);
}
