// Lets scratch locals share a place when their stretches of code do not overlap. Generated code takes a fresh local
// for every value, and an engine's first tier gives each a place on the stack, which limits the depth of recursion.
import { cached } from '../../ir/cache.js';
import { present } from '../../ir/invariant.js';
import type { Code, FunctionDefinition, Local, ValueType } from './tree.js';

export interface PackedLocals {
  /** The index to write for each local's own. */
  readonly indexes: readonly number[];
  /** Those of the places after the parameters. */
  readonly types: readonly ValueType[];
}

/** From the first mention of a local to the last moment that its value may be needed. Time counts mentions. */
interface Lifetime {
  readonly index: number;
  readonly start: number;
  end: { time: number };
}

export function packLocals({ parameters, locals, body }: FunctionDefinition): PackedLocals {
  const indexes = parameters.map((_, index) => index);
  const types: ValueType[] = [];
  const free = new Map<string, number[]>();
  const freeOf = (type: ValueType): number[] =>
    cached(free, typeof type === 'string' ? type : `${type.heap} ${type.isNullable}`, () => []);
  const localAt = (index: number): Local => present(locals[index - parameters.length], 'local');

  const lifetimes = lifetimesIn(body).filter(({ index }) => index >= parameters.length);
  const byEnd = lifetimes.toSorted((a, b) => a.end.time - b.end.time);
  let ended = 0;
  for (const { index, start } of lifetimes) {
    for (let over = byEnd[ended]; over && over.end.time < start; over = byEnd[++ended]) {
      const { type, isScratch } = localAt(over.index);
      if (isScratch) freeOf(type).push(present(indexes[over.index], 'place'));
    }
    const { type, isScratch } = localAt(index);
    indexes[index] = (isScratch ? freeOf(type).pop() : undefined) ?? parameters.length + types.push(type) - 1;
  }
  return { indexes, types };
}

/** In the order of their starts. */
function lifetimesIn(body: Code): Lifetime[] {
  const lifetimes = new Map<number, Lifetime>();
  /** Those around the code that is being visited, outermost first. */
  const loops: { start: number; time: number }[] = [];
  let time = 0;
  const visit = (code: Code): void => {
    if (code.kind === 'loop') loops.push({ start: ++time, time });
    code.operands.forEach(visit);
    if (code.kind === 'local') {
      const now = { time: ++time };
      const lifetime = cached(lifetimes, code.index, () => ({ index: code.index, start: time, end: now }));
      // A value from before a loop is needed again in each of its rounds.
      lifetime.end = loops.find(({ start }) => start > lifetime.start) ?? now;
    } else if (code.kind === 'loop') {
      present(loops.pop(), 'loop').time = ++time;
    } else if (code.kind === 'if') {
      visit(code.then);
      if (code.otherwise) visit(code.otherwise);
    }
  };
  visit(body);
  return [...lifetimes.values()];
}
