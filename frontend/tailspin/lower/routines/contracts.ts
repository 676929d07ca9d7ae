// `requires` and `produces`. Both are ordinary checks, so inference removes those that the types prove.
import {
  because,
  bind,
  each,
  ensure,
  fail,
  ifElse,
  nothing,
  operate,
  sequence,
} from '../../../../ir/build.js';
import type { Expr } from '../../../../ir/nodes.js';
import type { Matcher, Templates } from '../../syntax.js';
import { marked, withCurrent, type Context, type Mention } from '../context.js';
import { ANY_BOUND, lowerMatcher, quoted } from '../matchers/matchers.js';
import { valueNamed } from '../names.js';
import { exactlyOne } from '../values/chains.js';
import type { Activation } from './activation.js';

export function withContracts(
  { block, context }: Activation,
  { name, operands, requires, produces }: Templates,
  lowerBody: (context: Context) => Expr,
): Expr {
  if (!context.lowering.checksContracts) return lowerBody(context);
  const header = block.at(context, 0);
  // A value of the wrong type breaks the contract, rather than the matcher.
  const holds = (matcher: Matcher, value: Mention): Expr =>
    lowerMatcher(withCurrent(header, value), matcher, value, ANY_BOUND);

  const checkedBody = (inner: Context): Expr => {
    if (!produces) return lowerBody(inner);
    const message = `${name.text} produced {0}, but promises ${quoted(produces.span)}`;
    return each('produced', lowerBody(inner), (value) => {
      const check = because(
        { kind: 'contract' },
        ensure(produces.span, holds(produces, value), message, value()),
      );
      return sequence(marked(context, produces.span, 'step', check), value());
    });
  };
  if (!requires) return checkedBody(context);

  const breach = (complaint: string, ...values: Expr[]): Expr => {
    const failure = fail(
      requires.span,
      `${name.text} requires ${quoted(requires.span)}${complaint}`,
      ...values,
    );
    return because({ kind: 'contract' }, { ...failure, blamesCaller: true });
  };
  const demand = (value: Mention): Expr =>
    ifElse(holds(requires, value), nothing(), breach(', but got {0}', value()));
  const input = (): Expr => context.current?.() ?? nothing();
  const theInput = (): Expr => exactlyOne(requires.span, input(), '$');

  // Conditions alone may be about the parameters, and so suit a source too.
  if (requires.alternatives.every(({ criterion }) => criterion.kind === 'anything')) {
    const failure = ifElse(
      operate(requires.span, 'isEmpty', input()),
      breach(''),
      breach(', but got {0}', theInput()),
    );
    return sequence(ifElse(holds(requires, theInput), nothing(), failure), checkedBody(context));
  }
  if (operands) {
    const demands = operands.map((operand) => bind(operand.text, valueNamed(header, operand), demand));
    return sequence(...demands, checkedBody(context));
  }
  return ifElse(
    operate(requires.span, 'isEmpty', input()),
    breach(', but got no input'),
    bind('$', theInput(), (value) => sequence(demand(value), checkedBody(withCurrent(context, value)))),
  );
}
