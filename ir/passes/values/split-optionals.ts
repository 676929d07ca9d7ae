// A variable that holds a bare number or string, or else nothing, would have to box it so that null can stand for
// nothing. It becomes two variables instead: whether there is a value, and the value.
import { Uses } from '../../analysis/uses.js';
import {
  boolean,
  constant,
  each,
  get,
  ifElse,
  newMutable,
  not,
  scope,
  sequence,
  set,
  withMutable,
} from '../../build.js';
import { Count, mayYield } from '../../count.js';
import { PLAIN } from '../../label.js';
import type { Expr, Program, Variable } from '../../nodes.js';
import { isOperation, replaceChildren, routinesOf } from '../../traverse.js';
import { soleLabel, type Type } from '../../type.js';

interface Split {
  readonly isPresent: Variable;
  readonly value: Variable;
  /** What `value` is before there is one. */
  readonly filler: Expr;
}

export function splitOptionals(program: Program): void {
  const uses = new Uses(program);
  const splits = new Map<Variable, Split>();

  const split = (variable: Variable): Split | undefined => {
    const filler = variable.count === Count.optional ? fillerFor(variable.type) : undefined;
    if (!filler || uses.of(variable).some(({ kind }) => kind === 'admit')) return undefined;
    const parts = { isPresent: newMutable(`has-${variable.name}`), value: newMutable(variable.name), filler };
    splits.set(variable, parts);
    return parts;
  };

  const splitRead = (expr: Expr | undefined): Split | undefined =>
    expr?.kind === 'get' ? splits.get(expr.variable) : undefined;

  const visit = (expr: Expr): Expr => {
    const declared = expr.kind === 'scope' ? expr.variables : expr.kind === 'let' ? [expr.variable] : [];
    const own = declared.flatMap((variable) => split(variable) ?? []);
    const asked = isOperation(expr, 'isEmpty') ? splitRead(expr.operands[0]) : undefined;
    if (asked) return not(get(asked.isPresent));
    const taken = expr.kind === 'single' && expr.isSure ? splitRead(expr.value) : undefined;
    if (taken) return get(taken.value);
    if (expr.kind === 'scope') {
      expr.variables = expr.variables.filter((variable) => !splits.has(variable));
      for (const routine of routinesOf(expr)) routine.body = visit(routine.body);
    }
    replaceChildren(expr, visit);
    if (expr.kind === 'scope') return own.length > 0 ? declaring(own, expr) : expr;
    const parts =
      expr.kind === 'get' || expr.kind === 'set' || expr.kind === 'let'
        ? splits.get(expr.variable)
        : undefined;
    if (parts && expr.kind === 'get') return ifElse(get(parts.isPresent), get(parts.value));
    if (parts && expr.kind === 'set') return assigning(parts, expr.value);
    if (parts && expr.kind === 'let')
      return declaring(own, sequence(assigning(parts, expr.value), expr.body));
    return expr;
  };
  for (const { routine } of program.entries) routine.body = visit(routine.body);
}

/** None for a type that is held as a reference anyway. */
function fillerFor(type: Type): Expr | undefined {
  const label = soleLabel(type);
  const kinds = new Set(type.members.map(({ kind }) => kind));
  if (label === undefined || kinds.has('numeral')) return undefined;
  if (kinds.has('string'))
    return kinds.size === 1 && label !== PLAIN ? constant({ kind: 'string', value: '', label }) : undefined;
  return constant(
    kinds.has('integer') ? { kind: 'integer', value: 0n, label } : { kind: 'float', value: 0, label },
  );
}

function declaring(splits: readonly Split[], body: Expr): Expr {
  const starts = splits.flatMap(({ isPresent, value, filler }) => [
    set(isPresent, boolean(false)),
    set(value, filler),
  ]);
  const variables = splits.flatMap(({ isPresent, value }) => [isPresent, value]);
  return scope({ variables }, sequence(...starts, body));
}

function assigning({ isPresent, value }: Split, stream: Expr): Expr {
  if (stream.count === Count.one) return sequence(set(value, stream), set(isPresent, boolean(true)));
  if (!mayYield(stream.count)) return sequence(stream, set(isPresent, boolean(false)));
  // The stream may read the old value, or give the variable another.
  return withMutable('found', boolean(false), (found) =>
    sequence(
      each('value', stream, (only) => sequence(set(value, only()), set(found, boolean(true)))),
      set(isPresent, get(found)),
    ),
  );
}
