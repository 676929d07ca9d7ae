const size = Number(process.argv[2]);

/** Decimal digits, the least significant first. */
class BigNumber {
  digits = new Uint8Array(16);
  length = 0;

  constructor(digit) {
    this.push(digit);
  }

  push(digit) {
    if (this.length === this.digits.length) {
      const grown = new Uint8Array(2 * this.length);
      grown.set(this.digits);
      this.digits = grown;
    }
    this.digits[this.length++] = digit;
  }

  multiply(factor) {
    const { digits, length } = this;
    let carry = 0;
    for (let i = 0; i < length; i++) {
      const column = digits[i] * factor + carry;
      carry = (column / 10) | 0;
      digits[i] = column - carry * 10;
    }
    for (; carry > 0; carry = (carry / 10) | 0) this.push(carry % 10);
  }

  // The other number must have at least as many digits.
  add({ digits: others, length }) {
    while (this.length < length) this.push(0);
    const { digits } = this;
    let carry = 0;
    for (let i = 0; i < length; i++) {
      const column = digits[i] + others[i] + carry;
      carry = Number(column >= 10);
      digits[i] = column - carry * 10;
    }
    if (carry > 0) this.push(carry);
  }

  describe() {
    const digits = this.digits.subarray(0, this.length);
    const digitSum = digits.reduce((sum, digit) => sum + digit, 0);
    const start = digits.slice(-12).reverse().join('');
    return `${digits.length} digits that add up to ${digitSum}, starting ${start}`;
  }
}

const product = new BigNumber(1);
const total = new BigNumber(0);
for (let factor = 1; factor <= size; factor++) {
  product.multiply(factor);
  total.add(product);
}
console.log(`factorial: ${product.describe()}`);
console.log(`sum: ${total.describe()}`);
