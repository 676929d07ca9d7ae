// The support library, as generated code sees it. The type checker knows its names, and how many operands each
// function takes. A definition is loaded when it is first asked for.
import { cached } from '../../ir/cache.js';
import { present } from '../../ir/invariant.js';
import { call, fieldSlot, globalSlot, type Slot } from '../wasm/build.js';
import type { Code, Definition, Field, Name, Signature } from '../wasm/tree.js';
import { DEFINITIONS, TYPE_GROUPS, type Fields, type Global, type Operands } from './generated/library.js';

export type SupportFunction = keyof Operands;

/** The library imports from this module what it needs of the program. */
export const PROGRAM_MODULE = 'program';

export function support<Callee extends SupportFunction>(name: Callee, ...operands: Operands[Callee]): Code {
  return call(name, operands);
}

export const supportGlobal = (name: Global): Code => globalSlot(name).get;

export function supportField<Struct extends keyof Fields>(
  type: Struct,
  name: Fields[Struct],
  struct: Code,
): Slot {
  const held = fieldsOf(type).find((field) => field.name === name)?.type;
  return fieldSlot(type, name, struct, held === 'i8' || held === 'i16');
}

/** The types that the host knows too, each in a group of its own. */
export const HOST_TYPE_GROUPS = TYPE_GROUPS.slice(0, -1);

/** They share one recursion group with the program's own, which keeps look-alikes distinct. */
export const DATA_TYPES = TYPE_GROUPS.at(-1) ?? [];

const FIELDS = new Map(DATA_TYPES.map((type) => [type.name, type.kind === 'struct' ? type.fields : []]));

export const fieldsOf = (type: keyof Fields): readonly Field[] => FIELDS.get(type) ?? [];

export function functionTypeOf(name: Name): Signature {
  const type = DATA_TYPES.find((other) => other.name === name);
  return present(type?.kind === 'func' ? type : undefined, name);
}

const loaded = new Map<Name, Definition>();

export function supportDefinition(name: Name): Definition | undefined {
  const load = DEFINITIONS[name];
  return load && cached(loaded, name, load);
}

export function signatureOf(name: Name): Signature {
  const definition = supportDefinition(name);
  if (definition && 'parameters' in definition) return definition;
  throw new Error(`internal error: the support library has no function ${name}`);
}
