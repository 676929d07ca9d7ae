// Programs, with what they print or how they fail.
import { readFileSync } from 'node:fs';
import type { ProgramCase } from '../case.js';

const SAY = "sink say '$;$#10;' -> !OUT::write end say";

const lines = (...texts: string[]): string => texts.map((text) => `${text}\n`).join('');

const TOUR = {
  program: { file: 'examples/tour.tt' },
  output: readFileSync(new URL('tour.out', import.meta.url), 'utf8'),
};

export const PROGRAMS: readonly ProgramCase[] = [
  { name: 'the tour runs', ...TOUR },
  { name: 'the tour runs when it is built without Binaryen', ...TOUR, quick: true },
  { name: 'the tour runs from a module with the string builtins', ...TOUR, precompiled: 'with builtins' },
  { name: 'the tour runs from a module without them', ...TOUR, precompiled: 'without builtins' },
  {
    name: 'regexes match in matchers, composers and std:text',
    program: {
      source: String.raw`use 'std:text' stand-alone
        ${SAY}
        composer setting {key: <'\p{L}+'>, (<'\s*=\s*'>) amount: <'\d+(\.\d+)?'>} end setting
        templates kind
          when <'(?iu)\p{L}+É'> do 'accented' !
          when <'[a-z&&[^aeiou]]+'> do 'consonants' !
          when <'(.)\1'> do 'pair' !
          otherwise 'other' !
        end kind
        ['café', 'rhythm', '🍐🍐', 'fig']... -> kind -> !say
        'höjd = 2.50' -> setting -> !say
        'x1 y22 z' -> text/findAll&{pattern: '(?<=[a-z])\d+'} -> !say
        '2031-03-04' -> text/replace&{pattern: '(\d+)-(\d+)-(\d+)', with: '$$3/$$2/$$1'} -> !say`,
    },
    output: lines(
      'accented',
      'consonants',
      'pair',
      'other',
      '{amount: 2.50, key: höjd}',
      '1',
      '22',
      '04/03/2031',
    ),
  },
  {
    name: 'floats are calculated and printed alike',
    program: {
      source: `use 'std:math' stand-alone
        use 'std:text' stand-alone
        ${SAY}
        def one: $ARGS::length;
        0.1 * $one + 0.2 -> !say
        $one / 3 -> !say
        $one + 1 -> math/sqrt -> !say
        1.0e21 * $one -> !say
        ($one)"m" * 2.5 -> !say
        $one -> math/exp -> text/fixed&{digits: 6} -> !say
        [$one, 2.5, 4]... -> $ * 2 -> ..=math/Mean -> !say
        1.0e308 * ($one + 9) -> !say`,
    },
    args: ['one'],
    output: lines(
      '0.30000000000000004',
      '0.3333333333333333',
      '1.4142135623730951',
      '1e+21',
      '2.5"m"',
      '2.718282',
      '5',
    ),
    error: [/^12:9: error: .* is too large/],
  },
  {
    name: 'JSON is read and printed, and a bad record is named',
    program: {
      source: `use 'std:json' stand-alone
        ${SAY}
        $IN -> json/read -> json/print -> !say`,
    },
    stdin: lines(
      String.raw`{"z": "a text of more than sixteen bytes: å\u20ac😀\n", "a": [1, -2.5e-3, null, true]}`,
      '{"id": 18446744073709551615, "__proto__": {}}',
      '{"cut": }',
    ),
    output: lines(
      String.raw`{"z":"a text of more than sixteen bytes: å€😀\n","a":[1,-0.0025,null,true]}`,
      '{"id":18446744073709551615,"__proto__":{}}',
    ),
    error: [/^3:16: error: .*line 3, column 9/, '{"cut": }'],
  },
  {
    name: 'a million tail calls take no stack',
    program: {
      source: `${SAY}
        templates even when <=0> do 'even' ! otherwise $ - 1 -> odd ! end even
        templates odd when <=0> do 'odd' ! otherwise $ - 1 -> even ! end odd
        1000001 + $ARGS::length -> even -> !say`,
    },
    // At -O2 one of the two would be inlined, and the other become a loop.
    optimize: 0,
    output: 'odd\n',
  },
  {
    name: 'a recursion of 3,000 levels succeeds',
    program: {
      source: `templates total when <=0> do 0 ! otherwise ($ - 1 -> total) + $ ! end total
        3000 + $ARGS::length -> total -> !OUT::write`,
    },
    output: '4501500',
  },
];
