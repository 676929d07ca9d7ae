// The parenthesized forms that the text format is made of.

const TOKEN = /\s+|;;.*|"(?:[^"\\]|\\.)*"|[^\s()"]+|[^]/g;

/** A list in parentheses, from which its items are taken in order. A word keeps its quotes, if it has any. */
export class Form {
  private taken = 0;

  constructor(
    private readonly items: (Form | string)[],
    /** The file and the line. */
    private readonly position: string,
  ) {}

  /** All of a file, as if it were in parentheses. */
  static of(path: string, text: string): Form {
    const file = new Form([], path);
    const open = [file];
    let line = 1;
    for (const [token] of text.matchAll(TOKEN)) {
      const form = open.at(-1) ?? file;
      if (token === '(') {
        const inner = new Form([], `${path}:${line}`);
        form.items.push(inner);
        open.push(inner);
      } else if (token === ')') {
        if (open.pop() === file) throw new SyntaxError(`${path}:${line}: this ) closes nothing`);
      } else if (token.trim() === '') line += token.split('\n').length - 1;
      else if (!token.startsWith(';;')) form.items.push(token);
    }
    return open.length > 1 ? (open[1] ?? file).refuse('this ( is never closed') : file;
  }

  refuse(problem: string): never {
    throw new SyntaxError(`${this.position}: ${problem}`);
  }

  /** The next item, if it is a word that fits. */
  optionalWord(fits: (word: string) => boolean = () => true): string | undefined {
    const next = this.items[this.taken];
    if (typeof next !== 'string' || !fits(next)) return undefined;
    this.taken++;
    return next;
  }

  word(): string {
    return this.optionalWord() ?? this.refuse('a word is missing');
  }

  string(): string {
    const literal = this.optionalWord((word) => word.startsWith('"')) ?? this.refuse('a string is missing');
    return literal.slice(1, -1).replace(/\\(.)/g, '$1');
  }

  /** The next item, if it is a form that starts with the keyword. That is taken from it. */
  optional(keyword: string): Form | undefined {
    const next = this.items[this.taken];
    if (!(next instanceof Form) || next.items[0] !== keyword) return undefined;
    this.taken++;
    next.taken = 1;
    return next;
  }

  all(keyword: string): Form[] {
    const next = this.optional(keyword);
    return next ? [next, ...this.all(keyword)] : [];
  }

  form(): Form {
    const next = this.items[this.taken++];
    return next instanceof Form
      ? next
      : this.refuse(next === undefined ? 'a form is missing' : `${next} is out of place`);
  }

  get isAtEnd(): boolean {
    return this.taken >= this.items.length;
  }

  /** Reads one thing after another, until nothing is left. */
  rest<T>(read: () => T): T[] {
    const results: T[] = [];
    while (!this.isAtEnd) results.push(read());
    return results;
  }
}
