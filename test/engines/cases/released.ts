// The modules of test/abi, which are never rebuilt.
import type { Case } from '../case.js';

export const RELEASED: readonly Case[] = [
  {
    name: 'a program of ABI 1 runs, and says where it fails',
    program: { file: 'test/abi/v1/program.wasm' },
    use: async (instantiate) => {
      let written = '';
      const program = await instantiate({
        args: ['Aé', 'b'],
        env: { HOME: 'here' },
        stdin: 'Åre 20\nBern 0\n',
        stdout: (text) => (written += text),
      });
      const { message, position, calls } = await program.run().catch((error) => error);
      return [written, message, position.line, position.column, calls.map(({ name }) => name)];
    },
    gives: [
      '[{depth: 20"m", place: Åre}, {depth: 0"m", place: Bern}]\nAé [65, 233] 41c3a9 [A, é]\nhere 0\n5"1"\n',
      'Division by zero: 100 ~/ 0',
      6,
      21,
      ['perMetre'],
    ],
  },
  {
    name: 'tests of ABI 1 run',
    program: { file: 'test/abi/v1/tests.wasm' },
    use: async (instantiate) => {
      const results = await (await instantiate()).test();
      return results.map(({ name, failures }) => [name, failures.map(({ description }) => description)]);
    },
    gives: [['sums', ['does not hold']]],
  },
  {
    name: 'a library of ABI 1 loads',
    library: { file: 'test/abi/v1/library.wasm' },
    use: async (load) => {
      const lib = await load({ modules: { text: { repeat: (input, { times }) => input.repeat(times) } } });
      return [
        lib.totals([{ id: 7, quantity: 2, price: 350 }]),
        lib.roundTrip([1, 'two', null]),
        lib.shout('ho'),
      ];
    },
    gives: [[{ id: 7, total: { value: 700, $unit: 'cents' } }], [[1, 'two', null]], ['hoho']],
  },
  {
    name: 'a program of ABI 2 reads records, writes to both streams and exits',
    program: { file: 'test/abi/v2/program.wasm' },
    use: async (instantiate) => {
      const written = { out: '', error: '' };
      const program = await instantiate({
        args: ['one'],
        stdin: 'place;depth\nÅre;2,5\nBern\n',
        stdout: (text) => (written.out += text),
        stderr: (text) => (written.error += text),
        modules: { 'std:files': { open: () => ['{"b":1e400,', '"a":0.30000000000000004}'].values() } },
      });
      return { code: await program.run(), ...written };
    },
    gives: {
      code: 3,
      out: [
        '{"place":"Åre","depth":2.5,"half":1.25}',
        '{"b":1e400,"a":0.30000000000000004}',
        'A+B',
        '2.718',
        '2031-03-04T18:15:02.000+09:00\n',
      ].join('\n'),
      error: '3: too few cells: 1, where the header has 2',
    },
  },
  {
    name: 'a library of ABI 2 loads',
    library: { file: 'test/abi/v2/library.wasm' },
    use: async (load) => {
      const lib = await load({ modules: { text: { repeat: (input, { times }) => input.repeat(times) } } });
      return [
        lib.totals([{ quantity: 2, price: 3.25 }]),
        lib.halves(Float64Array.of(1, 2.5)),
        lib.shout('ho'),
      ];
    },
    gives: [[{ total: { value: 6.5, $unit: 'EUR' } }], [[0.5, 1.25]], ['hoho']],
  },
];
