// The twin of expression-trees.tt.
const size = Number(process.argv[2]);

let seed = 99;
function below(limit) {
  seed = (seed * 48271) % 2147483647;
  return seed % limit;
}

const PRIME = 10007;
const SIGNS = ['+', '-', '*'];

function formula(depth) {
  if (depth === 0) return `${below(99) + 1}`;
  if (below(3) === 0) return `(${formula(depth - 1)})`;
  return `${formula(depth - 1)} ${SIGNS[below(3)]} ${formula(depth - 1)}`;
}

let text = '';
let at = 0;

function peek() {
  while (at < text.length && text[at] === ' ') at++;
  return at < text.length ? text[at] : '';
}

function sum() {
  let left = product();
  for (let sign = peek(); sign === '+' || sign === '-'; sign = peek()) {
    at++;
    left = { left, sign, right: product() };
  }
  return left;
}

function product() {
  let left = atom();
  while (peek() === '*') {
    at++;
    left = { left, sign: '*', right: atom() };
  }
  return left;
}

function atom() {
  if (peek() === '(') {
    at++;
    const inner = sum();
    at++;
    return inner;
  }
  let value = 0;
  for (; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) break;
    value = value * 10 + digit;
  }
  return { value };
}

function evaluate(node) {
  switch (node.sign) {
    case '+':
      return (evaluate(node.left) + evaluate(node.right)) % PRIME;
    case '-':
      return (evaluate(node.left) - evaluate(node.right) + PRIME) % PRIME;
    case '*':
      return (evaluate(node.left) * evaluate(node.right)) % PRIME;
    default:
      return node.value;
  }
}

let total = 0;
for (let i = 0; i < size; i++) {
  text = formula(6);
  at = 0;
  total += evaluate(sum());
}
console.log(`sum ${total}`);
