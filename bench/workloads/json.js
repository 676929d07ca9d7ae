const ESCAPES = { b: '\b', t: '\t', n: '\n', f: '\f', r: '\r', '"': '"', '\\': '\\', '/': '/' };

const OPEN_BRACE = '{'.charCodeAt(0);
const CLOSE_BRACE = '}'.charCodeAt(0);
const OPEN_BRACKET = '['.charCodeAt(0);
const CLOSE_BRACKET = ']'.charCodeAt(0);
const QUOTE = '"'.charCodeAt(0);
const BACKSLASH = '\\'.charCodeAt(0);
const COLON = ':'.charCodeAt(0);
const COMMA = ','.charCodeAt(0);
const MINUS = '-'.charCodeAt(0);
const ZERO = '0'.charCodeAt(0);
const NINE = '9'.charCodeAt(0);
const LETTER_T = 't'.charCodeAt(0);
const LETTER_F = 'f'.charCodeAt(0);
const LETTER_N = 'n'.charCodeAt(0);
const SPACE = ' '.charCodeAt(0);
const NEWLINE = '\n'.charCodeAt(0);
const TAB = '\t'.charCodeAt(0);
const RETURN = '\r'.charCodeAt(0);

const isSpace = (code) => code === SPACE || code === NEWLINE || code === TAB || code === RETURN;
const isDigit = (code) => code >= ZERO && code <= NINE;

/** Reads the same subset as json.tt. JSON.parse is native code, so it would not be a twin. */
class Parser {
  constructor(text) {
    this.text = text;
    this.at = 0;
  }

  document() {
    const value = this.value();
    if (this.at < this.text.length) this.fail();
    return value;
  }

  value() {
    this.skipSpace();
    const value = this.bareValue();
    this.skipSpace();
    return value;
  }

  bareValue() {
    switch (this.peek()) {
      case OPEN_BRACE:
        return this.object();
      case OPEN_BRACKET:
        return this.array();
      case QUOTE:
        return this.string();
      case LETTER_T:
        return this.constant('true', true);
      case LETTER_F:
        return this.constant('false', false);
      case LETTER_N:
        return this.constant('null', null);
      default:
        return this.integer();
    }
  }

  object() {
    const object = {};
    this.expect(OPEN_BRACE);
    this.skipSpace();
    if (this.accept(CLOSE_BRACE)) return object;
    do {
      this.skipSpace();
      const key = this.string();
      this.skipSpace();
      this.expect(COLON);
      object[key] = this.value();
    } while (this.accept(COMMA));
    this.expect(CLOSE_BRACE);
    return object;
  }

  array() {
    const array = [];
    this.expect(OPEN_BRACKET);
    this.skipSpace();
    if (this.accept(CLOSE_BRACKET)) return array;
    do array.push(this.value());
    while (this.accept(COMMA));
    this.expect(CLOSE_BRACKET);
    return array;
  }

  string() {
    this.expect(QUOTE);
    const { text } = this;
    let result = '';
    let start = this.at;
    for (let at = start; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === QUOTE) {
        this.at = at + 1;
        return result + text.slice(start, at);
      }
      if (code === BACKSLASH) {
        result += text.slice(start, at) + (ESCAPES[text[++at]] ?? this.fail());
        start = at + 1;
      }
    }
    this.fail();
  }

  integer() {
    const negative = this.accept(MINUS);
    if (!isDigit(this.peek())) this.fail();
    let value = 0;
    for (let code = this.peek(); isDigit(code); code = this.peek()) {
      value = value * 10 + (code - ZERO);
      this.at++;
    }
    return negative ? -value : value;
  }

  constant(word, value) {
    if (!this.text.startsWith(word, this.at)) this.fail();
    this.at += word.length;
    return value;
  }

  skipSpace() {
    const { text } = this;
    let { at } = this;
    while (at < text.length && isSpace(text.charCodeAt(at))) at++;
    this.at = at;
  }

  peek() {
    return this.text.charCodeAt(this.at);
  }

  accept(code) {
    if (this.peek() !== code) return false;
    this.at++;
    return true;
  }

  expect(code) {
    if (!this.accept(code)) this.fail();
  }

  fail() {
    throw new Error(`Bad JSON at offset ${this.at}`);
  }
}

export function run({ stdin, stdout }) {
  const orders = new Parser(stdin).document();
  let total = 0;
  for (const order of orders) {
    if (order.paid) for (const item of order.items) total += item.quantity * item.price;
  }
  stdout(`${orders.length} orders, ${total} paid, last note ${orders.at(-1).delivery.note}\n`);
}
