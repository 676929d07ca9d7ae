// Run-time type tests, asking only what the static type leaves open.
import { classesOf } from '../ir/analysis/dispatch.js';
import { PLAIN } from '../ir/label.js';
import { isOfKind, narrow, verdictOn, type Pattern, type Test } from '../ir/pattern.js';
import { membersOf, numbersOf, type Type } from '../ir/type.js';
import type { Generator } from './generator.js';
import type { Value } from './representation.js';
import { support } from './support/library.js';
import { anyOf, i32, isOfType, not, nullOf, op } from './wasm/build.js';
import type { Code } from './wasm/tree.js';

/** The value's code is used more than once. */
export function passesTest(g: Generator, value: Value, { patterns, negated }: Test): Code {
  const matches =
    byExactTypes(g, value, patterns) ??
    anyOf(patterns.flatMap((pattern) => conditionsFor(g, value, pattern)));
  return negated ? not(matches) : matches;
}

/** A test for a final Wasm type is one comparison, and one for a type with subtypes costs about three. */
const MOST_EXACT_TESTS = 2;

/** Tests for the few shapes and classes that match, or else for the few that do not. */
function byExactTypes({ module }: Generator, value: Value, patterns: readonly Pattern[]): Code | undefined {
  const testsFor = (type: Type): Code[] => {
    const shapes = membersOf(type, 'structure').flatMap(({ shape }) => (shape ? [shape] : []));
    const classes = membersOf(type, 'object').flatMap((member) => (member.class ? [member.class] : []));
    if (shapes.length + classes.length < type.members.length) return [];
    return [
      ...module.shapes.byType(shapes).map((kin) => module.shapes.test(kin, value)),
      ...classes.map((instances) => isOfType(module.frames.objectLayout(instances).type, value.code)),
    ];
  };
  const [side] = [true, false]
    .map((outcome) => ({
      outcome,
      tests: testsFor(narrow(value.type, { patterns, negated: false }, outcome)),
    }))
    .filter(({ tests }) => tests.length > 0 && tests.length <= MOST_EXACT_TESTS)
    .sort((a, b) => a.tests.length - b.tests.length);
  if (!side) return undefined;
  const isOnSide = anyOf(side.tests);
  return side.outcome ? isOnSide : not(isOnSide);
}

/** For a value that is boxed, or is held as either an integer or a float. */
export function isNumberOfKind({ code, as }: Value, kind: 'number' | 'integer' | 'float'): Code {
  if (as.kind !== 'number') return kind === 'float' ? isOfType('$Float', code) : support(`$is_${kind}`, code);
  const isFloat = support('$mixed_is_float', code);
  return { number: i32(1), float: isFloat, integer: not(isFloat) }[kind];
}

/** Any one of them is enough. */
function conditionsFor(g: Generator, value: Value, pattern: Pattern): Code[] {
  const { code, type } = value;
  const verdicts = type.members.map((member) => verdictOn(member, pattern));
  if (verdicts.every((verdict) => verdict === false)) return [];
  if (verdicts.every(Boolean)) return [i32(1)];
  // If every member of the pattern's kind matches, it is enough to look at the kind.
  const kindDecides = type.members.every(
    (member) => !isOfKind(member, pattern) || verdictOn(member, pattern),
  );
  const { tables, module } = g;
  switch (pattern.kind) {
    case 'number':
    case 'integer':
    case 'float': {
      if (kindDecides || pattern.label === undefined) return [isNumberOfKind(value, pattern.kind)];
      const hasLabel =
        pattern.label === 'any unit'
          ? support('$is_measure', code)
          : support('$is_number_with', code, tables.label(pattern.label));
      const labelDecides = numbersOf(type).every((member) => isOfKind(member, pattern));
      return [labelDecides ? hasLabel : op('i32.and', isNumberOfKind(value, pattern.kind), hasLabel)];
    }
    case 'string':
      if (pattern.label === undefined) return [support('$is_string', code)];
      return [
        pattern.label === PLAIN
          ? support('$is_plain_string', code)
          : support('$is_tagged_string', code, tables.label(pattern.label)),
      ];
    case 'structure':
      if (kindDecides) return [isOfType('$Structure', code)];
      return membersOf(type, 'structure').flatMap((member) => {
        if (member.shape)
          return verdictOn(member, pattern) ? [module.shapes.test([member.shape], value)] : [];
        const allowed = pattern.within ? tables.keyList(pattern.within) : nullOf('none');
        return [support('$is_structure_with', code, tables.keyList(pattern.has ?? []), allowed)];
      });
    case 'object':
      if (kindDecides) return [isOfType('$Object', code)];
      return classesOf(type, module.program.classes)
        .filter((instances) => verdictOn({ kind: 'object', class: instances }, pattern))
        .map((instances) => isOfType(module.frames.objectLayout(instances).type, code));
    case 'keyValue':
      return [
        pattern.key === undefined
          ? isOfType('$KeyValue', code)
          : support('$is_key_value_with', code, tables.key(pattern.key)),
      ];
    case 'symbol':
      if (pattern.value !== undefined)
        return [support('$is_same_symbol', code, tables.symbol(pattern.set, pattern.value))];
      return [support('$is_symbol_of', code, tables.key(`${pattern.set}#`))];
    case 'array':
      return [isOfType('$Array', code)];
    case 'relation':
      return [isOfType('$Relation', code)];
    case 'bytes':
      return [isOfType('$Bytes', code)];
  }
}
