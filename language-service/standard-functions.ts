// How the functions of standard modules are shown.
import type { Description } from '../frontend/tailspin/lower/standard/function.js';

/** A `?` marks one that may be left out. */
export function parametersOf({ required = [], optional = [] }: Description): string | undefined {
  const all = [...required.map((name) => `${name}:`), ...optional.map((name) => `${name}?`)];
  return all.length > 0 ? `&{${all.join(', ')}}` : undefined;
}

export function signatureOf(name: string, description: Description): string {
  return description.isOperator ? `(left ${name} right)` : name + (parametersOf(description) ?? '');
}

/** Editors get plain text, in which a parameter's name is in quotes. */
export const docOf = ({ doc }: Description): string => doc.replaceAll('`', '"');
