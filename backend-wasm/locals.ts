// One function's locals, and its way to every variable that it can see.
import { cached } from '../ir/cache.js';
import { present } from '../ir/invariant.js';
import type { Expr, Routine, Variable } from '../ir/nodes.js';
import { frameField, type Frame } from './frames.js';
import type { ModuleBuilder } from './module.js';
import { wasmType, zeroOf, type Representation } from './representation.js';
import { identifier, refTo, type Code } from './wat.js';

export const ENVIRONMENT = '$environment';

/** Somewhere to keep one Wasm value. */
export interface Slot {
  readonly get: Code;
  readonly set: (value: Code) => Code;
}

export class Locals {
  readonly declarations: string[] = [];
  private readonly slots = new Map<Variable | Frame, Slot>();
  private labels = 0;

  constructor(
    private readonly module: ModuleBuilder,
    private readonly routine: Routine,
  ) {}

  fresh(type: string, hint = 't'): Slot {
    const name = `$${identifier(hint)}.${this.declarations.length}`;
    this.declarations.push(`(local ${name} ${type})`);
    return { get: `(local.get ${name})`, set: (value) => `(local.set ${name} ${value})` };
  }

  label(hint: string): string {
    return `$${identifier(hint)}.${this.labels++}`;
  }

  slotOf(variable: Variable, as: Representation): Slot {
    return cached(this.slots, variable, () => {
      const home = this.module.frames.homeOf(variable);
      if (home.kind === 'frame') {
        const { frame, index } = home;
        const field = `${frame.type} ${frameField(variable, index)} ${this.frame(frame)}`;
        return { get: `(struct.get ${field})`, set: (value) => `(struct.set ${field} ${value})` };
      }
      if (home.kind === 'local') return this.fresh(wasmType(as), variable.name);
      const name = this.module.globalOf(variable, as);
      return { get: `(global.get ${name})`, set: (value) => `(global.set ${name} ${value})` };
    });
  }

  frame(wanted: Frame): Code {
    if (wanted.owner === this.routine) return this.ownFrame(wanted).get;
    let code = `(local.get ${ENVIRONMENT})`;
    let frame = present(this.module.frames.environmentOf(this.routine), 'environment');
    for (; frame !== wanted; frame = present(frame.parent, 'enclosing frame'))
      code = `(struct.get ${frame.type} $parent ${code})`;
    return code;
  }

  /** Allocates the frames that the binder starts. */
  enter(binder: Expr | Routine): Code {
    return this.module.frames
      .openedBy(binder)
      .map((frame) => this.allocate(frame))
      .join('\n');
  }

  private allocate(frame: Frame): Code {
    const fields = frame.variables.flatMap((variable) => {
      const holding = this.module.layout.holding(variable);
      return holding.kind === 'nothing' ? [] : [zeroOf(holding.as)];
    });
    return this.ownFrame(frame).set(
      `(struct.new ${frame.type} ${frame.parent ? this.frame(frame.parent) : ''} ${fields.join(' ')})`,
    );
  }

  private ownFrame(frame: Frame): Slot {
    return cached(this.slots, frame, () => this.fresh(refTo(frame.type), 'frame'));
  }
}
