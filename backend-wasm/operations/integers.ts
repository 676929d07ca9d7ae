// Checked 64-bit arithmetic.
import type { ArithmeticOperator } from '../../ir/arithmetic.js';
import { integerConstant } from '../../ir/nodes.js';
import type { Generator } from '../generator.js';
import type { Value } from '../representation.js';
import { labelOf, magnitudeOf } from './labels.js';
import type { Node } from './operands.js';
import { support } from '../support/library.js';
import { fatal, i64, ifElse, NOTHING, op, rarely, sequence, wrapped, type BinaryOp } from '../wasm/build.js';
import type { Code } from '../wasm/tree.js';

const MAX = 2n ** 63n - 1n;
const MIN = -(2n ** 63n);

type IntegerOperator = Exclude<ArithmeticOperator, 'ratio'>;

type Overflowing = 'add' | 'subtract' | 'multiply';

/** The operands have been evaluated, and are integers. */
export function integerArithmetic(
  g: Generator,
  node: Node,
  operator: IntegerOperator,
  left: Value,
  right: Value,
): Code {
  const [[keepA, a], [keepB, b]] = [unboxed(g, left), unboxed(g, right)];
  const checked = new Checked(g, node, a, b, [labelOf(g, left), labelOf(g, right)]);
  return sequence('i64', keepA, keepB, checked[operator]());
}

function unboxed(g: Generator, value: Value): [setUp: Code, magnitude: Code] {
  if (value.as.kind === 'integer') return [NOTHING, value.code];
  const slot = g.locals.fresh('i64');
  return [slot.set(magnitudeOf(g, value)), slot.get];
}

/** With a constant operand, an overflow check is one comparison of the other. */
class Checked {
  /** What the rare paths take: all that a message needs. */
  private readonly details: [a: Code, b: Code, aLabel: Code, bLabel: Code, site: Code];
  private readonly left: bigint | undefined;
  private readonly right: bigint | undefined;

  constructor(
    private readonly g: Generator,
    node: Node,
    private readonly a: Code,
    private readonly b: Code,
    labels: readonly [Code, Code],
  ) {
    this.details = [a, b, ...labels, g.site(node.span)];
    [this.left, this.right] = node.operands.map(integerConstant);
  }

  add(): Code {
    const { a, b, left, right } = this;
    const sum = op('i64.add', a, b);
    if (right !== undefined) return this.provided(a, MIN - right, MAX - right, sum, 'add');
    if (left !== undefined) return this.provided(b, MIN - left, MAX - left, sum, 'add');
    return this.unlessNegative(sum, 'add', (result) =>
      op('i64.and', op('i64.xor', a, result), op('i64.xor', b, result)),
    );
  }

  subtract(): Code {
    const { a, b, left, right } = this;
    const difference = op('i64.sub', a, b);
    if (right !== undefined) return this.provided(a, MIN + right, MAX + right, difference, 'subtract');
    if (left !== undefined) return this.provided(b, left - MAX, left - MIN, difference, 'subtract');
    return this.unlessNegative(difference, 'subtract', (result) =>
      op('i64.and', op('i64.xor', a, b), op('i64.xor', a, result)),
    );
  }

  multiply(): Code {
    const { a, b, left, right } = this;
    const product = op('i64.mul', a, b);
    if (right !== undefined && right > 0n)
      return this.provided(a, MIN / right, MAX / right, product, 'multiply');
    if (left !== undefined && left > 0n) return this.provided(b, MIN / left, MAX / left, product, 'multiply');
    const shifted = (value: Code): Code => op('i64.add', value, i64(2 ** 31));
    const areNarrow = fits32Bits(op('i64.or', shifted(a), shifted(b)));
    return ifElse('i64', areNarrow, product, support('$multiply_wide', ...this.details), 'likely');
  }

  divide(): Code {
    const { a, b, right } = this;
    return right !== undefined && right > 0n
      ? op('i64.div_s', a, b)
      : this.narrowDivision('i32.div_u', '$divide_wide');
  }

  modulo(): Code {
    const { a, b, right } = this;
    if (right === undefined || right <= 0n) return this.narrowDivision('i32.rem_u', '$modulo_wide');
    if ((right & (right - 1n)) === 0n) return op('i64.and', a, i64(right - 1n));
    const rest = this.g.locals.fresh('i64');
    return sequence(
      'i64',
      rest.set(op('i64.rem_s', a, b)),
      op('i64.add', rest.get, op('i64.and', b, op('i64.shr_s', rest.get, i64(63)))),
    );
  }

  /** Dividing 32 bits is much the faster, and needs no care for signs. */
  private narrowDivision(instruction: BinaryOp, otherwise: '$divide_wide' | '$modulo_wide'): Code {
    const { a, b } = this;
    const isNarrow = op('i64.lt_u', op('i64.or', a, op('i64.sub', b, i64(1))), i64(2 ** 31));
    const narrow = op('i64.extend_i32_u', op(instruction, wrapped(a), wrapped(b)));
    return ifElse('i64', isNarrow, narrow, support(otherwise, ...this.details), 'likely');
  }

  private provided(operand: Code, least: bigint, most: bigint, result: Code, operator: Overflowing): Code {
    const [low, high] = [least > MIN ? least : MIN, most < MAX ? most : MAX];
    if (low === MIN && high === MAX) return result;
    const isOutside =
      low === MIN
        ? op('i64.gt_s', operand, i64(high))
        : high === MAX
          ? op('i64.lt_s', operand, i64(low))
          : op('i64.gt_u', op('i64.sub', operand, i64(low)), i64(BigInt.asIntN(64, high - low)));
    return sequence('i64', this.overflowIf(isOutside, operator), result);
  }

  private unlessNegative(
    wrapping: Code,
    operator: Overflowing,
    signOfOverflow: (result: Code) => Code,
  ): Code {
    const result = this.g.locals.fresh('i64');
    return sequence(
      'i64',
      result.set(wrapping),
      this.overflowIf(op('i64.lt_s', signOfOverflow(result.get), i64(0)), operator),
      result.get,
    );
  }

  private overflowIf(condition: Code, operator: Overflowing): Code {
    return rarely(condition, fatal(support(`$fail_to_${operator}`, ...this.details)));
  }
}

const fits32Bits = (unsigned: Code): Code => op('i64.lt_u', unsigned, i64(2 ** 32));
