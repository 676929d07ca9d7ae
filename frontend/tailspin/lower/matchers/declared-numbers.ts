// What a `data` line says about the numbers under its key.
import { tagLabel, unitLabel } from '../../../../ir/label.js';
import type { Pattern } from '../../../../ir/pattern.js';
import type { Criterion, Matcher } from '../../syntax.js';
import { MEASURE, withBuiltInTypes } from '../values/kinds.js';

/** The unit that every value has, apart from a symbol such as null. */
export function soleUnit({ alternatives, inverted }: Matcher): string | undefined {
  const units = alternatives
    .filter(({ criterion }) => criterion.kind !== 'equal' || criterion.value.kind !== 'symbol')
    .map(({ criterion }) => unitIn(criterion));
  return !inverted && new Set(units).size === 1 ? units[0] : undefined;
}

function unitIn(criterion: Criterion): string | undefined {
  if (criterion.kind === 'unit') return criterion.unit;
  const limit = criterion.kind === 'between' ? (criterion.from ?? criterion.to)?.value : undefined;
  return limit?.kind === 'integer' || limit?.kind === 'float' ? limit.unit : undefined;
}

/** Integers and floats compare by value, so a key that holds one kind may be compared with both. */
export function eitherKind(matcher: Matcher, tag: string, keys: ReadonlySet<string>): Pattern[] {
  if (matcher.inverted) return [];
  return matcher.alternatives.flatMap(({ criterion: written }): Pattern[] => {
    const criterion = withBuiltInTypes(written, keys);
    if (criterion.kind === 'any-number' && criterion.only) return [{ kind: 'number', label: tagLabel(tag) }];
    if (criterion.kind !== 'unit' || !criterion.only) return [];
    return [criterion.unit === undefined ? MEASURE : { kind: 'number', label: unitLabel(criterion.unit) }];
  });
}
