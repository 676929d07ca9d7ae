// Programs that are large in one way each. `n` counts a literal's elements, or a program's lines.

const listOf = (n, item, separator) => Array.from({ length: n }, (_, i) => item(i + 1)).join(separator);
const sumTo = (n) => String((n * (n + 1)) / 2);

const literal = (name, element, number) => ({
  name,
  n: 30_000,
  source: (n) => `def all: [${listOf(n, element, ', ')}];
    $all... -> ${number} -> ..=Sum&{of: :()} -> !OUT::write`,
  output: sumTo,
});

export const LARGE_PROGRAMS = [
  literal('numbers', (i) => i, '$'),
  {
    name: 'strings',
    n: 30_000,
    source: (n) => `def all: [${listOf(n, (i) => `'s${i}'`, ', ')}];\n$all... -> !OUT::write`,
    output: (n) => listOf(n, (i) => `s${i}`, ''),
  },
  literal('structures', (i) => `{id: ${i}, name: 's${i}'}`, '$.id::raw'),
  literal('nested', (i) => `{at: [${i}"m", 2"m"], parts: [{weight: 1.5}]}`, '$.at(1)::raw'),
  {
    name: 'relation',
    n: 30_000,
    source: (n) => `{|${listOf(n, (i) => `{id: ${i}, name: 's${i}'}`, ', ')}|} -> $::count -> !OUT::write`,
    output: String,
  },
  {
    name: 'processors',
    n: 10_000,
    source: (n) =>
      `${listOf(n / 5, (i) => `processor P${i}\n@: ${i};\nsource get\n$@P${i} ! end get\nend P${i}`, '\n')}
      [${listOf(n / 5, (i) => `$P${i}`, ', ')}]... -> $::get -> !OUT::write`,
    output: (n) => listOf(n / 5, (i) => i, ''),
  },
  {
    name: 'templates',
    n: 10_000,
    source: (n) =>
      listOf(
        n / 5,
        (i) => `templates t${i}
          when <..0> do ${i} !
          otherwise $ * ${i} !
        end t${i}
        $ARGS::length -> t${i} -> !OUT::write`,
        '\n',
      ),
    output: (n) => listOf(n / 5, (i) => i, ''),
  },
  {
    name: 'statements',
    n: 10_000,
    source: (n) => listOf(n, (i) => `$ARGS::length + ${i} -> '$;,' -> !OUT::write`, '\n'),
    output: (n) => listOf(n, (i) => `${i},`, ''),
  },
  {
    name: 'definitions',
    n: 10_000,
    source: (n) =>
      `def d0: $ARGS::length;\n${listOf(n, (i) => `def d${i}: $d${i - 1} + ${i};`, '\n')}\n$d${n} -> !OUT::write`,
    output: sumTo,
  },
];
