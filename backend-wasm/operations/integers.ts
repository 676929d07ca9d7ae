// Checked 64-bit arithmetic.
import { type ArithmeticOperator } from '../../ir/arithmetic.js';
import { integerConstant } from '../../ir/nodes.js';
import type { Generator } from '../generator.js';
import { type Value } from '../representation.js';
import { block, i64, ifThen, LIKELY, rarely, UNREACHABLE, wrapped, type Code } from '../wat.js';
import { labelOf, magnitudeOf } from './labels.js';
import { type Node } from './operands.js';

const MAX = 2n ** 63n - 1n;
const MIN = -(2n ** 63n);

type IntegerOperator = Exclude<ArithmeticOperator, 'ratio'>;

/** The operands have been evaluated, and are integers. */
export function integerArithmetic(
  g: Generator,
  node: Node,
  operator: IntegerOperator,
  left: Value,
  right: Value,
): Code {
  const [[keepA, a], [keepB, b]] = [unboxed(g, left), unboxed(g, right)];
  const checked = new Checked(g, node, a, b, `${labelOf(g, left)} ${labelOf(g, right)}`, operator);
  return block('i64', keepA, keepB, checked[operator]());
}

function unboxed(g: Generator, value: Value): [setUp: Code, magnitude: Code] {
  if (value.as.kind === 'integer') return ['', value.code];
  const slot = g.locals.fresh('i64');
  return [slot.set(magnitudeOf(g, value)), slot.get];
}

/** With a constant operand, an overflow check is one comparison of the other. */
class Checked {
  /** What the rare paths take: all that a message needs. */
  private readonly details: Code;
  private readonly left: bigint | undefined;
  private readonly right: bigint | undefined;

  constructor(
    private readonly g: Generator,
    node: Node,
    private readonly a: Code,
    private readonly b: Code,
    labels: Code,
    private readonly operator: IntegerOperator,
  ) {
    this.details = `${a} ${b} ${labels} ${g.site(node.span)}`;
    [this.left, this.right] = node.operands.map(integerConstant);
  }

  add(): Code {
    const { a, b, left, right } = this;
    const sum = `(i64.add ${a} ${b})`;
    if (right !== undefined) return this.provided(a, MIN - right, MAX - right, sum);
    if (left !== undefined) return this.provided(b, MIN - left, MAX - left, sum);
    return this.unlessNegative(
      sum,
      (result) => `(i64.and (i64.xor ${a} ${result}) (i64.xor ${b} ${result}))`,
    );
  }

  subtract(): Code {
    const { a, b, left, right } = this;
    const difference = `(i64.sub ${a} ${b})`;
    if (right !== undefined) return this.provided(a, MIN + right, MAX + right, difference);
    if (left !== undefined) return this.provided(b, left - MAX, left - MIN, difference);
    return this.unlessNegative(
      difference,
      (result) => `(i64.and (i64.xor ${a} ${b}) (i64.xor ${a} ${result}))`,
    );
  }

  multiply(): Code {
    const { a, b, left, right } = this;
    const product = `(i64.mul ${a} ${b})`;
    if (right !== undefined && right > 0n) return this.provided(a, MIN / right, MAX / right, product);
    if (left !== undefined && left > 0n) return this.provided(b, MIN / left, MAX / left, product);
    const shifted = (value: Code): Code => `(i64.add ${value} ${i64(2 ** 31)})`;
    return (
      LIKELY +
      ifThen(
        'i64',
        fits32Bits(`(i64.or ${shifted(a)} ${shifted(b)})`),
        product,
        `(call $multiply_wide ${this.details})`,
      )
    );
  }

  divide(): Code {
    const { a, b, right } = this;
    return right !== undefined && right > 0n
      ? `(i64.div_s ${a} ${b})`
      : this.narrowDivision('i32.div_u', '$divide_wide');
  }

  modulo(): Code {
    const { a, b, right } = this;
    if (right === undefined || right <= 0n) return this.narrowDivision('i32.rem_u', '$modulo_wide');
    if ((right & (right - 1n)) === 0n) return `(i64.and ${a} ${i64(right - 1n)})`;
    const rest = this.g.locals.fresh('i64');
    return block(
      'i64',
      rest.set(`(i64.rem_s ${a} ${b})`),
      `(i64.add ${rest.get} (i64.and ${b} (i64.shr_s ${rest.get} ${i64(63)})))`,
    );
  }

  /** Dividing 32 bits is much the faster, and needs no care for signs. */
  private narrowDivision(instruction: string, otherwise: string): Code {
    const { a, b } = this;
    const isNarrow = `(i64.lt_u (i64.or ${a} (i64.sub ${b} ${i64(1)})) ${i64(2 ** 31)})`;
    return (
      LIKELY +
      ifThen(
        'i64',
        isNarrow,
        `(i64.extend_i32_u (${instruction} ${wrapped(a)} ${wrapped(b)}))`,
        `(call ${otherwise} ${this.details})`,
      )
    );
  }

  private provided(operand: Code, least: bigint, most: bigint, result: Code): Code {
    const [low, high] = [least > MIN ? least : MIN, most < MAX ? most : MAX];
    if (low === MIN && high === MAX) return result;
    const isOutside =
      low === MIN
        ? `(i64.gt_s ${operand} ${i64(high)})`
        : high === MAX
          ? `(i64.lt_s ${operand} ${i64(low)})`
          : `(i64.gt_u (i64.sub ${operand} ${i64(low)}) ${i64(BigInt.asIntN(64, high - low))})`;
    return block('i64', this.overflowIf(isOutside), result);
  }

  private unlessNegative(wrapping: Code, signOfOverflow: (result: Code) => Code): Code {
    const result = this.g.locals.fresh('i64');
    return block(
      'i64',
      result.set(wrapping),
      this.overflowIf(`(i64.lt_s ${signOfOverflow(result.get)} ${i64(0)})`),
      result.get,
    );
  }

  private overflowIf(condition: Code): Code {
    return rarely(condition, `(call $fail_to_${this.operator} ${this.details}) ${UNREACHABLE}`);
  }
}

const fits32Bits = (unsigned: Code): Code => `(i64.lt_u ${unsigned} ${i64(2 ** 32)})`;
