// The changes that a program makes to the fields of a structure in a state.
import type { Expr, ExprOf, Variable } from '../nodes.js';
import { isOperation } from '../traverse.js';
import type { Uses } from './uses.js';

/** `state := let s = own(state) in putField(…removeField(s)…, b)`, with lets anywhere in between. */
export interface Edit {
  readonly structure: Variable;
  readonly body: Expr;
}

/** The state's edits by their `set` nodes, unless it is ever changed in place in some other way. */
export function editsOf(state: Variable, uses: Uses): Map<Expr, Edit> | undefined {
  const edits = new Map<Expr, Edit>();
  let owned = 0;
  for (const use of uses.of(state)) {
    if (use.kind === 'admit') return undefined;
    const parent = uses.parentOf(use);
    if (isOperation(parent, 'own') || isOperation(parent, 'ownToAppend')) owned++;
    const edit = use.kind === 'set' ? asEdit(use, uses) : undefined;
    if (edit) edits.set(use, edit);
  }
  return owned === edits.size ? edits : undefined;
}

function asEdit({ variable: state, value }: ExprOf<'set'>, uses: Uses): Edit | undefined {
  if (value.kind !== 'let' || !isOperation(value.value, 'own')) return undefined;
  const [source] = value.value.operands;
  const { variable: structure, body } = value;
  const base = edited(body);
  const isOnlyLookedInto = uses.of(structure).every((use) => {
    const parent = uses.parentOf(use);
    return use === base || isOperation(parent, 'field') || parent?.kind === 'is';
  });
  const isEdit =
    source?.kind === 'get' &&
    source.variable === state &&
    base?.kind === 'get' &&
    base.variable === structure;
  return isEdit && isOnlyLookedInto ? { structure, body } : undefined;
}

function edited(expr: Expr | undefined): Expr | undefined {
  if (expr?.kind === 'let') return edited(expr.body);
  return isOperation(expr, 'putField') || isOperation(expr, 'removeField') ? edited(expr.operands[0]) : expr;
}
