// What each variable holds at one point of a routine, as far as the path to that point tells.
import type { Variable } from '../../nodes.js';
import type { Values } from './ordering.js';

/** `undefined` is for a variable that the path tells nothing about. */
export type Changes = ReadonlyMap<Variable, Values | undefined>;

export class Bindings {
  private readonly current = new Map<Variable, Values | undefined>();
  private readonly trail: (readonly [Variable, former: Values | undefined])[] = [];

  of(variable: Variable): Values | undefined {
    return this.current.get(variable);
  }

  /** For a variable that is new, so that leaving a branch has nothing to restore. */
  declare(variable: Variable, values: Values): void {
    this.current.set(variable, values);
  }

  change(variable: Variable, values: Values | undefined): void {
    const former = this.of(variable);
    if (values === former) return;
    this.trail.push([variable, former]);
    this.current.set(variable, values);
  }

  /** Takes back what `explore` changes, and returns it. */
  tentatively(explore: () => void): Changes {
    const mark = this.trail.length;
    explore();
    const undone = this.trail.splice(mark).reverse();
    const changes = new Map(undone.map(([variable]) => [variable, this.of(variable)]));
    for (const [variable, former] of undone) this.current.set(variable, former);
    return changes;
  }
}
