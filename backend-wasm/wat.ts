// Pieces of the WebAssembly text format. Instructions are always in their folded form.

/** One instruction or, where no value is expected, any number of them. */
export type Code = string;

export const i32 = (value: number): Code => `(i32.const ${value})`;
export const i64 = (value: bigint | number): Code => `(i64.const ${value})`;
export const f64 = (value: number): Code => `(f64.const ${Object.is(value, -0) ? '-0' : value})`;
export const UNREACHABLE: Code = '(unreachable)';

export const wrapped = (value: Code): Code => `(i32.wrap_i64 ${value})`;
export const extended = (value: Code): Code => `(i64.extend_i32_s ${value})`;

const resultOf = (type: string | undefined): string => (type ? ` (result ${type})` : '');

/** The steps in order. With a type, the last one gives the value. */
export function block(type: string | undefined, ...steps: Code[]): Code {
  const written = steps.filter((step) => step !== '');
  return type && written.length > 1 ? `(block${resultOf(type)}\n${written.join('\n')})` : written.join('\n');
}

export function ifThen(type: string | undefined, condition: Code, then: Code, otherwise: Code = ''): Code {
  return `(if${resultOf(type)} ${condition}\n(then ${then})${otherwise && `\n(else ${otherwise})`})`;
}

/** An `if` that engines should lay out as almost never taken. */
export const rarely = (condition: Code, then: Code): Code =>
  `${UNLIKELY} ${ifThen(undefined, condition, then)}`;

export const UNLIKELY = String.raw`(@metadata.code.branch_hint "\00")`;
export const LIKELY = String.raw`(@metadata.code.branch_hint "\01")`;

export const loop = (type: string | undefined, label: string, body: Code): Code =>
  `(loop ${label}${resultOf(type)}\n${body})`;

export const anyOf = (conditions: readonly Code[]): Code =>
  conditions.length === 0
    ? i32(0)
    : conditions.reduce((earlier, next) => ifThen('i32', earlier, i32(1), next));

export const refTo = (heapType: string): string => (heapType === 'any' ? 'anyref' : `(ref null ${heapType})`);

/** Any text as a string literal. Everything but printable ASCII is escaped, so it cannot end the literal. */
export function quoted(text: string): string {
  const bytes = [...new TextEncoder().encode(text)];
  const isSafe = (byte: number): boolean =>
    byte >= 0x20 && byte < 0x7f && !'"\\$;()'.includes(String.fromCharCode(byte));
  return `"${bytes.map((byte) => (isSafe(byte) ? String.fromCharCode(byte) : `\\${byte.toString(16).padStart(2, '0')}`)).join('')}"`;
}

const LONGEST_IDENTIFIER = 200;

/** A name from the user's program, reduced to what an identifier may hold. It takes a number to make it unique. */
export const identifier = (name: string): string =>
  name.slice(0, LONGEST_IDENTIFIER).replace(/[^\w#:@*-]/g, '_');
