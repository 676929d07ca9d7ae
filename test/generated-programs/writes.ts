// Every way to change a state or a part of it.
import { deeper, withInput, withValue, writablePlaces, type Scope } from './scope.ts';
import { accessor, hasAccessors, hasIndex, selecting, withActiveIndexes } from './effects.ts';
import { stream } from './streams.ts';
import { ELEMENTS, FIELDS, type Typed } from './types.ts';
import { someField, value } from './values.ts';

export function write(scope: Scope): string {
  const { random } = scope;
  const { text: place, type } = random.pick(writablePlaces(scope));
  const element = ELEMENTS[type];
  const merge = () => `${random.pick(['..|', '..|', '|..'])}${withActiveIndexes(scope, place)}`;
  const assign = () => `${withActiveIndexes(scope, place)}: ${value(scope, type)};`;
  const hasLenses = hasAccessors(scope, place);
  if (hasLenses && random.chance(0.2))
    return `[${value(scope, type)}] -> !${accessor(withInput(scope, undefined), 'put', place)}`;
  if (hasIndex(place) && random.chance(0.25)) return writeSeveral(scope, { text: place, type });
  const takeAndReplace = () => {
    const taken = scope.freshName('taken');
    const laterWrite = write(deeper(withValue(scope, `$${taken}`, type)));
    return `def ${taken}: ^${place};\n${place}: $${taken};\n${laterWrite}\n$${taken} -> !say`;
  };
  // A removed element would leave no place to put it back.
  if (!place.endsWith(')') && scope.depth >= 0 && random.chance(0.08)) return takeAndReplace();
  const forEach = (statement: (each: Scope) => string, input = type) =>
    `${stream(deeper(scope), input)} -> ${statement(withInput(deeper(scope), input))}`;
  if (!element) {
    return random.weighted(
      [3, assign],
      [scope.depth > 0 && 1, () => forEach((each) => `${place}: ${value(each, type)};`)],
      [type in FIELDS && 3, () => `${merge()}: {${someField(scope, type)}};`],
    );
  }
  const append = () => `${merge()}: ${value(scope, element)};`;
  const remove = () => {
    const opened = place.endsWith(')') ? `${place.slice(0, -1)}; ` : `${place}(`;
    const end = `${opened}${random.pick(['first', 'last'])})`;
    // The array is never left empty, so a selection is of one element at most.
    const vary = random.pick([withActiveIndexes, withActiveIndexes, selectingOne]);
    return hasLenses && random.chance(0.4)
      ? `$${accessor(scope, 'take', end, vary)}`
      : `^${vary(scope, end)}`;
  };
  const removeOne = () => `^${withActiveIndexes(scope, `${place}(last)`.replace(')(', '; '))}`;
  return random.weighted(
    [2, assign],
    [4, append],
    [scope.depth > 0 && 1, () => `${merge()}: ${stream(deeper(scope), element)};`],
    [scope.depth > 0 && 1, () => forEach((each) => `${merge()}: ${value(each, element)};`, element)],
    [2, () => `${append()}\n${remove()} -> !${random.pick(['say', 'VOID'])}`],
    [1, () => `${merge()}: ${removeOne()};`],
    [
      hasLenses && 2,
      () => `[${value(scope, element)}] -> !${accessor(withInput(scope, undefined), 'add', place)}`,
    ],
  );
}

const selectingOne = (scope: Scope, path: string): string => selecting(scope, path, 1);

/** A write through a selection of elements, with a value for each. */
function writeSeveral(scope: Scope, { text: place, type }: Typed): string {
  const { random } = scope;
  const count = random.pick([0, 1, 2, 2] as const);
  const element = ELEMENTS[type];
  const isMerge = element !== undefined && place.endsWith(')') && random.chance(0.5);
  const values = `[${random.several(count || 1, count || 1, () => value(deeper(scope), isMerge ? element : type)).join(', ')}]`;
  const vary = (within: Scope, path: string) => selecting(within, path, count);
  if (hasAccessors(scope, place) && random.chance(0.4))
    return `${values} -> !${accessor(withInput(scope, undefined), isMerge ? 'add' : 'put', place, vary)}`;
  return `${isMerge ? '..|' : ''}${vary(scope, place)}: ${values}...;`;
}
