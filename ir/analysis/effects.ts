// What each expression may read and write: mutable variables, input, output and the rest of the world.
import { cached } from '../cache.js';
import type { Expr, Program, Routine, Variable } from '../nodes.js';
import { behaviourOf, traitsOf } from '../operations/index.js';
import type { Behaviour } from '../operations/traits.js';
import { allRoutines, forEachChild, walk, walkDeep } from '../traverse.js';
import { calleesOf } from './call-graph.js';

/** To read `records` is to draw on an input that may be endless. Nothing writes them. */
export type Resource = Variable | 'input' | 'output' | 'errors' | 'files' | 'world' | 'records' | 'failure';

/** Sets of resources, one bit each. */
export interface Effects {
  readonly reads: bigint;
  readonly writes: bigint;
}

export const NO_EFFECTS: Effects = { reads: 0n, writes: 0n };

export function bothEffects(a: Effects, b: Effects): Effects {
  if (a === NO_EFFECTS || b === NO_EFFECTS) return a === NO_EFFECTS ? b : a;
  return { reads: a.reads | b.reads, writes: a.writes | b.writes };
}

/**
 * The resources through which the order of the two can be observed. Failing counts as a read: which failure comes
 * first is free. So is the order of writes to those that `commute`.
 */
export function conflicts(a: Effects, b: Effects, commute = 0n): bigint {
  return (a.writes & b.writes & ~commute) | (a.writes & b.reads) | (b.writes & a.reads);
}

export class EffectAnalysis {
  private readonly bits = new Map<Resource, bigint>();
  private readonly resources: Resource[] = [];
  private readonly ofExprs = new Map<Expr, Effects>();
  private ofRoutines: Map<Routine, Effects>;

  constructor(private readonly program: Program) {
    // A routine's own variables are fresh in each call, so its callers need not know of them, unless an
    // object lets them outlive the call.
    this.ofRoutines = this.solve(-1n);
    const escaping = allRoutines(program).reduce((set, routine) => set | this.escapingFrom(routine), 0n);
    this.ofRoutines = this.solve(escaping);
  }

  of(expr: Expr): Effects {
    return cached(this.ofExprs, expr, () => {
      let effects = calleesOf(expr, this.program)
        .map(this.ofRoutine)
        .reduce(bothEffects, this.ofNodeItself(expr));
      forEachChild(expr, (child) => (effects = bothEffects(effects, this.of(child))));
      return effects;
    });
  }

  readonly ofRoutine = (routine: Routine): Effects => this.ofRoutines.get(routine) ?? NO_EFFECTS;

  writes(expr: Expr, variable: Variable): boolean {
    return (this.of(expr).writes & this.bit(variable)) !== 0n;
  }

  resourcesIn(set: bigint): Resource[] {
    const digits = set.toString(2);
    return [...digits.matchAll(/1/g)]
      .flatMap(({ index }) => this.resources[digits.length - 1 - index] ?? [])
      .reverse();
  }

  bit(resource: Resource): bigint {
    return cached(this.bits, resource, () => 1n << BigInt(this.resources.push(resource) - 1));
  }

  private readonly reading = (resource: Resource): Effects => ({ reads: this.bit(resource), writes: 0n });
  private readonly writing = (resource: Resource): Effects => ({ reads: 0n, writes: this.bit(resource) });

  private ofBehaviour(behaviour: Behaviour): Effects {
    const { reading, writing } = this;
    switch (behaviour) {
      // A change in place always ends in a `set` of the state that holds the container.
      case 'pure':
      case 'mutates':
        return NO_EFFECTS;
      case 'fails':
        return reading('failure');
      case 'readsFiles':
        return bothEffects(reading('files'), reading('failure'));
      case 'callsHost':
        return bothEffects(writing('files'), writing('world'));
      case 'exits':
        return (['output', 'errors', 'files'] as const).map(reading).reduce(bothEffects);
      case 'input':
      case 'output':
      case 'errors':
      case 'world':
        return writing(behaviour);
    }
  }

  private ofNodeItself(expr: Expr): Effects {
    const { reading, writing } = this;
    switch (expr.kind) {
      case 'get':
        return expr.variable.mutable ? reading(expr.variable) : NO_EFFECTS;
      case 'set':
        return writing(expr.variable);
      case 'admit':
        return bothEffects(writing(expr.slot), reading('failure'));
      case 'expect':
      case 'single':
      case 'fail':
        return reading('failure');
      case 'operation':
        return bothEffects(
          this.ofBehaviour(behaviourOf(expr.operation)),
          traitsOf(expr.operation).drawsOnInput ? reading('records') : NO_EFFECTS,
        );
      default:
        return NO_EFFECTS;
    }
  }

  private declaredIn(routine: Routine): bigint {
    let declared = 0n;
    walk(routine.body, (node) => {
      if (node.kind === 'scope') for (const variable of node.variables) declared |= this.bit(variable);
    });
    return declared;
  }

  private escapingFrom(routine: Routine): bigint {
    let reached = 0n;
    walkDeep(routine.body, (node) => {
      const methods =
        node.kind === 'scope' ? node.classes.flatMap((declared) => [...declared.methods.values()]) : [];
      for (const { reads, writes } of methods.map(this.ofRoutine)) reached |= reads | writes;
    });
    return reached & this.declaredIn(routine);
  }

  /** The effects of each routine, without those on its own variables that are not in `kept`. */
  private solve(kept: bigint): Map<Routine, Effects> {
    const solution = new Map<Routine, Effects>();
    const callers = new Map<Routine, Set<Routine>>();
    const visible = new Map<Routine, bigint>();
    const pending = new Set<Routine>();
    const add = (routine: Routine, { reads, writes }: Effects): void => {
      const mask = cached(visible, routine, () => kept | ~this.declaredIn(routine));
      const before = solution.get(routine) ?? NO_EFFECTS;
      const after = bothEffects(before, { reads: reads & mask, writes: writes & mask });
      if (after.reads === before.reads && after.writes === before.writes) return;
      solution.set(routine, after);
      pending.add(routine);
    };
    for (const routine of allRoutines(this.program)) {
      let own = NO_EFFECTS;
      walk(routine.body, (node) => {
        own = bothEffects(own, this.ofNodeItself(node));
        for (const callee of calleesOf(node, this.program))
          cached(callers, callee, () => new Set()).add(routine);
      });
      add(routine, own);
    }
    for (const callee of pending) {
      pending.delete(callee);
      for (const caller of callers.get(callee) ?? []) add(caller, solution.get(callee) ?? NO_EFFECTS);
    }
    return solution;
  }
}
