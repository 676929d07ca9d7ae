// The twin of coin-change.tt.
const size = Number(process.argv[2]);

const MODULUS = 1_000_000_007;
const HIGHEST = 500;
const KINDS = 12;

function currency(number) {
  let seed = number * 7919;
  let worth = 1;
  const coins = [];
  for (let i = 0; i < KINDS; i++) {
    coins.push(worth);
    seed = (seed * 48271) % 2147483647;
    worth += (seed % 12) + 1;
  }
  return coins;
}

const memo = new Int32Array(KINDS * (HIGHEST + 1));

function ways(coins, amount, kinds) {
  if (amount === 0) return 1;
  if (amount < 0 || kinds === 0) return 0;
  const slot = (kinds - 1) * (HIGHEST + 1) + amount;
  if (memo[slot] >= 0) return memo[slot];
  const using = ways(coins, amount - coins[kinds - 1], kinds);
  const skipping = ways(coins, amount, kinds - 1);
  const count = using + skipping;
  return (memo[slot] = count >= MODULUS ? count - MODULUS : count);
}

let total = 0;
for (let number = 1; number <= size; number++) {
  const coins = currency(number);
  memo.fill(-1);
  let sum = 0;
  for (let amount = 1; amount <= HIGHEST; amount++) sum += ways(coins, amount, coins.length);
  total += sum % MODULUS;
}
console.log(`ways ${total}`);
