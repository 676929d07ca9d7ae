// One function's way to every variable that it can see.
import { cached } from '../ir/cache.js';
import { present } from '../ir/invariant.js';
import type { Expr, Routine, Variable } from '../ir/nodes.js';
import { frameField, type Frame } from './frames.js';
import type { ModuleBuilder } from './module.js';
import { wasmType, zeroOf, type Representation } from './representation.js';
import { fieldSlot, newStruct, refTo, sequenceOf, type Slot } from './wasm/build.js';
import { FunctionBuilder } from './wasm/function-builder.js';
import type { Code, Signature } from './wasm/tree.js';

export const ENVIRONMENT = '$environment';

export class Locals extends FunctionBuilder {
  private readonly slots = new Map<Variable | Frame, Slot>();

  constructor(
    private readonly module: ModuleBuilder,
    private readonly routine: Routine,
    signature: Signature,
  ) {
    super(module.functionOf(routine), signature);
  }

  slotOf(variable: Variable, as: Representation): Slot {
    return cached(this.slots, variable, () => {
      const home = this.module.frames.homeOf(variable);
      switch (home.kind) {
        case 'frame':
          return fieldSlot(home.frame.type, frameField(variable, home.index), this.frame(home.frame));
        case 'local':
          return this.fresh(wasmType(as), variable.name);
        case 'global':
          return this.module.globalOf(variable, as);
      }
    });
  }

  frame(wanted: Frame): Code {
    if (wanted.owner === this.routine) return this.ownFrame(wanted).get;
    let code = this.parameter(ENVIRONMENT);
    let frame = present(this.module.frames.environmentOf(this.routine), 'environment');
    for (; frame !== wanted; frame = present(frame.parent, 'enclosing frame'))
      code = fieldSlot(frame.type, '$parent', code).get;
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
