// The versions of a relation share one store, at every level, so comparing levels would not show a leak between them.
// Each program here takes random steps on a few versions, and JavaScript says what it must then print.
import { describe, expect, test } from 'vitest';
import { Random } from './generated-programs/random.js';
import { outputOf, runSource, TIMEOUT } from './harness.js';

const STEPS = Number(process.env.SHARING_STEPS ?? 4000);
const SLOTS = 4;
const [KEYS, VALUES] = [97, 3];

/** In the model, a tuple is one number. */
type Tuples = readonly number[];
const tupleOf = (n: number) => n % (KEYS * VALUES);
const keyOf = (tuple: number) => tuple % KEYS;
const valueOf = (tuple: number) => Math.floor(tuple / KEYS);
const run = (n: number, count: number) => Array.from({ length: count }, (_, i) => tupleOf(n + i * 7));
const union = (...parts: Tuples[]) => [...new Set(parts.flat())];
const minus = (a: Tuples, b: Tuples) => a.filter((tuple) => !b.includes(tuple));
const agreeing = (part: typeof keyOf, a: Tuples, b: Tuples) =>
  a.filter((tuple) => b.map(part).includes(part(tuple)));

/** Tailspin code for a relation made of `$a`, `$b` and the number `$n`, and its model. */
type Step = readonly [weight: number, code: string, model: (a: Tuples, b: Tuples, n: number) => Tuples];

const many = (count: number, make = 'tuple') => `$n..$n + ${7 * (count - 1)}:7 -> ${make}`;
const [ONE, KEY, VALUE] = ['{|$n -> tuple|}', '{|$n -> key|}', '{|$n -> value|}'];

const CHANGES: readonly Step[] = [
  [0.3, `{|${many(120)}|}`, (_a, _b, n) => run(n, 120)],
  [0.1, '{||}', () => []],
  [2, '$a', (a) => a],
  [8, `($a union ${ONE})`, (a, _, n) => union(a, run(n, 1))],
  [2, `($a union {|${many(6)}|})`, (a, _, n) => union(a, run(n, 6))],
  [3, `(${ONE} union $a)`, (a, _, n) => union(run(n, 1), a)],
  [1, `({|${many(4)}|} union $a)`, (a, _, n) => union(run(n, 4), a)],
  [0.3, '($a union $b)', (a, b) => union(a, b)],
  [2, '{|$a..., $n -> tuple|}', (a, _, n) => union(a, run(n, 1))],
  [2, `{|${many(2)}, $a..., $n + 1 -> tuple|}`, (a, _, n) => union(run(n, 2), a, run(n + 1, 1))],
  [0.3, '{|$b..., $a...|}', (a, b) => union(b, a)],
  [6, `($a minus ${ONE})`, (a, _, n) => minus(a, run(n, 1))],
  [2, `($a minus {|${many(5)}|})`, (a, _, n) => minus(a, run(n, 5))],
  [2, '($a minus {|[$a..., $n -> tuple] -> $(1)|})', (a) => a.slice(1)],
  [0.1, '($a minus $b)', (a, b) => minus(a, b)],
  [3, `($a notMatching ${KEY})`, (a, _, n) => minus(a, agreeing(keyOf, a, run(n, 1)))],
  [1, `($a notMatching {|${many(3, 'key')}|})`, (a, _, n) => minus(a, agreeing(keyOf, a, run(n, 3)))],
  [0.2, `($a notMatching ${VALUE})`, (a, _, n) => minus(a, agreeing(valueOf, a, run(n, 1)))],
  [
    8,
    `(($a notMatching ${KEY}) union ${ONE})`,
    (a, _, n) => union(minus(a, agreeing(keyOf, a, run(n, 1))), run(n, 1)),
  ],
  [1, `($a union ($b matching ${KEY}))`, (a, b, n) => union(a, agreeing(keyOf, b, run(n, 1)))],
];

const QUESTIONS: readonly Step[] = [
  [2, '$a', (a) => a],
  [3, `($a matching ${KEY})`, (a, _, n) => agreeing(keyOf, a, run(n, 1))],
  [2, `($a matching ${VALUE})`, (a, _, n) => agreeing(valueOf, a, run(n, 1))],
  [2, `($a matching ${ONE})`, (a, _, n) => a.filter((tuple) => tuple === tupleOf(n))],
  [2, `($a matching {|${many(4, 'key')}|})`, (a, _, n) => agreeing(keyOf, a, run(n, 4))],
  [1, `($a matching {|${many(1, 'key')}|})`, (a, _, n) => agreeing(keyOf, a, run(n, 1))],
  [1, `($a join ${KEY})`, (a, _, n) => agreeing(keyOf, a, run(n, 1))],
  [1, `($a join {|${many(3, 'key')}|})`, (a, _, n) => agreeing(keyOf, a, run(n, 3))],
  [1, `(${KEY} join $a)`, (a, _, n) => agreeing(keyOf, a, run(n, 1))],
  [1, `(${ONE} minus $a)`, (a, _, n) => minus(run(n, 1), a)],
  [1, `(${ONE} matching $a)`, (a, _, n) => run(n, 1).filter((tuple) => a.includes(tuple))],
  [0.5, '($a matching $b)', (a, b) => a.filter((tuple) => b.includes(tuple))],
  [
    1,
    `{|($a matching ${KEY})... -> (($b minus {|$|}) matching ${KEY})...|}`,
    (a, b, n) =>
      union(...agreeing(keyOf, a, run(n, 1)).map((t) => agreeing(keyOf, minus(b, [t]), run(n, 1)))),
  ],
  [
    0.5,
    '{|$a -> \\(<=$b> $n -> tuple ! \\)|}',
    (a, b, n) => (a.length === b.length && minus(a, b).length === 0 ? run(n, 1) : []),
  ],
];

/** What is done to a structure, how a number becomes a key, and how a tuple's key becomes that number again. */
const FORMS = {
  integers: ['$', '($)"1"', '$.k::raw'],
  strings: ['$', "'$;'", '$.k::raw -> integer'],
  arrays: ['$', '[$, 0]', '$.k(1)'],
  relations: ['$', '({|{m: 0"1"}|} union {|{m: ($ + 1)"1"}|})', '[$.k...] -> $(2).m::raw - 1'],
  'unknown shapes': ['{[$...]...}', '($)"1"', '$.k::raw'],
};

function program([finish, toKey, fromKey]: readonly string[]): string {
  const cases = (steps: readonly Step[], first: number, use: (code: string) => string) =>
    steps.map(([, code], i) => `when <?($step(1) <=${first + i}>)> do ${use(code)}`).join('\n');
  const [k, v] = [`k: $ mod ${KEYS} -> ${toKey}`, `v: ($ ~/ ${KEYS} mod ${VALUES})"1"`];
  return `
    composer integer <INT> end integer
    composer integers [<number>+] rule number: <INT> (<WS>?) end integers
    templates tuple {${k}, ${v}} -> ${finish} ! end tuple
    templates key {${k}} -> ${finish} ! end key
    templates value {${v}} -> ${finish} ! end value
    templates number def v: $.v::raw; ${fromKey} -> $ + $v * ${KEYS} ! end number
    sink run
      @: [1..${SLOTS} -> {||}];
      sink take
        def step: $;
        def a: $@run($step(3));
        def b: $@run($step(4));
        def n: $step(5);
        $ -> #
        ${cases(CHANGES, 0, (code) => `@run($step(2)): ${code};`)}
        ${cases(QUESTIONS, CHANGES.length, (code) => `'$:[${code}... -> number]; $:${code} -> $::count;$#10;' -> !OUT::write`)}
      end take
      $IN::lines -> integers -> !take
    end run
    0 -> !run`;
}

/** The input for the program, and the lines that it must print. */
function randomSteps(random: Random): [string, string[]] {
  const steps = [...CHANGES, ...QUESTIONS];
  const slots = Array.from({ length: SLOTS }, (): Tuples => []);
  const slot = () => random.between(0, SLOTS - 1);
  const printed: string[] = [];
  let focus = 0;
  const lines = Array.from({ length: STEPS }, () => {
    // Long runs on one slot leave the others far behind.
    if (random.chance(0.02)) focus = slot();
    const near = () => (random.chance(focus % 2 === 0 ? 0.98 : 0.5) ? focus : slot());
    const choice = random.weighted(...steps.map(([weight], i) => [weight, () => i] as const));
    const [to, a, b, n] = [near(), near(), near(), random.between(0, 9999)];
    const result = steps[choice][2](slots[a], slots[b], n);
    if (choice < CHANGES.length) slots[to] = result;
    else printed.push(`[${result.join(', ')}] ${result.length}`);
    return [choice, to + 1, a + 1, b + 1, n].join(' ');
  });
  return [lines.join('\n'), printed];
}

// The levels share the stores and their indexes, so one form is enough for the lower.
const RUNS = [['integers', 0], ...Object.keys(FORMS).map((name) => [name, 2])] as [
  keyof typeof FORMS,
  0 | 2,
][];

describe('every version of a relation keeps its tuples', { timeout: TIMEOUT }, () => {
  test.each(RUNS)('with %s, at -O%i', async (name, optimize) => {
    const [stdin, expected] = randomSteps(new Random(name.length * 3 + optimize));
    const lines = outputOf(await runSource(program(FORMS[name]), { optimize, stdin, quick: true })).split(
      '\n',
    );
    expect(lines).toHaveLength(expected.length + 1);
    expected.forEach((line, i) => expect(lines[i], `line ${i + 1}`).toBe(line));
  });
});
