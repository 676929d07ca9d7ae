// Printing values into strings, and regexes.
import { Count } from '../../ir/count.js';
import { isUnit, PLAIN } from '../../ir/label.js';
import { stringConstant, type Expr } from '../../ir/nodes.js';
import { STRING } from '../../ir/type.js';
import { markOf } from '../string-constants.js';
import { RegexUse } from '../../runtime/abi.js';
import { passive } from '../destination.js';
import type { Generator } from '../generator.js';
import { BARE_INTEGER, BARE_STRING, type Value } from '../representation.js';
import { operandOf, resultOf, type Node } from './operands.js';
import { support } from '../support/library.js';
import {
  extended,
  EXTERNREF,
  i32,
  isNull,
  nullOf,
  op,
  refTo,
  sequence,
  when,
  wrapped,
} from '../wasm/build.js';
import type { Code } from '../wasm/tree.js';

function printed(g: Generator, value: Value): Code {
  const { as, code } = value;
  if (as.kind === 'string') return g.layout.convert(value, BARE_STRING);
  if (as.kind !== 'integer' && as.kind !== 'float') return support('$text', g.boxed(value));
  const digits = support(as.kind === 'integer' ? '$decimal' : '$float_text', code);
  return isUnit(as.label) ? support('$concat', digits, g.tables.string(as.label)) : digits;
}

/** A stream of plain strings often has just one, which then keeps its mark. */
function joined(g: Generator, node: Node, strings: Expr): Value {
  const result = g.locals.fresh(refTo('any'), 'text');
  const add = passive((value) => result.set(support('$join_text', result.get, g.boxed(value))));
  const ifNone = when(isNull(result.get), result.set(g.tables.literal('', PLAIN)));
  return resultOf(
    g,
    node,
    sequence(refTo('any'), result.set(nullOf('any')), g.emit(strings, add), ifNone, result.get),
  );
}

export function text(g: Generator, node: Node): Value {
  const [only, other] = node.operands;
  if (only?.type.name === STRING.name && !other) return joined(g, node, only);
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

/** For a support function that takes a string in any box, or none. */
function held(g: Generator, text: Expr): Code {
  const value = g.value(text);
  return value.as.kind === 'string' ? value.code : g.boxed(value);
}

export function soleUnit(g: Generator, node: Node): Value {
  const whole = operandOf(node, 0);
  const atHand = whole.kind === 'get' ? g.units.get(whole.variable) : undefined;
  return resultOf(g, node, extended(atHand ?? support('$marked_unit', held(g, whole))));
}

export const textDigest = (g: Generator, node: Node): Value =>
  resultOf(g, node, support('$marked_digest', held(g, operandOf(node, 0))));

export function sameText(g: Generator, node: Node): Value {
  const [text, other] = [operandOf(node, 0), operandOf(node, 1)];
  const literal = stringConstant(other);
  const mark = literal === undefined ? 0 : markOf(literal);
  const code =
    mark === 0
      ? support('$same_text', held(g, text), held(g, other))
      : support('$is_literal', held(g, text), g.operand(other, BARE_STRING), i32(mark));
  return resultOf(g, node, code);
}

/** A literal pattern is translated once, on first use, so that a bad one fails only if it is reached. */
function regexOf(g: Generator, node: Node, use: number): Code {
  const pattern = operandOf(node, 0);
  const translated = support('$regex', g.site(node.span), g.operand(pattern, BARE_STRING), i32(use));
  return pattern.kind === 'constant' ? g.tables.once('regex', 'extern', translated) : translated;
}

export function regexMatches(g: Generator, node: Node): Value {
  const [regex, subject] = [regexOf(g, node, RegexUse.matcher), operandOf(node, 1)];
  if (operandOf(node, 0).kind !== 'constant')
    return resultOf(g, node, support('$regex_matches', regex, g.operand(subject, BARE_STRING)));
  const verdicts = g.tables.once('verdicts', '$Words', support('$new_verdicts'));
  return resultOf(g, node, support('$matches_marked', regex, verdicts, held(g, subject)));
}

export function regexMatchEnd(g: Generator, node: Node): Value {
  const [subject, offset] = [
    g.operand(operandOf(node, 1), BARE_STRING),
    wrapped(g.operand(operandOf(node, 2), BARE_INTEGER)),
  ];
  return resultOf(
    g,
    node,
    extended(support('$regex_match_end', regexOf(g, node, RegexUse.composer), subject, offset)),
  );
}

export const searchRegex = (g: Generator, node: Node): Value =>
  resultOf(g, node, op('any.convert_extern', regexOf(g, node, RegexUse.search)));

export const groupsRegex = (g: Generator, node: Node): Value =>
  resultOf(g, node, op('any.convert_extern', regexOf(g, node, RegexUse.groups)));
