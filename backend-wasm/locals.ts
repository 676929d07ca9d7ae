// One function's way to every variable that it can see.
import { cached } from '../ir/cache.js';
import { present } from '../ir/invariant.js';
import type { Expr, Routine, Variable } from '../ir/nodes.js';
import { frameField, type Frame } from './frames.js';
import type { ModuleBuilder } from './module.js';
import { wasmType, zeroOf, type Representation } from './representation.js';
import { vectorSlot } from './short-bytes.js';
import { fieldSlot, newStruct, refTo, sequenceOf, type Slot } from './wasm/build.js';
import { FunctionBuilder } from './wasm/function-builder.js';
import type { Code, Signature } from './wasm/tree.js';

export const ENVIRONMENT = '$environment';

export interface Environment {
  readonly frame: Frame;
  readonly code: Code;
}

export class Locals extends FunctionBuilder {
  private readonly slots = new Map<Variable | Frame, Slot>();
  /** While the copy of a method is generated: the frame of its receiver. */
  private borrowed: Environment | undefined;

  constructor(
    private readonly module: ModuleBuilder,
    private readonly routine: Routine,
    signature: Signature,
  ) {
    super(module.functionOf(routine), signature);
  }

  slotOf(variable: Variable, as: Representation): Slot {
    const home = this.module.frames.homeOf(variable);
    switch (home.kind) {
      case 'frame':
        return fieldSlot(home.frame.type, frameField(variable, home.index), this.frame(home.frame));
      case 'local':
        return cached(this.slots, variable, () => this.freshFor(as, variable.name));
      case 'global':
        return this.module.globalOf(variable, as);
    }
  }

  freshFor(as: Representation, name?: string): Slot {
    return as.kind === 'short' ? vectorSlot(this, name) : this.fresh(wasmType(as), name);
  }

  frame(wanted: Frame): Code {
    if (!this.borrowed && wanted.owner === this.routine) return this.ownFrame(wanted).get;
    let { frame, code } = this.borrowed ?? {
      frame: present(this.module.frames.environmentOf(this.routine), 'environment'),
      code: this.parameter(ENVIRONMENT),
    };
    for (; frame !== wanted; frame = present(frame.parent, 'enclosing frame'))
      code = fieldSlot(frame.type, '$parent', code).get;
    return code;
  }

  /** Generates code that finds its frames from another environment than the function's. */
  within(environment: Environment, generate: () => Code): Code {
    const outer = this.borrowed;
    this.borrowed = environment;
    const code = generate();
    this.borrowed = outer;
    return code;
  }

  /** Allocates the frames that the binder starts. */
  enter(binder: Expr | Routine): Code {
    return sequenceOf(
      undefined,
      this.module.frames.openedBy(binder).map((frame) => this.allocate(frame)),
    );
  }

  private allocate(frame: Frame): Code {
    const fields = frame.variables.flatMap((variable) => {
      const holding = this.module.layout.holding(variable);
      return holding.kind === 'nothing' ? [] : [zeroOf(holding.as)];
    });
    return this.ownFrame(frame).set(
      newStruct(frame.type, frame.parent ? [this.frame(frame.parent), ...fields] : fields),
    );
  }

  private ownFrame(frame: Frame): Slot {
    return cached(this.slots, frame, () => this.fresh(refTo(frame.type), 'frame'));
  }
}
