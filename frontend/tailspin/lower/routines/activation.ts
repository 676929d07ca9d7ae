// What templates, processors and composers have in common: parameters, local types and a state.
import {
  bind,
  get,
  holding,
  ifElse,
  newMutable,
  noDeclarations,
  operate,
  scope,
  sequenceOf,
  set,
} from '../../../../ir/build.js';
import type { Expr } from '../../../../ir/nodes.js';
import type { LocalType, Name } from '../../syntax.js';
import { marked, type Context } from '../context.js';
import { declareTypes } from '../types/data.js';
import { LocalDictionary } from '../types/dictionary.js';
import { tagIfRaw } from '../values/kinds.js';
import { Block } from './statements.js';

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
