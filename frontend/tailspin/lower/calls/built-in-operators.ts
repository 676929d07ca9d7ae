// The operators on relations and bytes.
import { bind, bindAll, each, ensure, nothing, operate, sequence } from '../../../../ir/build.js';
import { present } from '../../../../ir/invariant.js';
import type { Expr } from '../../../../ir/nodes.js';
import type { SimpleName } from '../../../../ir/operations/index.js';
import type { Pattern } from '../../../../ir/pattern.js';
import type { Span } from '../../../../ir/source.js';
import type { Mention } from '../context.js';
import { arrayOf } from '../values/collections.js';
import { BYTES, expectKind, RELATION } from '../values/kinds.js';
import type { Callable } from './callable.js';

type Binary = (span: Span, left: Mention, right: Mention) => Expr;

function requireSameHeading(span: Span, left: Mention, right: Mention): Expr {
  return ensure(
    span,
    operate(span, 'sameHeading', left(), right()),
    'The relations {0} and {1} have different keys',
    left(),
    right(),
  );
}

const union: Binary = (span, left, right) =>
  sequence(requireSameHeading(span, left, right), operate(span, 'union', left(), right()));

const join: Binary = (span, left, right) => {
  const candidates = operate(span, 'deconstruct', operate(span, 'joinCandidates', left(), right()));
  const joined = each('tuple', candidates, (tuple) =>
    each('partner', operate(span, 'partners', right(), tuple()), (partner) =>
      operate(span, 'combine', tuple(), partner()),
    ),
  );
  return operate(span, 'joinedRelation', arrayOf(span, joined), left(), right());
};

const matching: Binary = (span, left, right) => operate(span, 'matching', left(), right());
const notMatching: Binary = (span, left, right) => operate(span, 'notMatching', left(), right());
const minus: Binary = (span, left, right) =>
  sequence(requireSameHeading(span, left, right), operate(span, 'minus', left(), right()));

/** Keeps the candidates for which no pairing that the divisor asks for is missing from the dividend. */
function divide(span: Span, dividend: Mention, divisor: Mention, candidates: Mention): Expr {
  return bind('required', join(span, candidates, divisor), (required) =>
    bind('found', join(span, dividend, divisor), (found) =>
      bind('missing', minus(span, required, found), (missing) => notMatching(span, candidates, missing)),
    ),
  );
}

function operator(
  name: string,
  parameters: string[],
  wanted: string,
  kind: Pattern,
  lower: (span: Span, ...operands: [Mention, Mention, Mention]) => Expr,
): Callable {
  const invoke: Callable['invoke'] = (span, inputs, values) => {
    const checked = [...inputs, ...values.map((value) => value())].map((value) =>
      expectKind(span, value, `${wanted} for ${name}`, kind),
    );
    return bindAll('operand', checked, ([left, right, over = nothing]) =>
      lower(span, present(left, 'operand'), present(right, 'operand'), over),
    );
  };
  return { name, isOperator: true, parameters, invoke };
}

const bitwise = (name: string, operation: SimpleName): Callable =>
  operator(name, [], 'bytes', BYTES, (span, left, right) => operate(span, operation, left(), right()));

export const BUILT_IN_OPERATORS: readonly Callable[] = [
  ...Object.entries({ union, join, minus, matching, notMatching }).map(([name, lower]) =>
    operator(name, [], 'a relation', RELATION, lower),
  ),
  operator('divide', ['over'], 'a relation', RELATION, divide),
  bitwise('and', 'andBytes'),
  bitwise('or', 'orBytes'),
  bitwise('xor', 'xorBytes'),
];
