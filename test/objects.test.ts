// What the optimizer promises about processors, and about records that are only taken apart.
import { describe, expect, test } from 'vitest';
import { compile } from '../dist/driver/node.js';
import { memoryHost, TIMEOUT } from './harness.js';

async function emitted(source: string, emit: 'ir' | 'wat'): Promise<string> {
  const host = memoryHost({ '/main.tt': source });
  return (await compile('/main.tt', { host, emit, verify: true, quick: true })).text!;
}

const SIZE = '$ARGS::length';

const LINKS = `
  processor Link
    @: {weight: ($)"g"};
    sink follow ..|@Link: (next: $); end follow
    sink rank @Link.rank: $; end rank
    source next $@Link -> \\(<´{}´{next: <>}> $.next ! \\) ! end next
    source weight $@Link.weight ! $@Link.rank ! end weight
  end Link
  def links: [1..${SIZE} -> Link];
  2..${SIZE} -> \\(def i: $; $links($i) -> !links($i - 1)::follow $i -> !links($i)::rank \\) -> !VOID
  $links... -> $::next -> $::weight -> !OUT::write`;

describe('processors', { timeout: TIMEOUT }, () => {
  test('a pair that a message only takes apart is sent as its parts', async () => {
    const ir = await emitted(
      `processor Sum
        @: 0;
        sink add @Sum: $@Sum + $(1) * $(2); end add
        source total $@Sum ! end total
      end Sum
      def sum: $Sum;
      def other: $Sum;
      1..${SIZE} -> \\([$, $ + 1] -> !sum::add [$, 2] -> !other::add \\) -> !VOID
      $sum::total + $other::total -> !OUT::write`,
      'ir',
    );
    expect(ir).toContain('::add');
    expect(ir).not.toContain('array(');
  });
  test('a state that gains keys is held in the object, with its numbers unboxed', async () => {
    const ir = await emitted(LINKS, 'ir');
    expect(ir).toMatch(/var @Link.next: optional Link/);
    expect(ir).toContain('var @Link.rank: rank´integer');
    expect(ir).not.toMatch(/putField|keyValue|structure</);
  });

  test('small methods are not called, whichever object gets the message', async () => {
    expect(await emitted(LINKS, 'wat')).not.toMatch(/func \$Link::/);
  });
});

describe('values in parts', { timeout: TIMEOUT }, () => {
  test('each element of a tuple has its own type', async () => {
    const ir = await emitted(
      `templates countdown
        when <?($(1) <=0>)> do $(2) !
        otherwise '$:[$(1) - 1, $(2)] -> countdown;.' !
      end countdown
      [${SIZE}, 'go'] -> countdown -> !OUT::write`,
      'ir',
    );
    expect(ir).toMatch(/routine countdown\(\S+ integer, \S+ string\)/);
  });

  test('a loop builds the record that it carries only when it ends', async () => {
    const ir = await emitted(
      `{left: (${SIZE})"1", sum: 0"1"}
        -> \\(<{left: <=0"1">}> $ ! <> {$, left: $.left - 1"1", sum: $.sum + $.left} -> # \\) -> !OUT::write`,
      'ir',
    );
    expect(ir.match(/structure<|combine/g)).toHaveLength(1);
    expect(ir).toMatch(/loop \S+\(\S+ integer"1", \S+ integer"1"\)/);
  });
});

describe('everyday ways round what the language lacks', { timeout: TIMEOUT }, () => {
  test('asking whether a stream is empty makes no array', async () => {
    const ir = await emitted(
      `templates even <?($ mod 2 <=0>)> $ ! end even
      1..${SIZE} -> [$ -> even] -> \\(<=[]> 0 ! <> $(1) ! \\) -> !OUT::write`,
      'ir',
    );
    expect(ir.replaceAll('array(1, nothing)', '')).not.toContain('array(');
  });

  test('a predicate that yields 1 or 0 becomes a condition', async () => {
    const ir = await emitted(
      `templates isSmall <..9> 1 ! <> 0 ! end isSmall
      1..${SIZE} -> \\(<?($ -> isSmall <=1>)> $ ! \\) -> !OUT::write`,
      'ir',
    );
    expect(ir).not.toContain('equal(');
  });

  test('templates that are passed on need no object of their own', async () => {
    const wat = await emitted(
      `templates repeat&{step:} <=0> 0 ! <> ($ -> step) + ($ - 1 -> #) ! end repeat
      templates scaled
        def factor: $;
        templates times $ * $factor ! end times
        $ -> repeat&{step: times} !
      end scaled
      1..${SIZE} -> scaled -> !OUT::write`,
      'wat',
    );
    expect(wat).not.toContain('struct.new $Class');
  });
});

describe('keys that come and go', { timeout: TIMEOUT }, () => {
  test('the records of an array keep one layout', async () => {
    const wat = await emitted(
      `source visit
        @: [1..${SIZE} -> {id: $}];
        1..${SIZE} -> \\(@visit($).seen: 1"1"; ^@visit($ ~/ 2 + 1).seen ! \\) !
      end visit
      $visit -> !OUT::write`,
      'wat',
    );
    expect(wat.match(/\(type \$Shape\./g)).toHaveLength(1);
  });

  test('typestates hold their fields in the object', async () => {
    const ir = await emitted(
      `processor Switch
        @Off: {flips: 0"1"};
        state Off source flip @On: {flips: $@Off.flips + 1"1", level: 5"1"}; 0 ! end flip end Off
        state On source flip @On.level: $@On.level - 1"1"; $@On.level::raw ! @Off: {flips: $@On.flips}; end flip end On
      end Switch
      def switches: [1..${SIZE} -> $Switch];
      1..2 -> $switches... -> $::flip -> !OUT::write`,
      'ir',
    );
    expect(ir).toContain('var @Switch.level');
  });
});
