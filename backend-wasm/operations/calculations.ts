// Which float calculations are checked together. Those that follow each other share their check, if nothing in
// between could fail, have an effect or be harmed by an infinity or a NaN.
import { isDivisor, isFloatStep, isInside } from '../../ir/analysis/float-steps.js';
import { isRemovableItself } from '../../ir/analysis/removable.js';
import { Count, mayYield } from '../../ir/count.js';
import type { Expr, Variable } from '../../ir/nodes.js';
import { forEachChild, isOperation } from '../../ir/traverse.js';
import { membersOf } from '../../ir/type.js';
import type { Node } from './operands.js';

/** One check, which the last of the calculations makes. */
export interface Check {
  readonly calculations: Node[];
  /** Those whose results it has to look at. Every other result is an operand of a later calculation. */
  readonly witnesses: Set<Node>;
  /** The operands that would still give the same value when the check is made. */
  readonly unchanged: Set<Expr>;
}

/** `isLocal` tells the variables that nobody can see after a failure. */
export function planChecks(body: Expr, isLocal: (variable: Variable) => boolean): Map<Node, Check> {
  const checks = new Map<Node, Check>();
  const definitions = new Map<Variable, Expr>();
  let open: Check | undefined;
  let operandsSinceEffect: Expr[] = [];
  const close = (): void => {
    open = undefined;
    operandsSinceEffect = [];
  };

  /** Evaluates the operands from outside, and returns those that the result vouches for. */
  const visitOperands = (node: Node): Expr[] =>
    node.operands.flatMap((operand, index) => {
      if (isInside(node, index, operand)) return visitOperands(operand);
      visit(operand);
      // It may have no float, which fails.
      if (membersOf(operand.type, 'numeral').length > 0) close();
      operandsSinceEffect.push(operand);
      return isDivisor(node, index) ? [] : [operand];
    });

  const sourceOf = (expr: Expr): Expr => {
    const source =
      expr.kind === 'get' ? definitions.get(expr.variable) : isOperation(expr, 'relabel') && expr.operands[0];
    return source ? sourceOf(source) : expr;
  };

  const isHarmless = (expr: Expr): boolean => {
    if (expr.kind === 'set') return isLocal(expr.variable);
    if (expr.count !== Count.one || !isRemovableItself(expr)) return false;
    if (expr.kind !== 'operation' || isOperation(expr, 'relabel')) return true;
    return expr.operands.every(({ type }) => membersOf(type, 'float').length === 0);
  };

  function visit(expr: Expr): void {
    if (expr.kind === 'operation' && isFloatStep(expr)) {
      const vouchedFor = visitOperands(expr).map(sourceOf);
      open ??= { calculations: [], witnesses: new Set(), unchanged: new Set() };
      for (const operand of operandsSinceEffect.splice(0)) open.unchanged.add(operand);
      for (const source of vouchedFor) if (source.kind === 'operation') open.witnesses.delete(source);
      open.calculations.push(expr);
      open.witnesses.add(expr);
      checks.set(expr, open);
    } else if (isOperation(expr, 'unchecked')) {
      for (const calculation of expr.operands) {
        visit(calculation);
        if (calculation.kind === 'operation') open?.witnesses.delete(calculation);
      }
      close();
    } else if (expr.kind === 'let' && expr.value.count === Count.one) {
      visit(expr.value);
      definitions.set(expr.variable, expr.value);
      visit(expr.body);
    } else {
      const isStraight = expr.kind === 'operation' || expr.kind === 'set' || expr.kind === 'repeat';
      forEachChild(expr, (child) => {
        visit(child);
        const goesOn =
          expr.kind === 'sequence'
            ? !mayYield(child.count) || child === expr.items.at(-1)
            : isStraight && child.count === Count.one;
        if (!goesOn) close();
      });
      if (expr.kind !== 'sequence' && !isHarmless(expr)) close();
    }
  }

  visit(body);
  return checks;
}
