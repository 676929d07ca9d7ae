import type { Random } from './random.ts';
import { pathsInto, type Type, type Typed } from './types.ts';

/** Templates or a message. A source has no input, and a sink has no output. */
export interface Callable {
  readonly name: string;
  readonly input?: Type;
  readonly output?: Type;
  readonly parameter?: { readonly name: string; readonly type: Type };
}

/** What the code at some point of a program may mention. */
export interface Scope {
  readonly random: Random;
  readonly freshName: (prefix: string) => string;
  /** Those of the program's dialect. */
  readonly types: readonly Type[];
  readonly values: readonly Typed[];
  readonly states: readonly Typed[];
  /** Those whose state can also be reached through a lens parameter. */
  readonly ownersWithAccessors: readonly string[];
  readonly callables: readonly Callable[];
  /** How much deeper the code may nest. */
  readonly depth: number;
  /** Repeated code streams only a few elements of an array, or sizes would grow exponentially. */
  readonly isRepeated: boolean;
}

export function deeper(scope: Scope): Scope {
  return { ...scope, depth: scope.depth - 1 };
}

export function withValue(scope: Scope, text: string, type: Type): Scope {
  return { ...scope, values: [...scope.values, { text, type }] };
}

export function isFromInput(reference: string): boolean {
  return /^\$($|[.(])/.test(reference);
}

/** The scope inside a stage or a routine, where `$` has this type or does not exist. */
export function withInput(scope: Scope, type: Type | undefined): Scope {
  const inner = { ...scope, values: scope.values.filter(({ text }) => !isFromInput(text)), isRepeated: true };
  return type ? withValue(inner, '$', type) : inner;
}

export function writablePlaces({ states, random }: Scope): Typed[] {
  return states.flatMap((state) => pathsInto(state, random));
}

export function references(scope: Scope): Typed[] {
  return [
    ...scope.values.flatMap((value) => pathsInto(value, scope.random)),
    ...writablePlaces(scope).map(({ text, type }) => ({ text: `$${text}`, type })),
  ];
}
