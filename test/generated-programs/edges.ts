// Programs whose indexes and sums lie at the edges: of arrays that may be empty or shrink, and of 64 bits. A check
// that is wrongly dropped shows as another ending. No two stages can both fail, so every build fails alike.
// The number of arguments gives the sizes.
import { Random } from './random.ts';

const MOST = 2n ** 63n - 1n;
const HUGE = [MOST, MOST - 1n, MOST - 3n, MOST / 2n, MOST / 3n, 2n ** 62n, 2n ** 32n, 2n ** 31n, 3037000499n];

interface Scope {
  readonly random: Random;
  readonly fresh: () => string;
  /** Integers that are safe as the bounds of a loop. */
  readonly small: readonly string[];
  readonly integers: readonly string[];
  readonly arrays: readonly string[];
  /** The counters of the loops around, each with an array that it nearly fits. */
  readonly indexes: readonly (readonly [array: string, index: string])[];
  /** The places of an integer and of an array. */
  readonly count: string;
  readonly list: string;
  /** The array keeps its length, and is seldom needed whole. */
  readonly isTable: boolean;
  readonly templates: readonly string[];
  readonly depth: number;
}

const nudged = ({ random }: Scope, text: string, chance = 0.3): string =>
  random.chance(chance) ? `(${text} ${random.pick(['+ 1', '- 1', '- 1', '+ 2'])})` : text;

/** A chain may be in parentheses only as an operand. */
const operand = (chain: string): string => `(0 + (${chain}))`;

const huge = ({ random }: Scope): string => `(${random.pick(['', '', '-'])}${random.pick(HUGE)})`;

function small(scope: Scope): string {
  const { random } = scope;
  const text = random.weighted(
    [2, () => `${random.between(0, 3)}`],
    [3, () => random.pick(scope.small)],
    [2, () => `${random.pick(scope.arrays)}::length`],
  );
  return nudged(scope, text);
}

function integer(scope: Scope, depth = 2): string {
  const { random } = scope;
  const part = () => integer(scope, depth - 1);
  const divisor = () => random.pick(['2', '3', '7', '(-1)', '4294967296', `(${small(scope)} + 2)`, part()]);
  return random.weighted(
    [3, () => small(scope)],
    [3, () => random.pick([...scope.integers, `$${scope.count}`])],
    [0.4, () => huge(scope)],
    [depth > 0 && 4, () => random.pick([element, element, cell])(scope)],
    [depth > 0 && 4, () => `(${part()} ${random.pick(['+', '+', '-', '*'])} ${part()})`],
    [depth > 0 && 1.5, () => `(${part()} ${random.pick(['mod', '~/'])} ${divisor()})`],
    [depth > 0 && 0.3, () => operand(`${part()} -> -$`)],
    [
      depth > 0 && 1,
      () => operand(`${part()} -> \\(when <${range(scope)}> do $ ! otherwise ${small(scope)} ! \\)`),
    ],
    [
      depth > 0 && 0.7,
      () => operand(`{x: (${part()})"1", y: (${part()})"1"} -> $.${random.pick(['x', 'y'])}::raw`),
    ],
    [
      depth > 0 && scope.templates.length > 0 && 1,
      () => operand(`${part()} -> ${random.pick(scope.templates)}`),
    ],
  );
}

function range(scope: Scope): string {
  const { random } = scope;
  const bound = () => (random.chance(0.15) ? huge(scope) : small(scope));
  const [from, to] = [bound() + random.pick(['', '~']), random.pick(['', '~']) + bound()];
  return random.pick([`${from}..`, `..${to}`, `${from}..${to}`, `=${bound()}`, `~=${bound()}`]);
}

function indexInto(scope: Scope, array: string): string {
  const { random } = scope;
  const fitting = scope.indexes.filter(([other]) => other === array);
  return random.weighted(
    [fitting.length > 0 && 12, () => nudged(scope, random.pick(fitting)[1], 0.2)],
    [2, () => `${integer(scope, 1)} mod ${array}::length + ${random.pick([1, 1, 1, 1, 1, 1, 0, 2])}`],
    [2, () => random.pick(['first', 'last', '1', `${array}::length`])],
    [0.3, () => small(scope)],
  );
}

/** The array may be a row, as `$grid(1)` is. */
const at = (array: string, index: string): string =>
  array.endsWith(')') ? `${array.slice(0, -1)}; ${index})` : `${array}(${index})`;

function element(scope: Scope): string {
  const array = scope.random.pick([...scope.arrays, ...scope.indexes.flatMap(([one]) => [one, one])]);
  return at(array, indexInto(scope, array));
}

const cell = (scope: Scope): string => `$grid(${indexInto(scope, '$given')}; ${indexInto(scope, '$given')})`;

function array(scope: Scope): string {
  const { random } = scope;
  const [name, source] = [
    scope.fresh(),
    scope.isTable && random.chance(0.8) ? '$given' : random.pick(scope.arrays),
  ];
  const counted = withCounter(scope, source, name);
  return random.weighted(
    [2, () => `[${random.several(1, 3, () => integer(scope, 1)).join(', ')}]`],
    [
      3,
      () =>
        `[${random.pick(['', '0, '])}${random.between(0, 2)}..${small(scope)} -> ${random.pick(['$', '1', '$ * 2'])}]`,
    ],
    [1, () => at(source, `${small(scope)}..${small(scope)}`)],
    [2, () => `${source} -> \\[${name}](${integer(counted)} ! \\)`],
  );
}

function withCounter(scope: Scope, over: string, name: string): Scope {
  return { ...scope, small: [...scope.small, `$${name}`], indexes: [...scope.indexes, [over, `$${name}`]] };
}

function loop(outer: Scope): string {
  const { random } = outer;
  const scope = { ...outer, depth: outer.depth - 1 };
  const [name, over] = [scope.fresh(), random.pick(scope.arrays)];
  const [first, last] = [
    nudged(scope, '1', 0.1),
    nudged(scope, random.pick([`${over}::length`, `${over}::length`, '$size']), 0.1),
  ];
  const body = (inner: Scope) => `def ${name}: $;\n${block(inner)}`;
  const counted = () => body(withCounter(scope, over, name));
  const step = random.pick(['1', '1', '2', '$step']);
  const [edge, towards] = random.pick([
    [`${MOST}`, '-'],
    [`(-${MOST} - 1)`, '+'],
  ]);
  const atEdge = () => body({ ...scope, integers: [...scope.integers, `$${name}`, `$${name}`] });
  return random.weighted(
    [4, () => `${first}..${last}:${step} -> \\(${counted()}\\) -> !VOID`],
    [2, () => `${last}..${first}:-${step} -> \\(${counted()}\\) -> !VOID`],
    [2, () => `${first} -> \\(when <..${last} ?($ <..6>)> do ${counted()}\n$ + ${step} -> # \\) -> !VOID`],
    [
      2,
      () =>
        `${last} -> \\(when <${first}..> do ${counted()}\n$ ${random.pick(['- 1', '- 2', '~/ 2 - 1'])} -> # \\) -> !VOID`,
    ],
    [
      1,
      () =>
        `(${edge} ${towards} 3)..${edge}:${towards === '+' ? '-' : ''}${step} -> \\(${atEdge()}\\) -> !VOID`,
    ],
    [
      2,
      () =>
        `${integer(scope, 1)} -> \\(when <${first}..${last}> do ${counted()} otherwise ${block(scope)} \\) -> !VOID`,
    ],
    [
      2,
      () =>
        `${integer(scope, 1)} -> \\(when <${range(scope)}> do ${atEdge()} otherwise ${block(scope)} \\) -> !VOID`,
    ],
  );
}

function block(start: Scope, least = 1, most = 3): string {
  let scope = start;
  const { random, count, list, isTable } = scope;
  const narrow = () =>
    random.pick([
      '1',
      '(-1)',
      '127',
      '128',
      '(-129)',
      `${integer(scope)} mod ${random.pick([128, 129, 2 ** 31, 2 ** 31 + 1])}`,
    ]);
  const define = (text: string, among: 'integers' | 'arrays') => {
    const name = scope.fresh();
    scope = { ...scope, [among]: [...scope[among], `$${name}`] };
    return `def ${name}: ${text};`;
  };
  const statement = () =>
    random.weighted(
      [4, () => `0 + ${integer(scope)} -> !say`],
      [1, () => define(integer(scope), 'integers')],
      [1, () => define(array(scope), 'arrays')],
      [
        1,
        () =>
          `0 + ${integer(scope, 1)} -> \\(<${random.pick([`..~$${count}`, `$${count}..`])}> ${count}: ${nudged(scope, '$')}; \\) -> !VOID`,
      ],
      [
        3,
        () =>
          `${count}: ${random.pick([integer(scope), `$${count} ${random.pick(['+', '-', '*'])} ${integer(scope, 0)}`])};`,
      ],
      [
        isTable ? 5 : 2,
        () => `${at(list, indexInto(scope, `$${list}`))}: ${random.chance(0.6) ? narrow() : integer(scope)};`,
      ],
      [isTable && 1, () => `$${list}... -> ${random.pick([`${count}: $;`, `${at(list, 'last')}: $ ~/ 2;`])}`],
      [!isTable && 1, () => `$${list}::length -> \\(<..6> ..|${list}: ${integer(scope)}; \\) -> !VOID`],
      [
        !isTable && 1,
        () =>
          `$${list}::length -> \\(<2..> ^${list}(${random.pick(['first', 'last', '2..3'])}) -> !VOID \\) -> !VOID`,
      ],
      [!isTable && 0.5, () => `${list}: ${array(scope)};`],
      // A parenthesis at the start of a line would open a lens.
      [scope.depth > 0 && 5, () => `0 + ${loop(scope)}`],
    );
  return random.several(least, most, statement).join('\n');
}

export function generateEdgeProgram(seed: number): string {
  const random = new Random(seed);
  let names = 0;
  const row = random.pick([
    '$given',
    '[1..$size -> 1]',
    '[1..$size -> 1]',
    '[0, 2..$size -> 1]',
    '[1..$size]',
    '[3, 1, 2]',
  ]);
  const [list, start] = random.pick([
    ['@outer', row],
    ['@outer', row],
    ['@outer.list', `{list: ${row}}`],
    [`@outer(${random.pick(['1', 'last', '$step'])})`, `[0..$size -> ${row}]`],
  ]);
  let scope: Scope = {
    random,
    fresh: () => `v${++names}`,
    small: ['$size'],
    integers: [],
    arrays: ['$given', `$${list}`],
    indexes: [],
    count: '@main',
    list,
    isTable: list.endsWith(')') || random.chance(0.4),
    templates: [],
    depth: 2,
  };
  const helpers = random.several(0, 2, () => {
    const name = scope.fresh();
    const inner = { ...scope, integers: ['$input'], depth: 1 };
    const again = random.chance(0.4) ? `$input -> \\(<1..3> $ - 1 -> ${name} -> !say \\) -> !VOID\n` : '';
    scope = { ...scope, templates: [...scope.templates, name] };
    return `templates ${name}\ndef input: $;\n${block(inner, 0, 2)}\n${again}0 + ${integer(inner)} !\nend ${name}`;
  });

  return `sink say '$;$#10;' -> !OUT::write end say
def size: ${random.pick(['$ARGS::length', '$ARGS::length + 2', '$ARGS::length + 2', '3'])};
def step: $ARGS::length + 1;
def given: [1..$size -> ${random.pick(['$', '$ mod 2', '$size - $', `${MOST} - $`])}];
def grid: [1..$size -> [1..${random.pick(['$size', '$size', '$size', '$'])}]];
source outer
@: ${start};
source main
@: ${random.pick(['0', '1', '$size', huge(scope)])};
${helpers.join('\n')}
${block(scope, 2, 4)}
$@main !
end main
$main -> !say
$@outer !
end outer
$outer -> !say
`;
}
