// The imports whose names come from the program: the host's functions, and the accessors of its records.
import { cached } from '../ir/cache.js';
import type { Shape } from '../ir/type.js';
import {
  GETTER_MODULE,
  MAKER_MODULE,
  makerName,
  type HostFunction,
  type RecordImports,
} from '../runtime/abi.js';
import { fitsName, MOST_PARAMETERS, MOST_RECORD_IMPORTS } from './limits.js';
import { EXTERNREF } from './wasm/build.js';
import type { Import, Local, Name, ValueType } from './wasm/tree.js';

export interface ForeignNeeds extends RecordImports {
  readonly hostFunctions: readonly HostFunction[];
}

export class ForeignImports {
  readonly imports: Import[] = [];
  private readonly names = new Map<string, Name>();
  private readonly fields: string[] = [];
  private readonly shapes: Shape[] = [];
  private readonly hostFunctions: HostFunction[] = [];

  get needs(): ForeignNeeds {
    return { fields: this.fields, shapes: this.shapes, hostFunctions: this.hostFunctions };
  }

  /** There is none if engines would refuse it. */
  getter(key: string): Name | undefined {
    if (!this.hasRoomFor(key)) return undefined;
    return this.imported(GETTER_MODULE, key, [EXTERNREF], () => this.fields.push(key));
  }

  /** Likewise. */
  maker(shape: Shape): Name | undefined {
    const [name, parameters] = [makerName(shape), [EXTERNREF, ...shape.map(() => EXTERNREF)]];
    if (parameters.length > MOST_PARAMETERS || !this.hasRoomFor(name)) return undefined;
    return this.imported(MAKER_MODULE, name, parameters, () => this.shapes.push(shape));
  }

  hostFunction(module: string, name: string): Name {
    return this.imported(module, name, ['i32', EXTERNREF, EXTERNREF], () =>
      this.hostFunctions.push([module, name]),
    );
  }

  private hasRoomFor(name: string): boolean {
    return this.names.size < MOST_RECORD_IMPORTS && fitsName(name);
  }

  private imported(module: string, name: string, types: readonly ValueType[], note: () => void): Name {
    const from = [module, name] as const;
    return cached(this.names, JSON.stringify(from), () => {
      const local: Name = `$foreign.${this.names.size}`;
      const parameters = types.map((type, i): Local => ({ name: `$${i}`, type }));
      this.imports.push({ kind: 'imported-function', name: local, from, parameters, result: EXTERNREF });
      note();
      return local;
    });
  }
}
