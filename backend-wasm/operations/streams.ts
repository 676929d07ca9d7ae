// The operations that yield streams. Each is a loop with its consumer inside.
import { isAtMostOne } from '../../ir/count.js';
import type { Expr } from '../../ir/nodes.js';
import { isNever, isOnly, mayBeContainer, STRING } from '../../ir/type.js';
import { ARRAY_TYPE, forEachElement, forElementsIn, lengthOf } from '../buffers.js';
import { passive, withCount, type Consumer, type Destination } from '../destination.js';
import type { Generator } from '../generator.js';

import {
  ARRAY,
  BARE_INTEGER,
  BARE_STRING,
  BOXED,
  MARKED_STRING,
  wasmType,
  zeroOf,
  type Value,
} from '../representation.js';
import { bareInteger, labelOf, magnitudeOf, numberResult } from './labels.js';
import { operandOf, resultOf, type Node } from './operands.js';
import { support, supportGlobal } from '../support/library.js';
import {
  branch,
  branchIf,
  EXTERNREF,
  i32,
  i64,
  ifElse,
  isNull,
  loop,
  not,
  op,
  select,
  sequence,
  statements,
  when,
  whileTrue,
  wrapped,
  type Slot,
} from '../wasm/build.js';
import type { Code, ValueType } from '../wasm/tree.js';
import { isOperation } from '../../ir/traverse.js';
import { soleValue, isWithin, resultsOf, INT64 } from '../../ir/interval.js';
import { intervalOfOperand } from './integers.js';

export function range(g: Generator, node: Node, consumer: Consumer): Code {
  const fresh = (hint: string): Slot => g.locals.fresh('i64', hint);
  const [keepFrom, from] = g.keep(g.value(operandOf(node, 0)));
  const [at, to, step, left] = [fresh('at'), fresh('to'), fresh('step'), fresh('left')];
  const steps = intervalOfOperand(node, 2);
  const known = soleValue(steps);
  const directed = (type: ValueType, up: Code, down: Code): Code =>
    steps.least >= 0n
      ? up
      : steps.most <= 0n
        ? down
        : select(type, op('i64.gt_s', step.get, i64(0)), up, down);
  const isInRange = directed('i32', op('i64.le_s', at.get, to.get), op('i64.ge_s', at.get, to.get));
  const stride = fresh('stride');
  const next = g.locals.label('next');

  // The distance left counts down without sign, so that a range may end at the largest integer.
  const advance = statements(
    left.set(op('i64.sub', left.get, stride.get)),
    at.set(op('i64.add', at.get, step.get)),
    branch(next),
  );
  const mayOverstep = isWithin(resultsOf('add', node.proof?.result ?? INT64, steps), INT64);
  const proceed =
    mayOverstep && (steps.least >= 0n || steps.most <= 0n)
      ? statements(at.set(op('i64.add', at.get, step.get)), branchIf(next, isInRange))
      : known === 1n || known === -1n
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
    when(isInRange, run),
  );
}

export function deconstruct(g: Generator, node: Node, consumer: Consumer): Code {
  const whole = operandOf(node, 0);
  if (isOnly(whole.type, 'string')) return characters(g, g.operand(whole, BARE_STRING), consumer);
  if (isOnly(whole.type, 'array') && consumer.absorb) return splice(g, node, consumer, consumer.absorb);
  const parts = isOnly(whole.type, 'relation')
    ? support('$tuples', g.value(whole).code)
    : isOnly(whole.type, 'array')
      ? marked(node, g.operand(whole, ARRAY))
      : support('$parts', g.operand(whole, BOXED));
  return forEachElement(g, parts, node.type, consumer);
}

/** The array, whose elements are about to get a second holder if the node is a `spread`. */
function marked(node: Node, array: Code): Code {
  return node.operation.name === 'spread' && mayBeContainer(node.type)
    ? support('$snapshot_elements', array)
    : array;
}

/** A long array is offered whole. A short slice is read where it is. */
function splice(g: Generator, node: Node, consumer: Consumer, absorb: (array: Code) => Code): Code {
  if (isNever(node.type)) return g.effects(operandOf(node, 0));
  const whole = operandOf(node, 0);
  const array = g.locals.fresh(ARRAY_TYPE, 'elements');
  const [from, count] = [g.locals.fresh('i32', 'from'), g.locals.fresh('i32', 'count')];
  const takeAll = (source: Code): Code =>
    statements(array.set(source), from.set(i32(0)), count.set(lengthOf(array.get)));
  const isLong = op('i32.ge_s', count.get, supportGlobal('$FEWEST_SHARED'));
  if (!isOperation(whole, 'slice'))
    return statements(
      takeAll(g.operand(whole, ARRAY)),
      when(isLong, takeAll(absorb(array.get))),
      array.set(marked(node, array.get)),
      forElementsIn(g, array.get, from.get, count.get, node.type, consumer),
    );
  const position = (index: number): Code => wrapped(g.operand(operandOf(whole, index), BARE_INTEGER));
  const needsSlice = mayBeContainer(node.type) ? i32(1) : isLong;
  return statements(
    array.set(g.operand(operandOf(whole, 0), ARRAY)),
    from.set(position(1)),
    count.set(support('$count_between', from.get, position(2))),
    when(
      needsSlice,
      takeAll(support('$slice_array', array.get, from.get, count.get)),
      when(isLong, takeAll(absorb(array.get))),
    ),
    array.set(marked(node, array.get)),
    forElementsIn(g, array.get, from.get, count.get, node.type, consumer),
  );
}

/** Each unit is read once. Nothing combines with Latin-1 that follows it. */
function characters(g: Generator, source: Code, consumer: Consumer): Code {
  const fresh = (hint: string): Slot => g.locals.fresh('i32', hint);
  const [text, character] = [
    g.locals.fresh(EXTERNREF, 'text'),
    g.locals.fresh(wasmType(MARKED_STRING), 'character'),
  ];
  const [start, end, unit, next] = [fresh('start'), fresh('end'), fresh('unit'), fresh('next')];
  const lookAhead = next.set(support('$unit_or_end', text.get, end.get));
  const isBeyondLatin1 = ({ get }: Slot): Code => op('i32.gt_s', get, i32(0xff));
  const inGeneral = statements(
    end.set(support('$character_end', text.get, start.get)),
    character.set(support('$piece', text.get, start.get, end.get)),
    unit.set(support('$marked_unit', character.get)),
    lookAhead,
  );
  return statements(
    text.set(source),
    end.set(i32(0)),
    lookAhead,
    whileTrue(
      g.locals.label('next'),
      op('i32.ge_s', next.get, i32(0)),
      unit.set(next.get),
      start.set(end.get),
      end.set(op('i32.add', start.get, i32(1))),
      lookAhead,
      ifElse(
        undefined,
        op('i32.or', isBeyondLatin1(unit), isBeyondLatin1(next)),
        inGeneral,
        character.set(support('$latin_1', unit.get)),
      ),
      consumer.accept({ code: character.get, type: STRING, as: MARKED_STRING, unit: unit.get }),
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

export function firstValue(g: Generator, node: Node): Value {
  const { code, first } = countedWithFirst(g, operandOf(node, 0));
  return { ...first, code: sequence(wasmType(first.as), code, first.code) };
}

/** Runs the stream with no buffer. Afterwards `first` is its first value, and `count` is 0, 1 or, for more, 2. */
export function countedWithFirst(g: Generator, stream: Expr): { code: Code; count: Code; first: Value } {
  const as = g.layout.of(stream.type);
  const [first, count] = [g.locals.freshFor(as), g.locals.fresh('i32', 'count')];
  const note = passive((value) => {
    const [setUp, kept] = g.keep(value);
    const keepFirst = statements(first.set(g.layout.convert(kept, as)), count.set(i32(1)));
    return statements(setUp, ifElse(undefined, count.get, count.set(i32(2)), keepFirst));
  });
  const code = statements(first.set(zeroOf(as)), count.set(i32(0)), g.emit(stream, note));
  return { code, count: count.get, first: { code: first.get, type: stream.type, as } };
}
