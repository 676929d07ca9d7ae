// Writes and output in the places where few expect them: indexes, lenses, parameters and matchers.
import { deeper, withInput, type Scope } from './scope.ts';
import { block } from './statements.ts';
import type { Type } from './types.ts';

const INDEX = /(?<=[(;] ?)(?:1|first|last)(?=[;)])/g;

/** The same value, which now and then runs some statements on its way. */
export function withEffects(scope: Scope, text: string, type: Type, probability: number): string {
  if (scope.depth <= 0 || !scope.random.chance(probability)) return text;
  return `${text} -> \\(\n${block(withInput(deeper(scope), type), 1, 2, () => '$ !')}\n\\)`;
}

/** The same for a number that stands where a chain cannot. */
export function activeNumber(scope: Scope, text: string, type: Type): string {
  const chain = withEffects(scope, text, type, 0.5);
  return chain === text ? text : `1 * (${chain})`;
}

/** The same path, with effects in some of its indexes. */
export function withActiveIndexes(scope: Scope, path: string): string {
  return path.replace(INDEX, (index) => {
    const zero = withEffects(scope, '0', 'integer', 0.2);
    return zero === '0' ? index : scope.random.pick([`${index} + (${zero})`, `(${zero}) + ${index}`]);
  });
}

/** The same path, with one of its indexes turned into a selection of that many elements. */
export function selecting(scope: Scope, path: string, count: 0 | 1 | 2): string {
  const { random } = scope;
  const { 0: index, index: at } = random.pick([...path.matchAll(INDEX)]);
  const active = () => withActiveIndexes(scope, `(${index})`).slice(1, -1);
  const selection = [
    () => `${active()}..0`,
    () => random.pick([() => `${index}..${active()}`, () => `[${active()}]`])(),
    () => `[${active()}, ${random.pick(['first', 'last'])}]`,
  ][count]();
  const [before, after] = [path.slice(0, at), path.slice(at + index.length)];
  return withActiveIndexes(scope, before) + selection + withActiveIndexes(scope, after);
}

export const hasIndex = (path: string): boolean => path.search(INDEX) >= 0;

/** Templates that use the state of `owner` through a lens. Their names end in the owner's. */
export function accessors(owner: string): string {
  return [
    `source read-${owner}&{at:} $@${owner}(at) ! end read-${owner}`,
    `source take-${owner}&{at:} ^@${owner}(at) ! end take-${owner}`,
    `sink put-${owner}&{at:} @${owner}(at): $...; end put-${owner}`,
    `sink add-${owner}&{at:} ..|@${owner}(at): $...; end add-${owner}`,
  ].join('\n');
}

/** `@main.rows(1; last)` becomes `put-main&{at: :(rows:; 1; last)}`. */
export function accessor(scope: Scope, verb: string, place: string, vary = withActiveIndexes): string {
  const [, owner, path] = /^@(\w+)(.*)/.exec(place)!;
  const dimensions = [...path.matchAll(/\.(\w+|'.*?')|\((.*?)\)/g)].map(
    ([, key, indexes]) => indexes ?? `${key}:`,
  );
  return `${verb}-${owner}&{at: :${vary(scope, `(${dimensions.join('; ')})`)}}`;
}

export const hasAccessors = ({ ownersWithAccessors }: Scope, place: string): boolean =>
  ownersWithAccessors.includes(/^@(\w+)/.exec(place)?.[1] ?? '');
