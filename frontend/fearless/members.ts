// Works out a type's methods: what it inherits, and the names and types that its own methods leave out.
import { cached } from '../../ir/cache.js';
import { present } from '../../ir/invariant.js';
import { textOf, type Span } from '../../ir/source.js';
import type { Diagnostics, Note } from '../diagnostic.js';
import { didYouMean } from '../spelling.js';
import { counted, showMember, showMethod, showSignature } from './show.js';
import { areSame, fits } from './subtyping.js';
import { METHOD_NAME_RULE, type Method } from './syntax.js';
import type { TypeTable } from './type-table.js';
import {
  instantiate,
  INVALID,
  keyOf,
  shortName,
  spanOfName,
  variable,
  type Declaration,
  type Member,
  type NamedType,
  type Signature,
} from './types.js';

/** By `keyOf`, the members of the supertypes that none of the others overrides. */
type Inherited = ReadonlyMap<string, readonly Member[]>;

const hasBody = ({ syntax }: Member): boolean => syntax.body !== undefined;

const declaredAt = (member: Member): Note => ({
  span: member.syntax.span,
  message: `${shortName(member.declarer)} declares it here`,
});

export class Members {
  private readonly finished = new Set<Declaration>();

  constructor(
    private readonly table: TypeTable,
    private readonly diagnostics: Diagnostics,
  ) {}

  /** Every named type must have its ancestors by now, since comparing signatures needs them. */
  findMembers(declaration: Declaration): void {
    if (this.finished.has(declaration)) return;
    this.finished.add(declaration);
    for (const supertype of declaration.supertypes) this.findMembers(supertype.declaration);
    const inherited = inheritedFrom(declaration.supertypes);
    for (const method of declaration.syntax.methods) this.declare(method, declaration, inherited);
    for (const [key, candidates] of inherited)
      if (!declaration.members.has(key))
        declaration.members.set(key, this.chosenAmong(candidates, declaration));
  }

  private declare(method: Method, declarer: Declaration, inherited: Inherited): void {
    const name = method.name?.text ?? this.nameFor(method, declarer, inherited);
    if (name === undefined) return;
    const key = keyOf(name, method.parameters.length);
    const overridden = inherited.get(key) ?? [];
    const model = mostSpecific(overridden);
    const hasAllTypes = method.result && method.parameters.every(({ type }) => type);
    if (!hasAllTypes && !(model && method.body)) this.refuseMissingTypes(method, name, inherited);
    const member = { ...this.signatureOf(method, declarer, model), name, declarer, syntax: method };
    const twin = declarer.members.get(key);
    if (twin) {
      const notes = [declaredAt(twin)];
      this.diagnostics.error('duplicate-name', `${showMember(member)} is declared twice`, method.span, {
        notes,
      });
    }
    declarer.members.set(key, member);
    for (const other of overridden) this.checkOverride(member, other, method.span);
  }

  private chosenAmong(candidates: readonly Member[], heir: Declaration): Member {
    const bodies = candidates.filter(hasBody);
    const [first, rival] = bodies;
    const chosen = first ?? present(mostSpecific(candidates), 'inherited method');
    if (rival) {
      const declarers = `${shortName(chosen.declarer)} and ${shortName(rival.declarer)}`;
      const message = `${shortName(heir)} inherits a body for ${showMember(chosen)} from both ${declarers}`;
      this.diagnostics.error('conflicting-methods', message, spanOfName(heir), {
        notes: bodies.map(declaredAt),
        help: 'Give it a body of its own',
      });
    } else {
      for (const other of candidates) this.checkOverride(chosen, other, spanOfName(heir));
    }
    return chosen;
  }

  private checkOverride(member: Member, overridden: Member, at: Span): void {
    if (canOverride(member, overridden)) return;
    const message = `${showSignature(member)} does not fit ${showSignature(overridden)}`;
    this.diagnostics.error('conflicting-methods', message, at, {
      notes: [declaredAt(overridden)],
      help: 'The parameters must have the same types, and the result the same or a subtype',
    });
  }

  /** A method without a name implements the one abstract method with as many parameters. */
  private nameFor(
    { parameters, span }: Method,
    declaration: Declaration,
    inherited: Inherited,
  ): string | undefined {
    const abstract = [...inherited.values()].flatMap((candidates) =>
      candidates.some(hasBody) ? [] : candidates.slice(0, 1),
    );
    const [only, other] = abstract.filter((member) => member.parameters.length === parameters.length);
    if (only && !other) return only.name;

    // With nothing to implement, `size: Nat -> 1` is a method that lacks its dot.
    const extendsNothing = declaration.syntax.name && declaration.syntax.supertypes.length === 0;
    const [word] = parameters;
    if (extendsNothing && word && parameters.length === 1 && /^[a-z]/.test(word.name.text)) {
      this.refuseName(word.name.span);
      return undefined;
    }
    const found = only ? 'several abstract methods' : 'no abstract method';
    const message = `This needs a method name: ${shortName(declaration)} has ${found} with ${counted(parameters.length, 'parameter')}`;
    const help =
      abstract.length > 0 ? `Its abstract methods are ${abstract.map(showMember).join(', ')}` : undefined;
    this.diagnostics.error('cannot-infer', message, span, { help });
    return undefined;
  }

  private refuseMissingTypes({ parameters, result, span }: Method, name: string, inherited: Inherited): void {
    const overrides = inherited.has(keyOf(name, parameters.length));
    // `+bar: T` reads as an operator with a parameter, but was meant as a name.
    const word = parameters[0]?.name.span;
    if (!overrides && !result && word?.start === span.end) return this.refuseName({ ...span, end: word.end });
    const names = [...inherited.values()].flat().map((member) => member.name);
    const reason = overrides ? 'has no body' : 'overrides nothing';
    const message = `${showMethod(name, parameters.length)} ${reason}, so it needs all of its types written out`;
    this.diagnostics.error('cannot-infer', message, span, overrides ? undefined : didYouMean(name, names));
  }

  private refuseName(span: Span): void {
    this.diagnostics.error('bad-method-name', `${textOf(span)} is not a method name`, span, {
      help: METHOD_NAME_RULE,
    });
  }

  /** What the method leaves out is as in `model`, which it overrides. */
  private signatureOf(method: Method, { scope }: Declaration, model: Member | undefined): Signature {
    const isExplicit = method.typeParameters.length > 0 || method.result !== undefined;
    const typeParameters = isExplicit ? method.typeParameters : (model?.typeParameters ?? []);
    const implied = model && instantiate(model, undefined, typeParameters.map(variable));
    const inner = { ...scope, variables: [...scope.variables, ...method.typeParameters] };
    return {
      typeParameters,
      parameters: method.parameters.map(({ type }, i) =>
        type ? this.table.resolve(type, inner) : (implied?.parameters[i] ?? INVALID),
      ),
      result: method.result ? this.table.resolve(method.result, inner) : (implied?.result ?? INVALID),
    };
  }
}

function inheritedFrom(supertypes: readonly NamedType[]): Inherited {
  const all = new Map<string, Member[]>();
  for (const supertype of supertypes) {
    for (const [key, member] of supertype.declaration.members)
      cached(all, key, () => []).push(asMemberOf(supertype, member));
  }
  return new Map([...all].map(([key, members]) => [key, nearest(members)]));
}

/** A method loses to one that overrides it, by whichever way each is inherited. */
function nearest(members: readonly Member[]): Member[] {
  const distinct = [...new Map(members.map((member) => [member.declarer, member])).values()];
  return distinct.filter(
    (member) => !distinct.some((other) => other !== member && other.declarer.ancestors.has(member.declarer)),
  );
}

/** With type parameters of its own, since the supertype's arguments may mention the original ones. */
function asMemberOf(supertype: NamedType, member: Member): Member {
  const typeParameters = member.typeParameters.map((name) => ({ ...name }));
  return { ...member, typeParameters, ...instantiate(member, supertype, typeParameters.map(variable)) };
}

/** The one whose signature fits all the others, or else the first. */
function mostSpecific(members: readonly Member[]): Member | undefined {
  return members.find((one) => members.every((other) => canOverride(one, other))) ?? members[0];
}

function canOverride(member: Member, overridden: Member): boolean {
  if (member === overridden) return true;
  if (member.typeParameters.length !== overridden.typeParameters.length) return false;
  const { parameters, result } = instantiate(overridden, undefined, member.typeParameters.map(variable));
  return (
    member.parameters.every((type, i) => areSame(type, parameters[i] ?? INVALID)) &&
    fits(member.result, result)
  );
}

/** The farthest supertype through which a call of the method gives the same as on the type itself. */
export function widestOwner(declaration: Declaration, key: string): Declaration {
  const member = declaration.members.get(key);
  const alike = [...declaration.ancestors.values()].findLast((view) => {
    const inherited = view.declaration.members.get(key);
    return member && inherited && canOverride(asMemberOf(view, inherited), member);
  });
  return alike?.declaration ?? declaration;
}
