// A string constant is an import that is named by its text. Engines limit the length of names and the number of
// imports, so a very long string is joined from pieces, and those past a certain number are cut from pools.
import { cached } from '../ir/cache.js';
import { STRING_CONSTANTS_MODULE } from '../runtime/abi.js';
import { fitsName, MOST_IMPORTED_STRINGS, UNITS_IN_ANY_NAME } from './limits.js';
import { i32, quoted, type Code } from './wat.js';

interface Import {
  readonly global: string;
  text: string;
}

/** Cuts between code points, since a name cannot hold half of a surrogate pair. */
const PIECE = new RegExp(`[^]{1,${Math.floor(UNITS_IN_ANY_NAME / 2)}}`, 'gu');

export class StringConstants {
  private readonly all: Import[] = [];
  private readonly byText = new Map<string, Import>();
  private readonly computed = new Map<string, Code>();
  private pool: Import | undefined;

  /** `once` gives code that evaluates its operand only the first time. */
  constructor(private readonly once: (value: Code) => Code) {}

  /** Whether the text's code is a constant expression. */
  isImported(text: string): boolean {
    return this.byText.has(text) || (this.byText.size < MOST_IMPORTED_STRINGS && fitsName(text));
  }

  code(text: string): Code {
    if (this.isImported(text)) return this.imported(text);
    return cached(this.computed, text, () =>
      text.length <= UNITS_IN_ANY_NAME ? this.pooled(text) : this.once(this.joined(text)),
    );
  }

  /** The text has to fit a name. */
  imported(text: string): Code {
    return `(global.get ${cached(this.byText, text, () => this.newImport(text)).global})`;
  }

  get imports(): string[] {
    return this.all.map(
      ({ global, text }) =>
        `(import ${quoted(STRING_CONSTANTS_MODULE)} ${quoted(text)} (global ${global} externref))`,
    );
  }

  private joined(text: string): Code {
    return Array.from(text.matchAll(PIECE), ([piece]) => this.imported(piece)).reduce(
      (start, piece) => `(call $concat ${start} ${piece})`,
    );
  }

  private pooled(text: string): Code {
    if (!this.pool || this.pool.text.length + text.length > UNITS_IN_ANY_NAME) this.pool = this.newImport('');
    const start = this.pool.text.length;
    this.pool.text += text;
    return `(call $substring (global.get ${this.pool.global}) ${i32(start)} ${i32(start + text.length)})`;
  }

  private newImport(text: string): Import {
    const entry = { global: `$string.${this.all.length}`, text };
    this.all.push(entry);
    return entry;
  }
}
