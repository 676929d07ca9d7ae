// Which function calls which, and where, read from a module's bytes once a run has failed. With an engine whose
// stack traces have no offsets, this tells where a frame can be: at a call that leads to the next frame.

const HEADER_LENGTH = 8;
const CUSTOM_SECTION = 0;
const CODE_SECTION = 10;
const FUNCTION_NAMES = 1;

const CALL = 0x10;
const RETURN_CALL = 0x12;

/** How many immediates the instructions have that start with 0xfb and with 0xfc, by their second number. */
const GC_IMMEDIATES = '1122221122211110122211114400000';
const BULK_IMMEDIATES = '000000002121212111';

interface Body {
  readonly start: number;
  readonly calls: readonly { readonly offset: number; readonly target: number; readonly isTail: boolean }[];
}

/** A function is given as a stack trace has it: by its index or by its name. */
export class CallGraph {
  private offset = HEADER_LENGTH;
  /** Of all functions. The imported ones come first, and have no body. */
  private names: string[] = [];
  private bodies: Body[] = [];

  constructor(private readonly bytes: Uint8Array) {
    this.sections(bytes.length, (id, end) => {
      if (id === CODE_SECTION) this.bodies = this.list(() => this.body());
      if (id !== CUSTOM_SECTION || this.text() !== 'name') return;
      this.sections(end, (part) => {
        if (part === FUNCTION_NAMES) this.list(() => (this.names[this.number()] = this.text()));
      });
    });
  }

  startOf(func: string): number {
    return this.bodyOf(this.indexOf(func))?.start ?? 0;
  }

  /** The offsets of the calls after which `callee` can be next on the stack. A tail call takes its caller's place. */
  callsBetween(caller: string, callee: string | undefined): number[] {
    const leading = new Set(callee === undefined ? [] : [this.indexOf(callee)]);
    const callsTo = (func: number, isTail: boolean, target: number): number[] =>
      (this.bodyOf(func)?.calls ?? []).flatMap((call) =>
        call.isTail === isTail && call.target === target ? [call.offset] : [],
      );
    const offsets = [];
    for (const target of leading) {
      offsets.push(...callsTo(this.indexOf(caller), false, target));
      for (const func of this.names.keys()) if (callsTo(func, true, target).length > 0) leading.add(func);
    }
    return offsets;
  }

  private indexOf(func: string): number {
    return /^\d+$/.test(func) ? Number(func) : this.names.indexOf(func);
  }

  private bodyOf(index: number): Body | undefined {
    return this.bodies[index - this.names.length + this.bodies.length];
  }

  private sections(end: number, read: (id: number, end: number) => void): void {
    while (this.offset < end) {
      const id = this.number();
      const next = this.number() + this.offset;
      read(id, next);
      this.offset = next;
    }
  }

  private body(): Body {
    const end = this.number() + this.offset;
    const start = this.offset;
    const calls = [];
    // The locals: a count and a type for each run of them.
    this.list(() => this.number() + this.type());
    while (this.offset < end) {
      const offset = this.offset++;
      const opcode = this.bytes[offset] ?? 0;
      if (opcode === CALL || opcode === RETURN_CALL)
        calls.push({ offset, target: this.number(), isTail: opcode === RETURN_CALL });
      else for (let left = this.immediatesLeft(opcode); left > 0; left--) this.number();
    }
    return { start, calls };
  }

  /** Passes over what is irregular after the opcode, and says how many plain numbers follow. */
  private immediatesLeft(opcode: number): number {
    let code = opcode;
    const within = (low: number, high: number): boolean => code >= low && code <= high;
    if (code === 0xfb) return Number(GC_IMMEDIATES[this.number()]);
    if (code === 0xfc) return Number(BULK_IMMEDIATES[this.number()]);
    if (code === 0xfd) {
      // SIMD: constants and shuffles, then the instructions with a lane, with an address, and with both.
      code = this.number();
      if (within(12, 13)) this.offset += 16;
      return within(21, 34) ? 1 : within(0, 11) || within(92, 93) ? 2 : within(84, 91) ? 3 : 0;
    }
    // Blocks, a typed `select`, and the constants of floats.
    if (within(0x02, 0x04)) this.type();
    if (code === 0x1c) this.list(() => this.type());
    if (within(0x43, 0x44)) this.offset += code === 0x43 ? 4 : 8;
    // `br_table`, then loads and stores, then branches, variables, integers and references.
    if (code === 0x0e) return this.number() + 1;
    if (within(0x28, 0x3e)) return 2;
    return Number(
      within(0x20, 0x26) ||
        within(0x3f, 0x42) ||
        [0x0c, 0x0d, 0x14, 0x15, 0xd0, 0xd2, 0xd5, 0xd6].includes(code),
    );
  }

  /** A reference type is a prefix and a number. */
  private type(): number {
    const first = this.bytes[this.offset];
    if (first === 0x63 || first === 0x64) this.offset++;
    return this.number();
  }

  private list<T>(element: () => T): T[] {
    return Array.from({ length: this.number() }, element);
  }

  private text(): string {
    const length = this.number();
    return new TextDecoder().decode(this.bytes.subarray(this.offset, (this.offset += length)));
  }

  /** In LEB128. */
  private number(): number {
    const byte = this.bytes[this.offset++] ?? 0;
    return byte < 0x80 ? byte : (byte & 0x7f) + 0x80 * this.number();
  }
}
