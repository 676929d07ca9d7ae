// `std:json` as modules of ABI 1 import it. The engine's own parser rounds numbers, and does not say where an error is.
import { isRecord, kindOf, put, type Fields } from '../foreign/values.js';

/** A string's plain characters are all but `"`, `\` and the controls. */
const TOKEN =
  /[ \t\n\r]*(?:("[ !#-[\]-\uffff]*(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})[ !#-[\]-\uffff]*)*"|true|false|null|[[\]{}:,])|(-?(?:0|[1-9]\d*))(?:\.(\d+))?(?:[eE]([+-]?\d+))?)?/y;

/** Without these, the engine's parser gives the same result. */
const DELICATE = /\d[.eE]|\d{16}|"\$|"\\u/;

export function parse(text: unknown): unknown {
  if (typeof text !== 'string') throw new Error('it needs a string');
  const json = text.replace(/^\ufeff/, '');
  try {
    if (!DELICATE.test(json)) return JSON.parse(json);
  } catch {
    // Ours finds the same error, and its place.
  }
  return new Parser(json).document();
}

class Parser {
  private start = 0;
  private end = 0;
  /** Punctuation, a literal as it is written, or the value of a number. Empty if there is no token. */
  private token: string | bigint = '';

  constructor(private readonly text: string) {}

  document(): unknown {
    this.advance();
    const value = this.value();
    if (this.start < this.text.length) this.fail('expected the end');
    return value;
  }

  private value(): unknown {
    const { token } = this;
    if (this.take('[')) {
      const array: unknown[] = [];
      this.list(']', () => array.push(this.value()));
      return array;
    }
    if (this.take('{')) {
      const record: Fields = {};
      this.list('}', () => {
        if (!`${this.token}`.startsWith('"')) this.fail('expected a key in double quotes');
        const key = String(this.value());
        if (!this.take(':')) this.fail('expected :');
        put(record, key, this.value());
      });
      return record;
    }
    if (typeof token === 'string' && token.length < 2)
      this.fail(this.text[this.start] === '"' ? 'a malformed string' : 'expected a value');
    this.advance();
    return typeof token === 'string' ? JSON.parse(token) : token;
  }

  private list(closer: string, item: () => void): void {
    if (this.take(closer)) return;
    do item();
    while (this.take(','));
    if (!this.take(closer)) this.fail(`expected , or ${closer}`);
  }

  private take(punctuation: string): boolean {
    if (this.token !== punctuation) return false;
    this.advance();
    return true;
  }

  private advance(): void {
    TOKEN.lastIndex = this.end;
    const [all = '', other = '', whole, fraction = '', exponent = '0'] = TOKEN.exec(this.text) ?? [];
    this.end += all.length;
    this.start = this.end - all.trimStart().length;
    this.token = other;
    if (whole === undefined) return;
    const [digits, shift] = [BigInt(whole + fraction), Number(exponent) - fraction.length];
    // A larger power makes no more of a difference.
    const scale = 10n ** BigInt(Math.min(Math.abs(shift), all.length + 20));
    this.token = shift < 0 ? digits / scale : digits * scale;
    if ((shift < 0 && digits % scale !== 0n) || kindOf(this.token) !== 'integer')
      this.fail(`${all.trim()} is not a 64-bit integer`);
  }

  private fail(problem: string): never {
    const lines = this.text.slice(0, this.start).split(/\r\n?|\n/);
    throw new Error(`line ${lines.length}, column ${[...(lines.at(-1) ?? '')].length + 1}: ${problem}`);
  }
}

export function print(whole: unknown, { indent = 0 }: Fields): string {
  if (typeof indent !== 'number' || indent < 0) throw new Error('indent must be a number of spaces');
  const printed = (value: unknown, margin: string): string => {
    const inner = margin && margin + ' '.repeat(indent);
    const list = (open: string, items: string[], close: string): string =>
      items.length > 0 ? open + inner + items.join(`,${inner}`) + margin + close : open + close;
    const kind = kindOf(value);
    if (Array.isArray(value) || value instanceof Set)
      return list(
        '[',
        [...value.values()].map((item) => printed(item, inner)),
        ']',
      );
    if (isRecord(value)) {
      if (kind !== 'record' && kind !== '$key') return printed(value.value, margin);
      const entries = kind === 'record' ? Object.entries(value) : [[value.$key, value.value]];
      return list(
        '{',
        entries.map(([key, item]) => `${JSON.stringify(key)}:${margin && ' '}${printed(item, inner)}`),
        '}',
      );
    }
    if (kind === 'bytes' || kind === 'other')
      throw new Error('JSON has no form for bytes, processors or templates');
    return typeof value === 'bigint' ? `${value}` : JSON.stringify(value);
  };
  return printed(whole, indent > 0 ? '\n' : '');
}
