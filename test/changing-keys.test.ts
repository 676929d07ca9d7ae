// Random steps on records that gain and lose keys: in a processor, in an array, in a loop's variable and in tuples.
// -O0 holds each shape apart and splits nothing, so the other levels must print what it prints.
import { describe, expect, test } from 'vitest';
import { Random } from './generated-programs/random.js';
import { runSource, TIMEOUT } from './harness.js';

const PROGRAMS = Number(process.env.KEYS_PROGRAMS ?? 3);

const VALUES = { size: '($)"1"', name: "'n$;'", list: '[$, 0]', inner: '{depth: $}' };
const KEYS = ['size', 'name', 'list', 'inner'] as const;

/** A statement about the record at `@place`, in which `$` is a fresh number. */
function stepOn(random: Random, place: string): string {
  const [key, other] = [random.pick(KEYS), random.pick(KEYS)];
  const ifThere = (wanted: string, then: string) =>
    `$ -> \\(<?($@${place} <´{}´{${wanted}: <>}>)> ${then} \\) -> !say`;
  return random.pick([
    `@${place}.${key}: ${VALUES[key]};`,
    `@${place}.${key}: ${VALUES[key]};`,
    `..|@${place}: {${key}: ${VALUES[key]}};`,
    `..|@${place}: (${key}: ${VALUES[key]});`,
    `@${place}: {$@${place}, ${key}: ${VALUES[key]}};`,
    `@${place}: $ -> \\(<?($ mod 2 <=0>)> {id: $} ! <> {id: $, ${key}: ${VALUES[key]}} ! \\);`,
    `@${place}: {id: $, $ -> \\(<?($ mod 3 <=0>)> (${key}: ${VALUES[key]}) ! \\)};`,
    ifThere(key, `^@${place}.${key} !`),
    ifThere(key, `$@${place}.${key} !`),
    ifThere('list', `..|@${place}.list: $;`),
    ifThere('inner', `@${place}.inner.depth: $;`),
    ifThere('list', `def was: $@${place}; @${place}.list(1): $; $was.list !`),
    `$ -> \\(def was: $@${place}; @${place}.${key}: ${VALUES[key]}; $was ! \\) -> !say`,
    `$@${place} -> \\(<´{}´{${key}: <>}> $.${key} ! <´{}´{${other}: VOID}> 'lacks' ! <> $.${other} ! \\) -> !say`,
    `$ -> \\(def pair: [$@${place}, $]; @${place}.${key}: ${VALUES[key]}; $pair(1) ! $pair(2) ! \\) -> !say`,
    `{$@${place}, left: 2"1"} -> \\(<´{}´{left: <=0"1">}> $ ! <> {$, left: $.left - 1"1", size: $.left} -> # \\) -> !say`,
    `$@${place} -> !say`,
  ]);
}

function programOf(random: Random): string {
  const methods = (place: string) =>
    [0, 1, 2].map(
      (i) => `sink m${i} ${random.several(1, 3, () => stepOn(random, place)).join('\n')} end m${i}`,
    );
  return `
    sink say '$;$#10;' -> !OUT::write end say
    processor One @: {id: $}; ${methods('One').join('\n')} source all $@One ! end all end One
    processor Many @: [1..2 -> {id: $}]; def at: $; ${methods('Many($at)').join('\n')} source all $@Many ! end all end Many
    def objects: [1..2 -> One, 1..2 -> Many];
    1..60 -> \\(
      def object: $objects($ mod 4 + 1);
      $ -> \\(<?($ * $ mod 7 <=1>)> $ -> !object::m0 <?($ mod 5 <0..1>)> $ -> !object::m1 <> $ -> !object::m2 \\) -> !VOID
    \\) -> !VOID
    $objects... -> $::all -> !say`;
}

describe('records whose keys change', { timeout: TIMEOUT * PROGRAMS }, () => {
  test('behave alike however they are held', async () => {
    for (let seed = 0; seed < PROGRAMS; seed++) {
      const source = programOf(new Random(seed));
      const plain = await runSource(source, { optimize: 0 });
      const optimized = await runSource(source, { optimize: 2, quick: true });
      expect([plain.error, optimized.error], source).toEqual([undefined, undefined]);
      expect(optimized.stdout, source).toBe(plain.stdout);
    }
  });
});
