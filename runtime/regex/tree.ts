/**
 * A parsed pattern. Flags are already applied: the leaves hold JavaScript source that means the same under the
 * `u` flag alone.
 */
export type Node =
  | { readonly kind: 'set'; readonly source: string }
  | { readonly kind: 'assertion'; readonly source: string }
  /** Matches `written`, and any other spelling whose composed form matches `composed`. */
  | {
      readonly kind: 'canonical';
      readonly written: string;
      readonly composed: string;
      readonly isSet: boolean;
    }
  | { readonly kind: 'lineBreak' }
  /** `\G`: where the match began. */
  | { readonly kind: 'start' }
  | { readonly kind: 'sequence'; readonly items: readonly Node[] }
  | { readonly kind: 'choice'; readonly items: readonly Node[] }
  | { readonly kind: 'atomic'; readonly body: Node }
  | { readonly kind: 'look'; readonly behind: boolean; readonly negated: boolean; readonly body: Node }
  | Repeat
  | Capture
  | Backreference;

export interface Repeat {
  readonly kind: 'repeat';
  readonly min: number;
  readonly max: number;
  readonly lazy: boolean;
  readonly body: Node;
}

export interface Capture {
  readonly kind: 'capture';
  readonly group: number;
  readonly body: Node;
}

export interface Backreference {
  readonly kind: 'backreference';
  readonly group: number;
  readonly folding: Folding;
}

/** Which letters match regardless of case. */
export type Folding = 'none' | 'ascii' | 'unicode';

export function children(node: Node): readonly Node[] {
  return 'items' in node ? node.items : 'body' in node ? [node.body] : [];
}

export function descendants(node: Node): Node[] {
  return [node, ...children(node).flatMap(descendants)];
}
