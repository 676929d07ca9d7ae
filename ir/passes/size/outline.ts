// Moves the loops of an entry into routines of their own. What is left runs once and briefly, so neither
// Binaryen nor the engine has to spend time on optimizing it, and in a script that is most of the code.
import { call, newRoutine, scope, withFacts } from '../../build.js';
import { isAtMostOne } from '../../count.js';
import { integerConstant, type Expr, type Program, type Routine } from '../../nodes.js';
import type { Span } from '../../source.js';
import {
  childrenOf,
  replaceChildren,
  routineCalledBy,
  routinesOf,
  sizeOf,
  walkProgram,
} from '../../traverse.js';

/** Up to this many IR nodes move along with a loop, which keeps its state in locals. */
const LARGEST_SURROUNDINGS = 150;
const LONGEST_SHORT_RANGE = 20n;

export function outline(program: Program): void {
  // The support library and the host call these with no frame, so what they see has to stay global.
  const callbacks = new Set<Routine | undefined>();
  walkProgram(program, (node) => node.kind !== 'call' && callbacks.add(routineCalledBy(node)));
  const declaresCallback = (expr: Expr): boolean =>
    expr.kind === 'scope' && expr.routines.some((routine) => callbacks.has(routine));

  for (const { routine } of program.entries) {
    const visit = (expr: Expr): Expr => {
      if (!containsLoop(expr)) return expr;
      // A stream stays with its consumer, to which it may be fused.
      if (
        isAtMostOne(expr.count) &&
        !declaresCallback(expr) &&
        (drivesLoop(expr) || sizeOf(expr) <= LARGEST_SURROUNDINGS || holdsStateOfLoop(expr))
      ) {
        return outlined(expr, routine.span);
      }
      replaceChildren(expr, visit);
      return expr;
    };
    routine.body = visit(routine.body);
  }
}

/** A call of a new routine whose body is `expr`. */
export function outlined(expr: Expr, span: Span, traits: Pick<Routine, 'runsOnce'> = {}): Expr {
  const result = { type: expr.type, count: expr.count };
  const routine = { ...newRoutine('part', span, [], expr), result, ...traits };
  return scope({ routines: [routine] }, withFacts(call(span, routine), expr));
}

/** As the scope of a collector does. */
function holdsStateOfLoop(expr: Expr): boolean {
  const surroundings = (part: Expr): number =>
    drivesLoop(part) ? 0 : childrenOf(part).reduce((size, child) => size + surroundings(child), 1);
  return expr.kind === 'scope' && routinesOf(expr).length === 0 && surroundings(expr) <= LARGEST_SURROUNDINGS;
}

const containsLoop = (expr: Expr): boolean => mayRunLong(expr) || childrenOf(expr).some(containsLoop);

const drivesLoop = (expr: Expr): boolean =>
  mayRunLong(expr) || childrenOf(expr).some((child) => !isAtMostOne(child.count) && drivesLoop(child));

function mayRunLong(expr: Expr): boolean {
  if (expr.kind === 'loop') return true;
  if (isAtMostOne(expr.count)) return false;
  if (expr.kind !== 'operation') return expr.kind === 'get' || expr.kind === 'call' || expr.kind === 'send';
  const [from, to] = expr.operation.name === 'range' ? expr.operands.map(integerConstant) : [];
  return from === undefined || to === undefined || (to > from ? to - from : from - to) > LONGEST_SHORT_RANGE;
}
