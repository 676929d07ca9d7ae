function countPrimes(limit) {
  const isPrime = new Uint8Array(limit + 1).fill(1);
  isPrime[0] = isPrime[1] = 0;
  for (let n = 2; n * n <= limit; n++) {
    if (isPrime[n] === 1) {
      for (let multiple = n * n; multiple <= limit; multiple += n) isPrime[multiple] = 0;
    }
  }
  let count = 0;
  for (let n = 1; n <= limit; n++) count += isPrime[n];
  return count;
}

export function run({ args, stdout }) {
  const [limit, rounds] = args.map(Number);
  let total = 0;
  for (let round = 1; round <= rounds; round++) total += countPrimes(limit + round);
  stdout(`${total}\n`);
}
