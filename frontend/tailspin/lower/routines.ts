// What templates, processors and composers have in common: parameters, local types and a state.
import {
  bind,
  get,
  holding,
  ifElse,
  newMutable,
  newRoutine,
  newVariable,
  noDeclarations,
  operate,
  scope,
  sequenceOf,
  set,
} from '../../../ir/build.js';
import { Count } from '../../../ir/count.js';
import type { Expr, Routine, Variable } from '../../../ir/nodes.js';
import type { LocalType, Name, Routine as RoutineSyntax } from '../syntax.js';
import { routineCallable, type Callable } from './callable.js';
import { lowerComposer } from './composer/composer.js';
import { marked, type Context } from './context.js';
import { withContracts } from './contracts.js';
import { declareTypes } from './data.js';
import { LocalDictionary } from './dictionary.js';
import { tagIfRaw } from './kinds.js';
import { namesInRoutine } from './names.js';
import { lowerProcessor } from './processors.js';
import { Block, type Lower } from './statements.js';
import { lowerTemplatesBody } from './templates.js';

/** One run of a routine or of inline templates. */
export class Activation {
  readonly block: Block;
  /** Without the names that the block defines. */
  readonly context: Context;
  private readonly dictionary: LocalDictionary;
  private readonly prologue: Expr[] = [];

  /** A processor has a name for each of its typestates. */
  constructor(
    outer: Context,
    private readonly definitions: readonly Name[],
    isProcessor = false,
  ) {
    const [own] = definitions;
    const names = own ? [...new Set(definitions.map(({ text }) => text))] : [''];
    this.block = new Block(
      outer.lowering,
      noDeclarations(),
      own && isProcessor ? { messagesOf: own.span } : 'nothing',
    );
    const { declarations } = this.block;
    this.dictionary = new LocalDictionary(declarations, outer.dictionary);
    const value = holding('state', newMutable(`@${names[0] ?? ''}`));
    const typestate = names.length > 1 ? newMutable('typestate') : undefined;
    declarations.variables.push(value, ...(typestate ? [typestate] : []));
    const state = { names, definitions, value, typestate, outer: outer.state };
    this.context = { ...outer, dictionary: this.dictionary, state, sendToMatchers: undefined };
  }

  /** Declares the local types, and then binds each parameter to its checked value. */
  open(localTypes: readonly LocalType[], parameters: readonly (readonly [Name, Expr])[]): this {
    const names = [...localTypes.map(({ name }) => name), ...parameters.map(([name]) => name)];
    for (const { text } of names) this.context.lowering.localTags.add(text);
    const lowerTypes = declareTypes(this.dictionary, localTypes);
    const bindings = parameters.map(([name, value]) =>
      this.block.provide(
        name,
        marked(this.context, name.span, 'stream', this.admitted(name, value)),
        this.definitions[0]?.span,
      ),
    );
    this.prologue.push(lowerTypes(this.block.at(this.context, 0)), ...bindings);
    return this;
  }

  /** Binds an operand or an index, which has no type of its own. */
  provide(name: Name, value: Expr): this {
    this.prologue.push(this.block.provide(name, marked(this.context, name.span, 'stream', value)));
    return this;
  }

  close(body: Expr): Expr {
    return scope(this.block.declarations, sequenceOf([...this.prologue, body]));
  }

  /** A parameter has the type that its name has at the time of the call, or else one local to the call. */
  private admitted({ text, span }: Name, value: Expr): Expr {
    const { dictionary } = this;
    if (dictionary.own.has(text)) return dictionary.admit(span, text, value);
    const outer = dictionary.outer.typeOf(text);
    if (outer.kind === 'symbols') return dictionary.admit(span, text, value);
    if (outer.kind === 'declared') {
      const isUndeclared = operate(span, 'isEmpty', get(outer.witness));
      return bind(text, value, (given) =>
        ifElse(isUndeclared, tagIfRaw(span, given(), text), dictionary.admit(span, text, given())),
      );
    }
    const local = dictionary.newSlot(text);
    dictionary.own.set(text, local);
    this.prologue.push(set(local.slot, get(outer.slot)));
    return dictionary.admit(span, text, value);
  }
}

export function declareRoutine(syntax: RoutineSyntax): {
  routine: Routine;
  callable: Callable;
  lowerBody: Lower;
} {
  const operands = syntax.kind === 'templates' ? (syntax.operands ?? []) : [];
  const input = holding('input', newVariable('$', Count.optional));
  const named = (name: Name): [Name, Variable] => [name, holding('input', newVariable(name.text))];
  const boundOperands = operands.map(named);
  const parameters = [...new Map(syntax.parameters.map((name) => [name.text, name])).values()]
    .sort((a, b) => (a.text < b.text ? -1 : 1))
    .map(named);

  const isOperator = operands.length > 0;
  const inputs = isOperator ? boundOperands.map(([, variable]) => variable) : [input];
  const routine = newRoutine(syntax.name.text, syntax.name.span, [
    ...inputs,
    ...parameters.map(([, variable]) => variable),
  ]);
  routine.isShown = true;
  const signature = {
    name: syntax.name.text,
    definition: syntax.name.span,
    isOperator,
    parameters: parameters.map(([{ text }]) => text),
  };

  const lowerBody: Lower = (outer) => {
    const current = isOperator ? undefined : (): Expr => get(input);
    const inner = {
      ...outer,
      names: namesInRoutine(outer.names),
      current,
      reflexive: undefined,
      indexed: undefined,
    };
    const typestates = syntax.kind === 'processor' ? syntax.states.map(({ name }) => name) : [];
    const activation = new Activation(inner, [syntax.name, ...typestates], syntax.kind === 'processor');
    activation.open(
      syntax.localTypes,
      parameters.map(([name, variable]) => [name, get(variable)]),
    );
    for (const [name, variable] of boundOperands) activation.provide(name, get(variable));
    switch (syntax.kind) {
      case 'templates':
        return activation.close(
          withContracts(activation, syntax, (context) =>
            lowerTemplatesBody(activation.block, context, syntax, syntax.name.span),
          ),
        );
      case 'processor':
        return activation.close(lowerProcessor(activation, syntax));
      case 'composer':
        return activation.close(lowerComposer(activation, syntax));
    }
  };
  return { routine, callable: routineCallable(signature, routine), lowerBody };
}
