// Records from JSON, which are uneven and keep the order of their keys.
import type { Random } from './random.ts';
import { deeper, type Scope } from './scope.ts';
import { value } from './values.ts';

const KEYS = ['p', 'q', 'unit price'];
const NUMBERS = ['1', '2', '2.0', '-0.5', '2.5', '1e2', '9007199254740993', '12345678901234567890'];
const OTHERS = ['null', 'null', 'true', '"x"', '"2"', '[]', '[1,2.5,null]', '{"q":1,"p":null}'];

/** Where a record has a cost, that is a number with a unit. */
export const PREAMBLE = `use 'std:json' stand-alone\ndata cost <"kg">`;

const written = (key: string): string => (key.includes(' ') ? `'${key}'` : key);

export function recordLiteral(random: Random): string {
  const keys = new Set(random.several(0, 4, () => random.pick(KEYS)));
  const members = [...keys].map((key) => `"${key}":${random.pick(random.chance(0.6) ? NUMBERS : OTHERS)}`);
  if (random.chance(0.6)) members.splice(random.between(0, 1), 0, `"cost":${random.pick(NUMBERS)}`);
  return `'{${members.join(',')}}' -> json/parse`;
}

export function changedRecord(scope: Scope): string {
  const { random } = scope;
  const inner = deeper(scope);
  const record = () => value(inner, 'record');
  return random.weighted(
    [2, () => `{${record()}, added: ${random.chance(0.3) ? 'json#null' : value(inner, 'mass')}}`],
    [2, () => `{${record()}, ${record()}}`],
    [1, () => `${record()} -> json/print -> json/parse`],
  );
}

export function recordCondition(random: Random): string {
  const key = written(random.pick(KEYS));
  const matcher = random.pick([
    '<>',
    '<..>',
    '<2..>',
    '<..2.25>',
    '<=2>',
    '<~=2.0>',
    '<INT>',
    '<FLOAT>',
    '<=json#null>',
    "<'x'>",
    '<[<FLOAT>]>',
    '<{q: <=1>}>',
  ]);
  return random.pick([`<{${key}: ${matcher}}>`, `<?($.${key} ${matcher})>`, `<{${key}: VOID}>`]);
}

export function numberInRecord(scope: Scope): string {
  const key = written(scope.random.pick(KEYS));
  return `${value(deeper(scope), 'record')} -> \\(<{${key}: <..>}> $.${key}::raw ! <> 0.5 ! \\)`;
}

/** Stages that sum up a stream of records. */
export function recordSummary(random: Random): string {
  const key = written(random.pick(KEYS));
  return random.pick([
    `json/print`,
    `\\(${recordCondition(random)} $ ! \\) -> ..=Count`,
    `\\(<{cost: <>}> $.cost ! <> json#null ! \\) -> ..=Sum&{of: :()}`,
    `\\(<{cost: <>}> $ ! \\) -> ..=collect {sum: Sum&{of: :(cost:)}} by {cost:}`,
    `\\(<{${key}: <..|=json#null>}> $ ! \\) -> ..=collect {top: Max&{by: :(${key}:), select: :()}} by {} -> json/print`,
    `\\(<{${key}: <..|=json#null>}> $ ! \\) -> ..=collect {count: Count} by {${key}:} -> json/print`,
  ]);
}
