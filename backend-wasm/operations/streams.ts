// The operations that yield streams. Each is a loop with its consumer inside.
import { isAtMostOne } from '../../ir/count.js';
import { integerConstant } from '../../ir/nodes.js';
import { INTEGER, isOnly, mayBeContainer, STRING } from '../../ir/type.js';
import { forEachElement, lengthOf } from '../buffers.js';
import { withCount, type Consumer, type Destination } from '../destination.js';
import type { Generator } from '../generator.js';

import {
  ARRAY,
  BARE_INTEGER,
  BARE_STRING,
  BOXED,
  reference,
  STRUCTURE,
  type Value,
} from '../representation.js';
import { bareInteger, labelOf, magnitudeOf, numberResult } from './labels.js';
import { operandOf, resultOf, type Node } from './operands.js';
import { shared } from './ownership.js';
import { support } from '../support/library.js';
import {
  branch,
  extended,
  EXTERNREF,
  i32,
  i64,
  isNull,
  loop,
  not,
  op,
  refTo,
  select,
  sequence,
  statements,
  when,
  whileTrue,
  type Slot,
} from '../wasm/build.js';
import type { Code, ValueType } from '../wasm/tree.js';

export function range(g: Generator, node: Node, consumer: Consumer): Code {
  const fresh = (hint: string): Slot => g.locals.fresh('i64', hint);
  const [keepFrom, from] = g.keep(g.value(operandOf(node, 0)));
  const [at, to, step, left] = [fresh('at'), fresh('to'), fresh('step'), fresh('left')];
  const known = integerConstant(operandOf(node, 2));
  const directed = (type: ValueType, up: Code, down: Code): Code =>
    known === undefined ? select(type, op('i64.gt_s', step.get, i64(0)), up, down) : known > 0n ? up : down;
  const stride = fresh('stride');
  const next = g.locals.label('next');

  // The distance left counts down without sign, so that a range may end at the largest integer.
  const advance = statements(
    left.set(op('i64.sub', left.get, stride.get)),
    at.set(op('i64.add', at.get, step.get)),
    branch(next),
  );
  const proceed =
    known === 1n || known === -1n
      ? when(op('i64.ne', at.get, to.get), at.set(op('i64.add', at.get, i64(known))), branch(next))
      : when(op('i64.ge_u', left.get, stride.get), advance);
  const value = numberResult(g, node, bareInteger(at.get), () => labelOf(g, from));
  const run = statements(
    left.set(directed('i64', op('i64.sub', to.get, at.get), op('i64.sub', at.get, to.get))),
    stride.set(
      known === undefined
        ? directed('i64', step.get, op('i64.sub', i64(0), step.get))
        : i64(known < 0n ? -known : known),
    ),
    withCount(consumer, support('$range_size', op('i64.div_u', left.get, stride.get)), (accept) =>
      loop(undefined, next, accept(value), proceed),
    ),
  );
  return statements(
    keepFrom,
    at.set(magnitudeOf(g, from)),
    to.set(g.operand(operandOf(node, 1), BARE_INTEGER)),
    step.set(g.operand(operandOf(node, 2), BARE_INTEGER)),
    when(directed('i32', op('i64.le_s', at.get, to.get), op('i64.ge_s', at.get, to.get)), run),
  );
}

export function deconstruct(g: Generator, node: Node, consumer: Consumer): Code {
  const whole = operandOf(node, 0);
  if (isOnly(whole.type, 'string')) return characters(g, g.operand(whole, BARE_STRING), consumer);
  const { absorb = (array: Code) => array } = consumer;
  const marksShared = node.operation.name === 'spread' && mayBeContainer(node.type);
  const parts = isOnly(whole.type, 'relation')
    ? support('$tuples', g.value(whole).code)
    : isOnly(whole.type, 'array')
      ? absorb(g.operand(whole, ARRAY), marksShared)
      : support('$parts', g.operand(whole, BOXED));
  if (!marksShared) return forEachElement(g, parts, node.type, consumer);
  const accept = (value: Value): Code => consumer.accept(shared(g, value));
  return forEachElement(g, parts, node.type, { kind: 'stream', accept, isPassive: consumer.isPassive });
}

function characters(g: Generator, source: Code, consumer: Consumer): Code {
  const [text, start, end] = [
    g.locals.fresh(EXTERNREF, 'text'),
    g.locals.fresh('i32', 'start'),
    g.locals.fresh('i32', 'end'),
  ];
  return statements(
    text.set(source),
    end.set(i32(0)),
    whileTrue(
      g.locals.label('next'),
      op('i32.lt_u', end.get, support('$text_length', text.get)),
      start.set(end.get),
      end.set(support('$character_end', text.get, start.get)),
      consumer.accept({
        code: support('$substring', text.get, start.get, end.get),
        type: STRING,
        as: BARE_STRING,
      }),
    ),
  );
}

export function lines(g: Generator, consumer: Consumer): Code {
  const line = g.locals.fresh(EXTERNREF, 'line');
  return whileTrue(
    g.locals.label('next'),
    sequence('i32', line.set(support('$read_line')), not(isNull(line.get))),
    consumer.accept({ code: line.get, type: STRING, as: BARE_STRING }),
  );
}

export function partners(g: Generator, node: Node, consumer: Consumer): Code {
  const [index, tuple] = [
    g.locals.fresh(refTo('$Index'), 'index'),
    g.locals.fresh(refTo('$Structure'), 'tuple'),
  ];
  const position = g.locals.fresh('i32', 'position');
  return statements(
    index.set(g.operand(operandOf(node, 0), reference('$Index'))),
    tuple.set(g.operand(operandOf(node, 1), STRUCTURE)),
    position.set(support('$first_partner', index.get, tuple.get)),
    whileTrue(
      g.locals.label('next'),
      op('i32.ge_s', position.get, i32(0)),
      consumer.accept({ code: extended(position.get), type: INTEGER, as: BARE_INTEGER }),
      position.set(support('$next_partner', index.get, tuple.get, position.get)),
    ),
  );
}

export function reversed(g: Generator, node: Node, destination: Destination): Code {
  const stream = operandOf(node, 0);
  if (isAtMostOne(stream.count)) return g.emit(stream, destination);
  return forEachElement(g, g.hold(stream, g.layout.holding(stream)), stream.type, destination, {
    isBackwards: true,
  });
}

export function isEmpty(g: Generator, node: Node): Value {
  const stream = operandOf(node, 0);
  const holding = g.layout.holding(stream);
  const held = g.hold(stream, holding);
  return resultOf(g, node, holding.kind === 'many' ? not(lengthOf(held)) : isNull(held));
}
