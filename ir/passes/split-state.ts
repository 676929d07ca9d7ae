// A state that is always a structure of one shape becomes a variable for each field, if it is changed or read field by
// field. The structure is then built only where the program asks for it whole.
import { Uses } from '../analysis/uses.js';
import { bind, get, newMutable, operate, sequenceOf, set } from '../build.js';
import { Count } from '../count.js';
import { present } from '../invariant.js';
import type { Expr, ExprOf, Program, Variable } from '../nodes.js';
import type { Span } from '../source.js';
import { isOperation, replaceChildren, routinesOf, walkProgram } from '../traverse.js';
import { soleShape } from '../type.js';

interface Split {
  readonly fields: ReadonlyMap<string, Variable>;
  readonly span: Span;
}

/** `state := let s = own(state) in putField(…putField(s, a)…, b)`, with lets anywhere in between. */
interface Edit {
  readonly structure: Variable;
  readonly body: Expr;
}

export function splitState(program: Program): void {
  const uses = new Uses(program);
  const splits = new Map<Variable, Split>();
  const edits = new Map<Expr, Edit>();

  walkProgram(program, (node) => {
    if (node.kind !== 'scope') return;
    node.variables = node.variables.flatMap((state) => {
      const shape = state.count === Count.one ? soleShape(state.type) : undefined;
      const found = shape && editsOf(state, uses);
      const [first] = found?.values() ?? [];
      const span = found && (first ? spanIn(first.body) : spanIfReplacedWhole(state, uses));
      if (!shape || !found || !span) return [state];
      const fields = new Map(shape.map((key) => [key, newMutable(`${state.name}.${key}`)]));
      const split = { fields, span };
      splits.set(state, split);
      for (const [write, edit] of found) {
        edits.set(write, edit);
        splits.set(edit.structure, split);
      }
      return [...fields.values()];
    });
  });
  if (splits.size === 0) return;

  const splitOf = (expr: Expr | undefined): Split | undefined =>
    expr?.kind === 'get' ? splits.get(expr.variable) : undefined;
  const fieldOf = ({ fields }: Split, key: string): Variable => present(fields.get(key), key);

  const writes = (expr: Expr, split: Split): Expr => {
    if (expr.kind === 'let') return { ...expr, value: visit(expr.value), body: writes(expr.body, split) };
    if (expr.kind !== 'operation' || expr.operation.name !== 'putField') return sequenceOf([]);
    const [target, value] = [present(expr.operands[0], 'target'), present(expr.operands[1], 'value')];
    return sequenceOf([writes(target, split), set(fieldOf(split, expr.operation.key), visit(value))]);
  };

  const visit = (expr: Expr): Expr => {
    if (expr.kind === 'scope') for (const routine of routinesOf(expr)) routine.body = visit(routine.body);
    const read =
      expr.kind === 'operation' &&
      expr.operation.name === 'field' &&
      splitOf(expr.operands[0])?.fields.get(expr.operation.key);
    if (read) return get(read);
    const split = expr.kind === 'get' || expr.kind === 'set' ? splits.get(expr.variable) : undefined;
    const edit = edits.get(expr);
    if (split && edit) return writes(edit.body, split);
    replaceChildren(expr, visit);
    if (!split) return expr;
    const { fields, span } = split;
    
    if (expr.kind !== 'set')
      return operate(
        span,
        { name: 'structure', keys: [...fields.keys()] },
        ...[...fields.values()].map(get),
      );
    return bind('whole', expr.value, (whole) =>
      sequenceOf(
        [...fields].map(([key, field]) => set(field, operate(span, { name: 'field', key }, whole()))),
      ),
    );
  };
  for (const { routine } of program.entries) routine.body = visit(routine.body);
}

/** The state's edits by their `set` nodes, unless it is ever changed in some other way. */
function editsOf(state: Variable, uses: Uses): Map<Expr, Edit> | undefined {
  const edits = new Map<Expr, Edit>();
  let owned = 0;
  for (const use of uses.of(state)) {
    if (use.kind === 'admit') return undefined;
    if (isOperation(uses.parentOf(use), 'own')) owned++;
    const edit = use.kind === 'set' ? asEdit(use, uses) : undefined;
    if (edit) edits.set(use, edit);
  }
  return owned === edits.size ? edits : undefined;
}

/** For a state that gets a new literal each time, and is not asked for whole in a loop: the place of a literal. */
function spanIfReplacedWhole(state: Variable, uses: Uses): Span | undefined {
  const literals = uses.of(state).flatMap((use) => (use.kind === 'set' ? [literalIn(use.value, uses)] : []));
  const isBuiltOften = (use: Expr): boolean =>
    use.kind === 'get' && !isOperation(uses.parentOf(use), 'field') && uses.isRepeated(use, state);
  return literals.includes(undefined) || uses.of(state).some(isBuiltOften) ? undefined : literals[0]?.span;
}

function literalIn(expr: Expr, uses: Uses): ExprOf<'operation'> | undefined {
  if (isOperation(expr, 'structure')) return expr;
  if (expr.kind === 'let') return literalIn(expr.body, uses);
  
  const binder = expr.kind === 'get' ? uses.binderOf(expr.variable) : undefined;
  return binder && 'kind' in binder && binder.kind === 'let' ? literalIn(binder.value, uses) : undefined;
}

function asEdit({ variable: state, value }: ExprOf<'set'>, uses: Uses): Edit | undefined {
  if (value.kind !== 'let' || !isOperation(value.value, 'own')) return undefined;
  const [source] = value.value.operands;
  const { variable: structure, body } = value;
  const innermost = (expr: Expr | undefined): Expr | undefined =>
    expr?.kind === 'let'
      ? innermost(expr.body)
      : isOperation(expr, 'putField')
        ? innermost(expr.operands[0])
        : expr;
  const base = innermost(body);
  const onlyFieldsAreRead = uses
    .of(structure)
    .every((use) => use === base || isOperation(uses.parentOf(use), 'field'));
  const isEdit =
    source?.kind === 'get' &&
    source.variable === state &&
    base?.kind === 'get' &&
    base.variable === structure;
  return isEdit && onlyFieldsAreRead && spanIn(body) ? { structure, body } : undefined;
}

function spanIn(body: Expr): Span | undefined {
  return body.kind === 'let' ? spanIn(body.body) : body.kind === 'operation' ? body.span : undefined;
}
