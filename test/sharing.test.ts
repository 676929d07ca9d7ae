// Long arrays and relations share their stores, at every level, so comparing levels would not show a leak between them.
// Each program here takes random steps on a few of them, and JavaScript says what it must then print.
import { describe, expect, test } from 'vitest';
import { Random } from './generated-programs/random.js';
import { LEVELS, outputOf, runSource, TIMEOUT } from './harness.js';

const STEPS = Number(process.env.SHARING_STEPS ?? 3000);
const SLOTS = ['a', 'b', 'c'];

type Slots<T> = Record<string, T[]>;

/** Tailspin code, in which `$` is a fresh number, and its effect. */
type Step<T> = readonly [code: string, apply: (slots: Slots<T>, fresh: number) => unknown];

interface Subject<T> {
  /** For the slots `to` and `from`, which may be the same. */
  readonly steps: (to: string, from: string) => Step<T>[];
  readonly shown: (held: T[]) => string;
}

const upFrom = (first: number, count: number) => Array.from({ length: count }, (_, i) => first + i);

const HELPERS = `
  operator (list withThird added) $list -> \\(@: $; @(3): $added; $@ ! \\) ! end withThird
  templates rotated
    when <{turns: <=0"1">}> do $.held !
    otherwise {$, turns: $.turns - 1"1", held: [$.held(2..last)..., $.held(1)]} -> # 0 -> !VOID
  end rotated
  processor Box
    @: [];
    source contents $@Box ! end contents
    sink replace @Box: $; end replace
    sink put @Box(3): $; end put
  end Box
  def box: $Box;`;

/** The array in `from` goes through other holders. It is dead afterwards if `to` is the same slot. */
function threadingSteps<T>(to: string, from: string, item: string, make: (n: number) => T): Step<T>[] {
  const [write, read] = [`@run.${to}`, `$@run.${from}`];
  const withThird: Step<T>[1] = (s, n) => (s[to] = s[from].with(2, make(n)));
  return [
    [`${write}: (${read} withThird ${item});`, withThird],
    [`${write}: [${read}(1..2)..., ${item}, ${read}(4..last)...];`, withThird],
    [`${write}: [${read}(1..2)..., ${read}(5..last)...];`, (s) => (s[to] = s[from].toSpliced(2, 2))],
    [
      `${write}: [${read}(1..2)..., ${item}, ${read}(3..last)...];`,
      (s, n) => (s[to] = s[from].toSpliced(2, 0, make(n))),
    ],
    [`${write}: [${read}..., ${read}(1..3)...];`, (s) => (s[to] = [...s[from], ...s[from].slice(0, 3)])],
    [
      `${write}: {held: ${read}, turns: 2"1"} -> rotated;`,
      (s) => (s[to] = [...s[from].slice(2), ...s[from].slice(0, 2)]),
    ],
    [`${read} -> !box::replace ${item} -> !box::put ${write}: $box::contents;`, withThird],
    [
      `def old: ${read}; @run.${from}(3): ${item}; ${write}: $old;`,
      (s, n) => Object.assign(s, { [from]: s[from].with(2, make(n)), [to]: [...s[from]] }),
    ],
    [
      `def old: ${read}; @run.${from}: $@run.${to}; ${write}: $old;`,
      (s) => Object.assign(s, { [from]: s[to], [to]: s[from] }),
    ],
  ];
}

function arraysOf<T>(
  item: string,
  make: (n: number) => T,
  show: (item: T) => string,
  more?: Subject<T>['steps'],
) {
  const steps = (to: string, from: string): Step<T>[] => {
    const [write, read] = [`@run.${to}`, `$@run.${from}`];
    const ifLong = (slot: string, ...[code, apply]: Step<T>): Step<T> => [
      `$ -> \\(<?($@run.${slot} <[](8..)>)> ${code} \\) -> !VOID`,
      (s, n) => s[slot].length >= 8 && apply(s, n),
    ];
    return [
      [`${write}: [$..$ + 69 -> ${item}];`, (s, n) => (s[to] = upFrom(n, 70).map(make))],
      [`${write}: ${read};`, (s) => (s[to] = [...s[from]])],
      [`${write}: [${read}..., ${item}];`, (s, n) => (s[to] = [...s[from], make(n)])],
      [`${write}: [${item}, ${read}...];`, (s, n) => (s[to] = [make(n), ...s[from]])],
      [
        `${write}: [${item}, ${read}..., $..$ + 2 -> ${item}];`,
        (s, n) => (s[to] = [make(n), ...s[from], ...upFrom(n, 3).map(make)]),
      ],
      [`..|${write}: ${item};`, (s, n) => s[to].push(make(n))],
      [`|..${write}: ${item};`, (s, n) => s[to].unshift(make(n))],
      [`$..$ + 2 -> ..|${write}: ${item};`, (s, n) => s[to].push(...upFrom(n, 3).map(make))],
      ifLong(from, `${write}: ${read}(2..last);`, (s) => (s[to] = s[from].slice(1))),
      ifLong(from, `${write}: ${read}(1..last-2);`, (s) => (s[to] = s[from].slice(0, -2))),
      ifLong(from, `..|${write}: ${read}(2..3)...;`, (s) => s[to].push(...s[from].slice(1, 3))),
      ifLong(to, `${write}(3): ${item};`, (s, n) => (s[to][2] = make(n))),
      ifLong(to, `${write}(last): ${item};`, (s, n) => (s[to][s[to].length - 1] = make(n))),
      ifLong(to, `^${write}(first) -> !VOID`, (s) => s[to].shift()),
      ifLong(to, `^${write}(last) -> !VOID`, (s) => s[to].pop()),
      ifLong(to, `^${write}(2..4) -> !VOID`, (s) => s[to].splice(1, 3)),
      ...threadingSteps(to, from, item, make).map((step) => ifLong(from, ...step)),
      ...(more?.(to, from) ?? []).map((step) => ifLong(to, ...step)),
    ];
  };
  return {
    steps,
    shown: (held: T[]) => `[${held.map(show).join(', ')}]`,
    empty: '[]',
    helpers: HELPERS,
    text: (read: string) => read,
  };
}

const TUPLE = '{k: ($ mod 500)"1", v: ($ mod 3)"1"}';
const keyOf = (n: number) => (n % 500) * 3 + (n % 3);
const withAll = (held: number[], added: number[]) => [...new Set([...held, ...added.map(keyOf)])];

const relations = {
  steps: (to: string, from: string): Step<number>[] => {
    const [write, read] = [`@run.${to}`, `$@run.${from}`];
    const ofKey = '{|{k: ($ mod 500)"1"}|}';
    const hasKeyOf = (n: number) => (held: number) => Math.floor(held / 3) === n % 500;
    const grow = (count: number): Step<number> => [
      `${write}: (${read} union {|$..$ + ${count - 1} -> ${TUPLE}|});`,
      (s, n) => (s[to] = withAll(s[from], upFrom(n, count))),
    ];
    return [
      [`${write}: {|$..$ + 299 -> ${TUPLE}|};`, (s, n) => (s[to] = withAll([], upFrom(n, 300)))],
      [`${write}: ${read};`, (s) => (s[to] = s[from])],
      ...[1, 1, 1, 5, 40].map(grow),
      [
        `${write}: ($@run.${to} union (${read} matching ${ofKey}));`,
        (s, n) => (s[to] = [...new Set([...s[to], ...s[from].filter(hasKeyOf(n))])]),
      ],
      [
        `${write}: ($@run.${to} union (${ofKey} join ${read}));`,
        (s, n) => (s[to] = [...new Set([...s[to], ...s[from].filter(hasKeyOf(n))])]),
      ],
      [
        `${write}: (${read} notMatching ${ofKey});`,
        (s, n) => (s[to] = s[from].filter((held) => !hasKeyOf(n)(held))),
      ],
    ];
  },
  shown: (held: number[]) => `[${held.join(', ')}]`,
  empty: '{|{k: 0"1", v: 0"1"}|}',
  start: [0],
  text: (read: string) => `[${read}... -> $.k::raw * 3 + $.v::raw]`,
};

const SUBJECTS = {
  'arrays of integers': arraysOf('$', (n) => n, String),
  'arrays of strings': arraysOf("'s$;'", (n) => `s${n}`, String),
  'arrays of arrays': arraysOf(
    '[$]',
    (n) => [n],
    (item) => `[${item.join(', ')}]`,
    (to) => [
      [`@run.${to}(3;1): $;`, (s, n) => (s[to][2] = [n, ...s[to][2].slice(1)])],
      [`@run.${to}(3): [$@run.${to}(3)..., $];`, (s, n) => (s[to][2] = [...s[to][2], n])],
      [`@run.${to}(3): [$@run.${to}(4)..., $];`, (s, n) => (s[to][2] = [...s[to][3], n])],
      [`..|@run.${to}(4): $;`, (s, n) => (s[to][3] = [...s[to][3], n])],
    ],
  ),
  relations,
};

describe.each(LEVELS)('at -O%i', { timeout: TIMEOUT }, (optimize) => {
  test.each(Object.entries(SUBJECTS))('%s change only where they are written', async (_, subject) => {
    const steps = ['a', 'b'].flatMap((to) => SLOTS.flatMap((from) => subject.steps(to, from)));
    steps.push(...subject.steps('c', 'a').slice(0, 3));
    const distinct = [...new Map(steps.map((step) => [step[0], step])).values()];
    const random = new Random(optimize);
    const choices = Array.from({ length: STEPS }, () => random.between(0, distinct.length - 1));
    const slots = Object.fromEntries(SLOTS.map((slot) => [slot, [...(subject.start ?? [])]]));

    // To print a slot ends its ownership, so that is done only now and then.
    const isShown = (n: number) => n % 7 === 0;
    const expected = choices.flatMap((choice, n) => {
      distinct[choice][1](slots, n);
      return isShown(n) ? SLOTS.map((slot) => subject.shown(slots[slot])) : [];
    });
    const source = `
      composer integer <INT> end integer
      def choices: [$IN::lines -> integer];
      ${subject.helpers ?? ''}
      sink run
        @: {${SLOTS.map((slot) => `${slot}: ${subject.empty}`).join(', ')}};
        sink step
          ${distinct.map(([code], i) => `when <?($choices($ + 1) <=${i}>)> do ${code}`).join('\n')}
        end step
        0..$choices::length - 1 -> \\(
          $ -> !step
          $ -> \\(<?($ mod 7 <=0>)> ${SLOTS.map((slot) => `${subject.text(`$@run.${slot}`)} !`).join(' ')} \\)
            -> '$;$#10;' -> !OUT::write
        \\) -> !VOID
      end run
      0 -> !run`;
    const lines = outputOf(await runSource(source, { optimize, stdin: choices.join('\n') })).split('\n');
    expect(lines).toHaveLength(expected.length + 1);
    expected.forEach((line, i) => expect(lines[i], `line ${i + 1}`).toBe(line));
  });
});
