// Reads names and types from the text format.
import type { Form } from './forms.js';
import type {
  AbstractHeapType,
  HeapType,
  Local,
  Name,
  Signature,
  Storage,
  TypeDefinition,
  ValueType,
} from './tree.js';

const NUMBER_TYPES = ['i32', 'i64', 'f64', 'v128'] as const;
const PACKED_TYPES = ['i8', 'i16'] as const;
const ABSTRACT_TYPES: readonly AbstractHeapType[] = ['any', 'eq', 'i31', 'none', 'extern', 'func', 'nofunc'];

const isName = (word: string): word is Name => word.startsWith('$');

export function optionalName(form: Form): Name | undefined {
  const word = form.optionalWord(isName);
  return word !== undefined && isName(word) ? word : undefined;
}

export const nameIn = (form: Form): Name => optionalName(form) ?? form.refuse('a name is missing');

function oneOf<Word extends string>(form: Form, words: readonly Word[], suffix = ''): Word | undefined {
  return words.find((word) => form.optionalWord((next) => next === word + suffix));
}

export function heapTypeIn(form: Form): HeapType {
  return optionalName(form) ?? oneOf(form, ABSTRACT_TYPES) ?? form.refuse('a heap type is missing');
}

export function valueTypeIn(form: Form): ValueType {
  const reference = form.optional('ref');
  if (reference) {
    const isNullable = oneOf(reference, ['null']) !== undefined;
    return { heap: heapTypeIn(reference), isNullable };
  }
  const heap = oneOf(form, ABSTRACT_TYPES, 'ref');
  return heap ? { heap, isNullable: true } : (oneOf(form, NUMBER_TYPES) ?? form.refuse('a type is missing'));
}

/** Such as `i32` or `(mut i32)`. */
export function mutableIn<Type>(form: Form, read: (form: Form) => Type): { type: Type; isMutable: boolean } {
  const mutable = form.optional('mut');
  return { type: read(mutable ?? form), isMutable: mutable !== undefined };
}

const storageIn = (form: Form): Storage =>
  mutableIn(form, (inner) => oneOf(inner, PACKED_TYPES) ?? valueTypeIn(inner));

export function resultIn(form: Form): ValueType | undefined {
  const result = form.optional('result');
  return result && valueTypeIn(result);
}

/** Those without a name are called by their number. */
export function localsIn(form: Form, keyword: 'param' | 'local'): Local[] {
  return form
    .all(keyword)
    .flatMap((declaration) => {
      const name = optionalName(declaration);
      return declaration.rest(() => ({ name, type: valueTypeIn(declaration) }));
    })
    .map(({ name, type }, index) => ({ name: name ?? `$${index}`, type }));
}

export const signatureIn = (form: Form): Signature => ({
  parameters: localsIn(form, 'param'),
  result: resultIn(form),
});

/** What follows the keyword `type`. */
export function typeDefinitionIn(form: Form): TypeDefinition {
  const name = nameIn(form);
  const sub = form.optional('sub');
  const header = {
    name,
    isFinal: !sub || oneOf(sub, ['final']) !== undefined,
    parent: sub && optionalName(sub),
  };
  const body = (sub ?? form).form();
  switch (body.word()) {
    case 'struct':
      return {
        ...header,
        kind: 'struct',
        fields: body.all('field').map((field) => ({ name: nameIn(field), ...storageIn(field) })),
      };
    case 'array':
      return { ...header, kind: 'array', element: storageIn(body) };
    case 'func':
      return { ...header, kind: 'func', ...signatureIn(body) };
    default:
      return body.refuse('a type is a struct, an array or a func');
  }
}
