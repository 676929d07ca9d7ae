import { present } from '../../ir/invariant.js';
import { identifier, localSlot, type Slot } from './build.js';
import type { Code, FunctionDefinition, Local, Name, Signature, ValueType } from './tree.js';

/** Hands out the locals and labels of one function. */
export class FunctionBuilder {
  private readonly locals: Local[] = [];
  private labels = 0;

  constructor(
    private readonly name: Name,
    private readonly signature: Signature,
  ) {}

  parameter(name: Name): Code {
    const index = this.signature.parameters.findIndex((parameter) => parameter.name === name);
    return localSlot(present(index < 0 ? undefined : index, name)).get;
  }

  /** It has no value until it is set. */
  fresh(type: ValueType, hint = 't'): Slot {
    const index = this.signature.parameters.length + this.locals.length;
    this.locals.push({ name: `${identifier(hint)}.${index}`, type, isScratch: true });
    return localSlot(index);
  }

  label(hint: string): Name {
    return `${identifier(hint)}.${this.labels++}`;
  }

  define(body: Code): FunctionDefinition {
    const { parameters, result } = this.signature;
    return { kind: 'function', name: this.name, parameters, result, locals: this.locals, body };
  }
}

/** A function of one operand, which `body` may mention any number of times. */
export function unaryFunction(
  name: Name,
  [type, result]: readonly [ValueType, ValueType],
  body: (operand: Code, builder: FunctionBuilder) => Code,
): FunctionDefinition {
  const builder = new FunctionBuilder(name, { parameters: [{ name: '$operand', type }], result });
  return builder.define(body(builder.parameter('$operand'), builder));
}
