// Writes a module in the binary format.
import { CodeWriter, type Hint, type PlacedCall } from './binary-code.js';
import { ByteWriter } from './bytes.js';
import { packLocals } from './pack-locals.js';
import { Numbering } from './numbering.js';
import {
  ofKind,
  type FunctionDefinition,
  type Module,
  type Name,
  type Signature,
  type Storage,
  type TypeDefinition,
} from './tree.js';

const HEADER = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
const Section = { type: 1, import: 2, function: 3, memory: 5, global: 6, export: 7, element: 9, code: 10 };
const External = { function: 0, memory: 2, global: 3 };
const Form = { group: 0x4e, finalSubtype: 0x4f, subtype: 0x50, array: 0x5e, struct: 0x5f, func: 0x60 };
const DECLARED_FUNCTIONS = [3, 0];
const FUNCTION_NAMES = 1;

/** An encoded module, and where its code lies in it. */
export interface Binary {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly functions: readonly EncodedFunction[];
  readonly calls: readonly PlacedCall[];
}

export interface EncodedFunction {
  readonly name: Name;
  readonly offset: number;
  readonly size: number;
  /** With the parameters. */
  readonly locals: number;
}

export function binaryOf(module: Module): Binary {
  return new ModuleWriter(module).finish();
}

interface Body extends EncodedFunction {
  readonly hints: readonly Hint[];
}

class ModuleWriter {
  private readonly out = new ByteWriter();
  private readonly numbering: Numbering;
  private readonly functions: readonly FunctionDefinition[];

  constructor(private readonly module: Module) {
    this.numbering = new Numbering(module);
    this.functions = ofKind(module, 'function');
  }

  finish(): Binary {
    const { out, numbering, functions } = this;
    // The code is written first, since the sections before it tell of its references and its branches.
    const code = new ByteWriter();
    const writer = new CodeWriter(code, numbering);
    const bodies: Body[] = [];
    code.list(functions, (func) => code.sized(() => bodies.push(this.body(func, code, writer))));
    const types = functions.map((func) =>
      func.type ? numbering.type(func.type) : numbering.signature(func),
    );
    for (const imported of ofKind(this.module, 'imported-function')) numbering.signature(imported);

    out.bytes(HEADER);
    this.types();
    this.imports();
    this.section(Section.function, types, (type) => out.unsigned(type));
    this.section(Section.memory, ofKind(this.module, 'memory'), ({ pages }) => {
      out.byte(0);
      out.unsigned(pages);
    });
    this.globals();
    this.exports();
    this.section(Section.element, writer.referenced.size > 0 ? [[...writer.referenced]] : [], (names) => {
      out.bytes(DECLARED_FUNCTIONS);
      out.list(names, (name) => out.unsigned(numbering.function(name)));
    });
    this.hints(bodies.filter(({ hints }) => hints.length > 0));
    out.section(Section.code, () => out.bytes(code.written));
    const start = out.length - code.length;
    this.names();
    return {
      bytes: out.written,
      functions: bodies.map((body) => ({ ...body, offset: start + body.offset })),
      calls: writer.calls.map(({ place, offset }) => ({ place, offset: start + offset })),
    };
  }

  private section<T>(id: number, items: readonly T[], write: (item: T) => void): void {
    if (items.length > 0) this.out.section(id, () => this.out.list(items, write));
  }

  private body(func: FunctionDefinition, code: ByteWriter, writer: CodeWriter): Body {
    const offset = code.length;
    const { indexes, types } = packLocals(func);
    code.list(types, (type) => {
      code.unsigned(1);
      this.numbering.writeType(code, type);
    });
    writer.expression(func.body, indexes);
    const locals = func.parameters.length + types.length;
    return { name: func.name, offset, size: code.length - offset, locals, hints: writer.hints.splice(0) };
  }

  private types(): void {
    const { out } = this;
    const { typeGroups } = this.module;
    const { signatures } = this.numbering;
    out.section(Section.type, () => {
      out.unsigned(typeGroups.length + signatures.length);
      for (const group of typeGroups) {
        // A type that stands alone is a group of one.
        if (group.length !== 1) {
          out.byte(Form.group);
          out.unsigned(group.length);
        }
        for (const type of group) this.type(type);
      }
      for (const signature of signatures) this.signature(signature);
    });
  }

  private type(type: TypeDefinition): void {
    const { out } = this;
    if (type.parent || !type.isFinal) {
      out.byte(type.isFinal ? Form.finalSubtype : Form.subtype);
      out.list(type.parent ? [type.parent] : [], (parent) => out.unsigned(this.numbering.type(parent)));
    }
    switch (type.kind) {
      case 'struct':
        out.byte(Form.struct);
        return out.list(type.fields, (field) => this.storage(field));
      case 'array':
        out.byte(Form.array);
        return this.storage(type.element);
      case 'func':
        return this.signature(type);
    }
  }

  private signature({ parameters, result }: Signature): void {
    const { out, numbering } = this;
    out.byte(Form.func);
    out.list(parameters, ({ type }) => numbering.writeType(out, type));
    out.list(result ? [result] : [], (type) => numbering.writeType(out, type));
  }

  private storage({ type, isMutable }: Storage): void {
    this.numbering.writeType(this.out, type);
    this.out.byte(Number(isMutable));
  }

  private imports(): void {
    const { out } = this;
    this.section(Section.import, ofKind(this.module, 'imported-function', 'imported-global'), (imported) => {
      for (const name of imported.from) out.text(name);
      if (imported.kind === 'imported-function') {
        out.byte(External.function);
        out.unsigned(this.numbering.signature(imported));
      } else {
        out.byte(External.global);
        this.storage({ type: imported.type, isMutable: false });
      }
    });
  }

  private globals(): void {
    const writer = new CodeWriter(this.out, this.numbering);
    this.section(Section.global, ofKind(this.module, 'global'), (global) => {
      this.storage(global);
      writer.expression(global.value);
    });
  }

  private exports(): void {
    const { out } = this;
    const exported = ofKind(this.module, 'function', 'memory').filter(({ exportedAs }) => exportedAs);
    this.section(Section.export, exported, ({ kind, name, exportedAs = '' }) => {
      out.text(exportedAs);
      out.byte(External[kind]);
      out.unsigned(kind === 'function' ? this.numbering.function(name) : 0);
    });
  }

  private hints(bodies: readonly Body[]): void {
    const { out } = this;
    if (bodies.length === 0) return;
    out.customSection('metadata.code.branch_hint', () =>
      out.list(bodies, (body) => {
        out.unsigned(this.numbering.function(body.name));
        out.list(body.hints, ({ offset, hint }) => {
          out.unsigned(offset - body.offset);
          out.bytes([1, Number(hint === 'likely')]);
        });
      }),
    );
  }

  /** For profilers and debuggers, and for engines whose stack traces have nothing else. */
  private names(): void {
    const { out } = this;
    out.customSection('name', () =>
      out.section(FUNCTION_NAMES, () =>
        out.list([...ofKind(this.module, 'imported-function'), ...this.functions], ({ name }, index) => {
          out.unsigned(index);
          out.text(name.slice(1));
        }),
      ),
    );
  }
}
