// Finds the mutable variables that are always set before they are read. They need no "not set" state, so
// their integers stay unboxed and their reads unchecked.
import { cached } from '../../cache.js';
import { diverges, type Class, type Expr, type Program, type Routine, type Variable } from '../../nodes.js';
import { forEachChild, routineCalledBy, routinesOf, variableUsedBy, walkDeep } from '../../traverse.js';

/** Something whose use may read variables. */
type Mention = Variable | Routine | Class;

export function findDefiniteAssignments(program: Program): void {
  const mentions = new Map<Routine, Set<Mention>>();
  const mentionsIn = (routine: Routine): Set<Mention> =>
    cached(mentions, routine, () => {
      const found = new Set<Mention>();
      walkDeep(routine.body, (node) => {
        const mention = mentionBy(node);
        const callee = routineCalledBy(node);
        if (mention) found.add(mention);
        if (callee) found.add(callee);
      });
      return found;
    });
  const routines = program.entries.map(({ routine }) => routine);
  for (const { body } of routines) new Flow(mentionsIn, routines).visit(body);
}

/** Apart from the routine that it calls. */
function mentionBy(node: Expr): Mention | undefined {
  if (node.kind === 'object') return node.class;
  if (node.kind === 'get') return node.variable.mutable ? node.variable : undefined;
  return node.kind === 'set' ? undefined : variableUsedBy(node);
}

function inBoth(first: Mention[], second: Mention[]): Mention[] {
  if (first.length === 0) return first;
  const others = new Set(second);
  return first.filter((mention) => others.has(mention));
}

/** Follows one routine's body in order, for the declarations that it makes itself. */
class Flow {
  /**
   * Whether each is settled: a variable that is set by now, or a routine or class whose reads have been accounted
   * for. A large set would get slow, with the same ones deleted from it over and over.
   */
  private readonly own = new Map<Mention, boolean>();
  private readonly trail: Mention[] = [];

  /** The routines that the body declares are added to `found`. */
  constructor(
    private readonly mentionsIn: (routine: Routine) => Set<Mention>,
    private readonly found: Routine[],
  ) {}

  readonly visit = (expr: Expr): void => {
    if (expr.kind === 'scope') {
      for (const routine of routinesOf(expr)) this.found.push(routine);
      for (const variable of expr.variables) variable.startsEmpty = false;
      for (const declared of [...expr.variables, ...expr.classes, ...routinesOf(expr)])
        this.own.set(declared, false);
    }
    if (expr.kind === 'if') {
      this.visit(expr.condition);
      const first = this.branch(expr.then);
      const second = this.branch(expr.otherwise);
      for (const mention of first && second ? inBoth(first, second) : (first ?? second ?? []))
        this.settle(mention);
    } else if (expr.kind === 'each') {
      this.visit(expr.source);
      this.tentatively(expr.body);
    } else {
      forEachChild(expr, this.visit);
      if (expr.kind === 'set') this.settle(expr.variable);
      this.use(mentionBy(expr));
      this.use(routineCalledBy(expr));
    }
  };

  /** What the branch settles, unless the code after it is not reached that way. */
  private branch(expr: Expr): Mention[] | undefined {
    const settled = this.tentatively(expr);
    return diverges(expr) || expr.kind === 'repeat' ? undefined : settled;
  }

  /** Visits code that may not run, and returns what it would settle. */
  private tentatively(expr: Expr): Mention[] {
    const mark = this.trail.length;
    this.visit(expr);
    const settled = this.trail.splice(mark);
    for (const mention of settled) this.own.set(mention, false);
    return settled;
  }

  private isUnsettled(mention: Mention): boolean {
    return this.own.get(mention) === false;
  }

  private settle(mention: Mention): void {
    if (!this.isUnsettled(mention)) return;
    this.own.set(mention, true);
    this.trail.push(mention);
  }

  private use(first: Mention | undefined): void {
    if (!first || !this.isUnsettled(first)) return;
    const pending = [first];
    for (const mention of pending) {
      if (!this.isUnsettled(mention)) continue;
      this.settle(mention);
      if ('mutable' in mention) mention.startsEmpty = true;
      else pending.push(...('methods' in mention ? mention.methods.values() : this.mentionsIn(mention)));
    }
  }
}
