function gcd(a, b) {
  while (b !== 0) {
    const remainder = a % b;
    a = b;
    b = remainder;
  }
  return a;
}

export function run({ args, stdout }) {
  const limit = Number(args[0]);
  let sum = 0;
  for (let a = 1; a <= limit; a++) {
    for (let b = 1; b <= a; b++) sum += gcd(a, b);
  }
  stdout(`${sum}\n`);
}
