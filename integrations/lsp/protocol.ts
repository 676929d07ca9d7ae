// From the language service's terms to the protocol's. Both count UTF-16 units, and agree on what a line is.
import {
  CompletionItemKind,
  DiagnosticSeverity,
  DiagnosticTag,
  MarkupKind,
  SymbolKind,
} from 'vscode-languageserver';
import type * as Lsp from 'vscode-languageserver';
import type { Diagnostic } from '../../frontend/diagnostic.js';
import type { Position, SourceFile, Span } from '../../ir/source.js';
import type { Completion, Hover, OutlineEntry } from '../../language-service/index.js';

export function offsetOf(text: string, { line, character }: Lsp.Position): number {
  const lines = text.split('\n', line + 1);
  const start = lines.slice(0, line).reduce((sum, { length }) => sum + length + 1, 0);
  return Math.min(start + Math.min(character, lines[line]?.length ?? 0), text.length);
}

export function positionAt(file: SourceFile, offset: number): Lsp.Position {
  const { number, start } = file.lineAt(offset);
  return { line: number - 1, character: offset - start };
}

export const rangeOf = ({ file, start, end }: Span): Lsp.Range => ({
  start: positionAt(file, start),
  end: positionAt(file, end),
});

function rangeOfPosition({ line, column, length, sourceLine }: Position): Lsp.Range {
  const after = (codePoints: number): Lsp.Position => ({
    line: line - 1,
    character: [...sourceLine].slice(0, codePoints).join('').length,
  });
  return { start: after(column - 1), end: after(column - 1 + length) };
}

const FILE_START: Lsp.Range = { start: { line: 0, character: 0 }, end: { line: 0, character: 0 } };

export const rangeOfDiagnostic = ({ position }: Diagnostic): Lsp.Range =>
  position ? rangeOfPosition(position) : FILE_START;

const SEVERITIES = { error: DiagnosticSeverity.Error, warning: DiagnosticSeverity.Warning };

export function diagnosticOf(diagnostic: Diagnostic, uriOf: (path: string) => string): Lsp.Diagnostic {
  const { code, severity, message, notes = [], help } = diagnostic;
  return {
    range: rangeOfDiagnostic(diagnostic),
    severity: code === 'copies-array' ? DiagnosticSeverity.Information : SEVERITIES[severity],
    code,
    source: 'tailspin',
    message: help === undefined ? message : `${message}\n${help}`,
    tags: code === 'unused' || code === 'dead-arm' ? [DiagnosticTag.Unnecessary] : [],
    relatedInformation: notes.map((note) => ({
      message: note.message,
      location: { uri: uriOf(note.position.file), range: rangeOfPosition(note.position) },
    })),
  };
}

/** A comment is the user's text, and must not turn into links, images or HTML. */
const asMarkdown = (text: string): string => text.replace(/[\\`*_[\]<>#|~&]|:(?=\/\/)/g, '\\$&');

export function hoverOf({ span, code, remarks }: Hover): Lsp.Hover {
  const fence = '`'.repeat(Math.max(2, ...(code.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  const value = [`${fence}tailspin\n${code}\n${fence}`, ...remarks.map(asMarkdown)].join('\n\n');
  return { range: rangeOf(span), contents: { kind: MarkupKind.Markdown, value } };
}

const COMPLETION_KINDS: Record<Completion['kind'], CompletionItemKind> = {
  value: CompletionItemKind.Variable,
  routine: CompletionItemKind.Function,
  field: CompletionItemKind.Field,
  message: CompletionItemKind.Method,
  parameter: CompletionItemKind.Property,
  unit: CompletionItemKind.Unit,
  tag: CompletionItemKind.TypeParameter,
  symbol: CompletionItemKind.EnumMember,
  state: CompletionItemKind.Variable,
  rule: CompletionItemKind.Function,
  module: CompletionItemKind.Module,
  keyword: CompletionItemKind.Keyword,
  character: CompletionItemKind.Operator,
};

export function completionOf(
  { label, kind, insert, filter, detail, documentation }: Completion,
  range: Lsp.Range,
  rank: number,
): Lsp.CompletionItem {
  return {
    label,
    kind: COMPLETION_KINDS[kind],
    sortText: String(rank).padStart(5, '0'),
    filterText: filter,
    detail,
    documentation,
    textEdit: { range, newText: insert ?? label },
  };
}

const SYMBOL_KINDS: Record<OutlineEntry['kind'], SymbolKind> = {
  value: SymbolKind.Constant,
  templates: SymbolKind.Function,
  operator: SymbolKind.Operator,
  processor: SymbolKind.Class,
  state: SymbolKind.Namespace,
  composer: SymbolKind.Function,
  rule: SymbolKind.Method,
  type: SymbolKind.Struct,
  symbols: SymbolKind.Enum,
  test: SymbolKind.Event,
};

export function symbolOf({ name, kind, span, children }: OutlineEntry): Lsp.DocumentSymbol {
  return {
    name: name.text,
    kind: SYMBOL_KINDS[kind],
    range: rangeOf(span),
    selectionRange: rangeOf(name.span),
    children: children.map(symbolOf),
  };
}
