// Checks method bodies. Types flow inwards from what is expected, which is what lets a literal go without one.
import type { Diagnostics } from '../diagnostic.js';
import { Ancestry } from './ancestry.js';
import { Members, widestOwner } from './members.js';
import { unimplementedIn } from './natives.js';
import { contextOf, fits, hint, mayWiden, typeSoFar, useAs } from './subtyping.js';
import { chainOf, type Call, type Expression, type Literal, type Method, type Name } from './syntax.js';
import type { Bodies, Body, Term } from './terms.js';
import { TypeErrors } from './type-errors.js';
import { refuseIfTooLarge } from './type-size.js';
import { newDeclaration, type TypeTable } from './type-table.js';
import {
  abstractMembers,
  instantiate,
  INVALID,
  keyOf,
  nameable,
  ownType,
  resolved,
  someIn,
  unknown,
  variable,
  viewAs,
  type Declaration,
  type Member,
  type NamedType,
  type Type,
  type TypeScope,
} from './types.js';

interface Parameter {
  readonly name: Name;
  readonly type: Type;
}

interface Scope extends TypeScope {
  readonly parameters: readonly Parameter[];
  /** The innermost type or literal. */
  readonly around: Declaration;
}

interface Checked {
  readonly term: Term;
  readonly type: Type;
}

/** A call whose method has been found, and whose arguments are yet to be checked. */
interface Link extends Checked {
  readonly checkArguments: () => void;
}

/** A program with errors is never lowered. */
const FAILED: Checked = { term: { kind: 'number', value: 0n }, type: INVALID };

export function checkProgram(table: TypeTable, diagnostics: Diagnostics): Bodies {
  return new Checker(table, diagnostics).program();
}

class Checker {
  private readonly bodies = new Map<Method, Body>();
  private readonly ancestry: Ancestry;
  private readonly members: Members;
  private readonly errors: TypeErrors;

  constructor(
    private readonly table: TypeTable,
    private readonly diagnostics: Diagnostics,
  ) {
    this.ancestry = new Ancestry(table, diagnostics);
    this.members = new Members(table, diagnostics);
    this.errors = new TypeErrors(diagnostics);
  }

  program(): Bodies {
    const declarations = [...this.table.declarations.values()];
    for (const declaration of declarations) this.ancestry.findAncestors(declaration);
    for (const declaration of declarations) this.members.findMembers(declaration);
    for (const declaration of declarations.filter(({ isTopLevel }) => isTopLevel))
      this.methodsOf(declaration, { ...declaration.scope, parameters: [], around: declaration });
    return this.bodies;
  }

  private methodsOf(declaration: Declaration, outer: Scope): void {
    const { self, span } = declaration.syntax;
    // Inside a method, `this` stays what it is outside.
    const selves = [...(declaration.isTopLevel ? [{ text: 'this', span }] : []), ...(self ? [self] : [])];
    const captured = [...outer.parameters, ...selves.map((name) => ({ name, type: ownType(declaration) }))];
    const own = [...declaration.members.values()].filter(({ declarer }) => declarer === declaration);
    for (const member of readyFirst(own, isMethodReady)) {
      const { syntax, parameters, result } = member;
      if (!syntax.body) continue;
      const scope: Scope = {
        package: outer.package,
        variables: [...outer.variables, ...syntax.typeParameters],
        parameters: [
          ...captured,
          ...syntax.parameters.map(({ name }, i) => ({ name, type: parameters[i] ?? INVALID })),
        ],
        around: declaration,
      };
      this.bodies.set(syntax, { selves, term: this.against(syntax.body, result, scope, 'The result') });
      this.refuseEscapes(member, outer);
    }
  }

  /** A generic method's body can solve unknowns from outside it, where its type parameters mean nothing. */
  private refuseEscapes(member: Member, outer: Scope): void {
    if (member.typeParameters.length === 0) return;
    const outside = [...member.declarer.supertypes, ...outer.parameters.map(({ type }) => nameable(type))];
    const escaped = member.typeParameters.find((name) =>
      outside.some((type) => someIn(type, (part) => part.kind === 'variable' && part.name === name)),
    );
    if (escaped) this.errors.escapedTypeParameter(escaped, member);
  }

  private against(expression: Expression, expected: Type, scope: Scope, what: string): Term {
    const { span } = expression;
    if (refuseIfTooLarge(expected, span, this.diagnostics)) return FAILED.term;
    const { term, type } = this.check(expression, expected, scope);
    if (refuseIfTooLarge(type, span, this.diagnostics)) fits(INVALID, expected);
    else if (!fits(type, expected)) this.errors.mismatch(what, type, expected, span);
    return term;
  }

  private check(expression: Expression, expected: Type | undefined, scope: Scope): Checked {
    switch (expression.kind) {
      case 'number': {
        const type = ownType(this.table.base(expression.isSigned ? 'Int' : 'Nat'));
        return { term: { kind: 'number', value: expression.value }, type };
      }
      case 'string':
        return { term: { kind: 'string', value: expression.value }, type: ownType(this.table.base('Str')) };
      case 'parameter':
        return this.parameter(expression, scope);
      case 'literal':
        return this.literal(expression, expected, scope);
      case 'call':
        return this.chain(expression, expected, scope);
    }
  }

  private parameter(mention: Name, scope: Scope): Checked {
    const named = scope.parameters.filter(({ name }) => name.text !== '_');
    const found = named.findLast(({ name }) => name.text === mention.text);
    if (found) return { term: { kind: 'parameter', name: found.name }, type: found.type };
    this.errors.unknownParameter(
      mention,
      named.map(({ name }) => name),
    );
    return FAILED;
  }

  private literal(literal: Literal, expected: Type | undefined, scope: Scope): Checked {
    const named = this.table.declarations.get(literal);
    const type = named ? ownType(named) : this.anonymousType(literal, expected, scope);
    if (!type) return FAILED;
    const { declaration } = type;
    if (declaration.syntax === literal) this.methodsOf(declaration, scope);
    else this.ancestry.refuseIfInsideMethod(declaration, literal.span);
    const left = unimplementedIn(declaration);
    if (left.length > 0 && !lacksAMethodName(literal, declaration))
      this.errors.leftAbstract(declaration, left, literal.span);
    return { term: { kind: 'object', of: declaration }, type };
  }

  /** Without methods of its own, a literal is just an object of its supertype. */
  private anonymousType(literal: Literal, expected: Type | undefined, scope: Scope): NamedType | undefined {
    const [written] = literal.supertypes;
    const supertype = written
      ? this.table.resolveInferring(written, scope)
      : contextOf(expected ?? unknown());
    if (supertype.kind !== 'named') return void this.errors.unusableSupertype(supertype, literal.span);
    if (written && expected) hint(supertype, expected);
    if (literal.methods.length === 0) return supertype;
    const declaration = newDeclaration(supertype.declaration.name, literal, [], scope, false);
    this.ancestry.extend(declaration, supertype);
    this.members.findMembers(declaration);
    return ownType(declaration);
  }

  /**
   * Arguments wait for as long as the next method can be found without them. So what is expected of the last call
   * reaches those of the first, as it must in `Block#.if{…}.return{ {} }.return{…}`.
   */
  private chain(last: Call, expected: Type | undefined, scope: Scope): Checked {
    const { start, calls } = chainOf(last);
    const waiting: Link[] = [];
    const catchUp = (): void => {
      for (const link of waiting.splice(0)) link.checkArguments();
    };
    let soFar = this.check(start, undefined, scope);
    for (const call of calls) {
      const key = keyOf(call.method.text, call.arguments.length);
      if (soFar.type.kind !== 'named' || !soFar.type.declaration.members.has(key)) catchUp();
      const link = this.link(soFar, call, key, scope);
      waiting.push(link);
      soFar = link;
    }
    if (expected) hint(soFar.type, expected);
    catchUp();
    return soFar;
  }

  private link(receiver: Checked, call: Call, key: string, scope: Scope): Link {
    const { span } = call.method;
    const failed = { ...FAILED, checkArguments: () => this.argumentsOf(call, [], scope) };
    if (refuseIfTooLarge(receiver.type, span, this.diagnostics)) return failed;
    const owner = ownerOf(receiver.type, key);
    const member = owner.kind === 'named' ? owner.declaration.members.get(key) : undefined;
    if (!member || owner.kind !== 'named') {
      this.errors.unknownMethod(owner, call, scope.around);
      return failed;
    }
    const written = call.typeArguments.map((type) => this.table.resolve(type, scope));
    if (written.length > 0 && written.length !== member.typeParameters.length) {
      this.errors.typeArgumentCount(member, call);
      return failed;
    }
    const typeArguments = written.length > 0 ? written : member.typeParameters.map(unknown);
    const { parameters, result } = instantiate(member, owner, typeArguments);
    const terms: Term[] = [];
    return {
      term: {
        kind: 'call',
        receiver: receiver.term,
        receiverType: owner.declaration,
        member,
        arguments: terms,
        span,
      },
      type: result,
      checkArguments: () => terms.push(...this.argumentsOf(call, parameters, scope)),
    };
  }

  private argumentsOf(call: Call, parameters: readonly Type[], scope: Scope): Term[] {
    const all = call.arguments.map((argument, index) => ({
      argument,
      index,
      type: parameters[index] ?? INVALID,
    }));
    // The arguments that have a type of their own may tell that of those that do not.
    const typed = all.filter(({ argument }) => !needsContext(argument));
    const untyped = all.filter(({ argument }) => needsContext(argument));
    const terms: Term[] = [];
    const what = `The argument of ${call.method.text}`;
    for (const group of [typed, readyFirst(untyped, ({ type }) => tellsParameters(type))]) {
      for (const { argument, index, type } of group) terms[index] = this.against(argument, type, scope, what);
    }
    return terms;
  }
}

/** The type to look a method up in. Of a receiver that is still being inferred, it asks as little as it can. */
function ownerOf(receiver: Type, key: string): Type {
  const type = typeSoFar(receiver);
  if (type.kind !== 'named' || !mayWiden(receiver) || !type.declaration.members.has(key)) return type;
  const owner = viewAs(type, widestOwner(type.declaration, key)) ?? type;
  useAs(receiver, owner);
  return owner;
}

/** A method whose name could not be inferred has had its error, and is no member. */
function lacksAMethodName({ methods }: Literal, { members }: Declaration): boolean {
  const named = new Set([...members.values()].map(({ syntax }) => syntax));
  return methods.some((method) => !named.has(method));
}

/** Checking one item may tell the types that another needs, so each is chosen only when its turn comes. */
function* readyFirst<T>(items: readonly T[], isReady: (item: T) => boolean): Generator<T> {
  const left = [...items];
  while (left.length > 1) yield* left.splice(Math.max(left.findIndex(isReady), 0), 1);
  yield* left;
}

const needsContext = (expression: Expression | undefined): boolean =>
  expression?.kind === 'literal' && !expression.name && expression.supertypes.length === 0;

const isKnown = (type: Type): boolean => resolved(type).kind !== 'unknown';

function isMethodReady({ syntax, parameters, result }: Member): boolean {
  return parameters.every(isKnown) && (!needsContext(syntax.body) || isKnown(contextOf(result)));
}

/** Whether a literal of this type would know the types of its parameters. */
function tellsParameters(expected: Type): boolean {
  const type = contextOf(expected);
  if (type.kind !== 'named') return false;
  return abstractMembers(type.declaration).every((member) =>
    instantiate(member, type, member.typeParameters.map(variable)).parameters.every(isKnown),
  );
}
