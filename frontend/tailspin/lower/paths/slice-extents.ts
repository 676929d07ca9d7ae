// What the text of a range says about how much it selects. That decides whether a slice of bytes is short.
import { ifElse, integer, operate } from '../../../../ir/build.js';
import type { Expr } from '../../../../ir/nodes.js';
import type { Span } from '../../../../ir/source.js';
import type { BytesDetails, FixedIndex } from '../../../../ir/operations/bytes.js';
import type { Bound, Expression, Range } from '../../syntax.js';
import type { Context, Mention } from '../context.js';

/** `base + offset`. Without a base it is a constant. */
interface Sum {
  readonly base: Expression | undefined;
  readonly offset: number;
}

/** Indexes further from zero are clamped by the bytes themselves. */
const LARGEST_OFFSET = 1_000_000;

export function extentOf(context: Context, range: Range): BytesDetails['sliceBytes'] {
  const [from, to] = [sumOf(range.from, 1), sumOf(range.to, -1)];
  const areSame = (a: Expression, b: Expression): boolean =>
    a.kind === 'arithmetic' && b.kind === 'arithmetic'
      ? a.operator === b.operator && areSame(a.left, b.left) && areSame(a.right, b.right)
      : textOf(a) === textOf(b) && (a.kind === 'integer' || isSteady(context, a));
  const width = from.base && to.base && areSame(from.base, to.base) ? to.offset - from.offset + 1 : undefined;
  return { from: fixedIndex(from), to: fixedIndex(to), width };
}

/** The first and last position in the bytes, for a range whose bounds need no evaluation and no check. */
export function fixedPositions(
  span: Span,
  { from, to }: BytesDetails['sliceBytes'],
  bytes: Mention,
): [Expr, Expr] | undefined {
  if (!from || !to) return undefined;
  const length = (): Expr => operate(span, 'length', bytes());
  const position = ({ isFromLast, offset }: FixedIndex): Expr =>
    isFromLast ? operate(span, 'offset', length(), integer(offset - 1)) : integer(offset - 1);
  const last = position({ isFromLast: true, offset: to.isFromLast ? Math.min(0, to.offset) : 0 });
  const end = to.isFromLast
    ? last
    : ifElse(operate(span, 'less', length(), integer(to.offset)), last, position(to));
  return [ifElse(operate(span, 'hasBytes', bytes()), position(from), integer(0)), end];
}

/** Whether it has no effects, and so gives the same value twice. A parameter may be a source. */
function isSteady({ names }: Context, operand: Expression): boolean {
  if (operand.kind !== 'reference' || operand.path.some(({ kind }) => kind !== 'field')) return false;
  const { root, message } = operand;
  const meanings = root.kind === 'name' ? names.candidates(root.name.text, false) : [];
  return !message && meanings.every(({ binding }) => binding.kind === 'value' && !binding.isParameter);
}

const textOf = ({ span }: Expression): string => span.file.text.slice(span.start, span.end);

function sumOf({ value, inclusive }: Bound, inwards: number): Sum {
  const { base, offset } = split(value);
  return { base, offset: inclusive ? offset : offset + inwards };
}

function split(index: Expression): Sum {
  if (index.kind === 'integer' && !index.unit && Math.abs(Number(index.value)) <= LARGEST_OFFSET)
    return { base: undefined, offset: Number(index.value) };
  if (index.kind === 'edge' && index.edge === 'first') return { base: undefined, offset: 1 };
  if (index.kind === 'arithmetic' && (index.operator === '+' || index.operator === '-')) {
    const [left, right] = [split(index.left), split(index.right)];
    const offset = left.offset + (index.operator === '+' ? right.offset : -right.offset);
    if (!right.base && Math.abs(offset) <= LARGEST_OFFSET) return { base: left.base, offset };
  }
  return { base: index, offset: 0 };
}

const fixedIndex = ({ base, offset }: Sum): FixedIndex | undefined =>
  !base || base.kind === 'edge' ? { isFromLast: base !== undefined, offset } : undefined;
