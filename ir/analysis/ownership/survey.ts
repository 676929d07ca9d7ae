// What the liveness analysis looks up about a program, found in one walk.
import { cached } from '../../cache.js';
import type { ExprOf, LoopHead, Routine, Variable } from '../../nodes.js';
import { traitsOf } from '../../operations/index.js';
import { routineCalledBy, variablesBoundBy, walk } from '../../traverse.js';
import type { Holder } from './flows.js';
import { Spellings } from './spellings.js';

export class Survey {
  /** The routine that each holder is in. Operands are added as they are met. */
  readonly homes = new Map<Holder, Routine>();
  readonly methods = new Set<Routine>();
  /** The routines that the support library or the host calls, and those of them that the host may call at any time. */
  readonly callbacks = new Set<Routine>();
  readonly exposed: Routine[] = [];
  readonly setters = new Map<Variable, Set<Routine>>();
  readonly loops: Map<LoopHead, ExprOf<'loop'>> = new Map();
  readonly spellings = new Spellings(({ mutable }) => !mutable);

  constructor(routines: readonly Routine[]) {
    for (const routine of routines) this.add(routine);
  }

  private add(routine: Routine): void {
    for (const holder of [routine, ...routine.parameters]) this.homes.set(holder, routine);
    walk(routine.body, (node) => {
      for (const variable of variablesBoundBy(node)) this.homes.set(variable, routine);
      const callback = node.kind === 'call' ? undefined : routineCalledBy(node);
      if (callback) this.callbacks.add(callback);
      if (callback && node.kind === 'operation' && traitsOf(node.operation).callsWith)
        this.exposed.push(callback);
      if (node.kind === 'set') cached(this.setters, node.variable, () => new Set()).add(routine);
      if (node.kind === 'let') this.spellings.define(node.variable, node.value);
      if (node.kind === 'loop') this.loops.set(node.head, node);
      for (const { methods } of node.kind === 'scope' ? node.classes : [])
        for (const method of methods.values()) this.methods.add(method);
    });
  }
}
