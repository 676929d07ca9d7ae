function escape(real, imaginary, most) {
  let [x, y, steps] = [0, 0, 0];
  for (; steps !== most && x * x + y * y <= 4; steps++) {
    const next = x * x - y * y + real;
    y = 2 * x * y + imaginary;
    x = next;
  }
  return steps;
}

export function run({ args, stdout }) {
  const [side, most] = args.map(Number);
  let total = 0;
  for (let row = 0; row < side; row++) {
    const imaginary = (2.5 * row) / side - 1.25;
    for (let column = 0; column < side; column++) total += escape((2.5 * column) / side - 2, imaginary, most);
  }
  stdout(`${total}\n`);
}
