// The kinds of value that the language tells apart, as IR patterns, and the checks built on them.
import { bind, discard, expect, ifElse, is, operate, sequence } from '../../../../ir/build.js';
import { PLAIN, tagLabel } from '../../../../ir/label.js';
import type { Expr } from '../../../../ir/nodes.js';
import { anyOf, type Pattern } from '../../../../ir/pattern.js';
import type { Span } from '../../../../ir/source.js';
import { NUMBER_TYPES, type Criterion } from '../../syntax.js';
import type { Context } from '../context.js';

export const PLAIN_INTEGER: Pattern = { kind: 'integer', label: PLAIN };
export const PLAIN_NUMBER: Pattern = { kind: 'number', label: PLAIN };
export const PLAIN_STRING: Pattern = { kind: 'string', label: PLAIN };
export const ANY_INTEGER: Pattern = { kind: 'integer' };
export const ANY_FLOAT: Pattern = { kind: 'float' };
export const ANY_NUMBER: Pattern = { kind: 'number' };
export const ANY_STRING: Pattern = { kind: 'string' };
export const MEASURE: Pattern = { kind: 'number', label: 'any unit' };
export const ARRAY: Pattern = { kind: 'array' };
export const STRUCTURE: Pattern = { kind: 'structure' };
export const KEY_VALUE: Pattern = { kind: 'keyValue' };
export const RELATION: Pattern = { kind: 'relation' };
export const BYTES: Pattern = { kind: 'bytes' };
export const RAW: Pattern[] = [PLAIN_NUMBER, PLAIN_STRING];

export const taggedAs = (tag: string): Pattern[] => [
  { kind: 'number', label: tagLabel(tag) },
  { kind: 'string', label: tagLabel(tag) },
];

/** `wanted` completes "Expected …". */
export function expectKind(span: Span, value: Expr, wanted: string, ...patterns: Pattern[]): Expr {
  return expect(span, value, anyOf(...patterns), `Expected ${wanted}, but got {0}`);
}

export const raw = (span: Span, value: Expr): Expr => operate(span, { name: 'relabel', label: PLAIN }, value);

export function tagIfRaw(span: Span, value: Expr, tag: string): Expr {
  return bind(tag, value, (v) =>
    ifElse(is(v(), ...RAW), operate(span, { name: 'relabel', label: tagLabel(tag) }, v()), v()),
  );
}

/** `INT` and `FLOAT` are built in, unless the program uses them as keys. */
export function withBuiltInTypes(criterion: Criterion, keys: ReadonlySet<string>): Criterion {
  const name = criterion.kind === 'type-name' ? criterion.name.text : '';
  const only = keys.has(name) ? undefined : NUMBER_TYPES.get(name);
  return only ? { kind: 'any-number', span: criterion.span, only } : criterion;
}

export function tagged({ dictionary }: Context, span: Span, tag: string, value: Expr): Expr {
  return bind(tag, expectKind(span, value, `a raw number or string to tag as ${tag}`, ...RAW), (untagged) => {
    const type = dictionary.typeOf(tag);
    const admitted = dictionary.admit(span, tag, untagged());
    // The very value that was tested goes on, so that it need not be tested again.
    return type.kind === 'declared' && type.tag === tag
      ? admitted
      : sequence(discard(admitted), operate(span, { name: 'relabel', label: tagLabel(tag) }, untagged()));
  });
}

export function asLens(span: Span, value: Expr): Expr {
  return expect(
    span,
    value,
    anyOf({ kind: 'object', method: 'read' }),
    'Expected a lens such as :(key:), but got {0}',
  );
}
