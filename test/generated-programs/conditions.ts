import { recordCondition } from './records.js';
import { deeper, type Scope } from './scope.js';
import { ELEMENTS, type Type } from './types.js';
import { value } from './values.js';

/** A matcher that a value of this type may or may not match. */
export function condition(scope: Scope, type: Type): string {
  const { random } = scope;
  const inner = deeper(scope);
  // A chain cannot follow `=`.
  const comparand = () => value({ ...scope, depth: 0 }, type);
  const guard = () => {
    const other = random.pick(scope.types);
    return `<?(${value(inner, other)} ${condition(inner, other)})>`;
  };
  return random.weighted(
    [2, () => `<${random.pick(['', '~'])}=${type === 'record' ? `{${comparand()}}` : comparand()}>`],
    [type === 'integer' && 4, () => random.pick(['<0..>', '<..4>', '<?($ mod 2 <=0>)>'])],
    [type === 'metres' && 4, () => random.pick(['<3"m"..>', '<"m">', '<"s">'])],
    [type === 'id' && 4, () => '<id´0..id´4>'],
    [type === 'item' && 4, () => '<{size: <3"m"..>}>'],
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
    [type in ELEMENTS && 4, () => '<[](2..)>'],
    [1, () => `<´´ ${random.pick(['[]', '{}', '..', "''", '"m"', 'INT', 'FLOAT'])}>`],
    [scope.depth > 0 && 1, guard],
  );
}
