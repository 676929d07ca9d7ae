// Chains of several values, whose stages may read and write state, print and fail.
import { condition } from './conditions.ts';
import { deeper, references, withInput, type Scope } from './scope.ts';
import { block } from './statements.ts';
import { ELEMENTS, type Type } from './types.ts';
import { stage, value } from './values.ts';

export function stream(scope: Scope, type: Type): string {
  const { random } = scope;
  const input = random.pick<Type>([type, type, 'integer', random.pick(scope.types)]);
  const inner = deeper(scope);
  const mayNest = scope.depth > 0;
  const twice = () => `\\($ !\n${block(withInput(inner, type), 0, 1, (end) => `${value(end, type)} !`)}\n\\)`;
  const filter = () => `\\(${condition(withInput(inner, type), type)} $ ! \\)`;
  return random.weighted(
    [2, () => source(scope, type)],
    [mayNest && 6, () => `${stream(inner, input)} -> ${stage(scope, input, type)}`],
    [mayNest && 1, () => `${stream(inner, type)} -> ${twice()}`],
    [mayNest && 1, () => `${stream(inner, type)} -> ${filter()}`],
    [
      mayNest && ['integer', 'float', 'number', 'seconds', 'mass'].includes(type) && 0.5,
      () => `${stream(inner, type)} -> ..=Sum&{of: :()}`,
    ],
  );
}

function source(scope: Scope, type: Type): string {
  const { random } = scope;
  const arrays = references(scope).filter((reference) => ELEMENTS[reference.type] === type);
  const range = () => random.pick(['1..3', '0..1', '3..1:-1', '1~..4']);
  return random.weighted(
    [arrays.length > 0 && 4, () => `${random.pick(arrays).text}${scope.isRepeated ? ' -> $(1..3)' : ''}...`],
    [type === 'integer' && 3, range],
    [2, () => `${range()} -> ${value(withInput(deeper(scope), 'integer'), type)}`],
    [1, () => `[${random.several(2, 3, () => value(deeper(scope), type)).join(', ')}]...`],
  );
}
