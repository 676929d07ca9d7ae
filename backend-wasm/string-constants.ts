// A string constant is an import that is named by its text. Engines limit the length of names and the number of
// imports, so a very long string is joined from pieces, and those past a certain number are cut from pools.
import { cached } from '../ir/cache.js';
import { STRING_CONSTANTS_MODULE } from '../runtime/abi.js';
import { fitsName, MOST_IMPORTED_STRINGS, UNITS_IN_ANY_NAME } from './limits.js';
import { support } from './support/library.js';
import { EXTERNREF, globalSlot, i32 } from './wasm/build.js';
import type { Code, Import, Name } from './wasm/tree.js';

interface Constant {
  readonly global: Name;
  text: string;
}

/** Cuts between code points, since a name cannot hold half of a surrogate pair. */
const PIECE = new RegExp(`[^]{1,${Math.floor(UNITS_IN_ANY_NAME / 2)}}`, 'gu');

const LONGEST_MARKED = 32;

/** See `marks.wat`. */
export function markOf(text: string): number {
  const units = [0, text.length >> 1, text.length - 1].map((offset) => text.charCodeAt(offset));
  const hasMark = text.length <= LONGEST_MARKED && units.every((unit) => unit < 256);
  return hasMark ? units.reduce((mark, unit) => mark * 256 + unit, text.length) : 0;
}

export class StringConstants {
  private readonly all: Constant[] = [];
  private readonly byText = new Map<string, Constant>();
  private readonly computed = new Map<string, Code>();
  private pool: Constant | undefined;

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
  private imported(text: string): Code {
    return globalSlot(cached(this.byText, text, () => this.newImport(text)).global).get;
  }

  get imports(): Import[] {
    return this.all.map(({ global, text }) => ({
      kind: 'imported-global',
      name: global,
      from: [STRING_CONSTANTS_MODULE, text],
      type: EXTERNREF,
    }));
  }

  private joined(text: string): Code {
    return Array.from(text.matchAll(PIECE), ([piece]) => this.imported(piece)).reduce((start, piece) =>
      support('$concat', start, piece),
    );
  }

  private pooled(text: string): Code {
    if (!this.pool || this.pool.text.length + text.length > UNITS_IN_ANY_NAME) this.pool = this.newImport('');
    const start = this.pool.text.length;
    this.pool.text += text;
    return support('$substring', globalSlot(this.pool.global).get, i32(start), i32(start + text.length));
  }

  private newImport(text: string): Constant {
    const entry: Constant = { global: `$string.${this.all.length}`, text };
    this.all.push(entry);
    return entry;
  }
}
