// The start of a recursive routine, up to where it either has its answer or has real work to do.
import { isArithmetic } from './arithmetic.js';
import { call, get, ifElse, letIn, sequence, withFacts } from './build.js';
import { cloneExpr, cloneRoutine } from './clone.js';
import { present } from './invariant.js';
import { diverges, type Expr, type ExprOf, type Routine } from './nodes.js';
import type { Operation } from './operations/index.js';
import { contains, isLoop, routinesOf, sizeOf } from './traverse.js';

/** In IR nodes. */
const LARGEST_STEP = 30;
const MOST_STEPS = 8;

/** A routine that handles the base cases of the given one, and calls it for the rest. That call starts over. */
export function baseCasesOf(routine: Routine): Routine | undefined {
  const copy = cloneRoutine(routine);
  const again = (): Expr =>
    withFacts(call(routine.span, routine, ...copy.parameters.map(get)), routine.result);

  const peeled = (expr: Expr, steps: number): Expr | undefined => {
    if (isAnswer(expr)) return expr;
    const inner = (part: Expr): Expr | undefined =>
      steps < MOST_STEPS ? peeled(part, steps + 1) : undefined;
    switch (expr.kind) {
      case 'if': {
        const { condition, then, otherwise } = expr;
        if (!canBeRepeated(condition) || !(isAnswer(then) || isAnswer(otherwise))) return undefined;
        const [first, second] = [inner(then), inner(otherwise)];
        if ([first, second].every((branch) => !branch || diverges(branch))) return undefined;
        return withFacts(ifElse(condition, first ?? again(), second ?? again()), expr);
      }
      case 'let':
      case 'scope': {
        const isPlain = expr.kind === 'let' ? canBeRepeated(expr.value) : routinesOf(expr).length === 0;
        const body = isPlain ? inner(expr.body) : undefined;
        return body && { ...expr, body };
      }
      case 'loop':
        return inner(
          expr.variables.reduceRight(
            (body, variable, i) => letIn(variable, present(expr.operands[i], 'operand'), body),
            expr.body,
          ),
        );
      case 'sequence': {
        const branching = testFirst(expr);
        return branching && inner(withFacts(branching, expr));
      }
      default:
        return undefined;
    }
  };
  const body = peeled(copy.body, 0);
  return body && { ...copy, body };
}

/** Moves the statements before a last `if` into its branches, if they cannot affect its condition. */
function testFirst({ items }: ExprOf<'sequence'>): Expr | undefined {
  const [before, last] = [items.slice(0, -1), items.at(-1)];
  if (last?.kind !== 'if' || !before.every(onlySets)) return undefined;
  if (contains(last.condition, (node) => node.kind === 'get' && node.variable.mutable)) return undefined;
  const after = (branch: Expr): Expr => withFacts(sequence(...before.map(cloneExpr), branch), branch);
  return ifElse(last.condition, after(last.then), after(last.otherwise));
}

const onlySets = (expr: Expr): boolean =>
  (expr.kind === 'set' || (expr.kind === 'let' && onlySets(expr.body))) && canBeRepeated(expr.value);

const staysInside = (node: Expr): boolean =>
  !isLoop(node) &&
  node.kind !== 'call' &&
  node.kind !== 'send' &&
  node.kind !== 'repeat' &&
  !(node.kind === 'scope' && routinesOf(node).length + node.classes.length > 0);

const isAnswer = (expr: Expr): boolean =>
  sizeOf(expr) <= LARGEST_STEP && !contains(expr, (node) => !staysInside(node));

/** These take little time and change nothing. If one fails, it does so the first time. */
const LOOKS: ReadonlySet<Operation['name']> = new Set([
  ...(['equal', 'less', 'lessOrEqual', 'isEmpty', 'relabel', 'offset', 'negate'] as const),
  ...(['field', 'position', 'element', 'length', 'lastIndex', 'snapshot'] as const),
]);

function canBeRepeated(expr: Expr): boolean {
  const doesMore = (node: Expr): boolean =>
    node.kind === 'operation'
      ? !LOOKS.has(node.operation.name) && !isArithmetic(node.operation.name)
      : node.kind === 'set' || node.kind === 'admit';
  return isAnswer(expr) && !contains(expr, doesMore);
}
