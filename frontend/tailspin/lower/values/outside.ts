// Values from JSON, CSV and JavaScript need not be uniform, so matchers excuse them. A program that cannot meet any
// gets none of these tests, which keeps its faults provable.
import { and, bind, boolean, constant, integer, is, operate } from '../../../../ir/build.js';
import { NULL } from '../../../../ir/interface.js';
import type { Expr } from '../../../../ir/nodes.js';
import type { Span } from '../../../../ir/source.js';
import type { Lowering, Mention } from '../context.js';

export const nullConstant = (): Expr => constant(NULL);

export function isNull({ meetsOutside }: Lowering, value: Mention): Expr {
  return meetsOutside ? is(value(), NULL) : boolean(false);
}

/** Only a structure or an array can tell. */
export function isFromOutside({ meetsOutside }: Lowering, span: Span, value: Mention): Expr {
  return meetsOutside ? operate(span, 'isFromOutside', value()) : boolean(false);
}

/** Whether it is an array that the program has made of such values, as in `[$IN -> json/read]`. The first tells. */
export function listsOutside(lowering: Lowering, span: Span, value: Mention): Expr {
  return and(
    is(value(), { kind: 'array' }),
    operate(span, 'less', integer(0), operate(span, 'length', value())),
    bind('element', operate(span, 'element', value(), integer(0)), (first) =>
      isFromOutside(lowering, span, first),
    ),
  );
}

/** Tells what to do if the check fails on a tagged value. `{0}` stands for its tag. */
export function withTagAdvice({ meetsOutside }: Lowering, advice: string, check: Expr): Expr {
  if (meetsOutside) (check.kind === 'if' ? check.otherwise : check).tagAdvice = advice;
  return check;
}
