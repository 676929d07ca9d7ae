import { Lexer } from 'antlr4ng';

/** Parentheses and interpolations each push a mode, so the top of the mode stack tells which is innermost. */
export abstract class NestingLexer extends Lexer {
  /** A `)` too many is left for the parser to report. */
  protected closeParenthesis(): void {
    if (this.modeStack.length > 0) this.popMode();
  }

  /** For a token that is known by the character after it. */
  protected leaveLastCharacter(): void {
    this.inputStream.seek(this.inputStream.index - 1);
  }

  /** A `;` ends an interpolation, unless a parenthesis has opened since, as in `'$grid(1;2);'`. */
  protected closeInterpolation(stringMode: number, closingType: number): void {
    if (this.modeStack.at(-1) !== stringMode) return;
    this.type = closingType;
    this.popMode();
  }
}
