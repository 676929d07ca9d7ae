// Small records and tuples of plain parts, as positions are, are compared part by part. Neither side then has to be
// built for the comparison.
import { partsOfLiteral } from '../../analysis/forms.js';
import { Uses } from '../../analysis/uses.js';
import { and, bindAll, integer, operate, withFacts } from '../../build.js';
import { Count } from '../../count.js';
import { present } from '../../invariant.js';
import { PLAIN } from '../../label.js';
import type { Expr, ExprOf, Program } from '../../nodes.js';
import type { Span } from '../../source.js';
import { isOperation, rewriteProgram } from '../../traverse.js';
import { soleMember, soleShape, type Type } from '../../type.js';

const MOST_PARTS = 6;

type Mention = () => Expr;

/** For both sides: the conditions under which they are equal. */
type Comparison = (a: Mention, b: Mention) => Expr[];

export function compareByParts(program: Program): void {
  const uses = new Uses(program);
  rewriteProgram(program, (node) => {
    if (!isOperation(node, 'equal')) return node;
    const comparison = ofRecords(node, program) ?? ofTuples(node, uses);
    if (!comparison) return node;
    const compared = bindAll('side', node.operands, ([a, b]) =>
      withFacts(and(...comparison(present(a, 'operand'), present(b, 'operand'))), node),
    );
    return withFacts(compared, node);
  });
}

const isPlain = ({ members }: Type): boolean =>
  members.length > 0 && members.every((member) => 'label' in member || member.kind === 'symbol');

function ofRecords(
  { operands: [left, right], span }: ExprOf<'operation'>,
  { fields }: Program,
): Comparison | undefined {
  const shape = left && left.type.name === right?.type.name ? soleShape(left.type) : undefined;
  if (!shape || shape.length > MOST_PARTS || !shape.every((key) => isPlain(fields.field(shape, key))))
    return undefined;
  const field = (whole: Mention, key: string): Expr => operate(span, { name: 'field', key }, whole());
  return (a, b) => shape.map((key) => operate(span, 'equal', field(a, key), field(b, key)));
}

function ofTuples({ operands, span }: ExprOf<'operation'>, uses: Uses): Comparison | undefined {
  const startsAtOne = ({ type }: Expr): boolean => {
    const array = soleMember(type);
    return (
      array?.kind === 'array' &&
      array.origin.label === PLAIN &&
      array.origin.first === 1n &&
      isPlain(array.element)
    );
  };
  if (!operands.every(startsAtOne)) return undefined;
  const length = operands
    .map((operand) => lengthOfLiteral(operand, uses))
    .find((found) => found !== undefined);
  if (length === undefined || length > MOST_PARTS) return undefined;
  return (a, b) => [
    ...[a, b].map((side) => operate(span, 'equal', operate(span, 'length', side()), integer(length))),
    ...Array.from({ length }, (_, i) =>
      operate(span, 'equal', elementOf(span, a, i + 1), elementOf(span, b, i + 1)),
    ),
  ];
}

const elementOf = (span: Span, array: Mention, index: number): Expr =>
  operate(span, 'element', array(), operate(span, 'position', array(), integer(index)));

function lengthOfLiteral(expr: Expr, uses: Uses): number | undefined {
  const binder = expr.kind === 'get' ? uses.binderOf(expr.variable) : undefined;
  const value = binder && 'kind' in binder && binder.kind === 'let' ? binder.value : expr;
  const parts = isOperation(value, 'array') ? partsOfLiteral(value) : undefined;
  return parts?.every(([, { count }]) => count === Count.one) ? parts.length : undefined;
}
