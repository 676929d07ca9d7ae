// `data` declarations. Each declared type becomes a routine that tests a value.
import {
  bind,
  boolean,
  ensure,
  fail,
  get,
  ifElse,
  is,
  newMutable,
  newRoutine,
  newVariable,
  operate,
  sequenceOf,
  set,
} from '../../../../ir/build.js';
import { keyInMessage } from '../../../../ir/label.js';
import type { Expr, Routine } from '../../../../ir/nodes.js';
import type {
  ContentPattern,
  Criterion,
  FieldPattern,
  LocalType,
  Matcher,
  Name,
  TypeDeclaration,
} from '../../syntax.js';
import { marked, mentioned, withCurrent, type Context } from '../context.js';
import { ANY_BOUND, lowerMatcher } from '../matchers/matchers.js';
import { namesInRoutine } from '../names.js';
import { RAW, raw, taggedAs } from '../values/kinds.js';
import type { Dictionary, KeyType } from './dictionary.js';
import { describeTest, repetitionIn } from './type-tests.js';

type Declaration = TypeDeclaration | LocalType;

/** Enters the types in the dictionary, and returns how to lower the statement that declares them. */
export function declareTypes(
  dictionary: Dictionary,
  declarations: readonly Declaration[],
): (context: Context) => Expr {
  const steps = declarations
    .flatMap(withFieldDeclarations)
    .map((declaration) => declareType(dictionary, declaration));
  return (context) => sequenceOf(steps.flatMap((step) => step(context)));
}

function declareType(dictionary: Dictionary, declaration: Declaration): (context: Context) => Expr[] {
  const { name, span } = declaration;
  const key = declaration.kind === 'symbol-set' ? `${name.text}#` : name.text;
  const twice = (context: Context): Expr[] => [
    marked(context, name.span, 'step', fail(name.span, `The type ${keyInMessage(key)} is already declared`)),
  ];
  if (dictionary.own.has(key)) return twice;

  const matcher = declaration.kind === 'symbol-set' ? undefined : declaration.matcher;
  if (declaration.kind !== 'symbol-set' && !matcher) {
    dictionary.own.set(key, dictionary.newSlot(key));
    return () => [];
  }
  const [witness, usedEarly] = [newMutable(`declared-${key}`), newMutable(`used-${key}`)];
  const value = newVariable('value');
  const repetition =
    matcher && !dictionary.lowering.survey ? repetitionIn(matcher, dictionary.lowering) : undefined;
  const doubted = newVariable('doubted');
  const parameters = repetition ? [value, doubted] : [value];
  const test: Routine = { ...newRoutine(`is-${key}`, span, parameters), testsType: key };
  const members = declaration.kind === 'symbol-set' ? declaration.members.map(({ text }) => text) : [];
  const type: KeyType = matcher
    ? { kind: 'declared', tag: key, definition: name.span, matcher, test, witness, usedEarly }
    : { kind: 'symbols', set: name.text, definition: name.span, members: new Set(members), witness };
  dictionary.own.set(key, type);
  dictionary.declarations.variables.push(witness, usedEarly);

  return (context) => {
    mentioned(context, name);
    if (matcher) {
      // The matcher describes what is under the tag, and a value without any tag is not of the type.
      const inner = withCurrent({ ...context, names: namesInRoutine(context.names) }, undefined);
      test.body = dictionary.cycles.lowerTest(
        inner,
        key,
        () => get(value),
        (within, given) => {
          const untagged = ifElse(is(given(), ...taggedAs(key)), raw(span, given()), given());
          // A test that counts its rounds is a routine of its own, which looks at every element.
          const partialScan = within.retest ? undefined : repetition && { ...repetition, doubted };
          const matches = bind(key, untagged, (subject) =>
            lowerMatcher({ ...within, partialScan }, matcher, subject, ANY_BOUND),
          );
          return ifElse(is(given(), ...RAW), boolean(false), matches);
        },
      );
      test.typeTest = describeTest(dictionary, key, matcher, repetition);
      dictionary.declarations.routines.push(test);
    }
    const isUntyped = ensure(
      name.span,
      operate(span, 'isEmpty', get(usedEarly)),
      `${keyInMessage(key)} got a type from its first use, before this declaration`,
    );
    return dictionary.imports(key) ? twice(context) : [isUntyped, set(witness, boolean(true))];
  };
}

/** A structure matcher in a declaration also declares its keys, unless it just says `key: <key>`. */
function withFieldDeclarations(declaration: Declaration): Declaration[] {
  if (declaration.kind === 'symbol-set' || !declaration.matcher) return [declaration];
  const fields = fieldsIn(declaration.matcher).flatMap(({ key, matcher }): Declaration[] =>
    matcher && !namesType(matcher, key) ? [{ kind: 'type', name: key, matcher, span: matcher.span }] : [],
  );
  return [...fields, declaration];
}

export function namesType({ alternatives: [only, ...others] }: Matcher, key: Name): boolean {
  return others.length === 0 && only?.criterion.kind === 'type-name' && only.criterion.name.text === key.text;
}

export function fieldsIn(matcher: Matcher | undefined): FieldPattern[] {
  const inContent = ({ pattern }: ContentPattern): FieldPattern[] =>
    pattern.kind === 'run' ? pattern.contents.flatMap(inContent) : fieldsIn(pattern);
  const inCriterion = (criterion: Criterion): FieldPattern[] => {
    if (criterion.kind === 'fields')
      return criterion.fields.flatMap((field) => [...fieldsIn(field.matcher), field]);
    if (criterion.kind === 'elements') return criterion.contents.flatMap(inContent);
    return criterion.kind === 'entry' ? fieldsIn(criterion.matcher) : [];
  };
  return matcher?.alternatives.flatMap(({ criterion }) => inCriterion(criterion)) ?? [];
}
