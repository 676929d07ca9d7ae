/** What every library's `.d.ts` ends with, so that it needs no package. */
export const COMMON_DECLARATIONS = `/** A bigint only beyond the integers that a number holds exactly. */
export type Integer = number | bigint;
/** An integer or a float. */
export type Numeric = number | bigint;
export type Measure<Unit extends string = string, Magnitude = Numeric> = { value: Magnitude; $unit: Unit };
export type TypedArray = ArrayBufferView & ArrayLike<Numeric>;
export type SymbolOf<Name extends string = string, Member extends string = string> = { value: Member; $symbol: Name };
export type Keyed = { value: Value; $key: string };
/** A processor of unknown kind, templates or a lens. It can be passed back in. */
export type Handle = { [message: string]: (input?: Input, parameters?: Record<string, Input>) => Value[] };

export type Value = Integer | string | boolean | null | Uint8Array | Handle | Value[] | Set<{ [key: string]: Value }> | { [key: string]: Value };
/** Checked when it is passed: an interface type, which has no index signature, has to fit too. */
export type Input = Integer | string | boolean | null | object;

/** Gets whatever the library passes. Returns one value, undefined for none, or an iterator of any number. */
export type HostFunction = (input: any, parameters: any) => unknown;

export type SourcePosition = { readonly file: string; readonly line: number; readonly column: number; readonly length: number; readonly sourceLine: string };
/** What a call that fails throws. */
export class TailspinError extends Error {
  private constructor();
  readonly name: "TailspinError";
  readonly position: SourcePosition;
  readonly calls: readonly { readonly name: string; readonly position: SourcePosition }[];
  readonly hasMoreCalls: boolean;
  readonly notes: readonly { readonly message: string; readonly position: SourcePosition }[];
}
/** The module cannot be loaded. */
export class LoadError extends Error {
  private constructor();
  readonly name: "LoadError";
  readonly problem: string;
}

export interface LoadOptions {
  /** The module as bytes, a WebAssembly.Module or a Response, or where to find it. By default it is the file beside this one. */
  wasm?: { href: string } | string | Uint8Array | ArrayBuffer | object;
  /** Gets what is written to OUT. By default that goes to standard output, or to the console. */
  stdout?: (text: string) => void;
  /** The same for ERR, which goes to standard error. */
  stderr?: (text: string) => void;
  stdin?: string | Uint8Array;
  args?: readonly string[];
  env?: Record<string, string | undefined>;
}`;
