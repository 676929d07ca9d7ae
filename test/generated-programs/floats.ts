// Arithmetic on floats, alone and mixed with integers.
import { edgeLiteral, integerLiteral, operand } from './numbers.ts';
import type { Random } from './random.ts';
import { numberInRecord } from './records.ts';
import { deeper, type Scope } from './scope.ts';
import { stream } from './streams.ts';
import { value } from './values.ts';

const ORDINARY = [
  '0.0',
  '-0.0',
  '0.1',
  '0.5',
  '1.0',
  '2.0',
  '2.5',
  '-0.25',
  '-3.0',
  '9.81',
  '1.0e-7',
  '1234.5',
];
const EXTREME = ['5.0e-324', '1.0e21', '6.02e23', '1.0e154', '1.7e308', '-1.7e308'];
const DIVISORS = ['2', '-3', '7', '0.5', '-1.5', '0.1'];

export function floatLiteral(random: Random): string {
  return random.weighted(
    [20, () => random.pick(ORDINARY)],
    [1, () => `${edgeLiteral(random)}.0`],
    [0.5, () => random.pick(EXTREME)],
  );
}

export function numberLiteral(random: Random): string {
  return random.pick([integerLiteral, floatLiteral])(random);
}

export function floatArithmetic(scope: Scope): string {
  const { random } = scope;
  const float = () => operand(scope, 'float');
  const any = () => operand(scope, random.pick(['float', 'integer', 'number']));
  const sign = () => random.pick(['+', '-', '*']);
  return random.weighted(
    [4, () => `${float()} ${sign()} ${any()}`],
    [3, () => `${any()} ${sign()} ${float()}`],
    [2, () => `${float()} ${sign()} ${any()} ${sign()} ${float()} / ${random.pick(DIVISORS)}`],
    [3, () => `${any()} / ${random.pick(DIVISORS)}`],
    [0.4, () => `${any()} / ${any()}`],
    [1, () => `${float()} mod ${random.pick(DIVISORS)}`],
    [1, () => `${value(deeper(scope), 'float')} -> -$`],
    [2, () => `${value(deeper(scope), 'seconds')} -> $::raw`],
    [1, () => folded(scope, 'float')],
  );
}

export function mixedArithmetic(scope: Scope): string {
  const { random } = scope;
  const inner = deeper(scope);
  const number = () => operand(scope, 'number');
  return random.weighted(
    [2, () => value(inner, random.pick(['integer', 'float']))],
    [
      4,
      () =>
        `${number()} ${random.pick(['+', '-', '*'])} ${operand(scope, random.pick(['number', 'integer']))}`,
    ],
    [1, () => `${number()} mod ${random.pick(DIVISORS)}`],
    [1, () => `${value(inner, 'number')} -> -$`],
    [2, () => `${value(inner, 'integer')} -> \\(<?($ mod 2 <=0>)> $ ! <> $ / 4 ! \\)`],
    [2, () => `${value(inner, 'mass')} -> $::raw`],
    [2, () => folded(scope, 'number')],
    [scope.types.includes('record') && 5, () => numberInRecord(scope)],
  );
}

export function floatMeasure(scope: Scope, type: 'seconds' | 'mass'): string {
  const { random } = scope;
  const [unit, magnitude] = type === 'seconds' ? (['"s"', 'float'] as const) : (['"kg"', 'number'] as const);
  const measure = () => operand(scope, type);
  return random.weighted(
    [4, () => `${measure()} ${random.pick(['+', '-'])} ${measure()}`],
    [3, () => `${measure()} ${random.pick(['*', '/', 'mod'])} ${random.pick([...DIVISORS, '2.5"1"'])}`],
    [2, () => `${operand(scope, 'number')} * ${measure()}`],
    [3, () => `(${operand(scope, magnitude)})${unit}`],
    [1, () => `(${operand(scope, 'mass')} / 2"m")${unit}`],
    [1, () => folded(scope, type)],
    [0.05, () => `${measure()} + ${operand(scope, 'metres')}`],
  );
}

/** The stream gets one more value, so that there is a result. */
function folded(scope: Scope, type: 'float' | 'number' | 'seconds' | 'mass'): string {
  const inner = deeper(scope);
  const collector = scope.random.pick([
    'Sum&{of: :()}',
    'Min&{by: :(), select: :()}',
    'Max&{by: :(), select: :()}',
  ]);
  return `[${stream(inner, type)}, ${value(inner, type)}] -> \\($... -> ..=${collector} ! \\)`;
}
