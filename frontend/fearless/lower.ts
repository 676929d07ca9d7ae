// From checked terms to IR. A type is a class, and an inherited method is one routine that takes its object first.
import {
  bind,
  call,
  each,
  get,
  ifElse,
  integer,
  newClass,
  newRoutine,
  newVariable,
  noDeclarations,
  object,
  operate,
  scope,
  send,
  sequence,
  set,
  string,
  withMutable,
  nothing,
  sure,
} from '../../ir/build.js';
import { cached } from '../../ir/cache.js';
import { markForwarder } from '../../ir/call-chain.js';
import { NO_FIELDS } from '../../ir/field-types.js';
import { present } from '../../ir/invariant.js';
import type { Class, Expr, Program, Routine } from '../../ir/nodes.js';
import type { Span } from '../../ir/source.js';
import {
  asBool,
  isPrimitive,
  isTrue,
  NATIVE_OBJECTS,
  nativeMethod,
  nativeTest,
  stringOf,
  withOperands,
} from './natives.js';
import type { Method, Name } from './syntax.js';
import type { Bodies, CallTerm, Term } from './terms.js';
import type { TypeTable } from './type-table.js';
import { keyOf, shortName, spanOfName, type Declaration, type Member } from './types.js';

type Values = ReadonlyMap<Name, () => Expr>;

export function lowerProgram(main: Declaration, table: TypeTable, bodies: Bodies): Program {
  const { span } = main.syntax;
  const lowering = new Lowering(table, bodies);
  const body = lowering.run(main);
  const routine = newRoutine('main', span, [], scope(lowering.outermost, body));
  return {
    entries: [{ routine }],
    start: { ...span, start: 0, end: 0 },
    kind: 'statements',
    fields: NO_FIELDS,
    classes: new Set(),
  };
}

function printUnlessEmpty(span: Span, result: Expr): Expr {
  return bind('result', operate(span, 'text', result), (text) => {
    const print = operate(span, 'write', operate(span, 'text', text(), string('\n')));
    return ifElse(operate(span, 'equal', text(), string('')), nothing(), print);
  });
}

class Lowering {
  readonly outermost = noDeclarations();
  private readonly classes = new Map<Declaration, Class>();
  private readonly routines = new Map<Method, Routine>();
  /** Bodies wait, so that lowering does not recur as deeply as the program's calls do. */
  private readonly pending: (() => void)[] = [];

  constructor(
    private readonly table: TypeTable,
    private readonly bodies: Bodies,
  ) {}

  run(main: Declaration): Expr {
    const span = spanOfName(main);
    const lastFirst = operate(span, 'reversed', operate(span, 'deconstruct', operate(span, 'arguments')));
    const body = withMutable('arguments', this.baseObject('LList', 1), (list) => {
      const soFar = (): Expr => sure(span, get(list));
      const pushFront = (argument: () => Expr): Expr =>
        set(list, send(span, soFar(), keyOf('.pushFront', 1), argument()));
      const result = send(span, this.objectOf(main, new Map()), keyOf('#', 1), soFar());
      return sequence(each('argument', lastFirst, pushFront), printUnlessEmpty(span, result));
    });
    for (const work of this.pending) work();
    return body;
  }

  private term(term: Term, values: Values): Expr {
    switch (term.kind) {
      case 'parameter':
        return present(values.get(term.name), term.name.text)();
      case 'number':
        return integer(BigInt.asIntN(64, term.value));
      case 'string':
        return string(term.value);
      case 'object':
        return this.objectOf(term.of, values);
      case 'call':
        return this.call(term, values);
    }
  }

  private baseObject(name: string, arity: number): Expr {
    return this.objectOf(this.table.base(name, arity), new Map());
  }

  private objectOf(declaration: Declaration, values: Values): Expr {
    const native = NATIVE_OBJECTS.get(declaration.name);
    if (native !== undefined) return integer(native);
    if (!declaration.isTopLevel) {
      const instances = this.classOf(declaration, values);
      return scope({ classes: [instances] }, object(instances));
    }
    return object(
      cached(this.classes, declaration, () => {
        const instances = this.classOf(declaration, values);
        this.outermost.classes.push(instances);
        return instances;
      }),
    );
  }

  private classOf(declaration: Declaration, values: Values): Class {
    const instances: Class = { ...newClass(shortName(declaration)), lacksIdentity: true };
    const self = (): Expr => object(instances);
    for (const [key, member] of declaration.members) {
      if (nativeMethod(member)) continue;
      const isOwn = member.declarer === declaration;
      const method = this.routineFor(member, [], (operands) =>
        isOwn
          ? this.bodyOf(member, self, operands, values)
          : call(member.syntax.span, this.inherited(member), self(), ...operands.map((operand) => operand())),
      );
      if (!isOwn) this.pending.push(() => markForwarder(method));
      instances.methods.set(key, method);
    }
    return instances;
  }

  private inherited(member: Member): Routine {
    return cached(this.routines, member.syntax, () => {
      const routine = this.routineFor(member, ['this'], ([self = nothing, ...operands]) =>
        this.bodyOf(member, self, operands, new Map()),
      );
      this.outermost.routines.push(routine);
      return routine;
    });
  }

  private routineFor(
    { name, declarer, syntax }: Member,
    first: readonly string[],
    body: (operands: (() => Expr)[]) => Expr,
  ): Routine {
    const parameters = [...first, ...syntax.parameters.map((parameter) => parameter.name.text)].map((text) =>
      newVariable(text),
    );
    const routine = newRoutine(shortName(declarer) + name, syntax.span, parameters);
    routine.isShown = true;
    this.pending.push(() => (routine.body = body(parameters.map((parameter) => () => get(parameter)))));
    return routine;
  }

  private bodyOf(
    { syntax }: Member,
    self: () => Expr,
    operands: readonly (() => Expr)[],
    outer: Values,
  ): Expr {
    const { selves, term } = present(this.bodies.get(syntax), 'body');
    const parameters = syntax.parameters.map(
      ({ name }, i) => [name, present(operands[i], name.text)] as const,
    );
    return this.term(
      term,
      new Map([...outer, ...selves.map((name) => [name, self] as const), ...parameters]),
    );
  }

  private call(term: CallTerm, values: Values): Expr {
    const { receiverType, member, span } = term;
    const isChoice = member.declarer === this.table.base('Bool') && member.name === '?';
    const branches = isChoice ? this.branchesOf(term, values) : undefined;
    if (branches) return ifElse(this.condition(term.receiver, span, values), ...branches);
    if (nativeTest(member)) return asBool(this.condition(term, span, values));

    const receiver = this.term(term.receiver, values);
    const operands = term.arguments.map((argument) => this.term(argument, values));
    const native = nativeMethod(member);
    if (native) return withOperands(span, [receiver, ...operands], () => this.baseObject('Void', 0), native);
    if (isPrimitive(member.declarer)) return call(span, this.inherited(member), receiver, ...operands);
    if (receiverType === this.table.base('Stringable')) return stringOf(span, receiver);
    return send(span, receiver, keyOf(member.name, operands.length), ...operands);
  }

  private condition(term: Term, span: Span, values: Values): Expr {
    const test = term.kind === 'call' && nativeTest(term.member);
    if (!test) return isTrue(span, this.term(term, values));
    const operands = [term.receiver, ...term.arguments].map((operand) => this.term(operand, values));
    return withOperands(term.span, operands, nothing, test);
  }

  /** `c ? {.then -> a, .else -> b}` needs no object. */
  private branchesOf({ arguments: [cases] }: CallTerm, values: Values): [Expr, Expr] | undefined {
    if (cases?.kind !== 'object' || cases.of.isTopLevel || cases.of.syntax.self) return undefined;
    const [then, otherwise] = ['.then', '.else'].map((name) => cases.of.members.get(keyOf(name, 0)));
    if (then?.declarer !== cases.of || otherwise?.declarer !== cases.of) return undefined;
    return [this.bodyOf(then, nothing, [], values), this.bodyOf(otherwise, nothing, [], values)];
  }
}
