// Type-checked against the declarations that are generated for sampler.tt.
import { load, TailspinError, type Counter, type Integer, type Measure } from './sampler.js';

const lib = await load({ modules: { host: { answer: (text: string) => text } } });
await load({ modules: { host: { answer: (text, { times }) => text.repeat(times) } } });
export const lineOf = (error: unknown): number => (error instanceof TailspinError ? error.position.line : 0);

interface Room {
  w: number;
  h: number;
  name: string;
}
const room: Room = { w: 2, h: 3, name: 'hall' };

export const doubled: Integer[] = lib.twice(2n);
export const areas: Measure<'m2'>[] = lib['with-area'](room).map(({ area }) => area);
export const counters: Counter[] = lib.Counter(undefined, { start: 0 });
export const totals: Integer[] = counters.flatMap((counter) => counter.total());
export const sizes: Integer[] = lib.size({ label: 'a', children: [{ label: 'b', children: [] }] });
export const colours: ('red' | 'green')[] = lib.paint('red').map(({ value }) => value);
export const halves: number[] = lib
  .halves(new Float64Array(2))
  .flatMap((all) => all.map(({ value }) => value));
export const texts: string[] = lib.printed(room);

// @ts-expect-error: the host's module is needed
await load();
// @ts-expect-error: a string is no number
lib.twice('2');
// @ts-expect-error: a key is missing
lib['with-area']({ w: 2 });
// @ts-expect-error: the unit is wrong
lib.plus([1, { value: 1, $unit: 's' }]);
// @ts-expect-error: the set has no such member
lib.paint('blue');
// @ts-expect-error: the parameter is missing
lib.Counter(undefined);
// @ts-expect-error: the results are strings
export const numbers: number[] = lib.shown(1);
