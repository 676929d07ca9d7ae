// A WebAssembly module as a tree. It is plain data, with each instruction above its operands as in folded text.
// Definitions refer to each other by name, and only the binary writer numbers them.
import type * as opcodes from './opcodes.js';

export type Name = `$${string}`;

export type AbstractHeapType = 'any' | 'eq' | 'i31' | 'none' | 'extern' | 'func' | 'nofunc';
export type HeapType = AbstractHeapType | Name;

export interface ReferenceType {
  readonly heap: HeapType;
  readonly isNullable: boolean;
}

export type NumberType = 'i32' | 'i64' | 'f64' | 'v128';
export type ValueType = NumberType | ReferenceType;

/** A field of a struct, or the elements of an array. */
export interface Storage {
  readonly type: ValueType | 'i8' | 'i16';
  readonly isMutable: boolean;
}

export interface Field extends Storage {
  readonly name: Name;
}

export interface Signature {
  readonly parameters: readonly Local[];
  readonly result?: ValueType | undefined;
}

export interface Local {
  readonly name: Name;
  readonly type: ValueType;
  /** Every way to a read of it passes a write, so it may share its place with others. */
  readonly isScratch?: boolean;
}

export type TypeDefinition = Readonly<
  { name: Name; parent?: Name | undefined; isFinal: boolean } & (
    | { kind: 'struct'; fields: readonly Field[] }
    | { kind: 'array'; element: Storage }
    | ({ kind: 'func' } & Signature)
  )
>;

/** A number that the writers report along with the calls that it covers. They give it no meaning. */
export type Place = number;

export type Likelihood = 'likely' | 'unlikely';

type Op<Table extends keyof typeof opcodes> = keyof (typeof opcodes)[Table];
type Node<Kind extends string, Fields> = Parent & { readonly kind: Kind } & Readonly<Fields>;

interface Parent {
  readonly operands: readonly Code[];
}

interface Choice {
  type?: ValueType | undefined;
  then: Code;
  otherwise?: Code | undefined;
  hint?: Likelihood | undefined;
}

/** An instruction with its operands, or a `sequence` of such. */
export type Code =
  | Node<'integer', { type: 'i32' | 'i64'; value: number | bigint }>
  | Node<'float', { value: number }>
  /** Two lanes of 64 bits. */
  | Node<'vector', { lanes: readonly [number, number] }>
  | Node<'null', { heap: HeapType }>
  | Node<'plain', { op: Op<'UNARY'> | Op<'BINARY'> | Op<'CONTROL'> }>
  /** Parameters come first among the locals. */
  | Node<'local', { op: Op<'LOCAL'>; index: number }>
  | Node<'global', { op: Op<'GLOBAL'>; name: Name }>
  | Node<'call', { op: Op<'CALL'>; name: Name }>
  | Node<'typed', { op: Op<'TYPED'>; type: Name }>
  | Node<'field', { op: Op<'FIELD'>; type: Name; field: Name }>
  | Node<'cast', { op: Op<'CAST'>; type: ReferenceType }>
  | Node<'memory', { op: Op<'MEMORY'> }>
  | Node<'access', { op: Op<'ACCESS'>; offset: number }>
  | Node<'lane', { op: Op<'LANE'>; lane: number }>
  /** References need the type. */
  | Node<'select', { type?: ValueType | undefined }>
  | Node<'branch', { op: Op<'BRANCH'>; label: Name }>
  /** The last label is the default. */
  | Node<'switch', { labels: readonly Name[] }>
  /** For these three the operands are the steps. With a type, the last one gives a value. */
  | Node<'sequence', { type?: ValueType | undefined }>
  | Node<'block' | 'loop', { label: Name; type?: ValueType | undefined }>
  /** Its only operand is the condition. */
  | Node<'if', Choice>
  /** Puts the calls in its operand at a place, except those that have one already. */
  | Node<'located', { place: Place }>;

export interface FunctionDefinition extends Signature {
  readonly kind: 'function';
  readonly name: Name;
  /** A function that is called through a reference has to name its type. */
  readonly type?: Name | undefined;
  readonly exportedAs?: string | undefined;
  /** Those after the parameters. */
  readonly locals: readonly Local[];
  readonly body: Code;
}

export interface GlobalDefinition extends Local {
  readonly kind: 'global';
  readonly isMutable: boolean;
  readonly value: Code;
}

export interface MemoryDefinition {
  readonly kind: 'memory';
  readonly name: Name;
  readonly pages: number;
  readonly exportedAs: string;
}

export type Import = Readonly<
  { name: Name; from: readonly [module: string, name: string] } & (
    ({ kind: 'imported-function' } & Signature) | { kind: 'imported-global'; type: ValueType }
  )
>;

export type Definition = FunctionDefinition | GlobalDefinition | MemoryDefinition | Import;

export interface Module {
  /** Types that look alike are distinct only within one recursion group. */
  readonly typeGroups: readonly (readonly TypeDefinition[])[];
  /** A global comes after those that its value mentions. */
  readonly definitions: readonly Definition[];
}

export const isDefined = (heap: HeapType): heap is Name => heap.startsWith('$');

export function forEachPart(code: Code, visit: (part: Code) => void): void {
  for (const operand of code.operands) visit(operand);
  if (code.kind !== 'if') return;
  visit(code.then);
  if (code.otherwise) visit(code.otherwise);
}

/** Visits the code and all that is in it, outermost first. */
export function walk(code: Code, visit: (part: Code) => void): void {
  const descend = (part: Code): void => {
    visit(part);
    forEachPart(part, descend);
  };
  descend(code);
}

/** The code with each of its direct parts replaced. It is the same object if they are. */
export function withParts(code: Code, replace: (part: Code) => Code): Code {
  const operands = code.operands.map(replace);
  const isSame = operands.every((operand, i) => operand === code.operands[i]);
  if (code.kind !== 'if') return isSame ? code : { ...code, operands };
  const [then, otherwise] = [replace(code.then), code.otherwise && replace(code.otherwise)];
  return isSame && then === code.then && otherwise === code.otherwise
    ? code
    : { ...code, operands, then, otherwise };
}

export function sizeOf(code: Code): number {
  let size = 0;
  walk(code, () => size++);
  return size;
}

export function ofKind<Kind extends Definition['kind']>(
  { definitions }: Module,
  ...kinds: Kind[]
): Extract<Definition, { kind: Kind }>[] {
  const wanted: readonly string[] = kinds;
  return definitions.filter((definition): definition is Extract<Definition, { kind: Kind }> =>
    wanted.includes(definition.kind),
  );
}
