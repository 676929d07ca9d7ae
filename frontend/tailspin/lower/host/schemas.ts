// What `requires` clauses and `data` declarations say about how to read the host's values.
import { cached } from '../../../../ir/cache.js';
import type { Schema, Takes } from '../../../../ir/interface.js';
import type { Criterion, Definition, Expression, Matcher, Statement, Templates } from '../../syntax.js';
import { fieldsIn, namesType } from '../types/data.js';
import type { FileDictionary } from '../types/dictionary.js';
import { withBuiltInTypes } from '../values/kinds.js';

export const ANYTHING: Schema = { kind: 'anything' };

/** A key has one type throughout a file, so what any clause says of it holds wherever it turns up. */
export class Schemas {
  private readonly matchers = new Map<string, Matcher[]>();
  private readonly declarations = new Map<string, Matcher>();

  constructor(
    private readonly dictionary: FileDictionary,
    statements: readonly Statement[],
    private readonly keysInUse: ReadonlySet<string>,
  ) {
    for (const { key, matcher } of statements
      .flatMap(templatesIn)
      .flatMap(({ requires }) => fieldsIn(requires))) {
      if (matcher && !namesType(matcher, key)) cached(this.matchers, key.text, () => []).push(matcher);
    }
    for (const [key, type] of dictionary.declared) {
      if (type.kind !== 'declared') continue;
      this.declarations.set(key, type.matcher);
      this.matchers.set(key, [type.matcher]);
    }
  }

  /** What `data` says of the key. */
  declarationOf(key: string): Matcher | undefined {
    return this.declarations.get(key);
  }

  get keys(): string[] {
    return [...this.matchers.keys()];
  }

  ofKey(key: string): Schema {
    return unionOf((this.matchers.get(key) ?? []).map((matcher) => this.of(matcher)));
  }

  takesNumbers(key: string, seen = new Set<string>()): boolean {
    const takes = (schema: Schema): boolean => {
      if (schema.kind === 'union') return schema.alternatives.some(takes);
      if (schema.kind === 'key') return !seen.has(schema.key) && this.takesNumbers(schema.key, seen.add(key));
      return schema.kind === 'number' || schema.kind === 'measure';
    };
    return takes(this.ofKey(key));
  }

  takenBy(definition: Definition): Takes {
    const name = definition.name.text;
    if (definition.kind === 'def') return { name, input: 'none', parameters: new Map() };
    const requires = definition.kind === 'templates' ? definition.requires : undefined;
    const parameters = definition.parameters.map(({ text }): [string, Schema] => {
      const local = definition.localTypes.find((type) => type.name.text === text)?.matcher;
      const schema = this.of(local ?? conditionOn(text, requires));
      return [
        text,
        schema === ANYTHING && !local && this.matchers.has(text) ? { kind: 'key', key: text } : schema,
      ];
    });
    const schema = definition.kind === 'composer' ? ({ kind: 'string' } as const) : this.of(requires);
    const isOperator = definition.kind === 'templates' && definition.operands;
    const isNeeded = schema !== ANYTHING;
    return {
      name,
      input: { schema, count: isOperator ? 'pair' : isNeeded ? 'one' : 'optional' },
      parameters: new Map(parameters),
    };
  }

  /** Whether the host may pass structures with more keys than are named, or other numbers than integers. */
  isOpen(schema: Schema, seen = new Set<string>()): boolean {
    const isKeyOpen = (key: string): boolean => !seen.has(key) && this.isOpen(this.ofKey(key), seen.add(key));
    if (schema.kind === 'number' || schema.kind === 'measure') return schema.only === undefined;
    if (schema.kind === 'structure') return !schema.isClosed || schema.keys.some(isKeyOpen);
    if (schema.kind === 'union')
      return schema.alternatives.some((alternative) => this.isOpen(alternative, seen));
    if (schema.kind === 'array') return this.isOpen(schema.element, seen);
    return schema.kind === 'key' && isKeyOpen(schema.key);
  }

  private of(matcher: Matcher | undefined): Schema {
    if (!matcher || matcher.inverted) return ANYTHING;
    return unionOf(
      matcher.alternatives.map(({ criterion }) =>
        this.ofCriterion(withBuiltInTypes(criterion, this.keysInUse)),
      ),
    );
  }

  private ofCriterion(criterion: Criterion): Schema {
    switch (criterion.kind) {
      case 'anything':
      case 'entry':
        return ANYTHING;
      case 'any-number':
        return { kind: 'number', only: criterion.only };
      case 'any-string':
        return { kind: 'string' };
      case 'regex':
        return criterion.tag ? { kind: 'key', key: criterion.tag.text } : { kind: 'string' };
      case 'unit':
        return { kind: 'measure', unit: criterion.unit, only: criterion.only };
      case 'equal':
        return this.like(criterion.value);
      case 'between': {
        const schemas = [criterion.from, criterion.to].map((bound) =>
          bound ? this.like(bound.value) : ANYTHING,
        );
        return schemas.find((schema) => schema !== ANYTHING) ?? ANYTHING;
      }
      case 'type-name':
        return this.named(criterion.name.text);
      case 'fields': {
        const keys = criterion.fields.flatMap(({ key, matcher }) => (matcher ? [key.text] : []));
        return { kind: 'structure', keys: [...new Set(keys)], isClosed: criterion.closed };
      }
      case 'elements': {
        const { contents, closed, origin } = criterion;
        const coversAll =
          closed || contents.some(({ multiplier }) => multiplier?.kind === '*' || multiplier?.kind === '+');
        const elements = contents.map(({ pattern }) =>
          coversAll && pattern.kind === 'matcher' ? this.of(pattern) : ANYTHING,
        );
        const first = origin?.kind === 'at' && origin.value.kind === 'integer' ? origin.value : undefined;
        return { kind: 'array', element: unionOf(elements), first };
      }
    }
  }

  private like(literal: Expression): Schema {
    if (literal.kind === 'integer' || literal.kind === 'float') {
      const { unit } = literal;
      return unit === undefined
        ? { kind: 'number', only: undefined }
        : { kind: 'measure', unit, only: undefined };
    }
    if (literal.kind === 'tagged') return { kind: 'key', key: literal.tag.text };
    if (literal.kind === 'symbol') return this.named(`${literal.set.text}#`);
    return literal.kind === 'string' ? { kind: 'string' } : ANYTHING;
  }

  named(key: string): Schema {
    const type = key.endsWith('#') ? this.dictionary.typeOf(key) : undefined;
    return type?.kind === 'symbols'
      ? { kind: 'symbol', set: type.set, members: [...type.members] }
      : { kind: 'key', key };
  }
}

function templatesIn(statement: Statement): Templates[] {
  if (statement.kind !== 'processor') return statement.kind === 'templates' ? [statement] : [];
  return [...statement.block, ...statement.states.flatMap(({ messages }) => messages)].flatMap(templatesIn);
}

/** The matcher in `requires <…?($parameter <matcher>)>`. */
function conditionOn(parameter: string, requires: Matcher | undefined): Matcher | undefined {
  const [only, other] = requires && !requires.inverted ? requires.alternatives : [];
  return (other ? undefined : only)?.conditions.find(
    ({ chain: { source, stages } }) =>
      stages.length === 0 &&
      source.kind === 'reference' &&
      source.root.kind === 'name' &&
      source.root.name.text === parameter &&
      source.path.length === 0 &&
      !source.message,
  )?.matcher;
}

function unionOf(schemas: readonly Schema[]): Schema {
  const all = schemas.flatMap((schema) => (schema.kind === 'union' ? schema.alternatives : [schema]));
  const arrays = all.filter((schema) => schema.kind === 'array');
  // An array cannot be told from another until its elements have been read.
  const merged = arrays
    .slice(0, 1)
    .map((array) => ({ ...array, element: unionOf(arrays.map(({ element }) => element)) }));
  const spelled = (schema: Schema): string =>
    JSON.stringify(schema, (_, part: unknown) => (typeof part === 'bigint' ? `${part}` : part));
  const distinct = new Map(
    [...all.filter(({ kind }) => kind !== 'array'), ...merged].map((schema) => [spelled(schema), schema]),
  );
  const [first = ANYTHING, ...others] = distinct.values();
  if (all.includes(ANYTHING)) return ANYTHING;
  return others.length === 0 ? first : { kind: 'union', alternatives: [first, ...others] };
}

/** Completes "must be …". */
export function inWords(schema: Schema): string {
  switch (schema.kind) {
    case 'number':
      return schema.only === 'integer' ? 'an integer' : 'a number';
    case 'array':
      return 'an array';
    case 'string':
      return 'a string';
    case 'measure':
      return schema.unit === undefined
        ? 'a measure'
        : `${inWords({ ...schema, kind: 'number' })} in "${schema.unit}"`;
    case 'symbol':
      return `one of ${schema.members.join(', ')}`;
    case 'structure':
      return `an object with ${schema.keys.join(', ')}`;
    case 'key':
      return `<${schema.key}>`;
    case 'union':
      return schema.alternatives.map(inWords).join(' or ');
    case 'anything':
      return 'a value';
  }
}
