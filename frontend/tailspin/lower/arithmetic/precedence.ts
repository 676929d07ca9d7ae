// The reference interpreter groups arithmetic differently next to a parenthesized chain or operator call,
// here called a term. We use normal precedence, and warn where that can change the result.
import type { Diagnostics } from '../../../diagnostic.js';
import type { Arithmetic, Expression } from '../../syntax.js';

type Operator = Arithmetic['operator'];

/** How operands are grouped. A lone operand has no grouping. */
type Grouping =
  { readonly operator: Operator; readonly left: Grouping; readonly right: Grouping } | undefined;

export function warnOfRegrouping(expression: Arithmetic, diagnostics: Diagnostics): void {
  if (hasRatio(expression) || !needsParentheses(groupAsReference(expression))) return;
  const message =
    'The reference interpreter groups this arithmetic differently. Add parentheses to get one result in both';
  diagnostics.warning('precedence', message, expression.span);
}

/** The reference has no `/`, and so no other reading of arithmetic with one. */
function hasRatio(part: Expression): boolean {
  return part.kind === 'arithmetic' && (part.operator === '/' || hasRatio(part.left) || hasRatio(part.right));
}

function groupAsReference(expression: Arithmetic): Grouping {
  const operands: Expression[] = [];
  const operators: Operator[] = [];
  const flatten = (part: Expression): void => {
    if (part.kind !== 'arithmetic') return void operands.push(part);
    flatten(part.left);
    operators.push(part.operator);
    flatten(part.right);
  };
  flatten(expression);

  // A term takes the operand after it if that is in parentheses too, and otherwise all that follows.
  const operand = (): Grouping => {
    const operator = isTerm(operands.shift()) ? operators.shift() : undefined;
    if (!operator) return undefined;
    const right = isParenthesized(operands[0]) ? void operands.shift() : bindingTighterThan(-1);
    return { operator, left: undefined, right };
  };
  // The operator before a final term binds more loosely than any other.
  const strengthOf = (operator: Operator): number =>
    operands.length === 1 && isTerm(operands[0]) ? 0 : isAdditive(operator) ? 1 : 2;
  const bindingTighterThan = (limit: number): Grouping => {
    let left = operand();
    for (let operator = operators[0]; operator && strengthOf(operator) > limit; operator = operators[0]) {
      operators.shift();
      left = { operator, left, right: bindingTighterThan(strengthOf(operator)) };
    }
    return left;
  };
  return bindingTighterThan(-1);
}

/** Whether the grouping can give another result than normal precedence does. */
function needsParentheses(grouping: Grouping): boolean {
  if (!grouping) return false;
  const { operator, left, right } = grouping;
  if (needsParentheses(left) || needsParentheses(right)) return true;
  if (operator === '+') return false;
  if (operator === '-') return isSum(right);
  return isSum(left) || (operator === '*' ? !onlyMultiplies(right) : right !== undefined);
}

const isAdditive = (operator: Operator): boolean => operator === '+' || operator === '-';

const isSum = (grouping: Grouping): boolean => grouping !== undefined && isAdditive(grouping.operator);

const onlyMultiplies = (grouping: Grouping): boolean =>
  !grouping || (grouping.operator === '*' && onlyMultiplies(grouping.left));

function isParenthesized(expression: Expression | undefined): boolean {
  return (expression?.kind === 'group' || expression?.kind === 'operation') && expression.unit === undefined;
}

function isTerm(expression: Expression | undefined): boolean {
  if (!isParenthesized(expression)) return false;
  return (
    expression?.kind !== 'group' || expression.chain.stages.length > 0 || isTerm(expression.chain.source)
  );
}
