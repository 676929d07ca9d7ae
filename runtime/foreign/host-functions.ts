// Calls from a program to the functions that its host provides.
import { isStreaming, type Site } from '../abi.js';
import * as firstAbi from '../abi-1/index.js';
import { LoadError } from '../errors.js';
import { Failure } from '../faults.js';
import { Stream } from '../reading/source.js';
import type { Fields } from './values.js';

export function ownIn<T>(record: Readonly<Record<string, T>> | undefined, key: string): T | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined;
}

const isIterator = (value: unknown): value is IterableIterator<unknown> =>
  typeof value === 'object' && value !== null && 'next' in value && Symbol.iterator in value;

export class HostFunctions {
  /** Streams that have not been read to their end. */
  private readonly unfinished = new Set<Iterator<unknown>>();

  /** `onResults` gets what the program is about to read, and the call that it is from. */
  constructor(
    private readonly abi: number,
    private readonly modules: Readonly<Record<string, object>>,
    private readonly onResults: (site: Site, results: object) => void,
  ) {}

  importOf(module: string, name: string): WebAssembly.ImportValue {
    const call = this.provided(module, name);
    const streams = this.abi > 1 && isStreaming([module, name]);
    return (site: Site, [input]: unknown[], parameters: Fields) => {
      const blame = (error: unknown): Failure => {
        const reason = error instanceof Error ? error.message : String(error);
        return Object.assign(new Failure(site, `${module}/${name} failed: ${reason}`), { cause: error });
      };
      try {
        const result = call(input, parameters);
        if (result instanceof Promise) throw new Error('it returned a promise, and a program cannot wait');
        const results = isIterator(result) ? result : (result === undefined ? [] : [result]).values();
        if (streams) return [new Stream(String(input), this.chunksOf(results, name === 'open', blame))];
        const all = [...results];
        this.onResults(site, isIterator(result) ? { results: all } : { result });
        return all;
      } catch (error) {
        throw blame(error);
      }
    };
  }

  /** A run that fails may leave files open. */
  closeStreams(): void {
    if (this.unfinished.size === 0) return;
    for (const stream of this.unfinished) stream.return?.();
    this.unfinished.clear();
  }

  private provided(module: string, name: string): (input: unknown, parameters: Fields) => unknown {
    const key = module.replace(/^js:/, '');
    const functions = module === 'std:json' ? firstAbi.json : ownIn(this.modules, key);
    const provided: unknown =
      functions &&
      (Object.hasOwn(functions, name) || !(name in Object.prototype)) &&
      Reflect.get(functions, name);
    if (typeof provided !== 'function')
      throw new LoadError(
        'missing-module',
        `the program uses '${module}', and needs the option modules['${key}'].${name}`,
        module,
      );
    return (input, parameters): unknown => Reflect.apply(provided, functions, [input, parameters]);
  }

  private *chunksOf(
    results: IterableIterator<unknown>,
    allowsBytes: boolean,
    blame: (error: unknown) => Failure,
  ): Generator<Uint8Array | string, void> {
    this.unfinished.add(results);
    try {
      for (const chunk of results) {
        if (typeof chunk === 'string' || (allowsBytes && chunk instanceof Uint8Array)) yield chunk;
        else throw new Error(`it must give strings${allowsBytes ? ' or bytes' : ''}`);
      }
    } catch (error) {
      throw blame(error);
    } finally {
      this.unfinished.delete(results);
    }
  }
}
