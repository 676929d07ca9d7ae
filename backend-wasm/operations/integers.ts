// Checked 64-bit arithmetic. The less an operand can be, the less there is to check.
import {
  around,
  between,
  hull,
  INT32,
  INT64,
  isEmpty,
  isWithin,
  resultsOf,
  soleValue,
  type IntegerOperator,
  type Interval,
} from '../../ir/interval.js';
import { integerConstant } from '../../ir/nodes.js';
import { isOperation } from '../../ir/traverse.js';
import type { Generator } from '../generator.js';
import type { Value } from '../representation.js';
import { labelOf, magnitudeOf } from './labels.js';
import { operandOf, type Node } from './operands.js';
import { support } from '../support/library.js';
import { fatal, i32, i64, ifElse, NOTHING, op, rarely, sequence, wrapped } from '../wasm/build.js';
import type { Code } from '../wasm/tree.js';

const NARROW = between(0n, INT32.most);

/** What the operand can be, as far as is known. */
export function intervalOfOperand(node: Node, index: number): Interval {
  const constant = integerConstant(operandOf(node, index));
  const proved = constant === undefined ? node.proof?.operands?.[index] : between(constant, constant);
  return proved && !isEmpty(proved) ? proved : INT64;
}

interface Operand extends Interval {
  /** It may be used more than once. */
  readonly code: Code;
}

/** The operands have been evaluated, and are integers. */
export function integerArithmetic(
  g: Generator,
  node: Node,
  operator: IntegerOperator,
  left: Value,
  right: Value,
): Code {
  const [[keepA, a], [keepB, b]] = [unboxed(g, node, 0, left), unboxed(g, node, 1, right)];
  const checked = new Checked(g, node, a, b, [labelOf(g, left), labelOf(g, right)]);
  return sequence('i64', keepA, keepB, checked[operator]());
}

function unboxed(g: Generator, node: Node, index: number, value: Value): [setUp: Code, Operand] {
  const interval = intervalOfOperand(node, index);
  const constant = soleValue(interval);
  if (constant !== undefined) return [NOTHING, { ...interval, code: i64(constant) }];
  if (value.as.kind === 'integer') return [NOTHING, { ...interval, code: value.code }];
  const slot = g.locals.fresh('i64');
  return [slot.set(magnitudeOf(g, value)), { ...interval, code: slot.get }];
}

const isNegative = (code: Code): Code => op('i64.lt_s', code, i64(0));

class Checked {
  constructor(
    private readonly g: Generator,
    private readonly node: Node,
    private readonly a: Operand,
    private readonly b: Operand,
    private readonly labels: readonly [Code, Code],
  ) {}

  /** A sum has overflowed if it has moved from one operand in the other direction than the other's sign says. */
  add(): Code {
    const { a, b } = this;
    return this.checked('add', op('i64.add', a.code, b.code), (sum) => {
      if (a.least >= 0n && b.least >= 0n) return isNegative(sum);
      for (const [base, step] of [
        [a, b],
        [b, a],
      ] as const) {
        if (step.least >= 0n) return op('i64.lt_s', sum, base.code);
        if (step.most <= 0n) return op('i64.gt_s', sum, base.code);
      }
      return isNegative(op('i64.and', op('i64.xor', a.code, sum), op('i64.xor', b.code, sum)));
    });
  }

  subtract(): Code {
    const { a, b } = this;
    return this.checked('subtract', op('i64.sub', a.code, b.code), (difference) => {
      if (b.least >= 0n) return op('i64.gt_s', difference, a.code);
      if (b.most <= 0n) return op('i64.lt_s', difference, a.code);
      return isNegative(op('i64.and', op('i64.xor', a.code, b.code), op('i64.xor', a.code, difference)));
    });
  }

  multiply(): Code {
    const { a, b } = this;
    return this.checked('multiply', op('i64.mul', a.code, b.code), (product) => {
      for (const [operand, other] of [
        [a, b],
        [b, a],
      ] as const) {
        const factor = soleValue(other) ?? 0n;
        if (factor > 0n) return isOutside(operand, between(INT64.least / factor, INT64.most / factor));
      }
      const isWide = [a, b]
        .filter((operand) => !isWithin(operand, INT32))
        .map(({ code }) => op('i64.ne', code, op('i64.extend_i32_s', wrapped(code))))
        .reduceRight<Code | undefined>(
          (rest, wide) => (rest ? ifElse('i32', wide, i32(1), rest, 'unlikely') : wide),
          undefined,
        );
      return ifElse(
        'i32',
        isWide ?? i32(0),
        support('$is_wrapped_product', a.code, b.code, product),
        i32(0),
        'unlikely',
      );
    });
  }

  divide(): Code {
    const { a, b } = this;
    if (soleValue(b) === undefined || b.least <= 0n) return this.byVariable('div_u', 'divide');
    return a.least >= 0n ? this.unsigned('div_u') : op('i64.div_s', a.code, b.code);
  }

  modulo(): Code {
    const { a, b } = this;
    const divisor = soleValue(b) ?? 0n;
    if (divisor > 0n && (divisor & (divisor - 1n)) === 0n) return op('i64.and', a.code, i64(divisor - 1n));
    if (divisor > 0n)
      return a.least >= 0n ? this.unsigned('rem_u') : support('$floor_remainder', a.code, b.code);
    const rest = this.byVariable('rem_u', 'modulo');
    return b.least >= 0n && this.stepsRound()
      ? ifElse('i64', op('i64.lt_u', a.code, b.code), a.code, rest, 'likely')
      : rest;
  }

  /** As `($i + 1) mod $n` does, which seldom has anything to take away. */
  private stepsRound(): boolean {
    const dividend = operandOf(this.node, 0);
    if (!isOperation(dividend, 'add') && !isOperation(dividend, 'subtract')) return false;
    return operandOf(dividend, 0).kind === 'get' && isWithin(intervalOfOperand(dividend, 1), around(1n));
  }

  /** Dividing 32 bits is much the faster, and needs no care for signs. */
  private unsigned(instruction: 'div_u' | 'rem_u', isNarrow = isWithin(hull(this.a, this.b), NARROW)): Code {
    const { a, b } = this;
    return isNarrow
      ? op('i64.extend_i32_u', op(`i32.${instruction}`, wrapped(a.code), wrapped(b.code)))
      : op(`i64.${instruction}`, a.code, b.code);
  }

  private byVariable(instruction: 'div_u' | 'rem_u', operator: 'divide' | 'modulo'): Code {
    const { a, b } = this;
    const nonZero = b.least > 0n ? NOTHING : this.failIf(op('i64.eqz', b.code), operator);
    const narrow = this.unsigned(instruction, true);
    const [first, ...others] = [a, b].filter((operand) => !isWithin(operand, NARROW)).map(({ code }) => code);
    if (!first) return sequence('i64', nonZero, narrow);
    const bits = others.reduce((all, code) => op('i64.or', all, code), first);
    const wide = support(operator === 'divide' ? '$quotient' : '$modulus', a.code, b.code);
    return sequence(
      'i64',
      nonZero,
      ifElse('i64', op('i64.le_u', bits, i64(NARROW.most)), narrow, wide, 'likely'),
    );
  }

  private checked(operator: IntegerOperator, wrapping: Code, hasOverflowed: (result: Code) => Code): Code {
    if (this.node.proof?.cannotFail || isWithin(resultsOf(operator, this.a, this.b), INT64)) return wrapping;
    const result = this.g.locals.fresh('i64');
    return sequence(
      'i64',
      result.set(wrapping),
      this.failIf(hasOverflowed(result.get), operator),
      result.get,
    );
  }

  private failIf(condition: Code, operator: IntegerOperator): Code {
    const { a, b, labels, g, node } = this;
    return rarely(
      condition,
      fatal(support(`$fail_to_${operator}`, a.code, b.code, ...labels, g.site(node.span))),
    );
  }
}

function isOutside({ code, least, most }: Operand, allowed: Interval): Code {
  if (least >= allowed.least) return op('i64.gt_s', code, i64(allowed.most));
  if (most <= allowed.most) return op('i64.lt_s', code, i64(allowed.least));
  const width = BigInt.asIntN(64, allowed.most - allowed.least);
  return op('i64.gt_u', op('i64.sub', code, i64(allowed.least)), i64(width));
}
