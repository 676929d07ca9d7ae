// The components of a composer's pattern, and what they build from their tokens.
import {
  and,
  bind,
  boolean,
  each,
  get,
  ifElse,
  not,
  nothing,
  operate,
  sequence,
  set,
} from '../../../../ir/build.js';
import { present } from '../../../../ir/invariant.js';
import type { Expr } from '../../../../ir/nodes.js';
import type { Component } from '../../syntax.js';
import { marked, mentioned, withCurrent, type Context } from '../context.js';
import { lowerAssignment } from '../state/assignments.js';
import { withState } from '../state/state.js';
import { exactlyOne } from '../values/chains.js';
import { asMembers, lowerOrigin, structureOf } from '../values/collections.js';
import { ANY_STRING, expectKind, raw } from '../values/kinds.js';
import { lowerTokens } from './multipliers.js';
import { afterMatch, onRetry, sequenceOfParts, stepOf, succeed, type Part } from './part.js';
import type { Setting } from './setting.js';

type Node<Kind> = Extract<Component, { kind: Kind }>;

/** A key written out lets a structure of such entries have a known shape. */
interface Lowered extends Part {
  readonly field?: () => [key: string, value: Expr];
}

export function lowerPattern(setting: Setting, pattern: readonly Component[]): Part {
  return sequenceOfParts(pattern.map((component) => lowerComponent(setting, component)));
}

function lowerComponent(setting: Setting, component: Component): Lowered {
  const { context, memory } = setting;
  const { span } = component;
  const checked = (value: Expr): Expr => marked(context, span, 'step', value);
  const wanted = { ...setting, isWanted: true };
  switch (component.kind) {
    case 'tokens':
      return lowerTokens(setting, component);
    case 'skip':
      return { ...lowerPattern({ ...setting, isWanted: false }, component.pattern), values: nothing };
    case 'insert':
      return {
        step: () => boolean(true),
        values: () => context.lowering.recursion.lowerExpression(context, component.value),
        retries: false,
      };
    case 'capture': {
      const { text } = component.name;
      const part = lowerComponent(wanted, component.value);
      return afterMatch(
        part,
        () =>
          succeed(
            set(
              present(setting.captures.get(text), 'capture'),
              checked(exactlyOne(span, part.values(), text)),
            ),
          ),
        nothing,
      );
    }
    case 'transform': {
      const part = lowerComponent(wanted, component.value);
      const results = memory.variable('transformed');
      return afterMatch(
        part,
        () =>
          succeed(
            set(results, context.lowering.recursion.lowerStages(context, part.values(), component.stages)),
          ),
        () => get(results),
      );
    }
    case 'update':
      return lowerUpdate(wanted, component);
    case 'array-of': {
      const part = lowerPattern(setting, component.pattern);
      return {
        ...part,
        values: () => operate(span, 'frozenArray', lowerOrigin(context, component.origin), part.values()),
      };
    }
    case 'structure-of':
      return lowerStructureOf(setting, component);
    case 'entry-of':
      return lowerEntry(wanted, component);
  }
}

function lowerUpdate(setting: Setting, { value, assignment }: Node<'update'>): Part {
  const { context, memory } = setting;
  const { state, span } = assignment;
  const part = value ? lowerComponent(setting, value) : sequenceOfParts([]);
  const before = memory.variable('state-before');
  const assignIn = (inner: Context): Expr => marked(inner, span, 'step', lowerAssignment(inner, assignment));
  const assign = (): Expr =>
    value
      ? each('$', part.values(), (current) => assignIn(withCurrent(context, current)))
      : assignIn(context);
  const step: Part['step'] = (retry) =>
    marked(
      context,
      state.span,
      'test',
      withState(context, state, ({ value: variable }) => {
        const remember = set(
          before,
          each('state', get(variable), (old) => operate(span, 'snapshot', old())),
        );
        return sequence(
          onRetry(retry, () => set(variable, get(before)), nothing()),
          and(stepOf(part, retry), succeed(remember, assign())),
        );
      }),
    );
  return { step, values: nothing, retries: true };
}

function lowerStructureOf(setting: Setting, { pattern, span }: Node<'structure-of'>): Part {
  const parts = pattern.map((component) => lowerComponent(setting, component));
  const members = parts.filter((_, i) => pattern[i]?.kind !== 'skip');
  const values = (): Expr =>
    members.every(({ field }) => field)
      ? structureOf(
          span,
          members.flatMap(({ field }) => (field ? [field()] : [])),
        )
      : operate(
          span,
          'combine',
          ...members.map(({ field, values }) =>
            field
              ? structureOf(span, [field()])
              : marked(setting.context, span, 'step', asMembers(span, values())),
          ),
        );
  return { ...sequenceOfParts(parts), values };
}

/** An entry whose pattern matches but produces nothing does not match. */
function lowerEntry(setting: Setting, { key, pattern, span }: Node<'entry-of'>): Lowered {
  const { context, memory } = setting;
  const keyPart = key.kind === 'tokens' ? [lowerTokens(setting, key)] : [];
  const valuePart = lowerPattern(setting, pattern);
  const entry = memory.variable('entry');
  const stored = (): Expr => exactlyOne(span, get(entry), 'the key');
  const matched = (store: (value: Expr) => Expr): Part =>
    afterMatch(
      sequenceOfParts([...keyPart, valuePart]),
      () =>
        bind('values', valuePart.values(), (values) =>
          ifElse(
            not(operate(span, 'isEmpty', values())),
            succeed(set(entry, marked(context, span, 'step', store(exactlyOne(span, values(), 'the key'))))),
            boolean(false),
          ),
        ),
      stored,
    );

  if (key.kind === 'key') {
    const text = mentioned(context, key.name);
    return {
      ...matched((value) => context.dictionary.admit(span, text, value)),
      values: () => operate(span, { name: 'keyValue', key: text }, stored()),
      field: () => [text, stored()],
    };
  }
  const name = (): Expr =>
    raw(
      span,
      expectKind(
        key.span,
        exactlyOne(key.span, sequenceOfParts(keyPart).values(), 'the key'),
        'a string as the key',
        ANY_STRING,
      ),
    );
  return matched((value) =>
    bind('key', operate(span, 'internKey', name()), (computed) =>
      bind('value', value, (given) =>
        operate(
          span,
          'computedKeyValue',
          computed(),
          exactlyOne(span, context.dictionary.admitComputed(span, computed, given), 'the key'),
        ),
      ),
    ),
  );
}
