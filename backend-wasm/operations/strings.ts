// Comparing strings, and regexes.
import { stringConstant, type Expr } from '../../ir/nodes.js';
import { markOf } from '../string-constants.js';
import { RegexUse } from '../../runtime/abi.js';
import type { Generator } from '../generator.js';
import { BARE_INTEGER, BARE_STRING, type Value } from '../representation.js';
import { operandOf, resultOf, type Node } from './operands.js';
import { support } from '../support/library.js';
import { extended, i32, op, wrapped } from '../wasm/build.js';
import type { Code } from '../wasm/tree.js';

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
