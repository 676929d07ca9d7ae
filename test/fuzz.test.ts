// A short run of the fuzzer. `npm run fuzz` goes on for as long as it is asked to.
import { expect, onTestFinished, test } from 'vitest';
import { Diagnostics } from '../dist/frontend/diagnostic.js';
import { parse } from '../dist/frontend/tailspin/parser/parse.js';
import { SourceFile } from '../dist/ir/source.js';
import { agree } from './fuzz/endings.ts';
import { Examiner } from './fuzz/examiner.ts';
import { generated, mutant } from './fuzz/mutants.ts';
import { TIMEOUT } from './harness.js';

test('mutants are refused or run, and break nothing of ours', { timeout: TIMEOUT }, async () => {
  const examiner = new Examiner();
  onTestFinished(() => examiner.stop());
  const kinds = new Set<string>();
  for (let seed = 0; seed < 20; seed++) {
    const candidate = mutant(seed);
    const verdict = await examiner.examine(candidate);
    expect(verdict, `seed ${seed}:\n${candidate.text}`).not.toHaveProperty('report');
    kinds.add(verdict.kind);
  }
  expect([...kinds]).toEqual(expect.arrayContaining(['refused', 'finished']));
});

test('a generated program is run by the examiner', { timeout: TIMEOUT }, async () => {
  const examiner = new Examiner();
  onTestFinished(() => examiner.stop());
  expect(await examiner.examine(generated(1))).toEqual({ kind: 'finished' });
});

test('an optimized run may not fail, hang or finish where the plain one does otherwise', () => {
  const finished = { kind: 'finished', output: 'a' } as const;
  const failed = { kind: 'failed', message: 'one' } as const;
  const hung = { kind: 'exhausted', message: 'timeout' } as const;
  const optimized = [finished, { ...finished, output: 'b' }, { ...failed, message: 'another' }, hung];
  expect(optimized.map((ending) => agree(finished, ending))).toEqual([true, false, false, false]);
  expect(optimized.map((ending) => agree(failed, ending))).toEqual([false, false, true, false]);
  expect(optimized.map((ending) => agree(hung, ending))).toEqual([true, true, true, true]);
});

test('the parser reads any mutant, and most without an error', { timeout: TIMEOUT }, () => {
  const sound = Array.from({ length: 400 }, (_, seed) => mutant(seed)).filter(({ path, text }) => {
    const diagnostics = new Diagnostics();
    parse(new SourceFile(path, text), diagnostics);
    return !diagnostics.hasErrors;
  });
  expect(sound.length).toBeGreaterThan(200);
});
