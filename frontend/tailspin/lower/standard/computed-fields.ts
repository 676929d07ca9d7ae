// The functions of `std:collections` that treat a structure's keys as text.
import { bind, each, ifElse, is, operate, single, sure } from '../../../../ir/build.js';
import type { Expr } from '../../../../ir/nodes.js';
import type { Span } from '../../../../ir/source.js';
import type { Mention } from '../context.js';
import { structureOf } from '../values/collections.js';
import {
  ANY_NUMBER,
  ANY_STRING,
  ARRAY,
  expectKind,
  raw,
  STRUCTURE,
  taggedAs,
  tagIfRaw,
} from '../values/kinds.js';
import type { StandardCall, StandardFunctions } from './function.js';

/** As in a literal, what is raw gets its key as its tag. But the two keys are held to no type. */
export function entryOf(span: Span, key: Expr, value: Expr): Expr {
  return structureOf(span, [
    ['key', tagIfRaw(span, key, 'key')],
    ['value', tagIfRaw(span, value, 'value')],
  ]);
}

const structureIn = (call: StandardCall): Expr => call.inputOf('a structure', STRUCTURE);

function keyNumberOf(span: Span, name: Expr): Expr {
  const checked = expectKind(span, name, 'a string or a number as the key', ANY_STRING, ANY_NUMBER);
  return operate(span, 'internKey', operate(span, 'text', raw(span, checked)));
}

const givenKey = (call: StandardCall): Expr => keyNumberOf(call.span, call.parameter('key'));

/** A key that the main file declares is checked. Any other is held to no type, as in data from outside. */
function keyValueOf({ span, lowering }: StandardCall, keyNumber: Expr, value: Mention): Expr {
  const { dictionary } = lowering.decoder();
  const declared = [...dictionary.declared].flatMap(([name, { kind }]) =>
    kind === 'declared' ? [name] : [],
  );
  return bind('key', keyNumber, (key) => {
    const admitted = declared.reduce(
      (rest, name) =>
        ifElse(
          operate(span, 'equal', key(), operate(span, { name: 'keyNumber', key: name })),
          dictionary.admitImplied(span, name, value()),
          rest,
        ),
      operate(span, 'withTag', value(), key()),
    );
    return operate(span, 'computedKeyValue', key(), admitted);
  });
}

function eachField(call: StandardCall, use: (name: Mention, value: Expr) => Expr): Expr {
  const { span } = call;
  return bind('structure', structureIn(call), (structure) =>
    each('name', operate(span, 'deconstruct', operate(span, 'keyNames', structure())), (name) =>
      use(
        name,
        single(
          span,
          operate(span, 'computedField', structure(), operate(span, 'internKey', name())),
          'unreachable',
        ),
      ),
    ),
  );
}

function fromEntries(call: StandardCall): Expr {
  const { span } = call;
  const fields = each('entry', operate(span, 'deconstruct', call.inputOf('an array', ARRAY)), (element) => {
    const wanted = `{key:, value:} as each element for ${call.name}`;
    return bind(
      'entry',
      expectKind(span, element(), wanted, { kind: 'structure', has: ['key', 'value'] }),
      (entry) => {
        const part = (key: string): Expr => operate(span, { name: 'field', key }, entry());
        // That tag only came from the entry.
        const value = bind('value', part('value'), (held) =>
          ifElse(is(held(), ...taggedAs('value')), raw(span, held()), held()),
        );
        return bind('value', value, (given) => keyValueOf(call, keyNumberOf(span, part('key')), given));
      },
    );
  });
  return operate(span, 'outsideStructure', fields);
}

export const COMPUTED_FIELDS: StandardFunctions = {
  field: {
    doc: 'What a structure holds under the key that `key` spells. If it lacks that key: `default`, or else nothing.',
    required: ['key'],
    optional: ['default'],
    lower(call) {
      const { span } = call;
      const otherwise = call.parameters.get('default');
      const field = operate(span, 'computedField', structureIn(call), givenKey(call));
      if (!otherwise) return field;
      return bind('field', field, (found) =>
        ifElse(operate(span, 'isEmpty', found()), otherwise(), sure(span, found())),
      );
    },
  },
  withField: {
    doc: 'The structure with `value` under the key that `key` spells. In a record from outside, a new key comes last.',
    required: ['key', 'value'],
    lower: (call) =>
      operate(
        call.span,
        'combine',
        structureIn(call),
        keyValueOf(call, givenKey(call), () => call.parameter('value')),
      ),
  },
  withoutField: {
    doc: 'The structure without the key that `key` spells, which it need not have.',
    required: ['key'],
    lower: (call) =>
      operate(call.span, 'combine', structureIn(call), operate(call.span, 'absentKeyValue', givenKey(call))),
  },
  keys: {
    doc: 'Each key of a structure, as a string. A record from outside has them in its own order, and any other by name.',
    lower: (call) => operate(call.span, 'deconstruct', operate(call.span, 'keyNames', structureIn(call))),
  },
  values: {
    doc: 'Each value in a structure, in the order of collections/keys.',
    lower: (call) => eachField(call, (_, value) => value),
  },
  entries: {
    doc: 'Each field of a structure as {key:, value:}, in the order of collections/keys.',
    lower: (call) => eachField(call, (name, value) => entryOf(call.span, name(), value)),
  },
  fromEntries: {
    doc: 'A structure made of an array of {key:, value:}. It keeps their order, as a record from outside does.',
    lower: fromEntries,
  },
};
