// Types that lead back to themselves without going into a part of the value, as `data a <0..9|a>` does. Whether
// the test ends depends on the value, so such tests count their rounds, and fail rather than go on for ever.
import {
  and,
  bind,
  call,
  ensure,
  get,
  ifElse,
  integer,
  is,
  newRoutine,
  newVariable,
  not,
  operate,
  or,
  sequence,
} from '../../../../ir/build.js';
import { cached } from '../../../../ir/cache.js';
import { present } from '../../../../ir/invariant.js';
import { keyInMessage } from '../../../../ir/label.js';
import type { Expr, Routine } from '../../../../ir/nodes.js';
import type { Span } from '../../../../ir/source.js';
import type { Chain, Criterion, Matcher, Name } from '../../syntax.js';
import type { Context, Mention } from '../context.js';
import { ARRAY, raw } from '../values/kinds.js';
import type { Dictionary } from './dictionary.js';

/** A few rounds can be needed, as tags come and go. This many still fit on any engine's stack. */
const MOST_ROUNDS = 500;

/** A type's name in a matcher, where it is not applied to a part of the subject. */
interface Retest {
  readonly name: Name;
  /** It is applied to the result of a condition's chain, which may or may not be the subject again. */
  readonly isComputed: boolean;
}

export const definedAsItself = (key: string): string =>
  `The type ${keyInMessage(key)} is defined as itself, so testing {0} against it never ends`;

/** Of the types of one dictionary. No type that it has from elsewhere can lead back to them. */
export class TypeCycles {
  private readonly counting = new Map<string, Routine>();

  constructor(private readonly dictionary: Dictionary) {}

  /** The body of a type's test. `lower` makes it for a value, as if there were no cycles. */
  lowerTest(
    context: Context,
    key: string,
    value: Mention,
    lower: (context: Context, value: Mention) => Expr,
  ): Expr {
    const onCycle = this.retestsOf(key).filter(({ name }) => this.leadsTo(name.text, key));
    const [first] = onCycle;
    if (!first) return lower(context, value);
    const certain = onCycle.find(({ name, isComputed }) => !isComputed && this.leadsTo(name.text, key, true));
    if (certain) context.lowering.survey?.typeCycles.push(certain.name);

    const routine = this.countingTest(key, first.name.span);
    const parameter = (index: number) => (): Expr => get(present(routine.parameters[index], 'parameter'));
    const [subject, rounds] = [parameter(0), parameter(1)];
    const retest: Context['retest'] = (name, next) => {
      const found = onCycle.find((each) => each.name === name);
      if (!found) return undefined;
      const { span } = name;
      const more = operate(span, 'offset', rounds(), integer(1));
      const counted = found.isComputed ? ifElse(areSame(span, subject, next), more, integer(0)) : more;
      return bind('rounds', counted, (count) =>
        sequence(
          ensure(
            span,
            operate(span, 'less', count(), integer(MOST_ROUNDS)),
            definedAsItself(name.text),
            next(),
          ),
          call(span, this.countingTest(name.text, span), next(), count()),
        ),
      );
    };
    routine.body = lower({ ...context, retest }, subject);
    this.dictionary.declarations.routines.push(routine);
    return call(routine.span, routine, value(), integer(0));
  }

  private countingTest(key: string, span: Span): Routine {
    return cached(this.counting, key, () => ({
      ...newRoutine(`is-still-${key}`, span, [newVariable('value'), newVariable('rounds')]),
      testsType: key,
    }));
  }

  private retestsOf(key: string): Retest[] {
    const type = this.dictionary.own.get(key);
    return type?.kind === 'declared' ? retestsIn(type.matcher, false) : [];
  }

  private leadsTo(from: string, to: string, keepsValue = false): boolean {
    const keys = new Set([from]);
    for (const key of keys)
      for (const { name, isComputed } of this.retestsOf(key))
        if (!keepsValue || !isComputed) keys.add(name.text);
    return keys.has(to);
  }
}

function retestsIn({ bound, alternatives }: Matcher, isComputed: boolean): Retest[] {
  const inCriterion = (criterion: Criterion | undefined): Retest[] => {
    const name =
      criterion?.kind === 'type-name' ? criterion.name : criterion?.kind === 'regex' && criterion.tag;
    return name ? [{ name, isComputed }] : [];
  };
  return [
    ...inCriterion(bound),
    ...alternatives.flatMap(({ criterion, conditions }) => [
      ...inCriterion(criterion),
      ...conditions.flatMap(({ chain, matcher }) => {
        const subject = subjectOf(chain);
        return subject === 'part' ? [] : retestsIn(matcher, isComputed || subject === 'computed');
      }),
    ]),
  ];
}

function subjectOf({ source, stages }: Chain): 'same' | 'part' | 'computed' {
  if (stages.length > 0 || source.kind !== 'reference' || source.root.kind !== 'current' || source.message)
    return 'computed';
  if (source.path.length === 0) return 'same';
  return source.path.some(({ kind }) => kind === 'field') ? 'part' : 'computed';
}

/** But for their tags. Arrays that start at different indexes cannot be compared. */
function areSame(span: Span, a: Mention, b: Mention): Expr {
  const startAlike = operate(
    span,
    'equal',
    operate(span, 'firstIndex', a()),
    operate(span, 'firstIndex', b()),
  );
  return and(
    or(not(is(a(), ARRAY)), not(is(b(), ARRAY)), startAlike),
    operate(span, 'equal', raw(span, a()), raw(span, b())),
  );
}
