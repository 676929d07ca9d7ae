// Printing values into strings, and regexes.
import { Count } from '../../ir/count.js';
import { isUnit } from '../../ir/label.js';
import { RegexUse } from '../../runtime/abi.js';
import { passive } from '../destination.js';
import type { Generator } from '../generator.js';
import { BARE_INTEGER, BARE_STRING, type Value } from '../representation.js';
import { operandOf, resultOf, type Node } from './operands.js';
import { support } from '../support/library.js';
import { extended, EXTERNREF, i32, op, sequence, wrapped } from '../wasm/build.js';
import type { Code } from '../wasm/tree.js';

function printed(g: Generator, value: Value): Code {
  const { as, code } = value;
  if (as.kind === 'string') return code;
  if (as.kind !== 'integer' && as.kind !== 'float') return support('$text', g.boxed(value));
  const digits = support(as.kind === 'integer' ? '$decimal' : '$float_text', code);
  return isUnit(as.label) ? support('$concat', digits, g.tables.string(as.label)) : digits;
}

export function text(g: Generator, node: Node): Value {
  const result = g.locals.fresh(EXTERNREF, 'text');
  const add = passive((value) => result.set(support('$concat', result.get, printed(g, value))));
  const [first, ...rest] = node.operands;
  const startsWithValue = first?.count === Count.one;
  const start = result.set(startsWithValue ? printed(g, g.value(first)) : g.tables.string(''));
  const parts = (startsWithValue ? rest : node.operands).map((part) => g.emit(part, add));
  return resultOf(g, node, sequence(EXTERNREF, start, ...parts, result.get));
}

export function soleUnit(g: Generator, node: Node): Value {
  const whole = operandOf(node, 0);
  const atHand = whole.kind === 'get' ? g.units.get(whole.variable) : undefined;
  return resultOf(g, node, extended(atHand ?? support('$sole_unit', g.operand(whole, BARE_STRING))));
}

/** A literal pattern is translated once, on first use, so that a bad one fails only if it is reached. */
function regexOf(g: Generator, node: Node, use: number): Code {
  const pattern = operandOf(node, 0);
  const translated = support('$regex', g.site(node.span), g.operand(pattern, BARE_STRING), i32(use));
  return pattern.kind === 'constant' ? g.tables.once('regex', 'extern', translated) : translated;
}

export function regexMatches(g: Generator, node: Node): Value {
  return resultOf(
    g,
    node,
    support('$regex_matches', regexOf(g, node, RegexUse.matcher), g.operand(operandOf(node, 1), BARE_STRING)),
  );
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
