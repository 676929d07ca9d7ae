/** What a number or string is a number or string of, spelled as in source: nothing, a tag or a unit. */
export type Label = '' | `${string}´` | `"${string}"`;

export const PLAIN: Label = '';
export const SCALAR: Label = '"1"';

export const tagLabel = (name: string): Label => `${name}´`;
export const unitLabel = (name: string): Label => `"${name}"`;
export const isTag = (label: Label): boolean => label.endsWith('´');
export const isUnit = (label: Label): boolean => label.endsWith('"');
export const labelName = (label: Label): string => label.slice(isUnit(label) ? 1 : 0, -1);

/** A key as source text spells it: in quotes, unless it is a name. Different keys are spelled differently. */
export function spelled(key: string): string {
  return /^(\*?[a-z](\w|-[a-z])*\/)?\*?[a-z](\w|-[a-z])*#?$/i.test(key)
    ? key
    : `'${key.replace(/['$]/g, '$&$&')}'`;
}

/** Text for a failure's message, in which `{0}` and `{1}` would stand for values. */
export const withoutSlots = (text: string): string => text.replace(/\{(?=[01]\})/g, '{ ');

export const keyInMessage = (key: string): string => withoutSlots(spelled(key));
