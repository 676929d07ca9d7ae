// Arithmetic, with operands at the edges of each way that an integer is held.
import type { Random } from './random.ts';
import { deeper, type Scope } from './scope.ts';
import { ELEMENTS, type Type } from './types.ts';
import { value } from './values.ts';

const EDGES = [2n ** 30n, 2n ** 31n, 2n ** 32n, 3037000500n, 2n ** 53n, 2n ** 62n, 2n ** 63n - 2n];

export function integerLiteral(random: Random): string {
  return random.chance(0.1) ? edgeLiteral(random) : String(random.between(-3, 12));
}

export function edgeLiteral(random: Random): string {
  return String((random.pick(EDGES) + BigInt(random.between(-1, 1))) * random.pick([1n, -1n]));
}

export function integerArithmetic(scope: Scope): string {
  const { random } = scope;
  const integer = () => operand(scope, 'integer');
  return random.weighted(
    [6, () => `${integer()} ${random.pick(['+', '-'])} ${integer()}`],
    [2, () => `(${integer()} mod 1000) * ${integer()}`],
    [1.5, () => `${integer()} * ${integer()}`],
    [3, () => `${integer()} ${random.pick(['~/', 'mod'])} ${random.pick([-7, -1, 2, 3, 8, 2 ** 32])}`],
    [0.3, () => `${integer()} ${random.pick(['~/', 'mod'])} ${integer()}`],
    [4, () => nearOverflow(integer(), random)],
    [2, () => `${value(deeper(scope), random.pick(['metres', 'id']))} -> $::raw`],
    [
      2,
      () =>
        `${value(deeper(scope), random.pick(scope.types.filter((type) => type in ELEMENTS)))} -> $::length`,
    ],
    [
      scope.types.includes('float') && 4,
      () => `${operand(scope, random.pick(['float', 'number']))} ~/ ${random.pick(['2', '-0.75', '1.0e6'])}`,
    ],
  );
}

/** Comes within a few steps of a 64-bit limit, and now and then passes it. */
function nearOverflow(integer: string, random: Random): string {
  const step = `(${integer} mod 8)`;
  const extreme = random.pick([
    `9223372036854775801 + ${step}`,
    `-9223372036854775802 - ${step}`,
    `1317624576693539402 * ${step}`,
    `(-9223372036854775807 - (${step} mod 2)) ~/ -1`,
  ]);
  return random.chance(0.2) ? extreme : `(${extreme}) mod 1009`;
}

export function measureArithmetic(scope: Scope): string {
  const { random } = scope;
  const metres = () => operand(scope, 'metres');
  return random.weighted(
    [4, () => `${metres()} ${random.pick(['+', '-'])} ${metres()}`],
    [2, () => `${metres()} ${random.pick(['*', '~/', 'mod'])} ${random.pick(['2', '-3', '5"1"'])}`],
    [2, () => `(${operand(scope, 'integer')})"m"`],
    [1, () => `(${metres()} ~/ 2"s")"m"`],
    [
      0.05,
      () => `${metres()} + (${value(deeper(scope), 'integer')} -> ${random.pick(['($)"s"', 'id´($)'])})`,
    ],
  );
}

export function operand(scope: Scope, type: Type): string {
  const text = value(deeper(scope), type);
  // A bare `$` before `mod` can read as the name `$mod`.
  return text.includes(' ') || text === '$' ? `(${text})` : text;
}
