// Runs both commands of each recipe in the cookbook: ours, and that of jq or Miller where it is installed.
import { spawnSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { TIMEOUT } from './harness.js';
import { folderWith, PROJECT } from './scratch.ts';

const JOBS = join(PROJECT, 'examples/data-jobs');
const page = readFileSync(join(PROJECT, 'docs/data.md'), 'utf8');
const recipes = [...page.matchAll(/^```sh\n(.*)\n(.*)\n```\n\n```text\n([^]*?)^```/gm)].map(
  ([, ours, peer, output]) => ({ ours, peer, output }),
);

const tools = folderWith({ tailspin: '#!/bin/sh\nexec "$NODE" "$MAIN" "$@"\n' });
chmodSync(join(tools, 'tailspin'), 0o755);
const env = {
  PATH: tools + delimiter + process.env.PATH,
  NODE: process.execPath,
  MAIN: join(PROJECT, 'dist/bin/main.js'),
  TAILSPIN_CACHE_DIR: join(tools, 'cache'),
};
const run = (command: string) => spawnSync('sh', ['-c', command], { cwd: JOBS, env, encoding: 'utf8' });
const hasPeers = run('command -v jq && command -v mlr').status === 0;

test('every block of commands is a recipe, and every example has one', () => {
  expect(recipes).toHaveLength(page.split('```sh\n').length - 1);
  for (const name of readdirSync(JOBS).filter((file) => file.endsWith('.tt')))
    expect(recipes.map(({ ours }) => ours).join()).toContain(name);
});

describe.each(recipes)('$ours', { timeout: TIMEOUT }, ({ ours, peer, output }) => {
  test('prints what the page shows', () => {
    expect(run(ours)).toMatchObject({ status: 0, stdout: output });
  });

  test.runIf(hasPeers)('prints what the other tool does', () => {
    expect(run(peer)).toMatchObject({ status: 0, stdout: output });
  });
});
