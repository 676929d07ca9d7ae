// The language server and the files that are not open in the editor.
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, onTestFinished, test } from 'vitest';
import { TIMEOUT } from './harness.js';
import { startServer } from './lsp-client.js';
import { folderWith } from './scratch.js';

const MAIN = "include 'lib'\n$size -> !OUT::write";

/** A main file that is open, and an include on disk that lacks what it needs. */
async function project(watching: 'accepts' | 'refuses' | undefined, workspace = '.') {
  const folder = folderWith({ 'lib.tt': 'def other: 1;' });
  const uriOf = (name: string) => pathToFileURL(join(folder, name)).href;
  const lib = join(folder, 'lib.tt');
  const server = await startServer(uriOf(workspace), watching);
  onTestFinished(() => server.stop());
  const main = uriOf('main.tt');
  expect(await server.edit(main, MAIN)).toMatchObject([{ code: 'unknown-name' }]);
  return { server, main, lib, libUri: uriOf('lib.tt') };
}

describe('an error goes when an included file is mended on disk', { timeout: TIMEOUT }, () => {
  test('if the client watches files, as it is asked to', async () => {
    const { server, main, lib, libUri } = await project('accepts');
    expect(await server.registered).toMatchObject([
      {
        method: 'workspace/didChangeWatchedFiles',
        registerOptions: { watchers: [{ globPattern: '**/*.tt' }] },
      },
    ]);
    const diagnostics = server.nextDiagnostics(main);
    writeFileSync(lib, 'def size: 1;');
    await server.changedOnDisk(libUri);
    expect(await diagnostics).toEqual([]);
  });

  test.each([
    ['cannot watch files', undefined, '.'],
    ['refuses to watch files', 'refuses', '.'],
    ['watches another folder', 'accepts', 'elsewhere'],
  ] as const)('if the client %s', async (_, watching, workspace) => {
    const { server, main, lib } = await project(watching, workspace);
    const diagnostics = server.nextDiagnostics(main);
    writeFileSync(lib, 'def size: 1;');
    expect(await diagnostics).toEqual([]);
  });
});

test(
  'an include that goes, and comes back in Tailspin v0.5, has one error each time',
  { timeout: TIMEOUT },
  async () => {
    const { server, main, lib, libUri } = await project(undefined);
    const missing = server.nextDiagnostics(main);
    rmSync(lib);
    expect(await missing).toMatchObject([{ code: 'unreadable-file' }]);
    const later = server.nextDiagnostics(libUri);
    writeFileSync(lib, 'size is 1;\ngrow templates\n  when <|0..> do $ + 1 !\nend grow');
    expect(await later).toMatchObject([{ message: expect.stringContaining('looks like Tailspin v0.5') }]);
    expect(server.latestDiagnostics(main)).toEqual([]);
  },
);
