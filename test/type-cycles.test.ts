// A type that is defined as itself gives an error, and never a run without end.
import { describe, expect, test } from 'vitest';
import { check } from '../dist/driver/node.js';
import { ENDING, ENDLESS, OTHER_FILES } from './checked/type-cycles.js';
import { memoryHost, outputOf, runFile, TIMEOUT } from './harness.js';

const hostOf = (source: string) => memoryHost({ ...OTHER_FILES, '/main.tt': source });
const errorsIn = async (source: string) =>
  (await check('/main.tt', { host: hostOf(source) })).filter(({ severity }) => severity === 'error');
const ON_THE_CYCLE = { message: expect.stringContaining('is defined as itself'), position: { line: 1 } };

/** The first program runs at all levels, and the others at one each, in turn. */
const levelsFor = (programs: object, name: string) => {
  const index = Object.keys(programs).indexOf(name);
  return ([0, 1, 2] as const).filter((level) => index === 0 || level === index % 3);
};

describe('a type that leads back to itself through', { timeout: TIMEOUT }, () => {
  test.each(Object.entries(ENDLESS))('%s is an error of check and of a run', async (name, source) => {
    expect(await errorsIn(source)).toMatchObject([{ code: 'cyclic-type', ...ON_THE_CYCLE }]);
    for (const optimize of levelsFor(ENDLESS, name))
      expect((await runFile('/main.tt', { host: hostOf(source), optimize })).error).toMatchObject(
        ON_THE_CYCLE,
      );
  });
});

describe('a type that names itself works in', { timeout: TIMEOUT }, () => {
  test.each(Object.entries(ENDING))('%s', async (name, [source, output]) => {
    expect(await errorsIn(source)).toEqual([]);
    for (const optimize of levelsFor(ENDING, name))
      expect(outputOf(await runFile('/main.tt', { host: hostOf(source), optimize }))).toBe(output);
  });
});

test('a cycle that no value is known to go round is a warning', async () => {
  expect(await check('/main.tt', { host: hostOf('data item <0..9|item>') })).toMatchObject([
    { code: 'cyclic-type', severity: 'warning', position: { column: 17 } },
  ]);
});
