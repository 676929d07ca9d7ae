// A library, through its generated loader.
import type { LibraryCase } from '../case.js';

const library = { file: 'test/libraries/sampler.tt' };

const VALUES: Omit<LibraryCase, 'name'> = {
  library,
  use: async (load) => {
    let written = '';
    const lib = await load({
      modules: { host: { answer: (input, { times }) => input.repeat(times) } },
      stdout: (text) => (written += text),
    });
    const [counter] = lib.Counter(undefined, { start: 5 });
    counter.add(2);
    lib.greet('Åsa');
    return [
      lib['with-area']({ w: 2, h: 1.5 })[0].area,
      lib.echo({ z: [null, true, '😀'], a: 0.1 }),
      `${lib.twice(2n ** 61n)}`,
      lib.ask('ho'),
      counter.total(),
      written,
    ];
  },
  gives: [
    { value: 3, $unit: 'm2' },
    [{ z: [null, true, '😀'], a: 0.1 }],
    '4611686018427387904',
    ['hoho'],
    [7],
    'Hello, Åsa',
  ],
};

export const LIBRARIES: readonly LibraryCase[] = [
  { name: 'a library exchanges values with JavaScript', ...VALUES },
  { name: 'a library loads from a module with the string builtins', ...VALUES, precompiled: 'with builtins' },
  { name: 'a library loads from a module without them', ...VALUES, precompiled: 'without builtins' },
  {
    name: 'a library refuses a wrong value and a cycle, and still works',
    library,
    use: async (load) => {
      const lib = await load({ modules: { host: { answer: () => 0 } } });
      const cycle = { next: {} };
      cycle.next = cycle;
      const refusals = [() => lib.whole(1.5), () => lib.echo(cycle)].map((call) => {
        try {
          return call();
        } catch ({ name, message, position, hasMoreCalls }) {
          return [name, message, position.line, hasMoreCalls];
        }
      });
      return [...refusals, lib.twice(2)];
    },
    gives: [
      ['TailspinError', 'input must be an integer, but is 1.5', 14, false],
      ['TailspinError', 'input.next refers back to a value that contains it', 11, false],
      [4],
    ],
  },
  {
    name: "a library's chain has none of the calls of another that called it",
    library,
    use: async (load) => {
      const inner = await load({ modules: { host: { answer: () => 0 } } });
      const outer = await load({ modules: { host: { answer: (input) => inner.successor(input) } } });
      try {
        return outer.ask('text');
      } catch ({ cause }) {
        return cause.calls.map(({ name }) => name).filter((name) => name !== 'successor');
      }
    },
    gives: [],
  },
  {
    name: "a missing function of the host's is named",
    library,
    use: (load) => load().catch(({ name, problem, missingModule }) => [name, problem, missingModule]),
    gives: ['LoadError', 'missing-module', 'js:host'],
  },
];
