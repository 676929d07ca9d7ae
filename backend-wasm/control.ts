// Code for each kind of IR node.
import { get, newVariable } from '../ir/build.js';
import { Count, isAtMostOne, mayYield } from '../ir/count.js';
import { present } from '../ir/invariant.js';
import type { Constant, Expr, ExprOf, Variable } from '../ir/nodes.js';
import { isOperation } from '../ir/traverse.js';
import { NO_SITE } from '../runtime/abi.js';
import { forEachElement } from './buffers.js';
import { generateIf } from './branches.js';
import { generateCall, generateObject, generateSend } from './calls.js';
import { passive, typeFor, type Consumer, type Destination } from './destination.js';
import type { Generator } from './generator.js';
import { isChangedInPlace, unlessSame } from './operations/arrays.js';
import { generateAdmit } from './operations/autotypes.js';
import { generateOperation } from './operations/index.js';
import { zeroOf, type Value } from './representation.js';
import { passesTest } from './type-tests.js';
import { supportGlobal } from './support/library.js';
import {
  branch,
  f64,
  i32,
  i64,
  ifElse,
  loop,
  not,
  NOTHING,
  op,
  sequence,
  sequenceOf,
  statements,
  UNREACHABLE,
  when,
} from './wasm/build.js';
import type { Code } from './wasm/tree.js';
import { countedWithFirst } from './operations/streams.js';

export function generateNode(g: Generator, expr: Expr, destination: Destination): Code {
  const type = typeFor(destination);
  const deliver = (code: Code): Code =>
    g.deliver({ code, type: expr.type, as: g.layout.of(expr.type) }, destination);
  switch (expr.kind) {
    case 'constant':
      return deliver(constantCode(g, expr.constant));
    case 'get':
      return g.release(g.slot(expr.variable).get, g.layout.holding(expr.variable), expr, destination);
    case 'set':
      return generateSet(g, expr);
    case 'let':
      return sequence(
        type,
        g.locals.enter(expr),
        g.assign(expr.variable, expr.value),
        g.emit(expr.body, destination),
      );
    case 'scope':
      return sequence(
        type,
        g.locals.enter(expr),
        ...expr.variables.map((variable) => emptied(g, variable)),
        g.emit(expr.body, destination),
      );
    case 'sequence':
      return generateSequence(g, expr, destination);
    case 'each':
      return generateEach(g, expr, destination);
    case 'if':
      return generateIf(g, expr, destination);
    case 'loop':
      return generateLoop(g, expr, destination);
    case 'repeat': {
      const { start, next } = present(g.loops.get(expr.head), 'loop');
      return statements(assignAll(g, next, expr.operands), branch(start));
    }
    case 'call':
      return generateCall(g, expr, destination);
    case 'object':
      return deliver(generateObject(g, expr.class));
    case 'send':
      return generateSend(g, expr, destination);
    case 'operation':
      return generateOperation(g, expr, destination);
    case 'is': {
      const [setUp, value] = g.keep(g.value(expr.value));
      return deliver(sequence('i32', setUp, passesTest(g, value, expr.test)));
    }
    case 'expect': {
      const [setUp, value] = g.keep(g.value(expr.value));
      const failure = g.fail(expr.span, expr.message, [g.boxed(value)], expr);
      if (expr.count === Count.never) return sequence(type, setUp, failure);
      const check = when(not(passesTest(g, value, expr.test)), failure);
      return sequence(
        type,
        setUp,
        check,
        g.deliver(g.layout.normalized({ ...value, type: expr.type }), destination),
      );
    }
    case 'single':
      return generateSingle(g, expr, destination);
    case 'admit':
      return g.deliver(generateAdmit(g, expr), destination);
    case 'fail':
      return g.fail(
        expr.span,
        expr.message,
        expr.operands.map((operand) => g.boxed(g.value(operand))),
        {
          blames: expr.blamesCaller && (expr.caller ? g.tables.site(expr.caller) : NO_SITE),
          tagAdvice: expr.tagAdvice,
        },
      );
  }
}

function constantCode({ tables }: Generator, constant: Constant): Code {
  switch (constant.kind) {
    case 'boolean':
      return i32(Number(constant.value));
    case 'integer':
      return i64(constant.value);
    case 'float':
      return f64(constant.value);
    case 'string':
      return tables.literal(constant.value, constant.label);
    case 'symbol':
      return tables.symbol(constant.set, constant.value);
  }
}

function generateSet(g: Generator, { variable, value }: ExprOf<'set'>): Code {
  const isShared = g.module.frames.homeOf(variable).kind !== 'local';
  const isSameForm = variable.count === Count.one && variable.type.name === value.type.name;
  if (!isShared || !isSameForm || !isChangedInPlace(value)) return g.assign(variable, value);
  const [setUp, changed] = g.keep(g.value(value));
  const slot = g.slot(variable);
  return statements(setUp, unlessSame(slot.get, changed.code, slot.set(changed.code)));
}

function emptied(g: Generator, variable: Variable): Code {
  const holding = g.layout.holding(variable);
  if (!variable.startsEmpty || holding.kind === 'nothing') return NOTHING;
  return g.slot(variable).set(holding.kind === 'many' ? supportGlobal('$EMPTY_STREAM') : zeroOf(holding.as));
}

function generateSequence(g: Generator, { items }: ExprOf<'sequence'>, destination: Destination): Code {
  if (destination.kind === 'stream')
    return sequenceOf(
      undefined,
      items.map((item) => g.emit(item, destination)),
    );
  // Just one item can yield. Its value has to wait if others follow it.
  const type = typeFor(destination);
  const last = items.at(-1);
  if (last && mayYield(last.count))
    return sequence(type, ...items.slice(0, -1).map((item) => g.effects(item)), g.emit(last, destination));
  const result = g.locals.fresh(present(type, 'type'));
  const steps = items.map((item) =>
    mayYield(item.count) ? result.set(g.emit(item, destination)) : g.effects(item),
  );
  return sequence(type, ...steps, result.get);
}

function generateEach(g: Generator, each: ExprOf<'each'>, destination: Destination): Code {
  const { variable, source, body, schedule } = each;
  const type = typeFor(destination);
  const into =
    (target: Destination) =>
    (value: Value): Code => {
      const bind = g.slot(variable).set(g.layout.convert(value, g.layout.of(variable.type)));
      // A copy of a method may read a captured variable from the frame of an earlier pass.
      if (g.module.frames.homeOf(variable).kind === 'local') g.units.set(variable, value.unit);
      return sequence(type, g.locals.enter(each), bind, g.emit(body, target));
    };
  const accept = into(destination);
  if (source.count === Count.one) return accept(g.value(source));
  if (isAtMostOne(source.count)) return g.ifPresent(source, type, accept, g.nothing(destination));
  if (body.kind === 'sequence' && body.items.length === 0) return g.effects(source);
  // One value for each of the source's: the count carries over.
  const outer = destination.kind === 'stream' && body.count === Count.one ? destination.counted : undefined;
  const repeated = destination.kind === 'stream' && repeatsOneValue(each) ? destination.repeated : undefined;
  const counted: Consumer['counted'] = repeated
    ? (count) => repeated(count, g.value(body))
    : outer && ((count, fill) => outer(count, (store) => fill(into(passive(store)))));
  const consumer: Consumer = { kind: 'stream', accept, isPassive: false, counted };
  return schedule === 'fused'
    ? g.emit(source, consumer)
    : forEachElement(g, buffered(g, source), source.type, consumer);
}

/** A stream of constants, such as the four directions on a grid, is gathered only once. */
function buffered(g: Generator, stream: Expr): Code {
  const buffer = g.hold(stream, g.layout.holding(stream));
  return g.module.level > 0 && isConstant(stream) ? g.tables.once('stream', '$Array', buffer) : buffer;
}

/** A literal that may come to be changed is within an `adopt`, and so does not count. */
function isConstant(expr: Expr): boolean {
  if (expr.kind === 'sequence') return expr.items.every(isConstant);
  if (isOperation(expr, 'array') || isOperation(expr, 'structure')) return expr.operands.every(isConstant);
  return expr.kind === 'constant';
}

/** As `1..$n -> 0` does. */
function repeatsOneValue({ variable, source, body }: ExprOf<'each'>): boolean {
  const isInvariant = body.kind === 'constant' || (body.kind === 'get' && body.variable !== variable);
  return isInvariant && body.count === Count.one && isOperation(source, 'range');
}

function assignAll(g: Generator, variables: readonly Variable[], operands: readonly Expr[]): Code {
  return sequenceOf(
    undefined,
    variables.map((variable, i) => g.assign(variable, present(operands[i], 'operand'))),
  );
}

/** The next values wait in locals of their own, because the present ones may be in a frame that lives on. */
function generateLoop(g: Generator, expr: ExprOf<'loop'>, destination: Destination): Code {
  const type = typeFor(destination);
  const next = expr.variables.map(({ name, type: held, count }) => ({
    ...newVariable(name, count),
    type: held,
  }));
  const start = g.locals.label(expr.head.name);
  const first = assignAll(g, next, expr.operands);
  g.loops.set(expr.head, { start, next });
  const body = sequence(
    type,
    g.locals.enter(expr),
    assignAll(g, expr.variables, next.map(get)),
    g.emit(expr.body, destination),
  );
  return sequence(type, first, loop(type, start, body));
}

function generateSingle(
  g: Generator,
  { value, ifNone, ifSeveral, span, count }: ExprOf<'single'>,
  destination: Destination,
): Code {
  const type = typeFor(destination);
  if (value.count === Count.one) return g.emit(value, destination);
  if (!mayYield(value.count)) return sequence(type, g.effects(value), g.fail(span, ifNone));
  if (isAtMostOne(value.count))
    return g.ifPresent(value, type, (only) => g.deliver(only, destination), g.fail(span, ifNone));
  const counted = countedWithFirst(g, value);
  const failure = ifElse(undefined, counted.count, g.fail(span, ifSeveral), g.fail(span, ifNone));
  return sequence(
    type,
    counted.code,
    when(op('i32.ne', counted.count, i32(1)), failure),
    count === Count.never ? UNREACHABLE : g.deliver(counted.first, destination),
  );
}
