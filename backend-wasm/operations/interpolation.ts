// Printing values into strings. A few are joined one by one, and a stream of them goes through a builder.
import { Count, isAtMostOne } from '../../ir/count.js';
import { isUnit, PLAIN } from '../../ir/label.js';
import { stringConstant, type Expr } from '../../ir/nodes.js';
import { STRING } from '../../ir/type.js';
import { passive, type Consumer, type Destination } from '../destination.js';
import type { Generator } from '../generator.js';
import { BARE_STRING, type Value } from '../representation.js';
import { support } from '../support/library.js';
import {
  EXTERNREF,
  ifElse,
  isNull,
  not,
  NOTHING,
  nullOf,
  op,
  refTo,
  sequence,
  sequenceOf,
  statements,
  when,
} from '../wasm/build.js';
import type { Code } from '../wasm/tree.js';
import { resultOf, type Node } from './operands.js';

export function text(g: Generator, node: Node, destination: Destination): Code {
  const { operands } = node;
  if (destination.kind === 'stream' && destination.isText) return piecesOf(g, node, destination);
  const [only, other] = operands;
  const mayKeepMark = only?.type.name === STRING.name && !other;
  const isFew = operands.every(({ count }) => isAtMostOne(count));
  return g.deliver(isFew && !mayKeepMark ? joined(g, node) : built(g, node), destination);
}

const piecesOf = (g: Generator, { operands }: Node, consumer: Consumer): Code =>
  sequenceOf(
    undefined,
    operands.map((part) => g.emit(part, consumer)),
  );

function printed(g: Generator, value: Value): Code {
  const { as, code } = value;
  if (as.kind === 'string') return g.layout.convert(value, BARE_STRING);
  if (as.kind !== 'integer' && as.kind !== 'float') return support('$text', g.boxed(value));
  const digits = support(as.kind === 'integer' ? '$decimal' : '$float_text', code);
  return isUnit(as.label) ? support('$concat', digits, g.tables.string(as.label)) : digits;
}

function joined(g: Generator, node: Node): Value {
  const result = g.locals.fresh(EXTERNREF, 'text');
  const add = passive((value) => result.set(support('$concat', result.get, printed(g, value))));
  const [first, ...rest] = node.operands;
  const startsWithValue = first?.count === Count.one;
  const literal = (part: Expr): Value | undefined =>
    stringConstant(part) === undefined
      ? undefined
      : { code: g.operand(part, BARE_STRING), type: STRING, as: BARE_STRING };
  const start = result.set(
    startsWithValue ? printed(g, literal(first) ?? g.value(first)) : g.tables.string(''),
  );
  const parts = (startsWithValue ? rest : node.operands).map((part) => {
    const value = literal(part);
    return value ? add.accept(value) : g.emit(part, add);
  });
  return g.typed(sequence(EXTERNREF, start, ...parts, result.get), BARE_STRING, node.type);
}

/** A stream of strings often has just one, so the builder is taken only for a second piece, or for digits. */
function built(g: Generator, node: Node): Value {
  const [result, piece] = [g.locals.fresh(refTo('any'), 'text'), g.locals.fresh(refTo('any'), 'piece')];
  const builder = g.locals.fresh(refTo('$TextBuilder'), 'builder');
  const start = when(
    isNull(builder.get),
    builder.set(support('$take_builder')),
    result.set(support('$start_text', builder.get, result.get)),
  );
  const addString = (string: Code): Code =>
    statements(
      piece.set(string),
      ifElse(
        undefined,
        op('i32.and', isNull(builder.get), isNull(result.get)),
        result.set(piece.get),
        statements(start, result.set(support('$add_text', builder.get, result.get, piece.get))),
      ),
    );
  const add = (value: Value): Code => {
    const { as, code } = value;
    if (as.kind !== 'integer')
      return addString(
        as.kind === 'string' && !as.isHosts ? code : op('any.convert_extern', printed(g, value)),
      );
    return statements(
      start,
      result.set(support('$add_decimal', builder.get, result.get, code)),
      isUnit(as.label) ? addString(g.tables.literal(as.label, PLAIN)) : NOTHING,
    );
  };
  const code = sequence(
    refTo('any'),
    result.set(nullOf('any')),
    builder.set(nullOf('$TextBuilder')),
    piecesOf(g, node, { ...passive(add), isText: true }),
    when(not(isNull(builder.get)), result.set(support('$finish_text', builder.get, result.get))),
    when(isNull(result.get), result.set(g.tables.literal('', PLAIN))),
    result.get,
  );
  return resultOf(g, node, code);
}
