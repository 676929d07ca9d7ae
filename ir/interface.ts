// What a library takes from its host and gives back.
import type { FieldTypes } from './field-types.js';
import type { Class } from './nodes.js';
import type { Member, Type } from './type.js';

/** How to read a value of the host's. */
export type Schema = Readonly<
  | { kind: 'anything' }
  | { kind: 'number'; only: 'integer' | 'float' | undefined }
  | { kind: 'string' }
  | { kind: 'measure'; unit: string | undefined; only: 'integer' | 'float' | undefined } // with a known unit, a bare number will do
  | { kind: 'symbol'; set: string; members: readonly string[] }
  | { kind: 'array'; element: Schema; first: { value: bigint; unit: string | undefined } | undefined }
  | { kind: 'structure'; keys: readonly string[]; isClosed: boolean } // each key has one schema everywhere
  | { kind: 'key'; key: string }
  | { kind: 'union'; alternatives: readonly Schema[] }
>;

/** The symbols that stand for the host's booleans and null. */
export const HOST_SYMBOLS = { set: 'json', members: ['true', 'false', 'null'] } as const;

/** As a constant, and as the pattern that matches it. */
export const NULL = { kind: 'symbol', set: HOST_SYMBOLS.set, value: 'null' } as const;

export const mayBeNull = (member: Member): boolean =>
  member.kind === 'symbol' && (member.set ?? NULL.set) === NULL.set;

export interface Takes {
  readonly name: string;
  readonly input: 'none' | { readonly schema: Schema; readonly count: 'optional' | 'one' | 'pair' };
  readonly parameters: ReadonlyMap<string, Schema>;
}

export interface ExportedFunction extends Takes {
  /** What it yields for input with just the keys that the schemas name, and for input with more. */
  readonly results: { readonly exact: Type; readonly extended: Type };
}

export interface ExportedProcessor {
  readonly name: string;
  readonly includes: (candidate: Class) => boolean;
  readonly messages: readonly ExportedFunction[];
}

export interface LibraryInterface {
  readonly functions: readonly ExportedFunction[];
  readonly processors: readonly ExportedProcessor[];
  readonly schemaOf: (key: string) => Schema;
  readonly symbolsOf: (set: string) => readonly string[] | undefined;
  readonly fields: FieldTypes;
}
