import type { TerminalNode } from 'antlr4ng';
import type { Builder } from './builder.js';

const LARGEST = 2n ** 63n - 1n;

/** The digits must fit without their sign, so the smallest integer cannot be written as a literal. */
export function buildInteger(b: Builder, token: TerminalNode): bigint {
  const value = BigInt(token.getText().replaceAll('_', ''));
  if (value > LARGEST) b.error('bad-literal', `A number can be at most ${LARGEST}`, b.span(token));
  return value;
}

export function buildFloat(b: Builder, token: TerminalNode): number {
  const value = Number(token.getText().replaceAll('_', ''));
  if (Number.isFinite(value)) return value;
  b.error('bad-literal', `A float can be at most ${Number.MAX_VALUE}`, b.span(token));
  return Number.MAX_VALUE;
}

const SYMBOL = /\*?[a-zA-Z](?:\w|-[a-zA-Z])*/g;

/** The text of a unit with its spacing normalised, such as `N m/s2` or `1`. */
export function buildUnit(b: Builder, token: TerminalNode): string {
  const span = b.span(token);
  const text = token.getText().slice(1, -1);
  if (text === '1') return text;

  const sides = text.split('/');
  const products = sides.map((side) => side.match(SYMBOL) ?? []);
  const hasStrays = sides.some((side) => side.replace(SYMBOL, '').trim() !== '');
  if (hasStrays || products.length > 2 || products.some((symbols) => symbols.length === 0)) {
    b.refuse('Expected a unit such as "m", "N m/s2" or "1"', span);
  }

  const seen = new Set<string>();
  for (const power of products.flat()) {
    const symbol = power.replace(/\d+$/, '');
    if (/\d/.test(symbol))
      b.error('bad-unit', `\`${power}\` has digits before its end, where a power goes`, span);
    if (seen.has(symbol)) b.error('bad-unit', `This unit names \`${symbol}\` twice`, span);
    seen.add(symbol);
  }
  return products.map((symbols) => symbols.join(' ')).join('/');
}
