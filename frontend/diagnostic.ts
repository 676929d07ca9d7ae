import { positionOf, type Position, type Span } from '../ir/source.js';

/** Stable. `docs/errors.md` explains each. */
export const DIAGNOSTIC_CODES = [
  'syntax',
  'bad-literal',
  'bad-unit',
  'mismatched-end',
  'misplaced',
  'unknown-name',
  'unreadable-file',
  'bad-import',
  'too-large',
  'mixed-units',
  'tagged-arithmetic',
  'incomparable',
  'wrong-index',
  'wrong-type',
  'wrong-parameters',
  'unknown-field',
  'unknown-message',
  'unknown-rule',
  'unknown-symbol',
  'unknown-state',
  'bad-regex',
  'key-conflict',
  'broken-contract',
  'value-count',
  'cyclic-type',
  'certain-failure',
  'unsupported',
  'bad-method-name',
  'duplicate-name',
  'inheritance-cycle',
  'bad-supertype',
  'conflicting-methods',
  'abstract-method',
  'unknown-method',
  'cannot-infer',
  'no-main',
  'precedence',
  'dead-arm',
  'missing-symbols',
  'unused',
  'holds-input',
  'copies-array',
] as const;

export type DiagnosticCode = (typeof DIAGNOSTIC_CODES)[number];

export interface Diagnostic {
  readonly code: DiagnosticCode;
  readonly severity: 'error' | 'warning';
  readonly message: string;
  /** Missing only when there is no source to point at, as for a main file that cannot be read. */
  readonly position?: Position;
  /** Other places that explain it. */
  readonly notes?: readonly { readonly message: string; readonly position: Position }[];
  /** What to do about it. */
  readonly help?: string;
  /** Text that would mend it, in place of what `position` marks. */
  readonly replacement?: string;
}

export interface Note {
  readonly message: string;
  readonly span: Span;
}

export interface Advice {
  readonly notes?: readonly Note[] | undefined;
  readonly help?: string | undefined;
  readonly replacement?: string | undefined;
}

/** Collects what the phases find. A finding made twice at one place is kept once. */
export class Diagnostics {
  private readonly found = new Map<string, Diagnostic>();

  error(code: DiagnosticCode, message: string, span?: Span, advice?: Advice): void {
    this.report('error', code, message, span, advice);
  }

  warning(code: DiagnosticCode, message: string, span: Span, advice?: Advice): void {
    this.report('warning', code, message, span, advice);
  }

  report(
    severity: Diagnostic['severity'],
    code: DiagnosticCode,
    message: string,
    span: Span | undefined,
    { notes = [], help, replacement }: Advice = {},
  ): void {
    this.found.set(`${span?.file.path}:${span?.start}:${message}`, {
      code,
      severity,
      message,
      ...(span && { position: positionOf(span) }),
      ...(notes.length > 0 && {
        notes: notes.map((note) => ({ message: note.message, position: positionOf(note.span) })),
      }),
      ...(help !== undefined && { help }),
      ...(replacement !== undefined && { replacement }),
    });
  }

  adopt(other: Diagnostics): void {
    for (const [key, diagnostic] of other.found) this.found.set(key, diagnostic);
  }

  /** In reading order. */
  get all(): Diagnostic[] {
    const all = [...this.found.values()];
    const files = [...new Set(all.map(({ position }) => position?.file))];
    return all.sort(
      ({ position: a }, { position: b }) =>
        files.indexOf(a?.file) - files.indexOf(b?.file) ||
        (a && b ? a.line - b.line || a.column - b.column : 0),
    );
  }

  get hasErrors(): boolean {
    return [...this.found.values()].some(({ severity }) => severity === 'error');
  }
}
