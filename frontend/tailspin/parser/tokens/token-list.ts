import { CharStream, CommonTokenStream, Token } from 'antlr4ng';
import { TailspinLexer as T } from '../../../../grammar/generated/TailspinLexer.js';
import { LEXER_TABLE } from '../../../../grammar/generated/TailspinLexerTable.js';
import { TableScanner } from '../../../../grammar/table-scanner.js';
import { DEEPEST_NESTING, MOST_TOKENS } from '../../limits.js';
import type { Stretch } from '../draft.js';

const OPENERS = new Set([
  T.PAREN_OPEN,
  T.CONDITION_OPEN,
  T.BRACKET_OPEN,
  T.INDEXES_OPEN,
  T.BRACE_OPEN,
  T.ANGLE_OPEN,
  T.STRING_OPEN,
  T.CHARACTER_OPEN,
  T.INTERPOLATION_OPEN,
  T.BYTES_OPEN,
]);

const CLOSERS = new Set([
  T.PAREN_CLOSE,
  T.BRACKET_CLOSE,
  T.BRACE_CLOSE,
  T.ANGLE_CLOSE,
  T.STRING_CLOSE,
  T.INTERPOLATION_CLOSE,
  T.BYTES_CLOSE,
]);

/** Non-breaking, typographic and invisible spaces, which come with text copied from pages and documents. */
const WIDE_SPACE = /[\u2000-\u200b\u202f\u205f\u2060\u3000\ufeff]/;

/**
 * ANTLR counts code points, and the lexer's table is for Latin-1. No token but text holds anything beyond that,
 * so each such code unit gets a stand-in, which also makes offsets UTF-16.
 */
function forLexer(text: string, offset: number): string {
  const latin1 = text.replace(/[\u0100-\uffff]/g, (unit) => (WIDE_SPACE.test(unit) ? '\u00a0' : '\u00bf'));
  return offset === 0 ? latin1.replace(/^#!/, '//') : latin1;
}

export function lexerOf(latin1: string): T {
  const lexer = new T(CharStream.fromString(latin1));
  lexer.interpreter = new TableScanner(lexer, LEXER_TABLE, latin1);
  return lexer;
}

/** All the tokens of a text, by index, with brackets paired so that lookahead can step over them. */
export class TokenList {
  readonly stream: CommonTokenStream;
  private readonly tokens: readonly Token[];
  /** The index of each opening bracket's partner. */
  private readonly closers = new Map<number, number>();
  /** The opening brackets that the text ends inside, outermost first. */
  readonly unclosed: number[] = [];
  /** The first opening bracket past the limit for nesting. */
  readonly firstTooDeep: number | undefined;

  /** Reads `source` between two offsets. Past MOST_TOKENS, the rest is not read. */
  constructor(
    private readonly source: string,
    private readonly from: number,
    private readonly to: number,
  ) {
    this.stream = new CommonTokenStream(lexerOf(forLexer(source.slice(from, to), from)));
    this.stream.seek(0);
    this.stream.fetch(MOST_TOKENS);
    this.tokens = this.stream.getTokens();
    for (const { type, tokenIndex } of this.tokens) {
      if (OPENERS.has(type) && this.unclosed.push(tokenIndex) > DEEPEST_NESTING)
        this.firstTooDeep ??= tokenIndex;
      const opener = CLOSERS.has(type) ? this.unclosed.pop() : undefined;
      if (opener !== undefined) this.closers.set(opener, tokenIndex);
    }
  }

  /** The index of the end of the file. */
  get end(): number {
    return this.tokens.length - 1;
  }

  type(at: number): number {
    return this.tokens[at]?.type ?? Token.EOF;
  }

  is(at: number, ...types: number[]): boolean {
    return types.includes(this.type(at));
  }

  /** Whether the token is a name or a keyword, and has not been given a role. */
  isWord(at: number): boolean {
    return this.type(at) >= T.ASSERT && this.type(at) <= T.NAME;
  }

  retype(at: number, type: number): void {
    const token = this.tokens[at];
    if (token) token.type = type;
  }

  startOffset(at: number): number {
    const token = this.tokens[at];
    return token ? this.from + token.start : this.to;
  }

  endOffset(at: number): number {
    const token = this.tokens[at];
    return token ? this.from + token.stop + 1 : at < 0 ? this.from : this.to;
  }

  stretch(first: number, last = first): Stretch {
    return { start: this.startOffset(first), end: this.endOffset(last) };
  }

  text(at: number): string {
    return this.source.slice(this.startOffset(at), this.endOffset(at));
  }

  touchesPrevious(at: number): boolean {
    return this.endOffset(at - 1) === this.startOffset(at);
  }

  startsLine(at: number): boolean {
    return this.source.slice(this.endOffset(at - 1), this.startOffset(at)).includes('\n');
  }

  /** The partner of a closing bracket. Slow, and meant for errors. */
  opener(closer: number): number | undefined {
    for (const [opener, partner] of this.closers) if (partner === closer) return opener;
    return undefined;
  }

  /** The token after this one, or after its partner if it opens a pair of brackets. */
  after(at: number): number {
    return (this.closers.get(at) ?? at) + 1;
  }

  /** The tokens from `first` to the end of the enclosing brackets, without the insides of nested ones. */
  *siblings(first: number): Generator<number> {
    for (let at = first; at < this.end && !CLOSERS.has(this.type(at)); at = this.after(at)) yield at;
  }

  /** Whether a token directly inside the brackets that open at `opener` passes the test. */
  holds(opener: number, test: (at: number) => boolean): boolean {
    for (const at of this.siblings(opener + 1)) if (test(at)) return true;
    return false;
  }
}
