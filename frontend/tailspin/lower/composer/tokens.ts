// What stands between `<` and `>` in a composer: a choice of regexes, literals and rules.
import {
  and,
  because,
  bind,
  boolean,
  each,
  fail,
  get,
  ifElse,
  integer,
  loop,
  not,
  nothing,
  operate,
  or,
  sequence,
  set,
  string,
  sure,
} from '../../../../ir/build.js';
import { unitLabel } from '../../../../ir/label.js';
import type { Expr } from '../../../../ir/nodes.js';
import type { Span } from '../../../../ir/source.js';
import type { Name, Rule, Token, Tokens } from '../../syntax.js';
import { marked, mentioned, type Mention } from '../context.js';
import { exactlyOne, lowerValue } from '../values/chains.js';
import { ANY_STRING, expectKind, PLAIN_NUMBER, raw, tagged } from '../values/kinds.js';
import { lowerString } from '../values/strings.js';
import { afterMatch, onRetry, stepAttempt, stepOf, succeed, valuesOfAttempt, type Part } from './part.js';
import { isScannable, Scanner } from '../../../../ir/regex/scanning.js';
import type { Setting } from './setting.js';
import { parseSimpleRegex } from '../../../../ir/regex/simple-regex.js';

export function lowerChoice(setting: Setting, tokens: Tokens): Part {
  const choice = firstThatMatches(tokens.inverted ? { ...setting, isWanted: false } : setting, tokens);
  return tokens.inverted ? negation(setting, tokens, choice) : choice;
}

/** The first alternative that matches is final: a retry goes to it alone. */
function firstThatMatches(setting: Setting, { choices, span }: Tokens): Part {
  const { memory, parser } = setting;
  const alternatives = choices.map((token) => ({
    token,
    part: labelled(setting, token, lowerToken(setting, token)),
  }));
  const [only, second] = alternatives;
  if (only && !second) return only.part;

  const values = memory.variable('chosen');
  const chosen = memory.offset('choice');
  const retries = alternatives.some(({ part }) => part.retries);
  const scanner = Scanner.ofUnits(span, parser.units);
  const step: Part['step'] = (retry) =>
    bind('start', get(parser.cursor), (start) =>
      bind(
        'next',
        onRetry(retry, () => integer(-1), scanner.unitAt(start())),
        (next) =>
          or(
            ...alternatives.map(({ token, part }, index) => {
              const { first, nullable } = parser.grammar.lookahead.startOfToken(token);
              const isPossible = and(
                ...(nullable ? [] : [scanner.isIn(next, first)]),
                ...notWhileGrowing(setting, token, choices, start),
              );
              const isUp = onRetry(
                retry,
                () => operate(span, 'equal', get(chosen), integer(index)),
                and(isPossible, succeed(set(parser.cursor, start()))),
              );
              const keep = [
                set(chosen, integer(index)),
                set(values, setting.isWanted ? part.values() : nothing()),
              ];
              return and(isUp, stepOf(part, retry), succeed(...keep));
            }),
          ),
      ),
    );
  return { step, values: () => get(values), retries };
}

/** While a left-recursive rule grows, only the alternatives that lead back to it can get any further. */
function notWhileGrowing(
  { parser }: Setting,
  token: Token,
  choices: readonly Token[],
  start: Mention,
): Expr[] {
  const { grammar, leftRecursions } = parser;
  return [...leftRecursions]
    .filter(
      ([rule]) => !grammar.leadsTo(token, rule) && choices.some((other) => grammar.leadsTo(other, rule)),
    )
    .map(([, recursion]) => not(recursion.isGrowingAt(start())));
}

/** Takes the characters up to where the choice matches, and needs at least one. */
function negation(setting: Setting, { span }: Tokens, choice: Part): Part {
  const { cursor, text } = setting.parser;
  const search = (start: Mention): Expr =>
    loop('offset', start(), (at, again) =>
      ifElse(
        or(
          sequence(set(cursor, at()), choice.step(undefined)),
          operate(span, 'equal', at(), operate(span, 'unitCount', setting.parser.units())),
        ),
        ifElse(operate(span, 'less', start(), at()), at(), integer(-1)),
        again(operate(span, 'offset', at(), integer(1))),
      ),
    );
  return stretch(setting, span, search, (start, end) =>
    operate(span, 'token', text(), setting.parser.units(), start, end),
  );
}

/** A part that matches one stretch of text. `end` yields where it ends, or -1. */
function stretch(
  { memory, parser }: Setting,
  span: Span,
  end: (start: Mention) => Expr,
  value: (start: Expr, end: Expr) => Expr,
): Part {
  const [from, to] = [memory.offset('from'), memory.offset('to')];
  const step = (): Expr =>
    bind('start', get(parser.cursor), (start) =>
      bind('end', end(start), (at) =>
        and(
          operate(span, 'lessOrEqual', integer(0), at()),
          succeed(set(from, start()), set(to, at()), set(parser.cursor, at())),
        ),
      ),
    );
  return { step, values: () => value(get(from), get(to)), retries: false };
}

function lowerToken(setting: Setting, token: Token): Part {
  const { context, parser } = setting;
  const { text, grammar } = parser;
  const { match, span } = token;
  const rule = grammar.patterns.ruleOf(token);
  if (rule && match.kind === 'rule-name') context.lowering.survey?.use(match.name.span, rule.name.span);
  if (rule) return lowerRuleCall(setting, span, rule);

  const substring = (start: Expr, end: Expr): Expr =>
    operate(span, 'token', text(), parser.units(), start, end);
  const pattern = grammar.patterns.regexOf(token);
  const regex = pattern === undefined ? undefined : parseSimpleRegex(pattern);
  const isScanned =
    pattern !== undefined &&
    regex &&
    isScannable(regex) &&
    (match.kind !== 'literal' || regex.flat().length <= LONGEST_SCANNED_LITERAL);
  const end = (start: Mention): Expr => {
    if (isScanned) {
      // Scanning code is long, and would tell an analysis nothing.
      return context.lowering.survey
        ? operate(span, 'regexMatchEnd', string(pattern), text(), start())
        : Scanner.ofUnits(span, parser.units).scan(regex, start);
    }
    switch (match.kind) {
      case 'regex':
        return operate(span, 'regexMatchEnd', lowerString(context, match.pattern), text(), start());
      case 'rule-name':
        return unknownRule(setting, match.name);
      case 'literal':
        return bind(
          'literal',
          raw(
            span,
            marked(
              context,
              span,
              'step',
              expectKind(
                span,
                lowerValue(context, match.value, 'the literal'),
                'a string to match',
                ANY_STRING,
              ),
            ),
          ),
          (literal) =>
            ifElse(
              operate(span, 'startsWith', text(), literal(), start()),
              operate(span, 'offset', start(), operate(span, 'textLength', literal())),
              integer(-1),
            ),
        );
    }
  };
  const builtIn = match.kind === 'rule-name' ? match.name.text : undefined;
  return stretch(setting, span, end, (from, to) => {
    if (builtIn === 'INT') return operate(span, 'parseInteger', parser.units(), from, to);
    if (builtIn === 'NUM') return operate(span, 'parseNumber', parser.units(), from, to);
    return builtIn === 'HEX' ? operate(span, 'hexBytes', substring(from, to)) : substring(from, to);
  });
}

const LONGEST_SCANNED_LITERAL = 8;

function unknownRule({ context, parser }: Setting, { text, span }: Name): Expr {
  const cause = {
    kind: 'unknown',
    what: 'rule',
    at: span,
    known: parser.grammar.patterns.ruleNames,
  } as const;
  return marked(context, span, 'step', because(cause, fail(span, `The composer has no rule called ${text}`)));
}

function lowerRuleCall({ memory, parser, captures }: Setting, span: Span, rule: Rule): Part {
  const call = (): Expr => parser.callRule(span, rule, [...captures.values()].map(get));
  const values = memory.variable(rule.name.text);
  if (!parser.grammar.ruleRetries(rule)) {
    const step = (): Expr =>
      sequence(set(values, call()), operate(span, 'lessOrEqual', integer(0), get(parser.cursor)));
    return { step, values: () => get(values), retries: false };
  }
  const kept = memory.variable('attempt');
  const attempt = (): Expr => sure(span, get(kept));
  const step: Part['step'] = (retry) =>
    sequence(
      onRetry(retry, nothing, set(kept, call())),
      and(
        stepAttempt(span, attempt(), retry?.() ?? boolean(false)),
        succeed(set(values, valuesOfAttempt(span, attempt()))),
      ),
    );
  return { step, values: () => get(values), retries: true };
}

/** Gives the token's value its tag or unit. A value that its tag does not allow is an error, not a mismatch. */
function labelled({ context, memory }: Setting, { tag, unit, span }: Token, part: Part): Part {
  if (unit !== undefined) {
    const measure = (value: Mention): Expr =>
      operate(
        span,
        { name: 'relabel', label: unitLabel(unit) },
        marked(context, span, 'step', expectKind(span, value(), 'a number for the unit', PLAIN_NUMBER)),
      );
    return { ...part, values: () => each('number', part.values(), measure) };
  }
  if (!tag) return part;
  const value = memory.variable(tag.text);
  return afterMatch(
    part,
    () =>
      succeed(
        set(
          value,
          marked(
            context,
            span,
            'step',
            tagged(context, span, mentioned(context, tag), exactlyOne(span, part.values(), 'the tag')),
          ),
        ),
      ),
    () => get(value),
  );
}
