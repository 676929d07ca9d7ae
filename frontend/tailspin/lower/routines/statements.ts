// Statements are lowered in two steps: all of a block's definitions are declared before any code is made.
import {
  because,
  boolean,
  discard,
  each,
  fail,
  holding,
  newMutable,
  noDeclarations,
  scope,
  sequence,
  sequenceOf,
  set,
  type Declarations,
} from '../../../../ir/build.js';
import type { Expr } from '../../../../ir/nodes.js';
import { textOf, type Span } from '../../../../ir/source.js';
import type { Definition, Name, Statement } from '../../syntax.js';
import { lowerCall } from '../calls/calls.js';
import { eachCurrent, marked, type Context, type Lowering } from '../context.js';
import { namesInBlock, valueEntry, type Entry } from '../names.js';
import { lowerAssignment } from '../state/assignments.js';
import { lowerChain, lowerValue } from '../values/chains.js';

export type Lower = (context: Context) => Expr;

export const isDefinition = (statement: Statement): statement is Definition =>
  'name' in statement && statement.kind !== 'test';

/** The definitions of one scope. */
export class Block {
  readonly entries = new Map<string, Entry>();

  constructor(
    private readonly lowering: Lowering,
    readonly declarations: Declarations = noDeclarations(),
    /** What code elsewhere may use: everything in a file, and the messages of a processor. */
    private readonly exports: 'nothing' | 'everything' | { readonly messagesOf: Span } = 'nothing',
  ) {}

  declare(statement: Statement, position: number): Lower {
    return isDefinition(statement)
      ? this.define(statement.name.text, statement, position)
      : (context) => marked(context, statement.span, 'step', lowerAction(context, statement));
  }

  define(name: string, definition: Definition, position: number): Lower {
    const { span } = definition.name;
    const isValue = definition.kind === 'def';
    const earlier = this.entries.get(name)?.binding.definition;
    if (earlier) {
      return (context) =>
        marked(
          context,
          span,
          'step',
          because({ kind: 'declaration', at: earlier }, fail(span, `${name} is already defined`)),
        );
    }
    const isMessage = !isValue || this.lowering.mayHaveStringTemplates;
    const owner = typeof this.exports === 'object' && isMessage ? this.exports.messagesOf : undefined;
    this.lowering.survey?.declare({
      name: definition.name,
      kind: isValue ? 'value' : 'routine',
      isLocal: this.exports !== 'everything' && !owner,
      whole: isValue ? undefined : definition.span,
      owner,
    });
    const variable = isValue ? holding('definition', newMutable(name)) : newMutable(`defined-${name}`);
    this.declarations.variables.push(variable);
    if (isValue) {
      this.entries.set(name, valueEntry(variable, position, span));
      return (context) =>
        set(variable, marked(context, span, 'stream', lowerValue(context, definition.value, name)));
    }
    const { routine, callable, lowerBody } = this.lowering.recursion.declareRoutine(definition);
    this.lowering.signatures.push(callable);
    this.entries.set(name, {
      binding: { kind: 'callable', callable, definition: span },
      witness: variable,
      position,
    });
    return (context) => {
      routine.body = marked(context, span, 'routine', lowerBody(context));
      this.declarations.routines.push(routine);
      return set(variable, boolean(true));
    };
  }

  /** Binds a parameter or the like, which all statements see. */
  provide(name: Name, value: Expr, parameterOf?: Span): Expr {
    const variable = holding('definition', newMutable(name.text));
    this.declarations.variables.push(variable);
    this.lowering.survey?.declare({ name, kind: parameterOf ? 'parameter' : 'operand', owner: parameterOf });
    this.entries.set(name.text, valueEntry(variable, -1, name.span, parameterOf !== undefined));
    return set(variable, value);
  }

  /** What the statement at `position` sees. */
  at(context: Context, position: number, uncertainFrom?: number): Context {
    return { ...context, names: namesInBlock(context.names, this.entries, position, uncertainFrom) };
  }

  lower(statements: readonly Statement[], contextAt: (position: number) => Context): Expr {
    const declared = statements.map((statement, position) => this.declare(statement, position));
    return sequenceOf(declared.map((lower, position) => lower(contextAt(position))));
  }
}

/** Statements in a scope of their own. */
export function lowerBlock(context: Context, statements: readonly Statement[]): Expr {
  const block = new Block(context.lowering);
  const body = block.lower(statements, (position) => block.at(context, position));
  return block.entries.size === 0 ? body : scope(block.declarations, body);
}

function lowerAction(context: Context, statement: Exclude<Statement, Definition>): Expr {
  switch (statement.kind) {
    case 'emit':
      return lowerChain(context, statement.chain);
    case 'assignment':
      return lowerAssignment(context, statement);
    case 'sink': {
      const { chain, sink } = statement;
      if (!sink) return discard(lowerChain(context, chain));
      const message = `${textOf((sink.message ?? sink.root).span)} is used as a sink, but emitted {0}`;
      return eachCurrent(context, sink.span, lowerChain(context, chain), (inner, current) =>
        each('emitted', lowerCall(inner, sink, [current]), (value) => fail(sink.span, message, value())),
      );
    }
    case 'data':
    case 'test':
    case 'assert': {
      const advice =
        statement.kind === 'data'
          ? 'Here, types are declared first, as in: data name <…> local'
          : 'It belongs at the top of a file';
      context.lowering.diagnostics.error(
        'misplaced',
        `This ${statement.kind} cannot be nested. ${advice}`,
        statement.span,
      );
      return sequence();
    }
  }
}
