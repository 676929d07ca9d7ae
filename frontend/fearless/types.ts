// Fearless's types, and what is known of each declared one.
import type { Span } from '../../ir/source.js';
import type { Literal, Method, Name } from './syntax.js';

export interface NamedType {
  readonly kind: 'named';
  readonly declaration: Declaration;
  readonly arguments: readonly Type[];
}

/** A type argument that is yet to be inferred. */
export interface Unknown {
  readonly kind: 'unknown';
  solution: Type | undefined;
  /** Until it is, the solution is the nearest type of the values seen so far, and widens to take in others. */
  isFirm: boolean;
  /** The types that its values have been used as, which it must stay a subtype of. */
  ceilings: readonly Type[];
  /** What is expected of the call whose result it is. A literal takes this type. */
  wish: Type | undefined;
}

/** A type variable is the very name that declares it. `invalid` fits anything, so that one error makes no more. */
export type Type =
  NamedType | Unknown | { readonly kind: 'variable'; readonly name: Name } | { readonly kind: 'invalid' };

export const INVALID: Type = { kind: 'invalid' };

/** What names mean at one place. */
export interface TypeScope {
  readonly package: string;
  readonly variables: readonly Name[];
}

export interface Declaration {
  /** With its package. An anonymous one goes by the name of its supertype. */
  readonly name: string;
  readonly syntax: Literal;
  readonly isTopLevel: boolean;
  readonly parameters: readonly Name[];
  readonly scope: TypeScope;
  readonly supertypes: NamedType[];
  /** Itself and then every supertype, the direct ones first, in terms of its own parameters. */
  readonly ancestors: Map<Declaration, NamedType>;
  /** By `keyOf`. */
  readonly members: Map<string, Member>;
}

export interface Signature {
  readonly typeParameters: readonly Name[];
  readonly parameters: readonly Type[];
  readonly result: Type;
}

export interface Member extends Signature {
  readonly name: string;
  readonly declarer: Declaration;
  readonly syntax: Method;
}

/** Methods are overloaded by their number of parameters. */
export const keyOf = (name: string, arity: number): string => `${name}/${arity}`;

export const variable = (name: Name): Type => ({ kind: 'variable', name });
export const unknown = (): Unknown => ({
  kind: 'unknown',
  solution: undefined,
  isFirm: false,
  ceilings: [],
  wish: undefined,
});
export const ownType = (declaration: Declaration): NamedType => ({
  kind: 'named',
  declaration,
  arguments: declaration.parameters.map(variable),
});

export function resolved(type: Type): Type {
  return type.kind === 'unknown' && type.solution ? resolved(type.solution) : type;
}

/** Whether the type, or any type inside it, passes the test. */
export function someIn(type: Type, test: (part: Type) => boolean): boolean {
  if (test(type)) return true;
  if (type.kind === 'unknown') return type.solution !== undefined && someIn(type.solution, test);
  return type.kind === 'named' && type.arguments.some((argument) => someIn(argument, test));
}

/** No other value has the type of an anonymous literal, so its supertype stands in for it. */
export function nameable(type: Type): Type {
  const isAnonymous = type.kind === 'named' && !type.declaration.syntax.name;
  return isAnonymous ? (type.declaration.supertypes[0] ?? INVALID) : type;
}

type Substitution = ReadonlyMap<Name, Type>;

function binding(names: readonly Name[], types: readonly Type[]): [Name, Type][] {
  return names.map((name, i) => [name, types[i] ?? INVALID]);
}

function substitute(type: Type, substitution: Substitution): Type {
  if (type.kind === 'variable') return substitution.get(type.name) ?? type;
  return type.kind === 'named' ? substituteIn(type, substitution) : type;
}

function substituteIn(type: NamedType, substitution: Substitution): NamedType {
  return { ...type, arguments: type.arguments.map((argument) => substitute(argument, substitution)) };
}

/** The type as one of its supertypes. */
export function viewAs(
  { declaration, arguments: given }: NamedType,
  ancestor: Declaration,
): NamedType | undefined {
  const view = declaration.ancestors.get(ancestor);
  return view && substituteIn(view, new Map(binding(declaration.parameters, given)));
}

/** The signature on an object of the given type, with the given types for its own type parameters. */
export function instantiate(
  signature: Signature,
  owner: NamedType | undefined,
  typeArguments: readonly Type[],
): Omit<Signature, 'typeParameters'> {
  const substitution = new Map([
    ...(owner ? binding(owner.declaration.parameters, owner.arguments) : []),
    ...binding(signature.typeParameters, typeArguments),
  ]);
  return {
    parameters: signature.parameters.map((type) => substitute(type, substitution)),
    result: substitute(signature.result, substitution),
  };
}

export const shortName = ({ name }: Declaration): string => name.slice(name.lastIndexOf('.') + 1);

export const spanOfName = ({ syntax }: Declaration): Span => syntax.name?.span ?? syntax.span;

export const abstractMembers = ({ members }: Declaration): Member[] =>
  [...members.values()].filter(({ syntax }) => !syntax.body);
