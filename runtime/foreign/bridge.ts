// One instance's dealings with JavaScript: calls in both directions, and the values that cross.
import {
  exportedName,
  GETTER_MODULE,
  LIST_MESSAGES,
  MAKER_MODULE,
  SEND_MESSAGE,
  type ForeignImports,
  type Site,
} from '../abi.js';
import { TailspinError } from '../errors.js';
import { asFault, Failure, isOverflow } from '../faults.js';
import type { Exported, RecordFunctions } from '../library.js';
import type { LoadedModule } from '../load.js';
import { positionOf } from '../manifest.js';
import type { World } from '../host.js';
import { withLongTraces } from '../stack.js';
import * as firstAbi from '../abi-1/index.js';
import { cycleRefusal, refusal } from './refusals.js';
import { isRecord, keysOf, kindOf, put, type Fields } from './values.js';
import { isWrittenAsInteger } from '../digits.js';
import { InputError } from '../input.js';
import { keysOfMaker } from './key-orders.js';
import { Stream } from '../reading/source.js';
import { HostFunctions, ownIn } from './host-functions.js';

const HOST_CONSTANTS = new Map<unknown, unknown>([
  ['true', true],
  ['false', false],
  ['null', null],
]);

/** Stands for a processor, templates or a lens. Its tag keeps it from passing for a record. */
class Handle {
  get [Symbol.toStringTag](): string {
    return 'Handle';
  }
}

export class Bridge {
  private readonly exposed = new Map<string, readonly [Site, (request: object) => unknown]>();
  private readonly objectOf = new WeakMap<object, object>();
  private readonly handleOf = new WeakMap<object, object>();
  /** The values that the program is reading, and the call that they belong to. */
  private reading: readonly [Site, object] = [0, {}];
  private isBusy = false;
  readonly hostFunctions: HostFunctions;

  constructor(
    private readonly loaded: LoadedModule,
    private readonly world: World,
    private readonly records?: RecordFunctions,
  ) {
    this.hostFunctions = new HostFunctions(
      loaded.manifest.abi,
      world.modules,
      (...reading) => (this.reading = reading),
    );
  }

  get definitions(): Record<string, Exported> {
    const names = [...this.exposed.keys()].filter((name) => !name.startsWith(LIST_MESSAGES));
    return functionsFor(names, (name, input, parameters) => this.call(name, { input, parameters }));
  }

  /** For the imports whose names come from the program. */
  functionFor(module: string, name: string): WebAssembly.ImportValue | undefined {
    if (module === GETTER_MODULE) return ownIn(this.records?.get, name) ?? ((record: Fields) => record[name]);
    if (module === MAKER_MODULE)
      return (
        ownIn(this.records?.make, name) ?? (this.loaded.manifest.abi === 1 ? firstAbi.makerOf : makerOf)(name)
      );
    return /^(js|std):/.test(module) ? this.hostFunctions.importOf(module, name) : undefined;
  }

  private call(name: string, request: object): unknown[] {
    // Compiled code counts on its state being left alone while it calls the host.
    if (this.isBusy) throw new Error('a library cannot be called from a function that it is calling');
    const [site = 0, answer] = this.exposed.get(name) ?? [];
    let results: unknown;
    this.isBusy = true;
    this.reading = [site, request];
    try {
      withLongTraces(() => (results = answer?.(request)));
    } catch (error) {
      const cycle = (error instanceof RangeError || isOverflow(error)) && cycleRefusal(this.reading[1]);
      if (cycle) throw new TailspinError(cycle, positionOf(this.loaded.manifest, site));
      throw asFault(error, this.loaded) ?? error;
    } finally {
      this.isBusy = false;
      this.reading = [0, this];
      this.hostFunctions.closeStreams();
      this.world.output.end();
    }
    return Array.isArray(results) ? results : [];
  }

  private handle(object: object): object {
    let handle = this.handleOf.get(object);
    if (!handle) {
      const self = (handle = new Handle());
      this.objectOf.set(self, object);
      this.handleOf.set(object, self);
      const names = this.exposed.get(LIST_MESSAGES)?.[1]({ self });
      const messages = typeof names === 'string' && names ? names.split(',') : [];
      Object.assign(
        self,
        functionsFor(messages, (message, input, parameters) =>
          this.call(SEND_MESSAGE, { self, message, input, parameters }),
        ),
      );
    }
    return handle;
  }

  valueImports(): ForeignImports {
    const classify = this.loaded.manifest.abi === 1 ? firstAbi.kindOf : kindOf;
    return {
      foreign_kind: (value) => {
        const kind = classify(value);
        return kind === 'other' && value && this.objectOf.has(value) ? 'object' : kind;
      },
      foreign_number: (integer) => (typeof integer === 'number' ? integer : NaN),
      foreign_bigint: (integer) => integer,
      foreign_digits: String,
      foreign_length: (array) => array.length,
      foreign_element: (array, position) => array[position],
      foreign_byte: (bytes, position) => bytes[position] ?? 0,
      foreign_key_count(value) {
        if (!isRecord(value)) return -1;
        let count = 0;
        for (const key in value) if (value[key] !== undefined) count++;
        return count;
      },
      foreign_key_order: this.world.keyOrders.countAndNumber,
      foreign_template: this.world.keyOrders.template,
      foreign_parts: (whole) => (whole instanceof Set ? [...whole] : keysOf(whole)),
      foreign_property: (record, key) => record[key],
      foreign_next: (stream) => (stream instanceof Stream && stream.chunks.next().value) ?? null,
      foreign_object: (handle) => this.objectOf.get(handle),
      foreign_refuse: (holder, key, expected) => {
        throw new Failure(this.reading[0], refusal(this.reading[1], holder, key, expected));
      },
      foreign_expose: (site, name, answer) => void this.exposed.set(name, [site, answer]),

      foreign_from_number: (exact) => exact,
      foreign_from_bigint: (value) => value,
      foreign_from_digits: (numeral) => {
        if (isWrittenAsInteger(numeral)) return BigInt(numeral);
        if (Number.isFinite(Number(numeral))) return Number(numeral);
        throw new InputError(`${numeral} is too large for a JavaScript number`);
      },
      foreign_form(kind, name, value) {
        if (kind === '$unit') return { value, $unit: name };
        if (kind === '$key') return { value, $key: name };
        return name === 'json#' && HOST_CONSTANTS.has(value)
          ? HOST_CONSTANTS.get(value)
          : { value, $symbol: name.slice(0, -1) };
      },
      foreign_new_array: () => [],
      foreign_push: (array, value) => void array.push(value),
      foreign_new_bytes: (length) => new Uint8Array(length),
      foreign_put_byte: (bytes, position, byte) => void (bytes[position] = byte),
      foreign_new_record: () => ({}),
      foreign_put: put,
      foreign_new_set: (members) => new Set(members),
      foreign_handle: (object) => this.handle(object),
    };
  }
}

function functionsFor(
  names: readonly string[],
  call: (name: string, input: unknown, parameters: unknown) => unknown[],
): Record<string, Exported> {
  return Object.fromEntries(
    names.map((name): [string, Exported] => [
      exportedName(name),
      (input, parameters) => call(name, input, parameters),
    ]),
  );
}

function makerOf(name: string): (template: object | null, ...values: unknown[]) => object {
  const keys = keysOfMaker(name);
  return (template, ...values) => ({
    ...template,
    ...Object.fromEntries(keys.map((key, i) => [key, values[i]])),
  });
}
