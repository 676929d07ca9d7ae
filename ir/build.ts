// Constructors for IR nodes. New nodes claim nothing until inference runs, unless their facts are evident.
import type { Cause } from './annotations.js';
import { Count } from './count.js';
import { PLAIN, type Label } from './label.js';
import type { Class, Constant, Expr, ExprOf, Facts, LoopHead, Routine, Variable } from './nodes.js';
import { yieldsOne, type Operation, type SimpleName } from './operations/index.js';
import { anyOf, type Pattern, type Test } from './pattern.js';
import type { Span } from './source.js';
import {
  ANY,
  booleanType,
  floatType,
  INTEGER,
  integerType,
  NEVER,
  STRING,
  stringType,
  typeOf,
  type Type,
} from './type.js';

export function newVariable(name: string, count: Count = Count.one): Variable {
  return { name, mutable: false, startsEmpty: false, type: ANY, count };
}

export function newMutable(name: string): Variable {
  return { name, mutable: true, startsEmpty: true, type: ANY, count: Count.many };
}

export const holding = (holds: NonNullable<Variable['holds']>, variable: Variable): Variable => ({
  ...variable,
  holds,
});

export function newRoutine(
  name: string,
  span: Span,
  parameters: Variable[],
  body: Expr = nothing(),
): Routine {
  return { name, span, parameters, body, result: { type: ANY, count: Count.many } };
}

let classCount = 0;

export function newClass(name: string, methods: Iterable<[string, Routine]> = []): Class {
  return { id: ++classCount, name, methods: new Map(methods) };
}

export function constantType(constant: Constant): Type {
  switch (constant.kind) {
    case 'boolean':
      return booleanType(constant.value);
    case 'integer':
      return constant.label === PLAIN ? INTEGER : integerType(constant.label);
    case 'float':
      return floatType(constant.label);
    case 'string':
      return constant.label === PLAIN ? STRING : stringType(constant.label);
    case 'symbol':
      return typeOf({ kind: 'symbol', set: constant.set });
  }
}

export function constant(value: Constant): Expr {
  return { kind: 'constant', constant: value, type: constantType(value), count: Count.one };
}

export const boolean = (value: boolean): Expr => constant({ kind: 'boolean', value });
export const string = (value: string): Expr => constant({ kind: 'string', value, label: PLAIN });

export function integer(value: bigint | number, label: Label = PLAIN): Expr {
  return constant({ kind: 'integer', value: BigInt(value), label });
}

export const float = (value: number, label: Label = PLAIN): Expr => constant({ kind: 'float', value, label });

export const nothing = (): Expr => ({ kind: 'sequence', items: [], type: NEVER, count: Count.none });

export function sequence(...items: Expr[]): Expr {
  return sequenceOf(items);
}

export function sequenceOf(parts: readonly Expr[]): Expr {
  const items: Expr[] = [];
  for (const part of parts) {
    if (part.kind === 'sequence' && !part.marks) for (const item of part.items) items.push(item);
    else items.push(part);
  }
  return items.length > 1
    ? { kind: 'sequence', items, type: ANY, count: Count.many }
    : (items[0] ?? nothing());
}

export function get(variable: Variable): Expr {
  return { kind: 'get', variable, type: variable.type, count: variable.count };
}

export function set(variable: Variable, value: Expr): Expr {
  return { kind: 'set', variable, value, type: NEVER, count: Count.none };
}

export function letIn(variable: Variable, value: Expr, body: Expr): Expr {
  return { kind: 'let', variable, value, body, type: body.type, count: body.count };
}

const isRepeatable = (value: Expr): boolean =>
  value.kind === 'constant' || (value.kind === 'get' && !value.variable.mutable);

function variableFor(name: string, { type, count }: Facts): Variable {
  return { name, mutable: false, startsEmpty: false, type, count };
}

/** Evaluates `value` once and lets `body` mention it any number of times. */
export function bind(name: string, value: Expr, body: (mention: () => Expr) => Expr): Expr {
  if (isRepeatable(value)) return body(() => ({ ...value }));
  const variable = variableFor(name, value);
  return letIn(
    variable,
    value,
    body(() => get(variable)),
  );
}

/** `bind` for several values, evaluated in order. */
export function bindAll(
  name: string,
  values: readonly Expr[],
  body: (mentions: (() => Expr)[]) => Expr,
): Expr {
  const bindings: { variable: Variable; value: Expr }[] = [];
  const mentions = values.map((value) => {
    if (isRepeatable(value)) return (): Expr => ({ ...value });
    const variable = variableFor(name, value);
    bindings.push({ variable, value });
    return (): Expr => get(variable);
  });
  return bindings.reduceRight((rest, { variable, value }) => letIn(variable, value, rest), body(mentions));
}

export interface Declarations {
  variables: Variable[];
  routines: Routine[];
  classes: Class[];
}

export const noDeclarations = (): Declarations => ({ variables: [], routines: [], classes: [] });

export function scope(declarations: Partial<Declarations>, body: Expr): Expr {
  const { variables = [], routines = [], classes = [] } = declarations;
  return { kind: 'scope', variables, routines, classes, body, type: body.type, count: body.count };
}

/** A mutable variable that starts as `initial`. */
export function withMutable(name: string, initial: Expr, body: (variable: Variable) => Expr): Expr {
  const variable = newMutable(name);
  return scope({ variables: [variable] }, sequence(set(variable, initial), body(variable)));
}

export function each(name: string, source: Expr, body: (mention: () => Expr) => Expr): Expr {
  if (source.count === Count.one) return bind(name, source, body);
  const variable = newVariable(name);
  return {
    kind: 'each',
    variable,
    source,
    body: body(() => get(variable)),
    schedule: 'buffered',
    type: ANY,
    count: Count.many,
  };
}

/** Runs the stream for its effects alone. */
export const discard = (stream: Expr): Expr => each('_', stream, nothing);

export function ifElse(condition: Expr, then: Expr, otherwise: Expr = nothing()): Expr {
  return { kind: 'if', condition, then, otherwise, type: ANY, count: then.count | otherwise.count };
}

export const not = (condition: Expr): Expr => ifElse(condition, boolean(false), boolean(true));

export function and(...conditions: Expr[]): Expr {
  if (conditions.length === 0) return boolean(true);
  return conditions.reduceRight((rest, condition) => ifElse(condition, rest, boolean(false)));
}

export function or(...conditions: Expr[]): Expr {
  if (conditions.length === 0) return boolean(false);
  return conditions.reduceRight((rest, condition) => ifElse(condition, boolean(true), rest));
}

export function loopOver(head: LoopHead, variables: Variable[], operands: Expr[], body: Expr): Expr {
  return { kind: 'loop', head, variables, operands, body, type: ANY, count: Count.many };
}

export function repeat(head: LoopHead, operands: Expr[]): Expr {
  return { kind: 'repeat', head, operands, type: ANY, count: Count.many };
}

/** A loop over one value, which `again` replaces. */
export function loop(
  name: string,
  initial: Expr,
  body: (current: () => Expr, again: (next: Expr) => Expr) => Expr,
  traits: Omit<LoopHead, 'name'> = {},
): Expr {
  const head = { name, ...traits };
  const variable = newVariable(name);
  const iteration = body(
    () => get(variable),
    (next) => repeat(head, [next]),
  );
  return loopOver(head, [variable], [initial], iteration);
}

export function whileTrue(condition: Expr, body: Expr): Expr {
  const head = { name: 'while' };
  return loopOver(head, [], [], ifElse(condition, sequence(body, repeat(head, []))));
}

export function call(span: Span, routine: Routine, ...operands: Expr[]): Expr {
  return { kind: 'call', routine, operands, span, type: ANY, count: Count.many };
}

export const object = (instanceOf: Class): Expr => ({
  kind: 'object',
  class: instanceOf,
  type: ANY,
  count: Count.one,
});

/** An object of a class of its own. */
export function closure(name: string, methods: Iterable<[string, Routine]>): Expr {
  const instanceOf = newClass(name, methods);
  return scope({ classes: [instanceOf] }, object(instanceOf));
}

export function send(span: Span, receiver: Expr, method: string, ...operands: Expr[]): Expr {
  return { kind: 'send', receiver, method, operands, span, type: ANY, count: Count.many };
}

export function operate(span: Span, what: Operation | SimpleName, ...operands: Expr[]): Expr {
  const operation = typeof what === 'string' ? { name: what } : what;
  const count = yieldsOne(operation) ? Count.one : Count.many;
  return { kind: 'operation', operation, operands, span, type: ANY, count };
}

export const passes = (value: Expr, test: Test): Expr => ({
  kind: 'is',
  value,
  test,
  type: ANY,
  count: Count.one,
});

export const is = (value: Expr, ...patterns: Pattern[]): Expr => passes(value, anyOf(...patterns));

export function expect(span: Span, value: Expr, test: Test, message: string): Expr {
  return { kind: 'expect', value, test, message, span, type: ANY, count: Count.one };
}

export function single(span: Span, value: Expr, ifNone: string, ifSeveral: string = ifNone): Expr {
  return value.count === Count.one
    ? value
    : { kind: 'single', value, ifNone, ifSeveral, span, type: ANY, count: Count.one };
}

/** For a stream that has exactly one value, though inference cannot tell. */
export function sure(span: Span, value: Expr): Expr {
  const only = single(span, value, 'unreachable');
  return only !== value && only.kind === 'single' ? { ...only, isSure: true } : only;
}

export function fail(span: Span, message: string, ...operands: Expr[]): ExprOf<'fail'> {
  return { kind: 'fail', message, operands, span, type: NEVER, count: Count.never };
}

/** Yields nothing, or fails. */
export function ensure(span: Span, condition: Expr, message: string, ...operands: Expr[]): Expr {
  return ifElse(condition, nothing(), fail(span, message, ...operands));
}

/** Notes the cause on a `fail`, an `expect` or an `ensure`. */
export function because(cause: Cause, check: Expr): Expr {
  (check.kind === 'if' ? check.otherwise : check).cause = cause;
  return check;
}

/** Gives a replacement the facts of the node it stands for. */
export function withFacts(replacement: Expr, { type, count }: Facts): Expr {
  return { ...replacement, type, count };
}
