// Every case of `cases/` on every engine. `npm run test:engines -- -t Firefox` runs one engine.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { folderWith } from '../scratch.js';
import type { ProgramCase } from './case.js';
import { CASES } from './cases/index.js';
import { ENGINES, OLDEST_NODE, type Engine } from './engines.js';
import { resultOf } from './process.js';
import { buildSite, CLI, MAIN_FILE } from './site.js';

let site: string;
beforeAll(async () => void (site = await buildSite(CASES)));

describe.each(ENGINES.map((engine) => [engine.name, engine] as const))('on %s', (_, engine) => {
  let results: Record<string, unknown>;
  beforeAll(async () => {
    const text = await engine.run(site);
    expect(text).toMatch(/^\{/);
    results = JSON.parse(text);
  });

  for (const each of CASES) {
    test(each.name, () => {
      if ('use' in each) expect(results[each.name]).toEqual(each.gives);
      else expectOutcome(results[each.name] as { report?: string }, each, engine);
    });
  }
});

function expectOutcome(
  { report, ...rest }: { report?: string },
  each: ProgramCase,
  { lacksOffsets }: Engine,
) {
  const { output = '', error } = { ...each, ...(lacksOffsets && each.withoutOffsets) };
  const lines = report
    ?.split('\n')
    .filter((line) => !/^ +\d* \|/.test(line) && !(each.mayBeCut && line.endsWith('than the engine records')))
    .map((line) => line.trim().replaceAll(`${MAIN_FILE}:`, ''));
  expect({ ...rest, error: lines }).toEqual({
    output,
    error: error?.map((line) => (line instanceof RegExp ? expect.stringMatching(line) : line)),
  });
}

test('the command line runs on Node 22 and 24, and each keeps its own compiled modules', async () => {
  const folder = folderWith({ 'a.tt': '6 * 7 -> !OUT::write' });
  const runOn = (node: string) =>
    resultOf(
      ['env', `TAILSPIN_CACHE_DIR=${folder}`, 'TAILSPIN_NO_RELAUNCH=1', node, CLI, 'run', 'a.tt'],
      folder,
    );
  for (const node of [OLDEST_NODE, process.execPath, OLDEST_NODE]) expect(await runOn(node)).toBe('42');
  expect(readdirSync(join(folder, 'modules'))).toHaveLength(2);
});
