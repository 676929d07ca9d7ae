// A composer becomes parsing code: a routine for each rule, all working on one text and one cursor.
import {
  bind,
  boolean,
  call,
  get,
  ifElse,
  integer,
  loop,
  newMutable,
  newRoutine,
  newVariable,
  nothing,
  operate,
  sequence,
  set,
  single,
} from '../../../../ir/build.js';
import { cached } from '../../../../ir/cache.js';
import { Count } from '../../../../ir/count.js';
import { present } from '../../../../ir/invariant.js';
import type { Expr, Routine, Variable } from '../../../../ir/nodes.js';
import { behaviourOf } from '../../../../ir/operations/index.js';
import { FAILURE_KEY } from '../../../../ir/parse-failure.js';
import type { Span } from '../../../../ir/source.js';
import { contains } from '../../../../ir/traverse.js';
import type { Component, Composer, Rule, Stage } from '../../syntax.js';
import { marked, withCurrent, type Context } from '../context.js';
import { valueEntry, type Names } from '../names.js';
import type { Activation } from '../routines/activation.js';
import { lowerAssignment } from '../state/assignments.js';
import { structureOf } from '../values/collections.js';
import { ANY_STRING, expectKind, raw } from '../values/kinds.js';
import { Grammar } from './analysis.js';
import { lowerPattern } from './components.js';
import { LeftRecursion } from './left-recursion.js';
import { attemptObject, Memory, type Part } from './part.js';
import { Patterns } from './patterns.js';
import type { Parser, Setting } from './setting.js';

export function lowerComposer(activation: Activation, composer: Composer): Expr {
  const { span } = composer.name;
  const input = single(span, activation.context.current?.() ?? nothing(), 'A composer needs an input');
  const context = withCurrent(activation.block.at(activation.context, 0), undefined);
  const patterns = new Patterns(composer);
  const grammar = new Grammar(patterns, effectsTest(context, patterns));

  return bind('text', raw(span, expectKind(span, input, 'a string to parse', ANY_STRING)), (text) =>
    bind('units', operate(span, 'codeUnits', text()), (units) =>
      lowerParser(context, composer, { grammar, text, units }),
    ),
  );
}

function lowerParser(
  context: Context,
  composer: Composer,
  input: Pick<Parser, 'grammar' | 'text' | 'units'>,
): Expr {
  const { grammar, text, units } = input;
  const { patterns } = grammar;
  const { span } = composer.name;
  const shared = new Memory();
  const cursor = shared.offset('cursor');
  const rules = [...patterns.rules.values()];
  const routines = new Map(
    rules.map((rule) => [
      rule,
      newRoutine(
        rule.name.text,
        rule.name.span,
        patterns.captures.map((name) => newVariable(name, Count.optional)),
      ),
    ]),
  );
  const parser: Parser = {
    ...input,
    cursor,
    callRule: (at, rule, captures) => call(at, present(routines.get(rule), 'rule'), ...captures),
    leftRecursions: new Map(
      rules
        .filter((rule) => grammar.isLeftRecursive(rule))
        .map((rule) => [rule, new LeftRecursion(shared, rule.span, cursor)]),
    ),
  };
  for (const [rule, routine] of routines) {
    context.lowering.survey?.declare({ name: rule.name, kind: 'rule' });
    routine.body = lowerRule(parser, context, rule, routine);
    shared.declarations.routines.push(routine);
  }

  const memory = new Memory();
  const main = lowerPattern(settingIn(parser, context, memory, []), composer.pattern);
  const isAtEnd = operate(span, 'equal', get(cursor), operate(span, 'unitCount', units()));
  const matchesAll = main.retries
    ? loop('retry', boolean(false), (retry, again) =>
        ifElse(main.step(retry), ifElse(isAtEnd, boolean(true), again(boolean(true))), boolean(false)),
      )
    : ifElse(main.step(undefined), isAtEnd, boolean(false));
  const result = ifElse(matchesAll, main.values(), structureOf(span, [[FAILURE_KEY, text()]]));
  return sequence(
    composer.initial
      ? marked(context, composer.initial.span, 'step', lowerAssignment(context, composer.initial))
      : nothing(),
    shared.around(memory.around(result)),
  );
}

function lowerRule(parser: Parser, context: Context, rule: Rule, { parameters }: Routine): Expr {
  const { name, pattern, span } = rule;
  const patternIn = (memory: Memory): Part =>
    lowerPattern(settingIn(parser, context, memory, parameters.map(get)), pattern);
  const recursion = parser.leftRecursions.get(rule);
  if (recursion)
    return attemptObject(span, name.text, (memory) =>
      recursion.part(memory, attemptObject(span, name.text, patternIn)),
    );
  if (parser.grammar.ruleRetries(rule)) return attemptObject(span, name.text, patternIn);
  const memory = new Memory();
  const { step, values } = patternIn(memory);
  return memory.around(ifElse(step(undefined), values(), set(parser.cursor, integer(-1))));
}

/** A rule starts with the captures of its caller. A name that is not captured yet keeps its outer meaning. */
function settingIn(parser: Parser, context: Context, memory: Memory, inherited: readonly Expr[]): Setting {
  const captures = new Map(
    parser.grammar.patterns.captures.map((name, i) => [name, memory.variable(name, inherited[i])]),
  );
  return {
    parser,
    context: withCaptures(context, parser.grammar.patterns, captures),
    memory,
    captures,
    isWanted: true,
  };
}

/** All captures of one name are one variable, which the first of them defines. */
function withCaptures(
  context: Context,
  { components }: Patterns,
  captures: ReadonlyMap<string, Variable>,
): Context {
  const { survey } = context.lowering;
  const definitions = new Map<string, Span>();
  for (const component of survey ? components : []) {
    if (component.kind !== 'capture') continue;
    const { name } = component;
    const first = cached(definitions, name.text, () => name.span);
    if (first === name.span) survey?.declare({ name, kind: 'value' });
    else survey?.use(name.span, first);
  }
  const names: Names = {
    candidates(name, deferred) {
      const capture = captures.get(name);
      return [
        ...(capture ? [valueEntry(capture, 0, definitions.get(name))] : []),
        ...context.names.candidates(name, deferred),
      ];
    },
    all: () => [...captures.keys(), ...context.names.all()],
  };
  return { ...context, names };
}

/** Whether running a component's transform once more could be noticed. Any call to other code might be. */
function effectsTest(outer: Context, patterns: Patterns): (component: Component) => boolean {
  const { captures, components } = patterns;
  const context = withCaptures(outer, patterns, new Map(captures.map((name) => [name, newMutable(name)])));
  const hasEffects = (stages: readonly Stage[]): boolean => {
    const own = new Set<Variable | Routine>();
    return contains(
      context.lowering.recursion.lowerStages(context, get(newVariable('$')), stages),
      (node) => {
        if (node.kind === 'scope')
          for (const declared of [...node.variables, ...node.routines]) own.add(declared);
        if (node.kind === 'operation')
          return !['pure', 'fails', 'mutates'].includes(behaviourOf(node.operation));
        if (node.kind === 'set' || node.kind === 'call')
          return !own.has(node.kind === 'set' ? node.variable : node.routine);
        return node.kind === 'send';
      },
    );
  };
  const noticeable = new Set(
    components.filter((component) => component.kind === 'transform' && hasEffects(component.stages)),
  );
  return (component) => noticeable.has(component);
}
