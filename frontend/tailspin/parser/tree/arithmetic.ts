import type * as Parsed from '../../../../grammar/generated/TailspinParser.js';
import type { Arithmetic, Expression } from '../../syntax.js';
import { present, spanning, type Builder } from './builder.js';
import { chainFrom } from './chains.js';
import { buildKeyValue, buildOperand } from './expressions.js';
import { buildFloat, buildInteger, buildUnit } from './numbers.js';
import { buildSource, buildTarget } from './references.js';
import { buildString } from './strings.js';

export function buildScalar(b: Builder, node: Parsed.ScalarContext): Expression {
  const scalar = buildBound(b, node);
  if (scalar.kind === 'tagged' && scalar.value.kind === 'arithmetic') {
    const replacement = `(${b.text(present(node.sum()))})`;
    b.refuse('Arithmetic after a tag needs parentheses', scalar.value.span, {
      help: `Write \`${replacement}\``,
      replacement,
    });
  }
  return scalar;
}

/** In a range, a tag covers all the arithmetic after it. */
export function buildBound(b: Builder, node: Parsed.ScalarContext): Expression {
  const value = b.optional(node.sum(), buildSum) ?? buildString(b, present(node.quoted()));
  const tag = node.tag();
  return tag ? { kind: 'tagged', span: b.span(node), tag: b.key(tag.TAG()), value } : value;
}

/** The first index of an array. Only here can a reference take a unit without parentheses: `$start"m":[…]`. */
export function buildOrigin(b: Builder, node: Parsed.ScalarContext): Expression {
  const sum = node.sum();
  if (!sum || sum.addend().length > 0 || sum.product().multiplicand().length > 0) {
    b.refuse('A first index must be a number, a reference or in parentheses', b.span(node));
  }
  const factor = sum.product().factor();
  const source = factor.source();
  const unit = factor.UNIT();
  if (!source || !unit || node.tag() || factor.sign()) return buildScalar(b, node);
  return {
    kind: 'group',
    span: b.span(node),
    chain: chainFrom(b, buildSource(b, source)),
    unit: buildUnit(b, unit),
  };
}

export function buildSum(b: Builder, node: Parsed.SumContext): Expression {
  return node
    .addend()
    .reduce(
      (left, addend) => arithmetic(left, addend.ADD() ? '+' : '-', buildProduct(b, addend.product())),
      buildProduct(b, node.product()),
    );
}

function buildProduct(b: Builder, node: Parsed.ProductContext): Expression {
  return node.multiplicand().reduce(
    (left, multiplicand) => {
      const division = multiplicand.RATIO() ? '/' : multiplicand.DIVIDE() ? '~/' : 'mod';
      const operator = multiplicand.STAR() ? '*' : division;
      return arithmetic(left, operator, buildFactor(b, multiplicand.factor()));
    },
    buildFactor(b, node.factor()),
  );
}

function arithmetic(left: Expression, operator: Arithmetic['operator'], right: Expression): Expression {
  return { kind: 'arithmetic', span: spanning(left.span, right.span), operator, left, right };
}

function buildFactor(b: Builder, node: Parsed.FactorContext): Expression {
  const span = b.span(node);
  const sign = b.optional(node.sign(), (_, written) => (written.MINUS() ? '-' : '+'));
  const unit = b.optional(node.UNIT(), buildUnit);

  const magnitude = b.optional(node.INTEGER(), buildInteger);
  if (magnitude !== undefined) {
    if (sign && magnitude === 0n) b.refuse('Zero takes no sign', span);
    return { kind: 'integer', span, value: sign === '-' ? -magnitude : magnitude, unit };
  }

  const float = b.optional(node.FLOAT(), buildFloat);
  if (float !== undefined) return { kind: 'float', span, value: sign === '-' ? -float : float, unit };

  const source = b.optional(node.source(), buildSource);
  if (sign && !source) b.refuse(`Only numbers and references take a sign: write \`0 ${sign} …\``, span);
  const value = source ??
    b.optional(node.parenthesized(), buildParenthesized) ?? {
      kind: 'edge',
      span,
      edge: present(node.EDGE()).getText() === 'first' ? 'first' : 'last',
    };
  if (value.kind === 'group' || value.kind === 'operation') return { ...value, span, unit };
  if (unit !== undefined) b.refuse('A unit goes after a number or after arithmetic in parentheses', span);
  return sign ? { kind: 'signed', span, sign, operand: value } : value;
}

export function buildParenthesized(b: Builder, node: Parsed.ParenthesizedContext): Expression {
  const span = b.span(node);
  const keyValue = node.keyValue();
  if (keyValue) return { ...buildKeyValue(b, keyValue), span };

  const first = buildOperand(b, present(node.expression()));
  const application = node.application();
  if (!application) {
    return {
      kind: 'group',
      span,
      chain: chainFrom(b, first, node.stage(), node.toMatchers()),
      unit: undefined,
    };
  }
  const operator = buildTarget(b, application.target());
  const right = buildOperand(b, application.expression());
  return { kind: 'operation', span, left: first, operator, right, unit: undefined };
}
