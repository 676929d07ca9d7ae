import type { Expr, Variable } from '../../../../ir/nodes.js';
import type { Span } from '../../../../ir/source.js';
import type { Rule } from '../../syntax.js';
import type { Context, Mention } from '../context.js';
import type { Grammar } from './analysis.js';
import type { LeftRecursion } from './left-recursion.js';
import type { Memory } from './part.js';

/** What all the parts of one composer share. */
export interface Parser {
  readonly grammar: Grammar;
  readonly text: Mention;
  readonly units: Mention;
  /** The offset of the next character. */
  readonly cursor: Variable;
  /**
   * A rule that cannot retry yields its values, or sets the cursor to -1. Any other yields an attempt object
   * that has yet to be stepped.
   */
  readonly callRule: (span: Span, rule: Rule, captures: readonly Expr[]) => Expr;
  readonly leftRecursions: ReadonlyMap<Rule, LeftRecursion>;
}

/** Where in a composer a part is. */
export interface Setting {
  readonly parser: Parser;
  readonly context: Context;
  readonly memory: Memory;
  /** One variable for each of the grammar's captures, which called rules inherit. */
  readonly captures: ReadonlyMap<string, Variable>;
  /** False in a skip, where tokens need not make their values. */
  readonly isWanted: boolean;
}
