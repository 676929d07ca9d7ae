// Programs that hand arrays and records from holder to holder, and change them on the way. Most old values are dead,
// which tempts the optimizer to change them in place. Some are printed later, which shows if it did.
import { Random } from './random.ts';

type Kind = 'list' | 'grid' | 'pair' | 'world';

const KINDS: readonly Kind[] = ['list', 'list', 'grid', 'pair', 'world'];
const ELEMENT: Partial<Record<Kind, Kind>> = { grid: 'list' };
const FIELDS: Partial<Record<Kind, Readonly<Record<string, Kind>>>> = {
  pair: { xs: 'list', ys: 'list' },
  world: { both: 'pair', rows: 'grid' },
};

interface Named {
  readonly text: string;
  readonly kind: Kind;
}

/** `apply` gives a chain that yields a value of the kind. */
interface Helper {
  readonly kind: Kind;
  readonly apply: (scope: Scope) => string;
}

interface Scope {
  readonly random: Random;
  readonly fresh: () => number;
  readonly values: readonly Named[];
  readonly states: readonly Named[];
  readonly helpers: readonly Helper[];
  /** Instances, with the kind of their state. */
  readonly boxes: readonly Named[];
  readonly depth: number;
}

const deeper = (scope: Scope): Scope => ({ ...scope, depth: scope.depth - 1 });
const adding = (scope: Scope, ...more: Named[]): Scope => ({ ...scope, values: [...scope.values, ...more] });

function withInput(scope: Scope, ...input: Named[]): Scope {
  return adding({ ...scope, values: scope.values.filter(({ text }) => /^\$\w/.test(text)) }, ...input);
}

/** Every array has at least two elements. */
function partsOf(random: Random, { text, kind }: Named): Named[] {
  const element = ELEMENT[kind];
  const parts = element
    ? [{ text: `${text}(${random.pick(['1', '2', 'last'])})`, kind: element }]
    : Object.entries(FIELDS[kind] ?? {}).map(([key, held]) => ({ text: `${text}.${key}`, kind: held }));
  return [{ text, kind }, ...parts.flatMap((part) => partsOf(random, part))];
}

const placesIn = ({ random, states }: Scope): Named[] => states.flatMap((state) => partsOf(random, state));

function readable(scope: Scope): Named[] {
  const { random, values } = scope;
  const states = placesIn(scope).map(({ text, kind }) => ({ text: `$${text}`, kind }));
  // The latest values are the most likely, so that they are threaded on.
  const latest = values.slice(-1);
  return [...[...values, ...latest, ...latest].flatMap((value) => partsOf(random, value)), ...states];
}

const indexed = (path: string, index: string): string =>
  path.endsWith(')') ? `${path.slice(0, -1)}; ${index})` : `${path}(${index})`;

function number(scope: Scope): string {
  const { random } = scope;
  const lists = readable(scope).filter(({ kind }) => kind === 'list');
  if (lists.length === 0 || random.chance(0.7)) return String(scope.fresh());
  const { text } = random.pick(lists);
  return random.pick([`${text}::length`, indexed(text, 'last'), indexed(text, '1')]);
}

const item = (scope: Scope, kind: Kind): string =>
  kind === 'grid' ? value(deeper(scope), 'list') : number(scope);

function literal(scope: Scope, kind: Kind): string {
  const fields = Object.entries(FIELDS[kind] ?? {});
  if (fields.length > 0)
    return `{${fields.map(([key, held]) => `${key}: ${value(deeper(scope), held)}`).join(', ')}}`;
  // Long arrays share their stores.
  if (scope.random.chance(0.15)) return `[1..40 -> ${kind === 'grid' ? '[$, 0]' : '$'}]`;
  return `[${scope.random.several(2, 3, () => item(scope, kind)).join(', ')}]`;
}

/** A new version of what `old` reads. */
function changed(scope: Scope, { text: old, kind }: Named): string {
  const { random } = scope;
  const fields = Object.entries(FIELDS[kind] ?? {});
  if (fields.length > 0) {
    const field = ([key, held]: [string, Kind]) =>
      `${key}: ${random.pick([`${old}.${key}`, next(deeper(scope), { text: `${old}.${key}`, kind: held })])}`;
    return random.pick([`{${old}, ${field(random.pick(fields))}}`, `{${fields.map(field).join(', ')}}`]);
  }
  const [added, part] = [() => item(scope, kind), (range: string) => `${indexed(old, range)}...`];
  const ifLong = (range: string) => `${old} -> \\(<[](3..)> $(${range}) ! <> $ ! \\)`;
  return random.pick([
    () => `[${old}..., ${added()}]`,
    () => `[${added()}, ${old}...]`,
    () => `[${added()}, ${added()}, ${old}..., ${added()}]`,
    () => `[${old}..., ${value(deeper(scope), kind)} -> $(1..2)...]`,
    () => `[${part('2..last')}, ${added()}]`,
    () => `[${part('1..1')}, ${added()}, ${part('3..last')}]`,
    () => `[${part('1..1')}, ${added()}, ${part('2..last')}]`,
    () => `[${part('1..2')}, ${part('4..last')}]`,
    () => `[${part('2..last')}, ${part('1..1')}]`,
    () => ifLong('1..last-1'),
    () => ifLong('2..last'),
  ])();
}

/** A value of the same kind as `old`, most often made from it. */
function next(scope: Scope, old: Named): string {
  const { random } = scope;
  const inner = withInput(deeper(scope), { text: '$', kind: old.kind });
  const helpers = scope.helpers.filter(({ kind }) => kind === old.kind);
  if (scope.depth < 0) return old.text;
  return random.weighted(
    [3, () => changed(scope, old)],
    [3, () => `${old.text} -> ${lambda(inner, old.kind)}`],
    [helpers.length > 0 && 4, () => `${old.text} -> ${random.pick(helpers).apply(inner)}`],
    [1, () => value(deeper(scope), old.kind)],
  );
}

function lambda(scope: Scope, kind: Kind): string {
  const name = `t${scope.fresh()}`;
  return `\\${name}(${body(scope, name, kind)} \\${name})`;
}

function value(scope: Scope, kind: Kind): string {
  const { random } = scope;
  const named = readable(scope).filter((other) => other.kind === kind);
  const boxes = scope.boxes.filter((box) => box.kind === kind);
  return random.weighted(
    [named.length > 0 && 5, () => random.pick(named).text],
    [named.length > 0 && scope.depth >= 0 && 5, () => next(scope, random.pick(named))],
    [boxes.length > 0 && 2, () => `$${random.pick(boxes).text}::contents`],
    [1, () => literal(scope, kind)],
  );
}

function write(scope: Scope): string {
  const { random } = scope;
  const { text: place, kind } = random.pick(placesIn(scope));
  const isArray = !FIELDS[kind];
  const [end, other] = [indexed(place, random.pick(['first', 'last'])), `v${scope.fresh()}`];
  const twin = random.pick(placesIn(scope).filter((candidate) => candidate.kind === kind)).text;
  const apart = withInput(deeper(scope));
  return random.weighted(
    [4, () => `${place}: ${next(scope, { text: `$${place}`, kind })};`],
    [1, () => `${place}: ${value(scope, kind)};`],
    [1, () => `def ${other}: $${place}; ${place}: $${twin}; ${twin}: $${other};`],
    [isArray && 4, () => `${end}: ${item(scope, kind)};`],
    [isArray && 2, () => `${random.pick(['..|', '|..'])}${place}: ${item(scope, kind)};`],
    [isArray && 1, () => `def ${other}: ^${end}; ..|${place}: $${other};`],
    [
      kind === 'grid' && 1,
      () => `..|${place}: ^${end} -> ${lambda(withInput(apart, { text: '$', kind: 'list' }), 'list')};`,
    ],
    [kind === 'list' && 1, () => `$${place}... -> ${end}: $ + 1;`],
    [kind === 'pair' && 1, () => `..|${place}: {xs: ${value(deeper(scope), 'list')}};`],
  );
}

function statement(scope: Scope): string {
  const { random, boxes } = scope;
  const shown = readable(scope);
  const nested = (inner: Scope) => block(deeper(inner), 1, 2, () => '');
  const grids = shown.filter(({ kind }) => kind === 'grid');
  const mayNest = scope.depth > 0;
  const toBox = ({ text, kind }: Named) =>
    random.pick([
      () => `${value(scope, kind)} -> !${text}::replace`,
      () => `${next(scope, { text: `$${text}::contents -> $`, kind })} -> !${text}::replace`,
      () => `0 -> !${text}::change`,
    ])();
  return random.weighted(
    [scope.states.length > 0 && 8, () => write(scope)],
    [shown.length > 0 && 2, () => `${random.pick(shown).text} -> !say`],
    [1, () => `${number(scope)} -> !say`],
    [boxes.length > 0 && 3, () => toBox(random.pick(boxes))],
    [mayNest && 2, () => `1..2 -> \\(${nested(withInput(scope))} \\) -> !VOID`],
    [mayNest && 1, () => `${number(scope)} mod 2 -> \\(<=0> ${nested(withInput(scope))} \\) -> !VOID`],
    [
      mayNest && grids.length > 0 && 1,
      () =>
        `${indexed(random.pick(grids).text, '1..2')}... -> \\(${nested(withInput(scope, { text: '$', kind: 'list' }))} \\) -> !VOID`,
    ],
    [
      mayNest && shown.length > 1 && 1,
      () => {
        const { text, kind } = random.pick(shown);
        const twice = `\\(${text} ! ${value(withInput(deeper(scope), { text: '$', kind }), kind)} ! \\)`;
        return `${text} -> ${text.startsWith('$@') || /^\$\w/.test(text) ? twice : '\\($ ! $ ! \\)'} -> \\(${nested(withInput(scope, { text: '$', kind }))} \\) -> !VOID`;
      },
    ],
  );
}

function block(scope: Scope, least: number, most: number, ending: (end: Scope) => string): string {
  const { random } = scope;
  const lines = random.several(least, most, () => {
    if (random.chance(0.7)) return statement(scope);
    const [name, kind] = [`v${scope.fresh()}`, random.pick(KINDS)];
    const definition = `def ${name}: ${value(scope, kind)};`;
    scope = adding(scope, { text: `$${name}`, kind });
    return definition;
  });
  return [...lines, ending(scope) || '0 -> !VOID'].join('\n');
}

/** Of templates from a value of the kind to another. */
function body(scope: Scope, name: string, kind: Kind): string {
  const { random } = scope;
  const input = { text: '$', kind };
  const inState = { ...scope, states: [...scope.states, { text: `@${name}`, kind }] };
  const round = `round${scope.fresh()}`;
  const carried = { text: `$.${round}Value`, kind };
  const inLoop = withInput(scope, carried);
  const again = (end: Scope) => `{${round}: $.${round} - 1"1", ${round}Value: ${next(end, carried)}} -> #`;
  return random.weighted(
    [
      4,
      () =>
        `@: $;\n${write(inState)}\n${block(inState, 0, 1, (end) => `${random.pick([`$@${name}`, `$@${name}`, value(end, kind)])} !`)}`,
    ],
    [2, () => block(scope, 0, 2, (end) => `${next(end, input)} !`)],
    [1, () => `when <?(${number(scope)} mod 2 <=0>)> do $ !\notherwise ${next(scope, input)} !`],
    [
      2,
      () =>
        [
          `{${round}: 2"1", ${round}Value: $} -> #`,
          `when <{${round}: <1"1"..>}> do`,
          // What follows the call makes it a real recursion.
          block(inLoop, 0, 1, (end) => `${again(end)}\n${random.chance(0.3) ? statement(end) : ''}`),
          `otherwise ${carried.text} !`,
        ].join('\n'),
    ],
  );
}

function helper(scope: Scope): [text: string, helper: Helper] {
  const { random } = scope;
  const [name, kind, given] = [`f${scope.fresh()}`, random.pick(KINDS), random.pick(KINDS)];
  const input = { text: '$', kind };
  const inner = { ...withInput(scope, input), depth: 1 };
  const parameter = { text: `$${name}Given`, kind: given };
  const withParameter = withInput(adding(inner, parameter), input);
  const argument = (caller: Scope) => value({ ...caller, depth: -1 }, given);
  return random.pick<() => [string, Helper]>([
    () => [`templates ${name}\n${body(inner, name, kind)}\nend ${name}`, { kind, apply: () => name }],
    () => [
      `templates ${name}&{${name}Given:}\n${body(withParameter, name, kind)}\nend ${name}`,
      { kind, apply: (caller) => `${name}&{${name}Given: ${argument(caller)}}` },
    ],
    () => [
      `operator (left ${name} ${name}Given)\n$left -> ${lambda(withParameter, kind)} !\nend ${name}`,
      { kind, apply: (caller) => `($ ${name} ${argument(caller)})` },
    ],
  ])();
}

function processor(scope: Scope, name: string, kind: Kind): string {
  const inner = { ...withInput(scope), states: [{ text: `@${name}`, kind }], depth: 0 };
  return [
    `processor ${name}\n@: $;`,
    `source contents $@${name} ! end contents`,
    `sink replace @${name}: $; end replace`,
    `sink change ${write(inner)} end change`,
    `end ${name}`,
  ].join('\n');
}

/** The source of a program that ends, and seldom fails. */
export function generateThreadingProgram(seed: number): string {
  const random = new Random(seed);
  let count = 0;
  let scope: Scope = {
    random,
    fresh: () => ++count,
    values: [],
    states: [],
    helpers: [],
    boxes: [],
    depth: 2,
  };
  const helpers = () =>
    random.several(0, 2, () => {
      const [text, added] = helper(scope);
      scope = { ...scope, helpers: [...scope.helpers, added] };
      return text;
    });
  const [held, kind] = [random.pick(KINDS), random.pick(KINDS)];
  const lines = ["sink say '$;$#10;' -> !OUT::write end say"];
  if (random.chance(0.4)) {
    lines.push(`def shared: ${literal({ ...scope, depth: 0 }, held)};`);
    scope = adding(scope, { text: '$shared', kind: held });
  }
  lines.push(...helpers());
  if (random.chance(0.4)) {
    lines.push(processor(scope, 'Box', held));
    for (const box of ['box', 'crate'].slice(random.between(0, 1))) {
      lines.push(`def ${box}: ${value({ ...scope, depth: 0 }, held)} -> Box;`);
      scope = { ...scope, boxes: [...scope.boxes, { text: box, kind: held }] };
    }
  }
  lines.push('source main', `@: ${value({ ...scope, depth: 0 }, kind)};`);
  scope = { ...scope, states: [{ text: '@main', kind }] };
  lines.push(
    ...helpers(),
    block(scope, 3, 6, ({ values, boxes }) =>
      [
        ...values.filter(() => random.chance(0.4)).map(({ text }) => `${text} !`),
        ...boxes.map(({ text }) => `$${text}::contents !`),
        '$@main !',
      ].join('\n'),
    ),
    'end main',
    random.pick(['$main -> !say', '1..2 -> $main -> !say']),
  );
  return `${lines.join('\n').replaceAll(/\n+/g, '\n')}\n`;
}
