const TICK = 0.001;

function advance(bodies) {
  for (let i = 0; i < bodies.length; i++) {
    const a = bodies[i];
    const { x, y, z, mass } = a;
    let { vx, vy, vz } = a;
    for (let j = i + 1; j < bodies.length; j++) {
      const b = bodies[j];
      const dx = x - b.x;
      const dy = y - b.y;
      const dz = z - b.z;
      const square = dx * dx + dy * dy + dz * dz;
      const scale = TICK / (square * Math.sqrt(square));
      const onA = b.mass * scale;
      const onB = mass * scale;
      vx -= dx * onA;
      vy -= dy * onA;
      vz -= dz * onA;
      b.vx += dx * onB;
      b.vy += dy * onB;
      b.vz += dz * onB;
    }
    a.vx = vx;
    a.vy = vy;
    a.vz = vz;
  }
  for (let i = 0; i < bodies.length; i++) {
    const body = bodies[i];
    body.x += body.vx * TICK;
    body.y += body.vy * TICK;
    body.z += body.vz * TICK;
  }
}

export function run({ args, stdout }) {
  const [count, steps] = args.map(Number);
  const bodies = [{ x: 0, y: 0, z: 0, vx: 0, vy: 0, vz: 0, mass: 40 }];
  for (let n = 2; n <= count; n++)
    bodies.push({ x: n, y: 0, z: n / 50, vx: 0, vy: Math.sqrt(40 / n), vz: 0, mass: n / 1000 });
  for (let step = 0; step < steps; step++) advance(bodies);
  stdout(`${Math.trunc(bodies.at(-1).x * 1e9)}\n`);
}
