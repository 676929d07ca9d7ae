// Numbers as decimal text, for the cases that the module leaves to the host.
import { NumberKind } from './abi.js';

/** The number is `sign` times 0.`digits` times ten to the `point`. The digits have no zero at either end. */
interface Decimal {
  readonly sign: number;
  readonly digits: string;
  readonly point: number;
}

const MOST_INTEGER_DIGITS = 19;

function decimalOf(text: string): Decimal {
  const [, sign, whole = '', fraction = '', exponent = 0] =
    /^([+-]?)(\d*)\.?(\d*)(?:e(.+))?$/i.exec(text) ?? [];
  const significant = (whole + fraction).replace(/^0+/, '');
  let end = significant.length;
  while (significant[end - 1] === '0') end--;
  if (end === 0) return { sign: 0, digits: '', point: 0 };
  const point = significant.length - fraction.length + Number(exponent);
  return { sign: sign === '-' ? -1 : 1, digits: significant.slice(0, end), point };
}

/** Its value, if it is whole and fits in 64 bits. */
export function wholeValue(text: string): bigint | undefined {
  const { sign, digits, point } = decimalOf(text);
  if (point < digits.length || point > MOST_INTEGER_DIGITS) return undefined;
  const value = BigInt(sign) * BigInt(digits.padEnd(point, '0'));
  return BigInt.asIntN(64, value) === value ? value : undefined;
}

/** Rounds a half away from zero. */
export function fixedDigits(text: string, decimals: number): string {
  const { sign, digits, point } = decimalOf(text);
  const count = point + decimals;
  const kept = digits.slice(0, Math.max(count, 0));
  const rounded = BigInt(kept) + (digits.charAt(count) >= '5' ? 1n : 0n);
  const zeros = '0'.repeat(rounded ? count - kept.length : 0);
  const all = `${rounded}${zeros}`.padStart(decimals + 1, '0');
  const minus = sign < 0 && rounded ? '-' : '';
  return minus + (decimals > 0 ? `${all.slice(0, -decimals)}.${all.slice(-decimals)}` : all);
}

export const isWrittenAsInteger = (text: string): boolean => !/[.e]/i.test(text);

export function numberKind(text: string): number {
  if (wholeValue(text) !== undefined) return NumberKind.integer;
  const nearest = Number(text);
  const isInRange = nearest !== 0 && Number.isFinite(nearest);
  return isInRange && !isWrittenAsInteger(text) ? NumberKind.float : NumberKind.numeral;
}

/** As JSON would have it: with no plus sign or leading zeros, and with a digit on each side of a point. */
export function plainDigits(text: string): string {
  return text.replace(
    /^(?:\+|(-))?0*(\d*)(\.(?!\d))?/,
    (_, minus: string = '', whole: string) => minus + (whole || '0'),
  );
}

export function compareDigits(left: string, right: string): number {
  const [a, b] = [decimalOf(left), decimalOf(right)];
  const order = <T>(x: T, y: T): number => (x < y ? -1 : x > y ? 1 : 0);
  return order(a.sign, b.sign) || a.sign * (order(a.point, b.point) || order(a.digits, b.digits));
}
