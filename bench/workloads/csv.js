const QUOTE = '"'.charCodeAt(0);
const COMMA = ','.charCodeAt(0);
const NEWLINE = '\n'.charCodeAt(0);
const MINUS = '-'.charCodeAt(0);
const ZERO = '0'.charCodeAt(0);
const NINE = '9'.charCodeAt(0);

const isDigit = (code) => code >= ZERO && code <= NINE;

/** Reads the same grammar as csv.tt, from the line after the header. */
class Parser {
  constructor(text) {
    this.text = text;
    this.at = text.indexOf('\n') + 1;
  }

  shipments() {
    const shipments = [];
    while (this.at < this.text.length) shipments.push(this.shipment());
    return shipments;
  }

  shipment() {
    const id = this.integer();
    this.expect(COMMA);
    const port = this.string();
    this.expect(COMMA);
    const goods = this.string();
    this.expect(COMMA);
    const crates = this.integer();
    this.expect(COMMA);
    const weight = this.integer();
    if (this.at < this.text.length) this.expect(NEWLINE);
    return { id, port, goods, crates, weight };
  }

  string() {
    const quoted = this.accept(QUOTE);
    const start = this.at;
    const end = this.text.indexOf(quoted ? '"' : ',', start);
    if (end < 0) this.fail();
    this.at = quoted ? end + 1 : end;
    return this.text.slice(start, end);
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
    throw new Error(`Bad CSV at offset ${this.at}`);
  }
}

export function run({ stdin, stdout }) {
  const shipments = new Parser(stdin).shipments();
  let load = 0;
  let heaviest = shipments[0];
  for (const shipment of shipments) {
    if (shipment.port === 'Oslo') load += shipment.crates * shipment.weight;
    if (shipment.weight >= heaviest.weight) heaviest = shipment;
  }
  stdout(`${shipments.length} shipments, ${load} kg to Oslo, heaviest ${heaviest.goods}\n`);
}
