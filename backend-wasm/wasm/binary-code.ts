// Writes instructions in the binary format, and notes where the calls and the hinted branches come to lie.
import { present } from '../../ir/invariant.js';
import type { ByteWriter } from './bytes.js';
import type { Numbering } from './numbering.js';
import { OPCODES } from './opcodes.js';
import type { Code, Likelihood, Name, Place, ValueType } from './tree.js';

const BLOCK = 0x02;
const LOOP = 0x03;
const IF = 0x04;
const ELSE = 0x05;
const END = 0x0b;
const BR_TABLE = 0x0e;
const SELECT = 0x1b;
const TYPED_SELECT = 0x1c;
const NO_RESULT = 0x40;
const I32_CONST = 0x41;
const I64_CONST = 0x42;
const F64_CONST = 0x44;
const REF_NULL = 0xd0;
const V128_CONST = 0xfd0c;

export interface PlacedCall {
  readonly offset: number;
  readonly place: Place;
}

export interface Hint {
  readonly offset: number;
  readonly hint: Likelihood;
}

export class CodeWriter {
  readonly calls: PlacedCall[] = [];
  readonly hints: Hint[] = [];
  /** The functions that a `ref.func` names, which a module has to declare. */
  readonly referenced = new Set<Name>();
  /** Those of the blocks around the instruction that is being written. An `if` has none. */
  private readonly labels: (Name | undefined)[] = [];

  private locals: readonly number[] = [];

  constructor(
    private readonly out: ByteWriter,
    private readonly numbering: Numbering,
  ) {}

  /** A function's body, with the place of each local, or a global's value. */
  expression(code: Code, locals: readonly number[] = []): void {
    this.locals = locals;
    this.write(code, undefined);
    this.out.byte(END);
  }

  private write(code: Code, place: Place | undefined): void {
    const { out, numbering } = this;
    if (code.kind === 'block' || code.kind === 'loop')
      this.open(code.kind === 'block' ? BLOCK : LOOP, code.type, code.label);
    for (const operand of code.operands) this.write(operand, code.kind === 'located' ? code.place : place);
    switch (code.kind) {
      case 'sequence':
      case 'located':
        return;
      case 'block':
      case 'loop':
        return this.close();
      case 'if':
        if (code.hint) this.hints.push({ offset: out.length, hint: code.hint });
        this.open(IF, code.type, undefined);
        this.write(code.then, place);
        if (code.otherwise) {
          out.byte(ELSE);
          this.write(code.otherwise, place);
        }
        return this.close();
      case 'integer':
        out.byte(code.type === 'i32' ? I32_CONST : I64_CONST);
        return out.signed(code.value);
      case 'float':
        out.byte(F64_CONST);
        return out.float(code.value);
      case 'vector':
        this.opcode(V128_CONST);
        return out.bytes(new Uint8Array(BigInt64Array.from(code.lanes, BigInt).buffer));
      case 'null':
        out.byte(REF_NULL);
        return numbering.writeHeapType(out, code.heap);
      case 'plain':
        return this.opcode(OPCODES[code.op]);
      case 'local':
        return this.opcode(OPCODES[code.op], present(this.locals[code.index], 'local'));
      case 'global':
        return this.opcode(OPCODES[code.op], numbering.global(code.name));
      case 'call':
        if (code.op === 'ref.func') this.referenced.add(code.name);
        else if (place !== undefined) this.calls.push({ offset: out.length, place });
        return this.opcode(OPCODES[code.op], numbering.function(code.name));
      case 'typed':
        this.opcode(OPCODES[code.op], numbering.type(code.type));
        if (code.op === 'array.new_fixed') out.unsigned(code.operands.length);
        if (code.op === 'array.copy') out.unsigned(numbering.type(code.type));
        return;
      case 'field':
        this.opcode(OPCODES[code.op], numbering.type(code.type));
        return out.unsigned(numbering.field(code.type, code.field));
      case 'cast':
        this.opcode(OPCODES[code.op] + Number(code.type.isNullable));
        return numbering.writeHeapType(out, code.type.heap);
      case 'memory':
        this.opcode(OPCODES[code.op], 0);
        if (code.op === 'memory.copy') out.unsigned(0);
        return;
      case 'access':
        // No alignment is promised.
        this.opcode(OPCODES[code.op], 0);
        return out.unsigned(code.offset);
      case 'lane':
        return this.opcode(OPCODES[code.op], code.lane);
      case 'select':
        if (!code.type) return out.byte(SELECT);
        this.opcode(TYPED_SELECT, 1);
        return numbering.writeType(out, code.type);
      case 'branch':
        return this.opcode(OPCODES[code.op], this.depthOf(code.label));
      case 'switch':
        this.opcode(BR_TABLE, code.labels.length - 1);
        return code.labels.forEach((label) => out.unsigned(this.depthOf(label)));
    }
  }

  private opcode(opcode: number, immediate?: number): void {
    if (opcode > 0xff) this.out.byte(opcode >> 8);
    this.out.byte(opcode & 0xff);
    if (immediate !== undefined) this.out.unsigned(immediate);
  }

  private open(opcode: number, type: ValueType | undefined, label: Name | undefined): void {
    this.out.byte(opcode);
    if (type) this.numbering.writeType(this.out, type);
    else this.out.byte(NO_RESULT);
    this.labels.push(label);
  }

  private close(): void {
    this.out.byte(END);
    this.labels.pop();
  }

  private depthOf(label: Name): number {
    const at = this.labels.lastIndexOf(label);
    if (at < 0) throw new Error(`internal error: a branch to ${label} is outside that block`);
    return this.labels.length - 1 - at;
  }
}
