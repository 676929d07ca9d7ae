// Array and structure literals, with their `by` expansions.
import { bind, bindAll, each, ifElse, integer, is, operate, sequenceOf } from '../../../../ir/build.js';
import type { Expr } from '../../../../ir/nodes.js';
import type { Span } from '../../../../ir/source.js';
import { WIDEST_SHAPE } from '../../../../ir/type.js';
import type { Expression, Item, KeyValue } from '../../syntax.js';
import { marked, mentioned, withCurrent, type Context } from '../context.js';
import { deconstruct, lowerChain, lowerValue } from './chains.js';
import { ANY_INTEGER, expectKind, KEY_VALUE, STRUCTURE } from './kinds.js';

type Node<Kind> = Extract<Expression, { kind: Kind }>;

export function lowerOrigin(context: Context, origin: Expression | undefined): Expr {
  if (!origin) return integer(1);
  return origin.kind === 'integer'
    ? context.lowering.recursion.lowerExpression(context, origin)
    : expectKind(
        origin.span,
        lowerValue(context, origin, 'the first index'),
        'an integer as the first index',
        ANY_INTEGER,
      );
}

export function lowerArray(context: Context, { origin, items, span }: Node<'array'>): Expr {
  const streams = items.map(({ by, chain }) => ({ by, values: lowerChain(context, chain) }));
  return bind('origin', lowerOrigin(context, origin), (first) =>
    expanded(streams, (parts) => operate(span, 'array', first(), sequenceOf(parts))),
  );
}

/** Builds once for each combination of the `by` streams' values, of which the first varies fastest. */
function expanded(streams: readonly { by: boolean; values: Expr }[], build: (parts: Expr[]) => Expr): Expr {
  const parts = streams.map(({ values }) => values);
  if (!streams.some(({ by }) => by)) return build(parts);
  return bindAll('part', parts, (mentions) => {
    const chosen = [...mentions];
    const choose = (before: number): Expr => {
      const index = streams.findLastIndex(({ by }, i) => by && i < before);
      const stream = mentions[index];
      if (!stream) return build(chosen.map((part) => part()));
      return each('by', stream(), (value) => {
        chosen[index] = value;
        return choose(index);
      });
    };
    return choose(streams.length);
  });
}

function fieldValue(context: Context, { key, value }: KeyValue): Expr {
  const admitted = context.dictionary.admit(
    value.span,
    mentioned(context, key),
    lowerValue(context, value, key.text),
  );
  return marked(context, key.span, 'stream', admitted);
}

export function lowerKeyValue(context: Context, keyValue: KeyValue): Expr {
  return operate(keyValue.span, { name: 'keyValue', key: keyValue.key.text }, fieldValue(context, keyValue));
}

export function structureOf(span: Span, fields: readonly (readonly [string, Expr])[]): Expr {
  if (fields.length > WIDEST_SHAPE)
    return combined(
      span,
      fields.map(([key, value]) => operate(span, { name: 'keyValue', key }, value)),
    );
  const keys = fields.map(([key]) => key);
  if (new Set(keys).size === keys.length)
    return operate(span, { name: 'structure', keys }, ...fields.map(([, value]) => value));
  return combined(
    span,
    fields.map((field) => structureOf(span, [field])),
  );
}

/** Very many parts are one stream, which can be cut into routines. */
function combined(span: Span, parts: Expr[]): Expr {
  return operate(span, 'combine', ...(parts.length > WIDEST_SHAPE ? [sequenceOf(parts)] : parts));
}

export function lowerStructure(context: Context, { members, span }: Node<'structure'>): Expr {
  const ofFields = (fields: readonly KeyValue[]): Expr =>
    structureOf(
      span,
      fields.map((field) => [field.key.text, fieldValue(context, field)]),
    );

  // Neighbouring fields make one part, unless they may follow a record from outside, which keeps their order.
  const keepsOrder = context.lowering.meetsOutside && members.some(({ kind }) => kind === 'item');
  const runs: (KeyValue[] | Item)[] = [];
  for (const member of members) {
    const last = runs.at(-1);
    if (member.kind === 'item') runs.push(member);
    else if (Array.isArray(last) && !keepsOrder) last.push(member);
    else runs.push([member]);
  }
  const [first = [], ...others] = runs;
  if (Array.isArray(first) && others.length === 0) return ofFields(first);
  const streams = runs.map((run) =>
    Array.isArray(run)
      ? { by: false, values: ofFields(run) }
      : { by: run.by, values: lowerMembers(context, run) },
  );
  return expanded(streams, (parts) => combined(span, parts));
}

export function asMembers(span: Span, stream: Expr): Expr {
  return each('member', stream, (member) =>
    expectKind(span, member(), 'a keyed value or a structure', KEY_VALUE, STRUCTURE),
  );
}

/** Keeps keys together in structures where it can, because their shapes can be known. */
function lowerMembers(context: Context, { by, chain, span }: Item): Expr {
  const last = chain.stages.at(-1);
  const { recursion } = context.lowering;
  const before = (): Expr =>
    recursion.lowerStages(
      context,
      recursion.lowerExpression(context, chain.source),
      chain.stages.slice(0, -1),
    );
  if (last?.kind === 'deconstruct' && !by) {
    return each('$', before(), (whole) =>
      ifElse(is(whole(), STRUCTURE), whole(), asMembers(span, deconstruct(last.span, whole()))),
    );
  }
  if (last?.kind === 'value' && last.value.kind === 'key-value') {
    const field = last.value;
    return each('$', before(), (current) =>
      structureOf(span, [[field.key.text, fieldValue(withCurrent(context, current), field)]]),
    );
  }
  return asMembers(span, lowerChain(context, chain));
}

export const arrayOf = (span: Span, stream: Expr): Expr => operate(span, 'array', integer(1), stream);
