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
import { quoted } from './wat.js';

export interface ForeignNeeds extends RecordImports {
  readonly hostFunctions: readonly HostFunction[];
}

export class ForeignImports {
  readonly declarations: string[] = [];
  private readonly names = new Map<string, string>();
  private readonly fields: string[] = [];
  private readonly shapes: Shape[] = [];
  private readonly hostFunctions: HostFunction[] = [];

  get needs(): ForeignNeeds {
    return { fields: this.fields, shapes: this.shapes, hostFunctions: this.hostFunctions };
  }

  /** There is none if engines would refuse it. */
  getter(key: string): string | undefined {
    if (!this.hasRoomFor(key)) return undefined;
    return this.imported(GETTER_MODULE, key, ['externref'], () => this.fields.push(key));
  }

  /** Likewise. */
  maker(shape: Shape): string | undefined {
    const [name, parameters] = [makerName(shape), ['externref', ...shape.map(() => 'externref')]];
    if (parameters.length > MOST_PARAMETERS || !this.hasRoomFor(name)) return undefined;
    return this.imported(MAKER_MODULE, name, parameters, () => this.shapes.push(shape));
  }

  hostFunction(module: string, name: string): string {
    return this.imported(module, name, ['i32', 'externref', 'externref'], () =>
      this.hostFunctions.push([module, name]),
    );
  }

  private hasRoomFor(name: string): boolean {
    return this.names.size < MOST_RECORD_IMPORTS && fitsName(name);
  }

  private imported(module: string, name: string, parameters: readonly string[], note: () => void): string {
    const source = `${quoted(module)} ${quoted(name)}`;
    return cached(this.names, source, () => {
      const local = `$foreign.${this.names.size}`;
      this.declarations.push(
        `(import ${source} (func ${local} (param ${parameters.join(' ')}) (result externref)))`,
      );
      note();
      return local;
    });
  }
}
