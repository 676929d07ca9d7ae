// Tests of strings that need no call of the host: simple regexes, and comparisons with one character. Tests in a row
// of the same character read its code just once.
import {
  and,
  bind,
  boolean,
  get,
  ifElse,
  integer,
  letIn,
  newVariable,
  not,
  operate,
  or,
  string,
  withFacts,
} from '../../build.js';
import { cached } from '../../cache.js';
import { stringConstant, type Expr, type ExprOf, type Program, type Variable } from '../../nodes.js';
import { unionOf } from '../../regex/characters.js';
import { Scanner } from '../../regex/scanning.js';
import type { Regex } from '../../regex/simple-regex.js';
import {
  isPlain,
  matchesText,
  PLAIN_CHARACTERS,
  soleCharacterOf,
  wholeMatchOf,
  type WholeMatch,
} from '../../regex/whole-match.js';
import type { Span } from '../../source.js';
import { allRoutines, isOperation, replaceChildren, rewriteProgram, sizeOf } from '../../traverse.js';
import { INTEGER, isOnly, join, soleLabel } from '../../type.js';

/** In IR nodes. */
const LARGEST_SCAN = 600;

/** On longer text, the host's call costs less than looking for characters that only it can judge. */
const LONGEST_INEXACT_SCAN = 32;

const ANY_PLAIN_TEXT: Regex = [
  [{ of: { kind: 'characters', set: PLAIN_CHARACTERS }, min: 0, max: Infinity }],
];

export function inlineTextTests(program: Program): void {
  const matches = new Map<string, WholeMatch | false>();
  let changes = 0;
  rewriteProgram(program, (node) => {
    const [first, second] = node.kind === 'operation' ? node.operands : [];
    if (!first || !second) return node;
    const pattern = isOperation(node, 'regexMatches') ? stringConstant(first) : undefined;
    const match = pattern !== undefined && cached(matches, pattern, () => wholeMatchOf(pattern) ?? false);
    const inlined = isOperation(node, 'equal')
      ? (comparison(node.span, first, second) ?? comparison(node.span, second, first))
      : isOperation(node, 'less') || isOperation(node, 'lessOrEqual')
        ? ordering(node, first, second)
        : match && isOperation(node, 'regexMatches') && matching(node.span, pattern, match, second);
    if (!inlined) return node;
    changes++;
    return withFacts(inlined, node);
  });
  if (changes > 0)
    for (const routine of allRoutines(program)) routine.body = shareUnits(routine.body, new Map());
}

function comparison(span: Span, value: Expr, expected: Expr): Expr | undefined {
  const [text, character] = [stringConstant(value), stringConstant(expected)];
  const both = character === undefined ? undefined : join(value.type, expected.type);
  if (!both || !isOnly(both, 'string') || soleLabel(both) === undefined) return undefined;
  if (text !== undefined) return boolean(text === character);
  return character?.length === 1
    ? operate(span, 'equal', operate(span, 'soleUnit', value), integer(character.charCodeAt(0)))
    : undefined;
}

/** As in `<'a'..'z'>`. Only a text that is not one unit long is left to the host. */
function ordering(node: ExprOf<'operation'>, low: Expr, high: Expr): Expr | undefined {
  const [bound, tested] = stringConstant(low) === undefined ? [high, low] : [low, high];
  const character = stringConstant(bound);
  if (character?.length !== 1 || tested.kind !== 'get') return undefined;
  const both = join(low.type, high.type);
  if (!isOnly(both, 'string') || soleLabel(both) === undefined) return undefined;
  const { span, operation } = node;
  return bind('unit', operate(span, 'soleUnit', { ...tested }), (unit) => {
    const codes = [low, high].map((side) => (side === bound ? integer(character.charCodeAt(0)) : unit()));
    return ifElse(operate(span, 'less', unit(), integer(0)), node, operate(span, operation, ...codes));
  });
}

function matching(span: Span, pattern: string, match: WholeMatch, value: Expr): Expr | undefined {
  const known = stringConstant(value);
  if (known !== undefined) return isPlain(known) ? boolean(matchesText(match, known)) : undefined;
  // A tag is dropped at no cost, and the tests of a character are then seen to be of one variable.
  const [subject = value] = isOperation(value, 'relabel') ? value.operands : [];
  const inlined = bind('text', subject, (text) => {
    const scanner = new Scanner(span, (offset) => operate(span, 'textUnit', text(), offset));
    const byHost = operate(span, 'regexMatches', string(pattern), text());
    const sets = soleCharacterOf(match);
    if (sets)
      return bind('unit', operate(span, 'soleUnit', text()), (unit) => {
        const isIn = scanner.isIn(unit, unionOf(...sets));
        return match.isExact ? isIn : or(isIn, and(not(scanner.isIn(unit, PLAIN_CHARACTERS)), byHost));
      });
    const length = (): Expr => operate(span, 'textLength', text());
    const covers = (regex: Regex): Expr =>
      operate(
        span,
        'equal',
        scanner.scan(regex, () => integer(0)),
        length(),
      );
    const matches = or(...match.regex.map((items) => covers([items])));
    if (match.isExact) return matches;
    const isShort = operate(span, 'lessOrEqual', length(), integer(LONGEST_INEXACT_SCAN));
    return ifElse(and(isShort, covers(ANY_PLAIN_TEXT)), matches, byHost);
  });
  return sizeOf(inlined) - sizeOf(subject) <= LARGEST_SCAN ? inlined : undefined;
}

/** `units` has the variables that hold the sole unit of others. */
function shareUnits(expr: Expr, units: ReadonlyMap<Variable, Variable>): Expr {
  const first = expr.kind === 'if' ? firstUnitIn(expr.condition) : undefined;
  const text = first && variableIn(first);
  if (first && text && !units.has(text)) {
    const unit = { ...newVariable('unit'), type: INTEGER };
    return letIn(unit, first, shareUnits(expr, new Map(units).set(text, unit)));
  }
  const read = isOperation(expr, 'soleUnit') ? variableIn(expr) : undefined;
  const shared = read && units.get(read);
  if (shared) return get(shared);
  replaceChildren(expr, (child) => shareUnits(child, units));
  return expr;
}

const variableIn = ({ operands: [text] }: ExprOf<'operation'>): Variable | undefined =>
  text?.kind === 'get' && !text.variable.mutable ? text.variable : undefined;

/** The `soleUnit` that the condition starts with. */
function firstUnitIn(expr: Expr | undefined): ExprOf<'operation'> | undefined {
  if (expr?.kind === 'if') return firstUnitIn(expr.condition);
  if (expr?.kind === 'let') return firstUnitIn(expr.value);
  if (expr?.kind !== 'operation') return undefined;
  return expr.operation.name === 'soleUnit' ? expr : firstUnitIn(expr.operands[0]);
}
