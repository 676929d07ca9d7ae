import { TerminalNode, type ParserRuleContext } from 'antlr4ng';
import type { Span } from '../../../../ir/source.js';
import type { Advice, DiagnosticCode, Diagnostics } from '../../../diagnostic.js';
import type { Name } from '../../syntax.js';
import type { Draft, Stretch } from '../draft.js';
import { Refusal, type Problem } from '../problem.js';

/** A node of ANTLR's parse tree. */
type Parsed = ParserRuleContext | TerminalNode;

/** What the functions that turn a parse tree into a syntax tree share: the text, and a way to report faults. */
export class Builder {
  /** Every key, tag and type that has been built. */
  readonly keys = new Set<string>();
  constructor(
    readonly draft: Draft,
    private readonly problems: Problem[],
    private readonly diagnostics: Diagnostics,
  ) {}

  span(first: Parsed, last = first): Span {
    return this.draft.span(stretchOf(first, last));
  }

  text(node: Parsed): string {
    const { start, end } = stretchOf(node, node);
    return this.draft.text.slice(start, end);
  }

  /** The name that the node's tokens spell, without any spaces between them. */
  name(node: Parsed): Name {
    return { text: node.getText(), span: this.span(node) };
  }

  /** A key, tag or type, after `sigil`. It may be quoted, and then escapes as a string does. */
  key(node: Parsed, sigil = ''): Name {
    const written = this.text(node).slice(sigil.length);
    const text = written.startsWith("'") ? undoubled(written.slice(1, -1)) : this.nameAfter(sigil, node).text;
    this.keys.add(text);
    return { text, span: this.span(node) };
  }

  /** The name in a token that starts with punctuation, such as `.key`, `::message` or `..|@state`. */
  nameAfter(punctuation: string, node: Parsed): Name {
    const { text, span } = this.name(node);
    return { text: text.slice(text.indexOf(punctuation) + punctuation.length), span };
  }

  /** For what the grammar lets through but is not Tailspin. */
  refuse(message: string, span: Span, advice?: Advice): never {
    throw new Refusal({ code: 'syntax', message, span, ...advice });
  }

  /** For a fault in something well-formed. Building goes on, to find more. */
  error(code: DiagnosticCode, message: string, span: Span, advice?: Advice): void {
    // What recovery has changed has its error already.
    if (!this.draft.isChangedAt(span)) this.problems.push({ code, message, span, ...advice });
  }

  /** Builds each of a list of parts that can stand alone, leaving out those that are refused. */
  readable<Context extends Parsed, Result>(
    nodes: readonly Context[] | undefined,
    build: (builder: Builder, node: Context) => Result,
  ): Result[] {
    const results: Result[] = [];
    for (const node of nodes ?? []) {
      if (this.draft.isEdited && this.draft.isFiller(this.span(node))) continue;
      try {
        results.push(build(this, node));
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        const { code, message, span, ...advice } = error.problem;
        this.error(code, message, span, advice);
      }
    }
    return results;
  }

  warning(code: DiagnosticCode, message: string, span: Span): void {
    this.diagnostics.warning(code, message, span);
  }

  /** Builds a part that may be missing. */
  optional<Context, Result>(
    node: Context | null | undefined,
    build: (builder: Builder, node: Context) => Result,
  ): Result | undefined {
    return node ? build(this, node) : undefined;
  }

  each<Context, Result>(
    nodes: readonly Context[] | undefined,
    build: (builder: Builder, node: Context) => Result,
  ): Result[] {
    return nodes?.map((node) => build(this, node)) ?? [];
  }
}

export const undoubled = (text: string): string => text.replace(/(['$])\1/g, '$1');

function stretchOf(first: Parsed, last: Parsed): Stretch {
  const start = present(first instanceof TerminalNode ? first.symbol : first.start);
  const stop = present(last instanceof TerminalNode ? last.symbol : last.stop);
  return { start: start.start, end: stop.stop + 1 };
}

/** For a part that the grammar guarantees, such as the only alternative left, where ANTLR's types cannot tell. */
export function present<Part>(part: Part | null | undefined): Part {
  if (part === null || part === undefined) throw new Error('The parse tree does not follow the grammar');
  return part;
}

export function spanning(first: Span, last: Span): Span {
  return { file: first.file, start: first.start, end: last.end };
}

export function buildName(b: Builder, node: Parsed): Name {
  return b.name(node);
}
