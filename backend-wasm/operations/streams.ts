// The operations that yield streams. Each is a loop with its consumer inside.
import { isAtMostOne } from '../../ir/count.js';
import { integerConstant } from '../../ir/nodes.js';
import { INTEGER, isOnly, STRING } from '../../ir/type.js';
import { forEachElement, lengthOf } from '../buffers.js';
import { withCount, type Consumer, type Destination } from '../destination.js';
import type { Generator } from '../generator.js';
import type { Slot } from '../locals.js';
import {
  ARRAY,
  BARE_INTEGER,
  BARE_STRING,
  BOXED,
  reference,
  STRUCTURE,
  type Value,
} from '../representation.js';
import { block, extended, i32, i64, ifThen, loop, type Code } from '../wat.js';
import { bareInteger, labelOf, magnitudeOf, numberResult } from './labels.js';
import { operandOf, resultOf, type Node } from './operands.js';

export function range(g: Generator, node: Node, consumer: Consumer): Code {
  const fresh = (hint: string): Slot => g.locals.fresh('i64', hint);
  const [keepFrom, from] = g.keep(g.value(operandOf(node, 0)));
  const [at, to, step, left] = [fresh('at'), fresh('to'), fresh('step'), fresh('left')];
  const known = integerConstant(operandOf(node, 2));
  const directed = (type: string, up: Code, down: Code): Code =>
    known === undefined
      ? `(select (result ${type}) ${up} ${down} (i64.gt_s ${step.get} ${i64(0)}))`
      : known > 0n
        ? up
        : down;
  const stride = fresh('stride');
  const next = g.locals.label('next');

  // The distance left counts down without sign, so that a range may end at the largest integer.
  const advance = block(
    undefined,
    left.set(`(i64.sub ${left.get} ${stride.get})`),
    at.set(`(i64.add ${at.get} ${step.get})`),
    `(br ${next})`,
  );
  const proceed =
    known === 1n || known === -1n
      ? ifThen(
          undefined,
          `(i64.ne ${at.get} ${to.get})`,
          `${at.set(`(i64.add ${at.get} ${i64(known)})`)} (br ${next})`,
        )
      : ifThen(undefined, `(i64.ge_u ${left.get} ${stride.get})`, advance);
  const value = numberResult(g, node, bareInteger(at.get), () => labelOf(g, from));
  const run = block(
    undefined,
    left.set(directed('i64', `(i64.sub ${to.get} ${at.get})`, `(i64.sub ${at.get} ${to.get})`)),
    stride.set(
      known === undefined
        ? directed('i64', step.get, `(i64.sub ${i64(0)} ${step.get})`)
        : i64(known < 0n ? -known : known),
    ),
    withCount(consumer, `(call $range_size (i64.div_u ${left.get} ${stride.get}))`, (accept) =>
      loop(undefined, next, block(undefined, accept(value), proceed)),
    ),
  );
  return block(
    undefined,
    keepFrom,
    at.set(magnitudeOf(g, from)),
    to.set(g.operand(operandOf(node, 1), BARE_INTEGER)),
    step.set(g.operand(operandOf(node, 2), BARE_INTEGER)),
    ifThen(
      undefined,
      directed('i32', `(i64.le_s ${at.get} ${to.get})`, `(i64.ge_s ${at.get} ${to.get})`),
      run,
    ),
  );
}

export function deconstruct(g: Generator, node: Node, consumer: Consumer): Code {
  const whole = operandOf(node, 0);
  if (isOnly(whole.type, 'string')) return characters(g, g.operand(whole, BARE_STRING), consumer);
  const { absorb = (array: Code) => array } = consumer;
  const parts = isOnly(whole.type, 'relation')
    ? `(call $tuples ${g.value(whole).code})`
    : isOnly(whole.type, 'array')
      ? absorb(g.operand(whole, ARRAY))
      : `(call $parts ${g.operand(whole, BOXED)})`;
  return forEachElement(g, parts, node.type, consumer);
}

function characters(g: Generator, source: Code, consumer: Consumer): Code {
  const [text, start, end] = [
    g.locals.fresh('externref', 'text'),
    g.locals.fresh('i32', 'start'),
    g.locals.fresh('i32', 'end'),
  ];
  const next = g.locals.label('next');
  const step = block(
    undefined,
    start.set(end.get),
    end.set(`(call $character_end ${text.get} ${start.get})`),
    consumer.accept({
      code: `(call $substring ${text.get} ${start.get} ${end.get})`,
      type: STRING,
      as: BARE_STRING,
    }),
    `(br ${next})`,
  );
  return block(
    undefined,
    text.set(source),
    end.set(i32(0)),
    loop(undefined, next, ifThen(undefined, `(i32.lt_u ${end.get} (call $text_length ${text.get}))`, step)),
  );
}

export function lines(g: Generator, consumer: Consumer): Code {
  const line = g.locals.fresh('externref', 'line');
  const next = g.locals.label('next');
  const step = block(
    undefined,
    consumer.accept({ code: line.get, type: STRING, as: BARE_STRING }),
    `(br ${next})`,
  );
  return loop(
    undefined,
    next,
    block(
      undefined,
      line.set('(call $read_line)'),
      ifThen(undefined, `(i32.eqz (ref.is_null ${line.get}))`, step),
    ),
  );
}

export function partners(g: Generator, node: Node, consumer: Consumer): Code {
  const [index, tuple] = [
    g.locals.fresh('(ref null $Index)', 'index'),
    g.locals.fresh('(ref null $Structure)', 'tuple'),
  ];
  const position = g.locals.fresh('i32', 'position');
  const next = g.locals.label('next');
  const step = block(
    undefined,
    consumer.accept({ code: extended(position.get), type: INTEGER, as: BARE_INTEGER }),
    position.set(`(call $next_partner ${index.get} ${tuple.get} ${position.get})`),
    `(br ${next})`,
  );
  return block(
    undefined,
    index.set(g.operand(operandOf(node, 0), reference('$Index'))),
    tuple.set(g.operand(operandOf(node, 1), STRUCTURE)),
    position.set(`(call $first_partner ${index.get} ${tuple.get})`),
    loop(undefined, next, ifThen(undefined, `(i32.ge_s ${position.get} ${i32(0)})`, step)),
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
  return resultOf(g, node, holding.kind === 'many' ? `(i32.eqz ${lengthOf(held)})` : `(ref.is_null ${held})`);
}
