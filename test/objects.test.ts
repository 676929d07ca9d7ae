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
