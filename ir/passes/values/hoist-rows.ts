// Reads before a loop the row or record that each pass would read again, as `$grid($y; $x)` does while only `$x`
// changes. Engines move arithmetic and checks out of a loop, but not the read of an element.
//
// The early read must not fail, since the loop may never get to it. So its arithmetic wraps, and outside the array it
// reads nothing. The loop keeps its checks, and fails there before it looks at the result.
import { EffectAnalysis } from '../../analysis/effects.js';
import { afterEffectsOf, isRemovableItself } from '../../analysis/removable.js';
import { bind, get, ifElse, integer, letIn, newVariable, operate, withFacts } from '../../build.js';
import { cached, lazy } from '../../cache.js';
import { Count } from '../../count.js';
import { integerConstant, type Expr, type ExprOf, type Program, type Variable } from '../../nodes.js';
import { behaviourOf, operandType, type SimpleName } from '../../operations/index.js';
import type { Span } from '../../source.js';
import {
  allRoutines,
  forEachChild,
  isLoop,
  isOperation,
  replaceChildren,
  variablesBoundBy,
  walk,
} from '../../traverse.js';
import { BOOLEAN, elementType, isOnly, mayBeContainer, soleLabel, soleMember } from '../../type.js';

type Operation = ExprOf<'operation'>;

/** Each takes up a register for the whole loop. */
const MOST_ROWS = 4;

export function hoistRows(program: Program): void {
  const effects = lazy(() => new EffectAnalysis(program));
  const visit = (expr: Expr): Expr => {
    replaceChildren(expr, visit);
    return isLoop(expr) && 'body' in expr ? new Hoisting(expr, effects).result() : expr;
  };
  for (const routine of allRoutines(program)) routine.body = visit(routine.body);
}

/** Code that gives an expression's value before the loop, if it has one. Equal keys mean equal values. */
interface Early {
  readonly key: string;
  readonly code: () => Expr;
}

const WRAPPING = { add: 'offset', subtract: 'wrappingSubtract', multiply: 'wrappingMultiply' } as const;

class Hoisting {
  /** Those that the loop binds, with the value of each `let`. */
  private readonly inner = new Map<Variable, Expr | undefined>();
  private readonly changes: Operation[] = [];
  private readonly numbers = new Map<Variable, number>();
  private readonly rows = new Map<string, { readonly variable: Variable; readonly value: Expr }>();
  private readonly found = new Map<Expr, Early | false>();

  constructor(
    private readonly loop: Expr & { body: Expr },
    private readonly effects: () => EffectAnalysis,
  ) {}

  result(): Expr {
    const { loop } = this;
    const reads: Operation[] = [];
    const search = (expr: Expr): void => {
      if (isOperation(expr, 'element') && (isOnly(expr.type, 'array') || isOnly(expr.type, 'structure')))
        reads.push(expr);
      if (!isLoop(expr)) forEachChild(expr, search);
    };
    search(loop.body);
    if (reads.length === 0) return loop;
    walk(loop, (node) => {
      for (const variable of variablesBoundBy(node))
        this.inner.set(variable, node.kind === 'let' ? node.value : undefined);
      if (node.kind === 'operation' && behaviourOf(node.operation) === 'mutates') this.changes.push(node);
    });
    // Such a change need not show as a write of the state.
    if (this.changes.some((change) => mayBeContainer(elementType(operandType(change, 0))))) return loop;

    const hoisted = new Map(reads.map((read) => [read, this.rowFor(read)]));
    const replace = (expr: Expr): Expr => {
      replaceChildren(expr, replace);
      const row = expr.kind === 'operation' && hoisted.get(expr);
      return row ? afterEffectsOf(expr.operands, get(row)) : expr;
    };
    if (this.rows.size > 0) loop.body = replace(loop.body);
    return [...this.rows.values()].reduce<Expr>(
      (rest, { variable, value }) => letIn(variable, value, rest),
      loop,
    );
  }

  private rowFor(read: Operation): Variable | undefined {
    const [array, position] = read.operands.map(this.early);
    if (!array || !position || !isOnly(operandType(read, 0), 'array')) return undefined;
    const key = `${array.key}(${position.key})`;
    if (this.rows.size === MOST_ROWS && !this.rows.has(key)) return undefined;
    const { span, type } = read;
    return cached(this.rows, key, () => ({
      variable: { ...newVariable('row'), type },
      value: withFacts(operate(span, 'elementIfAny', array.code(), position.code()), read),
    })).variable;
  }

  private readonly early = (expr: Expr | undefined): Early | undefined =>
    (expr?.count === Count.one && cached(this.found, expr, () => this.earlyAfresh(expr) ?? false)) ||
    undefined;

  private earlyAfresh(expr: Expr): Early | undefined {
    switch (expr.kind) {
      case 'constant': {
        const value = integerConstant(expr);
        return value === undefined ? undefined : { key: `${value}`, code: () => ({ ...expr }) };
      }
      case 'get': {
        const { variable } = expr;
        // A narrower type holds only after its test.
        if (variable.count !== Count.one || variable.type.name !== expr.type.name) return undefined;
        if (this.inner.has(variable)) return this.early(this.inner.get(variable));
        if (variable.mutable && this.effects().writes(this.loop, variable)) return undefined;
        return {
          key: `v${cached(this.numbers, variable, () => this.numbers.size)}`,
          code: () => get(variable),
        };
      }
      case 'let':
        return this.early(expr.body);
      case 'sequence':
        return this.early(expr.items.at(-1));
      case 'operation':
        return this.earlyOperation(expr);
      default:
        return undefined;
    }
  }

  private earlyOperation(node: Operation): Early | undefined {
    const { operation, span } = node;
    const [a, b] = node.operands.map(this.early);
    if (!a || (node.operands.length > 1 && !b)) return undefined;
    const key = `${JSON.stringify(operation.name === 'field' ? operation : operation.name)}(${a.key}, ${b?.key})`;
    const made = (what: Operation['operation'] | SimpleName, ...operands: (() => Expr)[]): Early => ({
      key,
      code: () => withFacts(operate(span, what, ...operands.map((operand) => operand())), node),
    });
    if (operation.name === 'field') {
      const isKept = isRemovableItself(node) && !this.changes.some((change) => !isOnly(change.type, 'array'));
      return isKept ? made(operation, a.code) : undefined;
    }
    if (!isOnly(node.type, 'integer') || soleLabel(node.type) === undefined) return undefined;
    if (operation.name === 'position') {
      const array = soleMember(operandType(node, 0));
      const first = array?.kind === 'array' ? array.origin.first : undefined;
      return b && first !== undefined && isOnly(operandType(node, 1), 'integer')
        ? made('wrappingSubtract', b.code, () => integer(first))
        : undefined;
    }
    if (!node.operands.every(({ type }) => isOnly(type, 'integer') && soleLabel(type) !== undefined))
      return undefined;
    if (!b) return operation.name === 'relabel' ? made(operation, a.code) : undefined;
    switch (operation.name) {
      case 'add':
      case 'subtract':
      case 'multiply':
        return made(WRAPPING[operation.name], a.code, b.code);
      case 'offset':
        return made(operation, a.code, b.code);
      case 'modulo':
      case 'divide':
        return made(operation, a.code, () => nonZero(span, b.code()));
      default:
        return undefined;
    }
  }
}

function nonZero(span: Span, divisor: Expr): Expr {
  const label = soleLabel(divisor.type);
  return bind('divisor', divisor, (value) => {
    const isZero = withFacts(operate(span, 'equal', value(), integer(0, label)), {
      type: BOOLEAN,
      count: Count.one,
    });
    return withFacts(ifElse(isZero, integer(1, label), value()), divisor);
  });
}
