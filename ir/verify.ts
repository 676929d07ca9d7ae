// Checks the rules that every pass must keep. A failure here is a bug of ours, never of the user's program.
import { Count, countName, isAtMostOne } from './count.js';
import type { Class, Expr, Facts, LoopHead, Program, Routine, Variable } from './nodes.js';
import { takesStream } from './operations/index.js';
import {
  childrenOf,
  replaceTails,
  routineCalledBy,
  routinesOf,
  variablesBoundBy,
  variableUsedBy,
  walkProgram,
} from './traverse.js';
import { isOnly, isSubtype } from './type.js';

type Declared = Variable | Routine | Class | LoopHead;

/** The program is a tree, everything is declared once and used in its scope, and loops repeat only last. */
export function verifyStructure({ entries }: Program, pass: string): void {
  const seen = new Set<Expr | Declared>();
  const visible = new Set<Declared>();
  const tails = new Map<Expr, Set<LoopHead>>();
  const check = (holds: boolean, problem: string): void => {
    if (!holds) throw new Error(`invalid IR after ${pass}: ${problem}`);
  };

  const within = (declarations: readonly Declared[], visitScope: () => void): void => {
    for (const declared of declarations) {
      check(!seen.has(declared), `${declared.name} is declared twice`);
      seen.add(declared);
      visible.add(declared);
    }
    visitScope();
    for (const declared of declarations) visible.delete(declared);
  };

  const visitRoutine = ({ parameters, body }: Routine): void => within(parameters, () => visit(body));

  const visit = (expr: Expr): void => {
    check(!seen.has(expr), `a ${expr.kind} node is used twice`);
    seen.add(expr);
    for (const used of [variableUsedBy(expr), routineCalledBy(expr), expr.kind === 'object' && expr.class]) {
      if (used) check(visible.has(used), `${used.name} is used outside its scope`);
    }
    if (expr.kind === 'set') check(expr.variable.mutable, `${expr.variable.name} is set but immutable`);
    if (expr.kind === 'repeat')
      check(tails.get(expr)?.has(expr.head) ?? false, 'a repeat is not last in its loop');
    if (expr.kind === 'call') {
      check(
        expr.operands.length === expr.routine.parameters.length,
        `wrong arity in a call of ${expr.routine.name}`,
      );
    }
    if (expr.kind === 'loop') {
      replaceTails(expr.body, (tail) => {
        tails.set(tail, new Set(tails.get(tail)).add(expr.head));
        return tail;
      });
    }
    if (!('body' in expr)) return childrenOf(expr).forEach(visit);

    childrenOf(expr).slice(0, -1).forEach(visit);
    const routines = expr.kind === 'scope' ? routinesOf(expr) : [];
    within([...variablesBoundBy(expr), ...routines, ...(expr.kind === 'scope' ? expr.classes : [])], () => {
      routines.forEach(visitRoutine);
      visit(expr.body);
    });
  };

  for (const { routine } of entries) visitRoutine(routine);
}

/** Operands are single values, conditions are booleans, and variables can hold what they are given. */
export function verifyFacts(program: Program): void {
  walkProgram(program, (expr) => {
    const check = (holds: boolean, problem: string): void => {
      if (!holds) throw new Error(`invalid IR: ${problem}, in a ${expr.kind} node`);
    };
    for (const { count } of singleOperandsOf(expr)) {
      check(count === Count.one, `an operand has the count ${countName(count)}`);
    }
    if (expr.kind === 'if') check(isOnly(expr.condition.type, 'boolean'), 'the condition is not a boolean');
    if (expr.kind === 'each' && expr.schedule === 'once')
      check(isAtMostOne(expr.source.count), 'several values');
    if (expr.kind === 'set' || expr.kind === 'let') {
      check(fits(expr.value, expr.variable), `${expr.variable.name} cannot hold ${expr.value.type.name}`);
    }
    if (expr.kind === 'call') {
      const fitting = expr.routine.parameters.every((parameter, i) => fits(expr.operands[i], parameter));
      check(fitting, `${expr.routine.name} cannot take its arguments`);
    }
  });
}

function fits(value: Facts | undefined, holder: Facts): boolean {
  return value !== undefined && isSubtype(value.type, holder.type) && (value.count & ~holder.count) === 0;
}

function singleOperandsOf(expr: Expr): Expr[] {
  switch (expr.kind) {
    case 'operation':
      return expr.operands.filter((_, i) => !takesStream(expr.operation, i));
    case 'if':
      return [expr.condition];
    case 'send':
      return [expr.receiver];
    case 'is':
    case 'expect':
    case 'admit':
    case 'fail':
      return childrenOf(expr);
    default:
      return [];
  }
}
