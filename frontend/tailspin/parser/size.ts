// Refuses what would exhaust the stack or the memory of a later phase.
import { ParserRuleContext } from 'antlr4ng';
import {
  ItemContext,
  MemberContext,
  TailspinParser as P,
  type FileContext,
} from '../../../grammar/generated/TailspinParser.js';
import { DEEPEST_NESTING, LONGEST_SEQUENCE, MOST_TOKENS } from '../limits.js';
import type { Draft, Stretch } from './draft.js';
import { Refusal } from './problem.js';
import type { TokenList } from './tokens/token-list.js';

/** The rules that nest without brackets. */
const LEVELS = new Set([P.RULE_routine, P.RULE_test, P.RULE_entryValue, P.RULE_moduleUse]);

/** The rules whose repetitions, or whose insides, are lowered one inside the other. */
const LINKS = new Set([
  ...[P.RULE_array, P.RULE_braces, P.RULE_parenthesized, P.RULE_interpolation],
  ...[P.RULE_stage, P.RULE_addend, P.RULE_multiplicand, P.RULE_step, P.RULE_dimension],
  ...[P.RULE_arm, P.RULE_alternative, P.RULE_condition, P.RULE_fieldPattern, P.RULE_content],
  ...[P.RULE_laterComponent, P.RULE_skipped, P.RULE_skippedPart, P.RULE_trailer, P.RULE_choice],
]);

const SURELY_SHORT = Math.min(2 * DEEPEST_NESTING, LONGEST_SEQUENCE);

export function tooDeep(draft: Draft, place: Stretch): Refusal {
  const message = `The code is nested more than ${DEEPEST_NESTING} levels deep`;
  const help = 'Give the inner parts names, and define them further out';
  return new Refusal({ code: 'too-large', message, span: draft.span(place), help });
}

export function checkTokens(draft: Draft, tokens: TokenList): void {
  if (tokens.firstTooDeep !== undefined) throw tooDeep(draft, tokens.stretch(tokens.firstTooDeep));
  if (tokens.end < MOST_TOKENS) return;
  throw new Refusal({
    code: 'too-large',
    message: `The file has more than ${MOST_TOKENS.toLocaleString('en')} tokens`,
    span: draft.span(tokens.stretch(tokens.end)),
    help: 'Split it with `include`, or read the data from standard input',
  });
}

export function checkTree(draft: Draft, file: FileContext): void {
  for (const item of file.children) {
    if (!(item instanceof ParserRuleContext)) continue;
    // A level takes two tokens and a link one, so most items are too short to need a look.
    if (item.getSourceInterval().length > SURELY_SHORT) longestSequence(draft, item, 0);
  }
}

/** For parts that follow each other with no rule around them. */
export function checkSequence(draft: Draft, parts: readonly ParserRuleContext[]): void {
  const whole = new ParserRuleContext(null);
  for (const part of parts) whole.addChild(part);
  longestSequence(draft, whole, 0);
}

/** A sequence inside another counts in full, wherever it stands: some nest to the left, some to the right. */
function longestSequence(draft: Draft, rule: ParserRuleContext, outerLevels: number): number {
  const levels = outerLevels + Number(LEVELS.has(rule.ruleIndex));
  if (levels > DEEPEST_NESTING) throw tooDeep(draft, firstToken(rule));
  let links = 0;
  let inner = 0;
  for (const child of rule.children) {
    if (!(child instanceof ParserRuleContext)) continue;
    links += Number(isLink(child));
    inner = Math.max(inner, longestSequence(draft, child, levels));
    if (links + inner <= LONGEST_SEQUENCE) continue;
    throw new Refusal({
      code: 'too-large',
      message: `More than ${LONGEST_SEQUENCE} stages, operators, selectors, arms or patterns follow each other here`,
      span: draft.span(firstToken(child)),
      help: 'Move some of them to a definition of their own',
    });
  }
  return links + inner;
}

/** Each `by` in a literal is a loop around the rest. */
function isLink(rule: ParserRuleContext): boolean {
  const item = rule instanceof MemberContext ? rule.item() : rule;
  return item instanceof ItemContext && item.BY()
    ? rule.parent?.ruleIndex !== P.RULE_member
    : LINKS.has(rule.ruleIndex);
}

function firstToken({ start }: ParserRuleContext): Stretch {
  return { start: start?.start ?? 0, end: (start?.stop ?? 0) + 1 };
}
