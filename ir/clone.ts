import { newClass } from './build.js';
import type { Class, Expr, LoopHead, Routine, Variable } from './nodes.js';
import { replaceChildren } from './traverse.js';

/** A deep copy, with its own copies of all that it declares. Calls to the original still go there. */
export function cloneRoutine(routine: Routine): Routine {
  const cloner = new Cloner();
  return cloner.fill(cloner.header(routine));
}

export function cloneExpr(expr: Expr): Expr {
  return new Cloner().expr(expr);
}

class Cloner {
  private readonly variables = new Map<Variable, Variable>();
  private readonly routines = new Map<Routine, Routine>();
  private readonly classes = new Map<Class, Class>();
  private readonly heads = new Map<LoopHead, LoopHead>();

  /** A copy that still shares the original's body. */
  header(routine: Routine): Routine {
    return { ...routine, parameters: routine.parameters.map(this.declare), result: { ...routine.result } };
  }

  fill(routine: Routine): Routine {
    routine.body = this.expr(routine.body);
    return routine;
  }

  readonly expr = (expr: Expr): Expr => {
    const copy = this.shallow(expr);
    replaceChildren(copy, this.expr);
    return copy;
  };

  private readonly declare = (variable: Variable): Variable =>
    remember(this.variables, variable, { ...variable });

  private shallow(expr: Expr): Expr {
    switch (expr.kind) {
      case 'get':
      case 'set':
        return { ...expr, variable: renamed(this.variables, expr.variable) };
      case 'admit':
        return { ...expr, slot: renamed(this.variables, expr.slot) };
      case 'let':
      case 'each':
        return { ...expr, variable: this.declare(expr.variable) };
      case 'scope': {
        const variables = expr.variables.map(this.declare);
        const routines = expr.routines.map((routine) =>
          remember(this.routines, routine, this.header(routine)),
        );
        const classes = expr.classes.map((original) => {
          const copy = { ...original, ...newClass(original.name) };
          for (const [name, method] of original.methods) {
            copy.methods.set(name, remember(this.routines, method, this.header(method)));
          }
          return remember(this.classes, original, copy);
        });
        for (const routine of routines) this.fill(routine);
        for (const { methods } of classes) for (const method of methods.values()) this.fill(method);
        return { ...expr, variables, routines, classes };
      }
      case 'loop': {
        const head = remember(this.heads, expr.head, { ...expr.head });
        return { ...expr, head, variables: expr.variables.map(this.declare), operands: [...expr.operands] };
      }
      case 'repeat':
        return { ...expr, head: renamed(this.heads, expr.head), operands: [...expr.operands] };
      case 'call':
        return { ...expr, routine: renamed(this.routines, expr.routine), operands: [...expr.operands] };
      case 'object':
        return { ...expr, class: renamed(this.classes, expr.class) };
      case 'sequence':
        return { ...expr, items: [...expr.items] };
      case 'send':
      case 'operation':
      case 'fail':
        return { ...expr, operands: [...expr.operands] };
      case 'constant':
      case 'if':
      case 'is':
      case 'expect':
      case 'single':
        return { ...expr };
    }
  }
}

function remember<T>(copies: Map<T, T>, original: T, copy: T): T {
  copies.set(original, copy);
  return copy;
}

function renamed<T>(copies: Map<T, T>, original: T): T {
  return copies.get(original) ?? original;
}
