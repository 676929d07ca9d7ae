// Any parsed number or string could be a composer's failure instead, which would keep it boxed and leave it to the
// general code for all kinds of value. So code that is repeated tests it once, where it gets a name or enters a loop
// or a call, and goes on in one of two copies. The copy for the failure seldom gets past the first use.
import { declaresClasses } from '../../analysis/call-sites.js';
import { bindAll, get, ifElse, is, letIn, or, withFacts } from '../../build.js';
import { cloneExpr } from '../../clone.js';
import { Count } from '../../count.js';
import type { Expr, ExprOf, Facts, Program, Routine, Variable } from '../../nodes.js';
import { traitsOf } from '../../operations/index.js';
import { FAILURE, isFailure, parsedMember, withoutFailures } from '../../parse-failure.js';
import { allRoutines, contains, isLoop, replaceChildren, sizeOf, walkDeep } from '../../traverse.js';

// In IR nodes.
const LARGEST_COPY = 600;
const MOST_GROWTH_OF_A_ROUTINE = 3000;

export function splitFailures(program: Program): void {
  const entries = new Set(program.entries.map(({ routine }) => routine));
  for (const routine of allRoutines(program).reverse()) new Splitter().split(routine, !entries.has(routine));
}

function isParsed({ type, count }: Facts): boolean {
  const member = parsedMember(type);
  return count === Count.one && member !== undefined && 'label' in member;
}

const isAnyFailure = (values: readonly Expr[]): Expr => or(...values.map((value) => is(value, FAILURE)));

class Splitter {
  private growth = 0;

  split(routine: Routine, isRepeated: boolean): void {
    routine.body = this.withVariables(routine.parameters, routine.body, isRepeated);
  }

  private visit(expr: Expr, isRepeated: boolean): Expr {
    if (expr.kind === 'let' || expr.kind === 'each') {
      const source = this.visit(expr.kind === 'let' ? expr.value : expr.source, isRepeated);
      if (!this.mayFail(source)) expr.variable.type = withoutOwnFailure(expr.variable);
      const body = this.withVariables([expr.variable], expr.body, isRepeated || isLoop(expr));
      return Object.assign(expr, expr.kind === 'let' ? { value: source, body } : { source, body });
    }
    if (expr.kind === 'loop' || expr.kind === 'call' || expr.kind === 'operation') {
      expr.operands = expr.operands.map((operand) => this.visit(operand, isRepeated));
      const isWanted = expr.operands.some((operand) => this.mayFail(operand) && isParsed(operand));
      const finish = (node: typeof expr): Expr =>
        node.kind === 'loop' ? { ...node, body: this.withVariables(node.variables, node.body, true) } : node;
      return isWanted && this.gainsFromOperands(expr, isRepeated)
        ? this.byOperands(expr, finish)
        : finish(expr);
    }
    replaceChildren(expr, (child) => this.visit(child, isRepeated));
    return expr;
  }

  /** The facts of an expression do not yet show the tests that have been put around it. */
  private mayFail(expr: Expr): boolean {
    if (expr.kind === 'get') return expr.variable.type.members.some(isFailure);
    if (expr.kind === 'admit') return expr.type.members.some(isFailure) && this.mayFail(expr.value);
    if (expr.kind === 'let') return this.mayFail(expr.body);
    const [passed] = expr.kind === 'operation' && traitsOf(expr.operation).passesOn ? expr.operands : [];
    return !passed || this.mayFail(passed);
  }

  private withVariables(variables: readonly Variable[], body: Expr, isRepeated: boolean): Expr {
    const parsed = isRepeated
      ? variables.filter((variable) => isParsed(variable) && isUsedTwice(variable, body))
      : [];
    if (parsed.length === 0 || !this.mayCopy(body)) return this.visit(body, isRepeated);
    const general = cloneExpr(body);
    const bare = new Map(
      parsed.map((variable) => [variable, { ...variable, type: withoutFailures(variable.type) }]),
    );
    walkDeep(body, (node) => {
      if (node.kind === 'get') node.variable = bare.get(node.variable) ?? node.variable;
    });
    const usual = [...bare].reduce(
      (rest, [variable, narrowed]) => letIn(narrowed, withFacts(get(variable), narrowed), rest),
      this.visit(body, isRepeated),
    );
    return withFacts(ifElse(isAnyFailure(parsed.map(get)), general, usual), body);
  }

  private gainsFromOperands(node: ExprOf<'operation' | 'call' | 'loop'>, isRepeated: boolean): boolean {
    if (node.kind === 'operation') return isRepeated && traitsOf(node.operation).testsKinds === true;
    const body = node.kind === 'loop' ? node : node.routine.body;
    return contains(body, (inner) => isLoop(inner) || inner.kind === 'call') && this.mayCopy(body);
  }

  /** Two calls differ only in what is known of their arguments, and `specialize` gives each its copy. */
  private byOperands<Node extends ExprOf<'operation' | 'call' | 'loop'>>(
    node: Node,
    finish: (usual: Node) => Expr,
  ): Expr {
    const choice = bindAll('parsed', node.operands, (mentions) => {
      const operands = (): Expr[] => mentions.map((mention) => mention());
      const general = cloneExpr({ ...node, operands: operands() });
      return ifElse(
        isAnyFailure(operands().filter(isParsed)),
        general,
        finish({ ...node, operands: operands() }),
      );
    });
    return withFacts(choice, node);
  }

  private mayCopy(body: Expr): boolean {
    if (this.growth > MOST_GROWTH_OF_A_ROUTINE) return false;
    const size = sizeOf(body);
    if (size > LARGEST_COPY || declaresClasses(body)) return false;
    this.growth += size;
    return true;
  }
}

const withoutOwnFailure = (variable: Variable): Variable['type'] =>
  isParsed(variable) ? withoutFailures(variable.type) : variable.type;

/** Or in a loop. A single use has to test and unbox the value just once anyway. */
function isUsedTwice(variable: Variable, body: Expr): boolean {
  const isUse = (node: Expr): boolean => node.kind === 'get' && node.variable === variable;
  let uses = 0;
  return contains(body, (node) => (isUse(node) && ++uses > 1) || (isLoop(node) && contains(node, isUse)));
}
