// Values from JSON, CSV and JavaScript need not be uniform, so matchers excuse them. A program that cannot meet any
// gets none of these tests, which keeps its faults provable.
import { boolean, constant, is, operate } from '../../../ir/build.js';
import { NULL } from '../../../ir/interface.js';
import type { Expr } from '../../../ir/nodes.js';
import type { Span } from '../../../ir/source.js';
import type { Lowering, Mention } from './context.js';

export const nullConstant = (): Expr => constant(NULL);

export function isNull({ meetsOutside }: Lowering, value: Mention): Expr {
  return meetsOutside ? is(value(), NULL) : boolean(false);
}

/** Only a structure or an array can tell. */
export function isFromOutside({ meetsOutside }: Lowering, span: Span, value: Mention): Expr {
  return meetsOutside ? operate(span, 'isFromOutside', value()) : boolean(false);
}

/** Tells what to do if the check fails on a tagged value. `{0}` stands for its tag. */
export function withTagAdvice({ meetsOutside }: Lowering, advice: string, check: Expr): Expr {
  if (meetsOutside) (check.kind === 'if' ? check.otherwise : check).tagAdvice = advice;
  return check;
}
