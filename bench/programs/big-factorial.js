const size = Number(process.argv[2]);

// A big number is an array of digits, the least significant first.
function multiply(digits, factor) {
  let carry = 0;
  for (let i = 0; i < digits.length || carry > 0; i++) {
    const column = (i < digits.length ? digits[i] * factor : 0) + carry;
    carry = (column / 10) | 0;
    digits[i] = column - carry * 10;
  }
}

function add(digits, other) {
  while (digits.length < other.length) digits.push(0);
  let carry = 0;
  for (let i = 0; i < other.length; i++) {
    const column = digits[i] + other[i] + carry;
    carry = (column / 10) | 0;
    digits[i] = column - carry * 10;
  }
  if (carry > 0) digits.push(carry);
}

function describe(digits) {
  const digitSum = digits.reduce((sum, digit) => sum + digit, 0);
  const start = digits.slice(-12).reverse().join('');
  return `${digits.length} digits that add up to ${digitSum}, starting ${start}`;
}

const product = [1];
const total = [0];
for (let factor = 1; factor <= size; factor++) {
  multiply(product, factor);
  add(total, product);
}
console.log(`factorial: ${describe(product)}`);
console.log(`sum: ${describe(total)}`);
