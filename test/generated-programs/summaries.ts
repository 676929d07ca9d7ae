// Groups and relations, in which an integer and a float of one value are the same key. They are only printed.
import { recordSummary } from './records.ts';
import { deeper, type Scope } from './scope.ts';
import { stream } from './streams.ts';
import { value } from './values.ts';

const COLLECTED = [
  'count: Count',
  'total: Sum&{of: :(time:)}',
  "weight: Sum&{of: :('net mass':)}",
  "least: Min&{by: :('net mass':), select: :(time:)}",
  "most: Max&{by: :(time:), select: :('net mass':)}",
  "all: List&{of: :('net mass':)}",
];

const CATEGORIES = ['time:', "'net mass':", 'readings:', "time:, 'net mass':", 'band: §.time mod 2', ''];

export function summary(scope: Scope): string {
  const { random } = scope;
  const inner = deeper(scope);
  const collected = () => [...new Set(random.several(1, 3, () => random.pick(COLLECTED)))].join(', ');
  const masses = () => `{|${stream(inner, 'mass')} -> {'net mass': $}, {'net mass': 2"kg"}|}`;
  const samples = () => `{|${stream(inner, 'sample')}, ${value(inner, 'sample')}|}`;
  const key = () => scope.freshName('key');
  return random.weighted(
    [3, () => `${stream(inner, 'sample')} -> ..=collect {${collected()}} by {${random.pick(CATEGORIES)}}`],
    [
      2,
      () =>
        `${stream(inner, random.pick(['number', 'float', 'mass', 'numbers']))} -> ..=collect {count: Count} by {${key()}: §}`,
    ],
    [1, () => `${samples()} -> $(collect {${collected()}} by $({'net mass':}))`],
    [2, () => `[(${masses()} ${random.pick(['union', 'join', 'matching', 'notMatching'])} ${masses()})]`],
    [1, () => `[(${samples()} ${random.pick(['join', 'matching', 'notMatching'])} ${masses()})]`],
    [scope.types.includes('record') && 8, () => `${stream(inner, 'record')} -> ${recordSummary(random)}`],
  );
}
