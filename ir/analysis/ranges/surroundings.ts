// What a visit of one routine has to know of the rest of the program.
import { cached } from '../../cache.js';
import type { Expr, Program, Routine, Variable } from '../../nodes.js';
import { behaviourOf } from '../../operations/index.js';
import { routineCalledBy, walkProgram } from '../../traverse.js';
import { calleesOf } from '../call-graph.js';
import { EffectAnalysis } from '../effects.js';
import { Uses } from '../uses.js';

export class Surroundings {
  /** The support library or the host calls them, at any time and with anything. */
  readonly callbacks = new Set<Routine>();
  private readonly elusive = new Set<Variable>();
  private readonly written = new Map<bigint, Variable[]>();
  private readonly effects: EffectAnalysis;
  private readonly uses: Uses;

  constructor(private readonly program: Program) {
    this.effects = new EffectAnalysis(program);
    this.uses = new Uses(program);
    walkProgram(program, (node) => {
      const callee = routineCalledBy(node);
      if (callee && node.kind !== 'call') this.callbacks.add(callee);
      if (node.kind === 'admit') this.elusive.add(node.slot);
      const [target] =
        node.kind === 'operation' && behaviourOf(node.operation) === 'mutates' ? node.operands : [];
      if (target?.kind === 'get' && !target.variable.mutable && this.uses.isRepeated(target, target.variable))
        this.elusive.add(target.variable);
    });
    for (const callback of this.callbacks)
      for (const variable of this.writtenBy(callback)) this.elusive.add(variable);
  }

  /** Whether what it holds may change where no `set` or call shows it. */
  isElusive(variable: Variable): boolean {
    return this.elusive.has(variable);
  }

  isCaptured(variable: Variable): boolean {
    return this.uses.isCaptured(variable);
  }

  calleesOf(call: Expr): readonly Routine[] {
    return calleesOf(call, this.program);
  }

  writtenBy(code: Expr | Routine): readonly Variable[] {
    const { writes } = 'kind' in code ? this.effects.of(code) : this.effects.ofRoutine(code);
    return cached(this.written, writes, () =>
      this.effects.resourcesIn(writes).filter((resource) => typeof resource !== 'string'),
    );
  }
}
