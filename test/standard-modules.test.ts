// The standard modules: their page, their errors, what they cost, and their results beside JavaScript's.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { check, compile } from '../dist/driver/node.js';
import { STANDARD_MODULES } from '../dist/frontend/tailspin/lower/standard/index.js';
import { signatureOf } from '../dist/language-service/standard-functions.js';
import { LEVELS, memoryHost, outputOf, runSource, TIMEOUT, type Options } from './harness.js';

/** On one line, so that a program's own text is line 2. */
const PRELUDE = `${['array', 'collections', 'json', 'math', 'text', 'time']
  .map((name) => `use 'std:${name}' stand-alone`)
  .join(' ')} sink say '$ -> json/print;$#10;' -> !OUT::write end say\n`;

const inMemory = (source: string) => ({ host: memoryHost({ '/main.tt': source }) });

/** What the program says, given `records` as JSON Lines. */
async function said(source: string, records: readonly unknown[], options: Options): Promise<unknown[]> {
  const stdin = records.map((record) => `${JSON.stringify(record)}\n`).join('');
  const lines = outputOf(await runSource(PRELUDE + source, { ...options, stdin })).split('\n');
  return lines.slice(0, -1).map((line) => JSON.parse(line));
}

/** Integers from 0 up to the limit, the same on every run. */
function seeded(seed: number): (limit: number) => number {
  return (limit) => {
    seed = (seed * 48271) % 2147483647;
    return Math.floor((seed / 2147483647) * limit);
  };
}

const several = <T>(length: number, make: (index: number) => T): T[] =>
  Array.from({ length }, (_, i) => make(i));

describe('the page', () => {
  const page = readFileSync(new URL('../docs/standard-modules.md', import.meta.url), 'utf8');

  test('has every function, with its parameters', () => {
    const signatures = Object.entries(STANDARD_MODULES).flatMap(([path, functions]) =>
      Object.entries(functions).map(([name, description]) =>
        signatureOf(`${path.slice('std:'.length)}/${name}`, description).replace(/^\(left|right\)$/g, ''),
      ),
    );
    const isShown = (signature: string) =>
      page.includes(signature.endsWith(' ') ? signature : `${signature}\``);
    expect(signatures.filter((signature) => !isShown(signature))).toEqual([]);
  });

  const examples = [...page.matchAll(/^```tailspin\n([^]*?)^```\n\n```text\n([^]*?)^```\n/gm)];

  test('shows the output of every example', () => {
    expect(examples).toHaveLength(page.split('```tailspin').length - 1);
  });

  test.each(examples.map(([, source, output]) => [source.split('\n')[0], source, output]))(
    'has a true example after %s',
    async (_, source, output) => {
      expect(outputOf(await runSource(source))).toBe(output);
      expect(await check('/main.tt', inMemory(source))).toEqual([]);
    },
    TIMEOUT,
  );
});

describe.each(LEVELS)('at -O%i', { timeout: TIMEOUT }, (optimize) => {
  // ‸ marks where the failure must point.
  test.each([
    [`5 -> ‸text/upper`, 'Expected a string for text/upper, but got 5'],
    [
      `1.5 -> ‸text/fixed&{digits: -1}`,
      'The parameter digits of text/fixed must be from 0 to 100, but is -1',
    ],
    [`'a' -> ‸text/padEnd&{width: 3, with: ''}`, 'Cannot pad with an empty string'],
    [`'(' -> \\(def p: $; 'a' -> ‸text/find&{pattern: $p} ! \\)`, "unclosed '('"],
    [`'a' -> ‸text/replace&{pattern: '(a)', with: '$$2'}`, 'names group 2, but the pattern has 1'],
    [`[1, 'a'] -> ‸array/sort`, "Cannot order 1 and 'a'"],
    [`[1"m", 2"s"] -> ‸array/sort`, 'Cannot order 1"m" and 2"s"'],
    [`[{a: 1}, {a: 2}] -> ‸array/sort`, 'Name the field to go by'],
    [
      `[1] -> ‸array/sort&{descending: 'yes'}`,
      "Expected json#true or json#false as descending, but got 'yes'",
    ],
    [`[1] -> ‸array/sort&{by: 'a'}`, 'Expected a lens'],
    [`[1] -> ‸array/chunks&{size: 0}`, 'must be at least 1, but is 0'],
    [`[1"m", 2"s"]... -> ..=‸array/Top&{count: 1}`, 'Cannot order'],
    [`0 -> ‸math/log`, '0 is not above zero, and so has no logarithm'],
    [`2 -> ‸math/asin`, '2 is not from -1 to 1'],
    [`1000 -> ‸math/exp`, 'too large for a float'],
    [`-8 -> ‸math/pow&{exponent: 0.5}`, '-8 to the power of 0.5 is not a finite number'],
    [`2 -> ‸math/pow&{exponent: 63}`, '64 bits'],
    [`1.0e19 -> ‸math/floor`, 'does not fit in 64 bits'],
    [`-9223372036854775807 - 1 -> ‸math/abs`, '64 bits'],
    [`'{"mag": 4}' -> json/parse -> $.mag -> ‸math/sqrt`, 'data mag <"1">'],
    [`[1"m", 2"s"]... -> ..=‸math/Mean`, '2"s"'],
    [`(1 ‸math/shiftLeft 64)`, 'A shift must be by 0 to 63 bits, but is by 64'],
    [`(1"m" ‸math/min 2)`, 'their units differ'],
    [`5"s" -> ‸time/print`, 'Expected a time in "ms" for time/print, but got 5"s"'],
    [`1.0e17 -> ‸time/parts`, 'too many milliseconds'],
    [`0 -> ‸time/date&{zone: 'Mars/Olympus'}`, "There is no time zone called 'Mars/Olympus'"],
    [`{} -> ‸collections/field&{key: [1]}`, 'Expected a string or a number as the key, but got [1]'],
  ])('%s fails at the call', async (marked, message) => {
    const { error } = await runSource(`${PRELUDE}${marked.replace('‸', '')} -> !say`, { optimize });
    expect(error?.message).toContain(message);
    expect(error?.position).toMatchObject({ file: '/main.tt', line: 2, column: marked.indexOf('‸') + 1 });
  });

  test('sort, Top and distinct agree with JavaScript', async () => {
    const random = seeded(1);
    type Key = number | string | null;
    const kinds: (() => Key)[] = [
      () => random(5),
      () => (random(2e9) - 1e9) * 4e6,
      () => (random(2000) - 1000) / 8,
      () => (random(2e6) - 1e6 + 0.5) * 10 ** (random(30) - 25),
      () => (random(5) === 0 ? null : random(40) / 2 - 10),
      () => (random(9) === 0 ? null : random(300).toString(36)),
    ];
    const cases = kinds.flatMap((make) =>
      [0, 1, 2, 64, 65, 700, 5000].map((length) => several(length, make)),
    );
    const results = await said(
      `sink ids [$... -> $.id] -> !say end ids
      $IN -> json/read -> \\(
        $ -> array/sort&{by: :(key:)} -> !ids
        $ -> array/sort&{by: :(key:), descending: json#true} -> !ids
        [$... -> ..=array/Top&{count: 7, by: :(key:)} -> $...] -> !ids
        $ -> array/distinct&{by: :(key:)} -> !ids
      \\) -> !VOID`,
      cases.map((keys) => keys.map((key, id) => ({ key, id }))),
      { optimize },
    );
    const sorted = (keys: Key[], direction: number) =>
      [...keys.keys()].sort((i, j) => {
        const [a, b] = [keys[i], keys[j]];
        if (a === null || b === null) return Number(a === null) - Number(b === null);
        return direction * (Number(a > b) - Number(a < b));
      });
    expect(results).toEqual(
      cases.flatMap((keys) => [
        sorted(keys, 1),
        sorted(keys, -1),
        sorted(keys, -1)
          .filter((id) => keys[id] !== null)
          .slice(0, 7),
        [...keys.keys()].filter((id) => keys.indexOf(keys[id]) === id),
      ]),
    );
  });

  test('unboxed numbers are sorted, up to their limits', async () => {
    const source = `def edges: [9223372036854775807, -9223372036854775807 - 1, 9007199254740993, 9007199254740992];
      [$edges..., 1..100 -> ($ * 37) mod 101] -> array/sort -> $([1, 2, 101, 102, 103, 104]) -> '$;' -> !say
      [$edges..., 0.5, 9007199254740992.0] -> array/sort&{descending: 1} -> $(2) -> '$;' -> !say
      [1..100 -> ((($ * 37) mod 101) - 50) / 4] -> array/sort&{descending: 1} -> !say`;
    expect(await said(source, [], { optimize })).toEqual([
      '[-9223372036854775808, 1, 100, 9007199254740992, 9007199254740993, 9223372036854775807]',
      '9007199254740993',
      several(100, (i) => (50 - i) / 4),
    ]);
  });

  test('a map, a set and a queue follow their models through random steps', async () => {
    const random = seeded(2);
    const keys = several(60, (i) => [i, `k${i}`, [i, 'a'], i + 0.5, { x: i }][i % 5]);
    const actions = ['put', 'put', 'get', 'remove', 'add', 'add', 'take', 'all'];
    const steps = several(4000, (n) => ({
      act: actions[random(8)],
      [n % 2 ? 'one' : 'other']: keys[random(60)],
      n,
      rank: random(50) / 2,
    }));
    const results = await said(
      `def map: $collections/Map; def set: $collections/Set; def queue: $collections/PriorityQueue&{by: :(rank:)};
      $IN -> json/read -> \\(
        def key: [$ -> collections/field&{key: 'one'}, $ -> collections/field&{key: 'other'}] -> $(1);
        $ -> #
        <{act: <='put'>}> $.n -> !map::put&{key: $key} [$key -> set::addNew] -> !say
        <{act: <='get'>}> [$key -> map::get] -> !say
        <{act: <='remove'>}> $key -> !map::remove $key -> !set::remove
        <{act: <='add'>}> $ -> !queue::add
        <{act: <='take'>}> [$queue::take -> $.n] -> !say
        <> [[$map::keys], [$map::values], $set::size, [$queue::values -> $.n]] -> !say
      \\) -> !VOID`,
      steps,
      { optimize },
    );
    const map = new Map<unknown, number>();
    const queue: typeof steps = [];
    const expected = steps.flatMap((step): unknown[] => {
      const key = step[step.n % 2 ? 'one' : 'other'];
      const had = map.has(key);
      if (step.act === 'put') map.set(key, step.n);
      if (step.act === 'remove') map.delete(key);
      if (step.act === 'add') queue.splice(queue.findLastIndex(({ rank }) => rank <= step.rank) + 1, 0, step);
      if (step.act === 'put') return [had ? [] : [key]];
      if (step.act === 'get') return [had ? [map.get(key)] : []];
      if (step.act === 'take') return [queue.splice(0, 1).map(({ n }) => n)];
      return step.act === 'all'
        ? [[[...map.keys()], [...map.values()], map.size, queue.map(({ n }) => n)]]
        : [];
    });
    expect(results).toEqual(expected);
  });

  test('rounding agrees with toFixed', async () => {
    const random = seeded(3);
    const cases = several(3000, () => ({ x: (random(2e6) - 1e6) / 10 ** random(6), digits: random(5) }));
    const results = await said(
      `$IN -> json/read -> [$.x -> text/fixed&{digits: 0}, $ -> \\(def d: $.digits; $.x -> text/fixed&{digits: $d} ! $.x -> math/round&{digits: $d} ! \\), $.x -> math/round] -> !say`,
      cases,
      { optimize },
    );
    const fixed = (x: number, digits: number) => x.toFixed(digits).replace(/^-(?=[0.]*$)/, '');
    expect(results).toEqual(
      cases.map(({ x, digits }) => [
        fixed(x, 0),
        fixed(x, digits),
        Number(fixed(x, digits)),
        Number(fixed(x, 0)),
      ]),
    );
  });

  test('times agree with Date, and come back from any zone', async () => {
    const random = seeded(4);
    const times = several(2000, (i) => (random(2e6) - 1e6) * (i % 2 ? 2_345_677 : 8_123_456_789));
    const results = await said(
      `$IN -> json/read -> [
        $ -> time/print, $ -> time/print -> time/parse, $ -> time/print&{zone: 'Australia/Lord_Howe'} -> time/parse,
        $ -> time/parts -> [$.year, $.month, $.day, $.weekday, $.hour, $.minute, $.second, $.millisecond] ...
      ] -> !say`,
      times,
      { optimize },
    );
    expect(results).toEqual(
      times.map((time) => {
        const date = new Date(time);
        const day = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate(), date.getUTCDay() || 7];
        const clock = [
          date.getUTCHours(),
          date.getUTCMinutes(),
          date.getUTCSeconds(),
          date.getUTCMilliseconds(),
        ];
        return [date.toISOString(), time, time, ...day, ...clock];
      }),
    );
  });

  test('a root has the same unit whether or not the compiler knows it', async () => {
    const units = { m2: 'm', 'kg2 m4/s12': 'kg m2/s6', 1: '1', m: '', 'm2/s': '', m3: '' };
    const squares = Object.keys(units).map((unit) => `4"${unit}"`);
    const source = `[${squares.map((square) => `${square} -> math/sqrt`)}] ... -> '$;' -> !say
      $IN -> json/read -> \\(def at: $; [${squares}, 1"a", 1"b", 1"c"] -> $($at) ! \\) -> math/sqrt -> '$;' -> !say`;
    const roots = Object.values(units).map((unit) => (unit ? `2"${unit}"` : '2'));
    expect(await said(source, [1, 2, 3, 4, 5, 6], { optimize })).toEqual([...roots, ...roots]);
  });
});

describe('check', { timeout: TIMEOUT }, () => {
  const findings = async (source: string) =>
    (await check('/main.tt', inMemory(PRELUDE + source))).map(({ code, position, help }) => ({
      code,
      line: position?.line,
      help,
    }));

  test.each([
    [`5 -> array/reverse -> !say`, 'wrong-type'],
    [`'a' -> text/find&{pattern: '[a'} -> !say`, 'bad-regex'],
    [`'a' -> text/split -> !say`, 'wrong-parameters'],
    [`{size: 4} -> $.size -> math/sqrt -> !say`, 'tagged-arithmetic'],
    [`def seen: $collections/Set; 1 -> !seen::put`, 'unknown-message'],
  ])('reports %s at the call', async (source, code) => {
    expect(await findings(source)).toMatchObject([{ code, line: 2 }]);
  });

  test('suggests a parameter that may be left out', async () => {
    const [{ help }] = await findings('[1] -> array/sort&{decending: 1} -> !say');
    expect(help).toContain('descending');
  });

  test('finds nothing in the library, and no stage that holds up a stream', async () => {
    const source = `def seen: $collections/Set;
      $IN -> json/read -> collections/withField&{key: 'a', value: 1} -> collections/withField&{key: 'b', value: 2}
        -> $.at -> time/parts&{zone: 'Asia/Tokyo'} -> $.date -> seen::addNew -> text/split&{by: '-'} -> array/distinct
        -> array/reverse -> array/flatten -> array/sort -> array/chunks&{size: 2} -> text/join -> text/number
        -> math/pow&{exponent: 2} -> math/sign -> ($ math/gcd 4) -> !say`;
    expect(await findings(source)).toEqual([]);
  });
});

describe('a module', { timeout: TIMEOUT }, () => {
  const textOf = async (source: string) =>
    (await compile('/main.tt', { ...inMemory(source), emit: 'wat' })).text ?? '';

  test('gains nothing from functions that are not used', async () => {
    const program = `\n'hello' -> !OUT::write`;
    const uses = ['array', 'collections', 'math', 'text', 'time'].map(
      (name) => `use 'std:${name}' stand-alone `,
    );
    const [bare, using] = [await textOf(program), await textOf(uses.join('') + program)];
    expect(bare).toContain('hello');
    expect(using).toBe(bare);
  });

  test('has one instruction for the root of a known float', async () => {
    const text = await textOf(`use 'std:math' stand-alone
      ($SYS::nanoCount / 3)"m2" -> math/sqrt -> $::raw ~/ 1 -> !SYS::exit`);
    expect(text).toContain('f64.sqrt');
    expect(text).not.toMatch(/root_unit|struct\.new \$Float/);
  });
});
