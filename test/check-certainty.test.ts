// An error of `check` is certain, and is about the cause.
import { describe, expect, test } from 'vitest';
import { check, compile } from '../dist/driver/node.js';
import { FOUND_BEHIND_A_GUARD, FOUND_ONCE } from './checked/faulty.js';
import { GUARDED, GUARDED_WITH_EXTENSIONS } from './checked/guarded.js';
import { memoryHost, TIMEOUT } from './harness.js';

const checked = (source: string) => check('/main.tt', { host: memoryHost({ '/main.tt': source }) });

describe('check gives no error for code that is guarded by', () => {
  test.each(Object.entries({ ...GUARDED, ...GUARDED_WITH_EXTENSIONS }))('%s', async (_, source) => {
    expect((await checked(source)).filter(({ severity }) => severity === 'error')).toEqual([]);
  });
});

test('check says nothing of an arm that a literal keeps the values from', async () => {
  expect(await checked(GUARDED['a parameter'])).toEqual([]);
});

async function expectErrorsAsCommented(_: string, source: string): Promise<void> {
  const expected = source.split('\n').flatMap(
    (line, i) =>
      /\/\/ (.*)/
        .exec(line)
        ?.slice(1)
        .map((code) => `${i + 1} error ${code}`) ?? [],
  );
  const found = await checked(source);
  expect(found.map(({ position, severity, code }) => `${position?.line} ${severity} ${code}`)).toEqual(
    expected,
  );
}

describe('check proves a fault in', () => {
  test.each(Object.entries(FOUND_BEHIND_A_GUARD))('%s', expectErrorsAsCommented);
});

describe('check reports the cause and none of its consequences for', () => {
  test.each(Object.entries(FOUND_ONCE))('%s', expectErrorsAsCommented);

  test('any number of faults', () =>
    expectErrorsAsCommented('', `'a' -> $ + 1 -> !VOID // wrong-type\n`.repeat(30)));
});

describe('a fault that a run may never get to', () => {
  const source = `def box: {width: 1"m"}; $ARGS::length -> \\(<1..> $box.wdith ! \\) -> !OUT::write`;

  test('is a warning that says so', async () => {
    expect(await checked(source)).toMatchObject([
      {
        code: 'unknown-field',
        severity: 'warning',
        message: expect.stringContaining('only if a run gets here'),
        replacement: 'width',
      },
    ]);
  });

  test('does not stop a strict build', { timeout: TIMEOUT }, async () => {
    const host = memoryHost({ '/main.tt': source });
    expect((await compile('/main.tt', { host, strict: true, optimize: 0 })).diagnostics).toEqual([]);
  });
});
