// Templates and processors. Each may call only those before it, so every program ends.
import { accessors } from './effects.ts';
import { withInput, withValue, type Callable, type Scope } from './scope.ts';
import { block } from './statements.ts';
import { isContainer, type Type } from './types.ts';
import { value } from './values.ts';

export interface Definition {
  readonly text: string;
  readonly callables: readonly Callable[];
}

export function stateTypes({ types }: Scope): Type[] {
  return [...new Set(types)].filter((type) => type !== 'id' && type !== 'text');
}

/** The statement that sets the state of `owner`, and the scope after it. */
export function startState(scope: Scope, owner: string, type: Type): [string, Scope] {
  const states = [...scope.states, { text: `@${owner}`, type }];
  const start = `@: ${value({ ...scope, depth: 0 }, type)};`;
  if (!isContainer(type) || scope.random.chance(0.6)) return [start, { ...scope, states }];
  const ownersWithAccessors = [...scope.ownersWithAccessors, owner];
  return [`${start}\n${accessors(owner)}`, { ...scope, states, ownersWithAccessors }];
}

export function routine(outer: Scope): Definition {
  const { random } = outer;
  const name = outer.freshName('f');
  const keyword = random.pick(['templates', 'templates', 'source', 'sink']);
  const likely = [...outer.types, ...outer.states.flatMap(({ type }) => [type, type, type, type])];
  const input = keyword === 'source' ? undefined : random.pick(likely);
  const output = keyword === 'sink' ? undefined : random.pick([input ?? 'list', random.pick(likely)]);
  // A parameter would put its tag on a plain number or string.
  const untagged = likely.filter((type) => isContainer(type) || type === 'metres');
  const parameter = random.chance(0.3)
    ? { name: outer.freshName('given'), type: random.pick(untagged) }
    : undefined;
  const entered = withInput(
    parameter ? withValue(outer, `$${parameter.name}`, parameter.type) : outer,
    input,
  );
  const [start, scope] = random.chance(0.4) ? startState(entered, name, input ?? 'list') : ['', entered];
  const emit = (end: Scope) => (output ? `${value(end, output)} !` : '');
  const body = block(scope, 1, 2, (end) => (random.chance(0.2) ? loop(end, emit) : emit(end)));
  const header = `${keyword} ${name}${parameter ? `&{${parameter.name}:}` : ''}`;
  return {
    text: `${header}\n${start}\n${body}\nend ${name}`,
    callables: [{ name, input, output, parameter }],
  };
}

/** Carries a value from round to round, next to the counter. */
function loop(scope: Scope, emit: (end: Scope) => string): string {
  const type = scope.random.pick(scope.types);
  const [counter, carried] = [scope.freshName('round'), scope.freshName('carried')];
  // The clauses see the first block's definitions, but not its input.
  const inner = withValue(withInput(scope, undefined), `$.${carried}`, type);
  const next = (end: Scope) => `{${counter}: $.${counter} - 1"1", ${carried}: ${value(end, type)}} -> #`;
  const isTaggedByKey = ['integer', 'float', 'number', 'text'].includes(type);
  if (isTaggedByKey) {
    const counting = withInput(scope, 'integer');
    return `3 -> #\nwhen <1..> do\n${block(counting, 1, 2, () => '$ - 1 -> #')}\notherwise\n${emit(counting) || '!VOID'}`;
  }
  return [
    `{${counter}: 3"1", ${carried}: ${value(scope, type)}} -> #`,
    `when <{${counter}: <1"1"..>}> do`,
    block(inner, 1, 2, next),
    'otherwise',
    emit(inner) || '!VOID',
  ].join('\n');
}

/** A processor and its instances, which may start from the same value. */
export function processor(outer: Scope): Definition {
  const { random } = outer;
  const name = outer.freshName('P');
  const type = random.pick<Type>(stateTypes(outer));
  const inner = { ...outer, states: [{ text: `@${name}`, type }] };
  const messages = random.several(1, 2, () => routine(inner));
  const offered = [{ name: 'contents', output: type }, ...messages.flatMap(({ callables }) => callables)];
  const initial = outer.freshName('initial');
  const instances = random.several(1, 2, () => outer.freshName('p'));
  const text = [
    `processor ${name}\n@: $;\nsource contents $@${name} ! end contents`,
    ...messages.map((message) => message.text),
    `end ${name}`,
    `def ${initial}: ${value(outer, type)};`,
    ...instances.map((instance) => `def ${instance}: $${initial} -> ${name};`),
  ].join('\n');
  const callables = instances.flatMap((instance) =>
    offered.map((message) => ({ ...message, name: `${instance}::${message.name}` })),
  );
  return { text, callables };
}
