// Compares the levels on generated programs. `npm run fuzz:generated` searches for longer. To repeat one seed:
//
//   FIRST_SEED=1000 SEED_COUNT=1 npx vitest run test/optimization.test.ts
import { describe, expect, test } from 'vitest';
import { CompileError } from '../dist/driver/index.js';
import { BUILDS } from './builds.js';
import { generateProgram } from './generated-programs/program.ts';
import { runSource, TIMEOUT } from './harness.js';

const FIRST_SEED = Number(process.env.FIRST_SEED ?? 1);
const SEED_COUNT = Number(process.env.SEED_COUNT ?? 60);
const SEEDS = Array.from({ length: SEED_COUNT }, (_, index) => FIRST_SEED + index);

/** Shares of fewer programs than this say little. */
const LEAST_SAMPLE = 50;

type Ending = 'refused' | 'failed' | 'finished';

async function compareLevels(source: string): Promise<Ending> {
  const plain = await runSource(source, { optimize: 0, verify: true }).catch((error: unknown) => {
    if (!(error instanceof CompileError)) throw error;
  });
  if (!plain) return 'refused';
  for (const [build, options] of Object.entries(BUILDS).slice(1)) {
    const { error, stdout } = await runSource(source, options);
    // Fused stages may write other output before a failure.
    if (plain.error) expect(error, `-O0 fails with "${plain.error.message}", so ${build} must`).toBeDefined();
    else expect({ build, error: error?.message, stdout }).toEqual({ build, stdout: plain.stdout });
  }
  return plain.error ? 'failed' : 'finished';
}

describe('generated programs', { timeout: TIMEOUT }, () => {
  const endings: Ending[] = [];

  test.for(SEEDS)('seed %i behaves alike at every level', async (seed) => {
    const source = generateProgram(seed);
    try {
      endings.push(await compareLevels(source));
    } catch (cause) {
      throw new Error(`seed ${seed} gives this program:\n\n${source}`, { cause });
    }
  });

  test('nearly all compile, most run to their end, and some fail', ({ skip }) => {
    skip(endings.length < LEAST_SAMPLE);
    const shareOf = (ending: Ending) => endings.filter((other) => other === ending).length / endings.length;
    expect(shareOf('refused')).toBeLessThan(0.05);
    expect(shareOf('finished')).toBeGreaterThan(0.65);
    expect(shareOf('failed')).toBeGreaterThan(0);
  });
});
