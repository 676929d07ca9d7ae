// What the text of a declaration says about its test, so that the optimizer need not test a value twice.
import { tagLabel } from '../../../../ir/label.js';
import type { Routine } from '../../../../ir/nodes.js';
import type { TypeTest } from '../../../../ir/type-test.js';
import type { Alternative, ArrayPattern, Criterion, Matcher } from '../../syntax.js';
import type { Lowering } from '../context.js';
import { withBuiltInTypes } from '../values/kinds.js';
import type { Dictionary } from './dictionary.js';

export interface Repetition {
  readonly array: ArrayPattern;
  readonly element: Matcher;
}

/** The `[<…>*]` or `[<…>+]` that every array of the type has to match. */
export function repetitionIn(matcher: Matcher, { meetsOutside }: Lowering): Repetition | undefined {
  const [only, other] = plainAlternatives(matcher).filter(({ criterion }) => mayMatchArray(criterion));
  if (only?.criterion.kind !== 'elements' || other) return undefined;
  const [content, second] = only.criterion.contents;
  const multiplier = content?.multiplier?.kind;
  if (content?.pattern.kind !== 'matcher' || second || (multiplier !== '*' && multiplier !== '+'))
    return undefined;
  // An array from outside excuses elements that would fail in another.
  const kind = soleCriterion(content.pattern)?.kind;
  const isAlwaysStrict = kind === 'type-name' || (only.criterion.closed && kind === 'fields');
  return meetsOutside && !isAlwaysStrict ? undefined : { array: only.criterion, element: content.pattern };
}

export function describeTest(
  dictionary: Dictionary,
  key: string,
  matcher: Matcher,
  repetition: Repetition | undefined,
): TypeTest {
  const testNamed = (criterion: Criterion | undefined): Routine | undefined => {
    const meant = criterion && withBuiltInTypes(criterion, dictionary.lowering.keys);
    const type = meant?.kind === 'type-name' ? dictionary.typeOf(meant.name.text) : undefined;
    return type?.kind === 'declared' ? type.test : undefined;
  };
  // Any later alternative is only tried if this one does not fail the run.
  const first = plainAlternatives(matcher).find((alternative) => !isHarmless(alternative));
  const included = first?.conditions.length === 0 ? testNamed(first.criterion) : undefined;
  return {
    tag: tagLabel(key),
    includes: included ? [included] : [],
    isAlias: matcher.alternatives.length === 1,
    scan: repetition && {
      elementTest: testNamed(soleCriterion(repetition.element)),
      isClosed: repetition.array.closed,
    },
  };
}

/**
 * A field's matcher in a declaration also declares the key, and is tried with the key as its bound. Whether it then
 * matches all that the key may hold.
 */
export function matchesAllOfKey(matcher: Matcher): boolean {
  const alternatives = plainAlternatives(matcher);
  return (
    alternatives.length > 0 &&
    alternatives.every(({ criterion, conditions }) => {
      if (criterion.kind === 'fields' || criterion.kind === 'elements') return true;
      // A limit has to be of the key's type too, and a condition sees the tag.
      const limits = criterion.kind === 'between' ? [criterion.from, criterion.to] : [];
      return conditions.length === 0 && limits.every((limit) => limit?.inclusive ?? true);
    })
  );
}

const plainAlternatives = ({ alternatives, inverted, bound }: Matcher): readonly Alternative[] =>
  inverted || bound ? [] : alternatives;

function soleCriterion(matcher: Matcher): Criterion | undefined {
  const [only, other] = plainAlternatives(matcher);
  return !other && only?.conditions.length === 0 ? only.criterion : undefined;
}

const isScalarLiteral = (criterion: Criterion): boolean =>
  criterion.kind === 'equal' && ['integer', 'float', 'string', 'symbol'].includes(criterion.value.kind);

function mayMatchArray(criterion: Criterion): boolean {
  return (
    ['anything', 'equal', 'type-name', 'elements'].includes(criterion.kind) && !isScalarLiteral(criterion)
  );
}

function isHarmless({ criterion, conditions }: Alternative): boolean {
  const isEmptyStructure = criterion.kind === 'fields' && criterion.fields.length === 0;
  const isKindTest = ['any-string', 'any-number', 'unit'].includes(criterion.kind);
  return conditions.length === 0 && (isEmptyStructure || isKindTest || isScalarLiteral(criterion));
}
