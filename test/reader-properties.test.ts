// The readers beside independent parsers. `npm run fuzz:readers -- MINUTES` goes on with other seeds.
import { expect, test } from 'vitest';
import { TIMEOUT } from './harness.js';
import { readerProperties } from './readers/properties.ts';

const SEEDS = 100;

test.each(Object.entries(await readerProperties()))('%s', { timeout: TIMEOUT }, async (_, holds) => {
  for (let seed = 1; seed <= SEEDS; seed++)
    await expect(holds(seed), `seed ${seed}`).resolves.toBeUndefined();
});
