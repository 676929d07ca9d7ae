// The twin of expression-trees.tt.
const size = Number(process.argv[2]);

let seed = 99;
function below(limit) {
  // The product exceeds 32 bits, where % is slow.
  const scaled = seed * 48271;
  seed = (scaled - Math.floor(scaled / 2147483647) * 2147483647) | 0;
  return seed % limit;
}

const PRIME = 10007;
const SIGNS = [' + ', ' - ', ' * '];

function formula(depth) {
  if (depth === 0) return `${below(99) + 1}`;
  if (below(3) === 0) return `(${formula(depth - 1)})`;
  return formula(depth - 1) + SIGNS[below(3)] + formula(depth - 1);
}

let text = '';
let at = 0;

const [SPACE, OPEN, PLUS, MINUS, TIMES] = [...' (+-*'].map((character) => character.charCodeAt(0));

function peek() {
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code !== SPACE) return code;
  }
  return -1;
}

function sum() {
  let left = product();
  for (let sign = peek(); sign === PLUS || sign === MINUS; sign = peek()) {
    at++;
    left = { left, sign, right: product() };
  }
  return left;
}

function product() {
  let left = atom();
  while (peek() === TIMES) {
    at++;
    left = { left, sign: TIMES, right: atom() };
  }
  return left;
}

function atom() {
  if (peek() === OPEN) {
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
  return value;
}

function evaluate(node) {
  if (typeof node === 'number') return node;
  switch (node.sign) {
    case PLUS:
      return (evaluate(node.left) + evaluate(node.right)) % PRIME;
    case MINUS:
      return (evaluate(node.left) - evaluate(node.right) + PRIME) % PRIME;
    case TIMES:
      return (evaluate(node.left) * evaluate(node.right)) % PRIME;
  }
}

let total = 0;
for (let i = 0; i < size; i++) {
  text = formula(6);
  at = 0;
  total += evaluate(sum());
}
console.log(`sum ${total}`);
