// Reads instructions in their folded form. Names of locals and labels are checked here, and the others by `Surroundings`.
import { f64, i32, i64, nullOf, sequenceOf } from './build.js';
import type { Form } from './forms.js';
import * as opcodes from './opcodes.js';
import { isIn } from './opcodes.js';
import { heapTypeIn, nameIn, optionalName, resultIn, valueTypeIn } from './parse-types.js';
import type { Code, Likelihood, Local, Name } from './tree.js';

export interface Surroundings {
  readonly locals: readonly Local[];
  /** Gives the code for an instruction that is not WebAssembly's own, if there is one of that name. */
  readonly extension: (op: string, form: Form) => Code | undefined;
  /** Is told of each instruction, so that the names in it can be checked when all definitions are known. */
  readonly note: (code: Code, form: Form) => void;
}

export class CodeParser {
  private readonly labels: Name[] = [];

  constructor(private readonly surroundings: Surroundings) {}

  /** The instructions that are left in the form. */
  rest(form: Form): Code[] {
    return form.rest(() => this.next(form));
  }

  next(parent: Form): Code {
    const annotation = parent.optional('@metadata.code.branch_hint');
    const form = parent.form();
    const code = this.instruction(form);
    this.surroundings.note(code, form);
    if (!annotation) return code;
    const hint: Likelihood = annotation.string() === '01' ? 'likely' : 'unlikely';
    return code.kind === 'if' ? { ...code, hint } : form.refuse('only an if can have a hint');
  }

  private instruction(form: Form): Code {
    const op = form.word();
    const rest = (): Code[] => this.rest(form);
    if (isIn(opcodes.UNARY, op) || isIn(opcodes.BINARY, op) || isIn(opcodes.CONTROL, op))
      return { kind: 'plain', op, operands: rest() };
    if (isIn(opcodes.LOCAL, op)) return { kind: 'local', op, index: this.local(form), operands: rest() };
    if (isIn(opcodes.GLOBAL, op)) return { kind: 'global', op, name: nameIn(form), operands: rest() };
    if (isIn(opcodes.CALL, op)) return { kind: 'call', op, name: nameIn(form), operands: rest() };
    if (isIn(opcodes.BRANCH, op)) return { kind: 'branch', op, label: this.label(form), operands: rest() };
    if (isIn(opcodes.FIELD, op))
      return { kind: 'field', op, type: nameIn(form), field: nameIn(form), operands: rest() };
    if (isIn(opcodes.LANE, op)) return { kind: 'lane', op, lane: Number(form.word()), operands: rest() };
    if (isIn(opcodes.MEMORY, op)) return { kind: 'memory', op, operands: rest() };
    if (isIn(opcodes.ACCESS, op)) {
      const offset = form.optionalWord((word) => word.startsWith('offset='))?.slice('offset='.length);
      return { kind: 'access', op, offset: Number(offset ?? 0), operands: rest() };
    }
    if (isIn(opcodes.CAST, op)) {
      const type = valueTypeIn(form);
      return typeof type === 'string'
        ? form.refuse(`${op} needs a reference type`)
        : { kind: 'cast', op, type, operands: rest() };
    }
    if (isIn(opcodes.TYPED, op)) {
      const [type, second] = [nameIn(form), form.optionalWord()];
      const operands = rest();
      const expected =
        op === 'array.copy' ? type : op === 'array.new_fixed' ? String(operands.length) : undefined;
      return second === expected
        ? { kind: 'typed', op, type, operands }
        : form.refuse(`${second} should be ${expected ?? 'left out'}`);
    }
    return this.special(op, form);
  }

  private special(op: string, form: Form): Code {
    switch (op) {
      case 'i32.const':
        return i32(Number(BigInt.asIntN(32, integerIn(form))));
      case 'i64.const':
        return i64(BigInt.asIntN(64, integerIn(form)));
      case 'f64.const':
        return f64(floatIn(form));
      case 'v128.const':
        if (form.word() !== 'i64x2') form.refuse('a vector is written as i64x2');
        return { kind: 'vector', lanes: [Number(integerIn(form)), Number(integerIn(form))], operands: [] };
      case 'ref.null':
        return nullOf(heapTypeIn(form));
      case 'select':
        return { kind: 'select', type: resultIn(form), operands: this.rest(form) };
      case 'block':
      case 'loop': {
        const [label, type] = [optionalName(form), resultIn(form)];
        if (!label)
          return op === 'block' ? sequenceOf(type, this.rest(form)) : form.refuse('a loop needs a label');
        this.labels.push(label);
        const operands = this.rest(form);
        this.labels.pop();
        return { kind: op, label, type, operands };
      }
      case 'if': {
        const [type, condition] = [resultIn(form), this.next(form)];
        const [then, otherwise] = ['then', 'else']
          .map((keyword) => form.optional(keyword))
          .map((arm) => arm && sequenceOf(type, this.rest(arm)));
        return then && form.isAtEnd
          ? { kind: 'if', type, operands: [condition], then, otherwise }
          : form.refuse('an if has a condition, a then and perhaps an else');
      }
      default:
        return (
          this.surroundings.extension(op, form) ?? form.refuse(`there is no instruction ${op} in opcodes.ts`)
        );
    }
  }

  private local(form: Form): number {
    const name = nameIn(form);
    const index = this.surroundings.locals.findIndex((local) => local.name === name);
    return index < 0 ? form.refuse(`there is no local ${name}`) : index;
  }

  private label(form: Form): Name {
    const name = nameIn(form);
    return this.labels.includes(name) ? name : form.refuse(`no block around this is called ${name}`);
  }
}

function integerIn(form: Form): bigint {
  const [, sign, digits] =
    /^(-?)(\d+|0x[\da-f]+)$/i.exec(form.word().replaceAll('_', '')) ?? form.refuse('an integer is missing');
  return BigInt(digits ?? 0) * (sign ? -1n : 1n);
}

function floatIn(form: Form): number {
  const word = form.word();
  const [, sign, whole, fraction = '', power] =
    /^(-?)0x([\da-f]+)(?:\.([\da-f]+))?p(-?\d+)$/.exec(word) ?? [];
  const value = power
    ? parseInt(`${sign}${whole}${fraction}`, 16) * 2 ** (Number(power) - 4 * fraction.length)
    : Number(word.replace('inf', 'Infinity'));
  return Number.isNaN(value) && word !== 'nan' ? form.refuse(`${word} is not a float`) : value;
}
