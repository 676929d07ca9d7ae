// The indexes that the binary format has in place of names, and the encoding of types, which needs them.
import { cached } from '../../ir/cache.js';
import { present } from '../../ir/invariant.js';
import type { ByteWriter } from './bytes.js';
import {
  isDefined,
  ofKind,
  type AbstractHeapType,
  type HeapType,
  type Module,
  type Name,
  type Signature,
  type Storage,
  type TypeDefinition,
} from './tree.js';

const SIMPLE_TYPES = { i32: 0x7f, i64: 0x7e, f64: 0x7c, v128: 0x7b, i8: 0x78, i16: 0x77 };

const ABSTRACT_TYPES: Readonly<Record<AbstractHeapType, number>> = {
  any: 0x6e,
  eq: 0x6d,
  i31: 0x6c,
  none: 0x71,
  extern: 0x6f,
  func: 0x70,
  nofunc: 0x73,
};

const indexesOf = (named: readonly { readonly name: Name }[]): Map<Name, number> =>
  new Map(named.map(({ name }, index) => [name, index]));

export class Numbering {
  /** The function types that no definition names. They come after all the others. */
  readonly signatures: Signature[] = [];
  private readonly signatureIndexes = new Map<string, number>();
  private readonly definedTypes: readonly TypeDefinition[];
  private readonly types: ReadonlyMap<Name, number>;
  private readonly fields = new Map<Name, ReadonlyMap<Name, number>>();
  private readonly functions: ReadonlyMap<Name, number>;
  private readonly globals: ReadonlyMap<Name, number>;

  constructor(module: Module) {
    this.definedTypes = module.typeGroups.flat();
    this.types = indexesOf(this.definedTypes);
    this.functions = indexesOf([...ofKind(module, 'imported-function'), ...ofKind(module, 'function')]);
    this.globals = indexesOf([...ofKind(module, 'imported-global'), ...ofKind(module, 'global')]);
  }

  type(name: Name): number {
    return present(this.types.get(name), name);
  }

  function(name: Name): number {
    return present(this.functions.get(name), name);
  }

  global(name: Name): number {
    return present(this.globals.get(name), name);
  }

  field(type: Name, name: Name): number {
    const fields = cached(this.fields, type, () => {
      const definition = this.definedTypes[this.type(type)];
      return indexesOf(definition?.kind === 'struct' ? definition.fields : []);
    });
    return present(fields.get(name), name);
  }

  signature(signature: Signature): number {
    const key = JSON.stringify([signature.result, ...signature.parameters.map(({ type }) => type)]);
    return cached(
      this.signatureIndexes,
      key,
      () => this.definedTypes.length + this.signatures.push(signature) - 1,
    );
  }

  writeHeapType(out: ByteWriter, heap: HeapType): void {
    if (isDefined(heap)) out.signed(this.type(heap));
    else out.byte(ABSTRACT_TYPES[heap]);
  }

  writeType(out: ByteWriter, type: Storage['type']): void {
    if (typeof type === 'string') return out.byte(SIMPLE_TYPES[type]);
    // An abstract heap type alone stands for the references to it that may be null.
    if (!type.isNullable || isDefined(type.heap)) out.byte(type.isNullable ? 0x63 : 0x64);
    this.writeHeapType(out, type.heap);
  }
}
