// One run of the parser, which stops at the first token that does not fit.
import { DefaultErrorStrategy, type Parser, type ParserRuleContext } from 'antlr4ng';
import { FileContext, TailspinParser } from '../../../grammar/generated/TailspinParser.js';
import type { Draft } from './draft.js';
import { checkTokens } from './size.js';
import { refineByNeighbours } from './tokens/neighbours.js';
import { TokenRefiner } from './tokens/refiner.js';
import { TokenList } from './tokens/token-list.js';

/** Where the parser stopped. */
export class Fault extends Error {
  /** The index of the token that did not fit. */
  readonly at: number;
  /** The rules that the parser was in, innermost first. They hold all that it had read. */
  readonly rules: ParserRuleContext[] = [];
  /** The token types that the innermost rule could have gone on with. */
  readonly expected: readonly number[];

  constructor(
    readonly draft: Draft,
    readonly tokens: TokenList,
    parser: Parser,
  ) {
    super('The text does not follow the grammar');
    this.at = tokens.stream.index;
    for (let rule = parser.context; rule; rule = rule.parent) this.rules.push(rule);
    this.expected = parser.context
      ? TailspinParser._ATN.getExpectedTokens(parser.state, parser.context).toArray()
      : [];
  }

  get offset(): number {
    return this.tokens.startOffset(this.at);
  }

  get isAtEnd(): boolean {
    return this.at === this.tokens.end;
  }

  expects(type: number): boolean {
    return this.expected.includes(type);
  }

  /** The innermost rule of a kind that the parser was in. */
  inside<Rule extends ParserRuleContext>(kind: abstract new (...args: never[]) => Rule): Rule | undefined {
    return this.rules.find((rule): rule is Rule => rule instanceof kind);
  }

  /** The index of a rule's first token. */
  firstOf(rule: ParserRuleContext): number {
    return rule.start?.tokenIndex ?? this.at;
  }

  /** The last two items of the file that were begun. The mistake lies no further back. */
  get recentItems(): ParserRuleContext[] {
    const file = this.inside(FileContext);
    return file ? [...file.use(), ...file.include(), ...file.statement()].slice(-2) : [];
  }
}

/** Parses a draft or, given offsets, a part of it as if that were a file. */
export function attempt(draft: Draft, from = 0, to = draft.text.length): FileContext | Fault {
  return attemptWith(draft, (parser) => parser.file(), from, to);
}

/** The same, where `read` says which rules the text follows. */
export function attemptWith<Result>(
  draft: Draft,
  read: (parser: TailspinParser, tokens: TokenList) => Result,
  from = 0,
  to = draft.text.length,
): Result | Fault {
  const tokens = new TokenList(draft.text, from, to);
  checkTokens(draft, tokens);
  refineByNeighbours(tokens);

  const parser = new TailspinParser(tokens.stream);
  parser.refiner = new TokenRefiner(parser, tokens);
  parser.errorHandler = new StopAtFault(draft, tokens);
  try {
    return read(parser, tokens);
  } catch (error) {
    if (error instanceof Fault) return error;
    throw error;
  }
}

class StopAtFault extends DefaultErrorStrategy {
  constructor(
    private readonly draft: Draft,
    private readonly tokens: TokenList,
  ) {
    super();
  }

  override reportError(parser: Parser): never {
    throw new Fault(this.draft, this.tokens, parser);
  }

  override recoverInline(parser: Parser): never {
    throw new Fault(this.draft, this.tokens, parser);
  }

  override sync(): void {
    // Checking ahead of each decision serves only ANTLR's own recovery, and is costly.
  }
}
