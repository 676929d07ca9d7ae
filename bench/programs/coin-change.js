// The twin of coin-change.tt.
const size = Number(process.argv[2]);

const MODULUS = 1_000_000_007;
const HIGHEST = 500;

function currency(number) {
  let seed = number * 7919;
  let worth = 1;
  const coins = [];
  for (let i = 0; i < 12; i++) {
    coins.push(worth);
    seed = (seed * 48271) % 2147483647;
    worth += (seed % 12) + 1;
  }
  return coins;
}

function ways(coins, memo, amount, kinds) {
  if (amount === 0) return 1;
  if (amount < 0 || kinds === 0) return 0;
  const slot = (kinds - 1) * (HIGHEST + 1) + amount;
  if (memo[slot] >= 0) return memo[slot];
  const using = ways(coins, memo, amount - coins[kinds - 1], kinds);
  const skipping = ways(coins, memo, amount, kinds - 1);
  return (memo[slot] = (using + skipping) % MODULUS);
}

let total = 0;
for (let number = 1; number <= size; number++) {
  const coins = currency(number);
  const memo = new Int32Array(coins.length * (HIGHEST + 1)).fill(-1);
  let sum = 0;
  for (let amount = 1; amount <= HIGHEST; amount++) sum += ways(coins, memo, amount, coins.length);
  total += sum % MODULUS;
}
console.log(`ways ${total}`);
