import { activeNumber } from './effects.ts';
import { recordCondition } from './records.ts';
import { deeper, type Scope } from './scope.ts';
import { ELEMENTS, type Type } from './types.ts';
import { invocation, value } from './values.ts';

/** A matcher that a value of this type may or may not match. */
export function condition(scope: Scope, type: Type): string {
  const { random } = scope;
  const inner = deeper(scope);
  // A chain cannot follow `=`.
  const plain = () => value({ ...scope, depth: 0 }, type);
  const active = (text: string, as: Type) => activeNumber(scope, text, as);
  const sources = scope.callables.filter(({ input, output }) => !input && output === type);
  const comparand = () =>
    random.weighted(
      [2, plain],
      [['integer', 'metres', 'float', 'number'].includes(type) && 2, () => active(plain(), type)],
      [scope.depth > 0 && sources.length > 0 && 4, () => `$${invocation(scope, random.pick(sources))}`],
    );
  const guard = () => {
    const other = random.pick(scope.types);
    return `<?(${value(inner, other)} ${condition(inner, other)})>`;
  };
  return random.weighted(
    [2, () => `<${random.pick(['', '~'])}=${type === 'record' ? `{${plain()}}` : comparand()}>`],
    [type === 'integer' && 4, () => random.pick(['<0..>', '<..4>', '<?($ mod 2 <=0>)>'])],
    [type === 'integer' && 2, () => `<${active('0', type)}..${active('4', type)}|=${comparand()}>`],
    [type === 'metres' && 4, () => random.pick(['<3"m"..>', '<"m">', '<"s">'])],
    [type === 'id' && 4, () => '<id´0..id´4>'],
    [type === 'item' && 4, () => `<{size: <${active('3"m"', 'metres')}..>}>`],
    [
      (type === 'float' || type === 'number') && 6,
      () =>
        random.pick([
          '<INT>',
          '<FLOAT>',
          '<~FLOAT>',
          '<0..>',
          '<..2.5>',
          '<-1.5~..~4>',
          '<=2>',
          '<=2.0>',
          `<${comparand()}..>`,
          `<..~${value({ ...scope, depth: 0 }, 'integer')}>`,
          `<=${value({ ...scope, depth: 0 }, 'number')}>`,
        ]),
    ],
    [
      type === 'integer' && scope.types.includes('float') && 4,
      () => random.pick(['<INT>', '<FLOAT>', '<=2.0>', `<${value({ ...scope, depth: 0 }, 'float')}..>`]),
    ],
    [
      type === 'seconds' && 4,
      () => random.pick(['<1.5"s"..>', '<..2"s">', '<FLOAT"s">', '<INT"s">', '<"m">']),
    ],
    [type === 'mass' && 4, () => random.pick(['<1.5"kg"..>', '<..2"kg">', '<FLOAT"kg">', '<INT"kg">'])],
    [
      type === 'sample' && 4,
      () => random.pick(['<{time: <1"s"..>}>', "<{'net mass': <INT>}>", '<{readings: <[<FLOAT>]>}>']),
    ],
    [type === 'record' && 10, () => recordCondition(random)],
    [type in ELEMENTS && 4, () => `<[](${active('2', 'integer')}..)>`],
    [type === 'list' && 2, () => `<[<${active('3', 'integer')}..>]>`],
    [1, () => `<´´ ${random.pick(['[]', '{}', '..', "''", '"m"', 'INT', 'FLOAT'])}>`],
    [scope.depth > 0 && 1, guard],
  );
}
