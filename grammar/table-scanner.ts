import { LexerATNSimulator, Token, type CharStream, type Lexer } from 'antlr4ng';

/** A lexer's automaton, worked out in advance. */
export interface LexerTable {
  /** By the code of a Latin-1 character. */
  readonly columns: readonly number[];
  /** The first are those in which the modes start. */
  readonly states: readonly State[];
}

interface State {
  /** The type of the token that may end here. It is 0 if an action gives the type. */
  readonly token?: number;
  /** What to do if it does, as positions in the lexer's list of actions. */
  readonly actions: readonly number[];
  /** By column. It is -1 where no token goes on. */
  readonly next: readonly number[];
}

/** Finds tokens as ANTLR's simulator does, but is fast from the first. It keeps no count of lines and columns. */
export class TableScanner extends LexerATNSimulator {
  /** Every mode of the lexer must take any character. `text` is its input, all in Latin-1. */
  constructor(
    private readonly lexer: Lexer,
    private readonly table: LexerTable,
    private readonly text: string,
  ) {
    super(lexer, lexer.atn, []);
  }

  override match(input: CharStream, mode: number): number {
    const { columns, states } = this.table;
    let longest: State | undefined;
    let end = input.index;
    let state = states[mode];
    for (let at = end; state && at < this.text.length; at++) {
      const next = state.next[columns[this.text.charCodeAt(at)] ?? 0] ?? -1;
      state = next < 0 ? undefined : states[next];
      if (state?.token === undefined) continue;
      longest = state;
      end = at + 1;
    }
    if (longest?.token === undefined) return Token.EOF;
    input.seek(end);
    for (const action of longest.actions) this.atn.lexerActions[action]?.execute(this.lexer);
    return longest.token;
  }
}
