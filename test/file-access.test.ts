import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { fileAccess } from '../dist/stdlib/files/index.js';
import { TIMEOUT } from './harness.js';
import { folderWith, PROJECT, type Entries } from './scratch.js';

/** A folder in which only `data` is granted. Paths are not normalized on their way to the module. */
function granting(entries: Entries) {
  const root = folderWith(entries);
  const at = (path: string) => `${root}/${path}`;
  return { at, files: fileAccess({ read: [at('data')], write: [at('data')] }) };
}

describe('a granted folder', () => {
  const { at, files } = granting({
    'data/inside.txt': 'inside',
    'data/..dots': 'dots',
    'data/deep/er/file': '',
    'data/to-inside': { linkTo: 'deep/../inside.txt' },
    'data/to-deeper': { linkTo: 'deep/er' },
    'data/to-file': { linkTo: '../private/secret.txt' },
    'data/to-folder': { linkTo: '../private' },
    'data/to-link': { linkTo: 'to-file' },
    'data/dangling': { linkTo: '../private/new.txt' },
    'data/loop': { linkTo: 'loop' },
    'data-old/secret.txt': 'secret',
    'private/secret.txt': 'secret',
    'private/loop': { linkTo: 'loop' },
    alias: { linkTo: 'data' },
  });

  test.each([
    'private/secret.txt',
    'private/missing.txt',
    'private/secret.txt/below',
    'private/loop',
    'data/..',
    'data/../private/secret.txt',
    'data/missing/../to-file',
    'data-old/secret.txt',
    'data/to-file',
    'data/to-link',
    'data/dangling',
    'data/to-folder',
    'data/to-folder/secret.txt',
    'data/to-folder/new/file.txt',
    'data/to-folder/../inside.txt',
  ])('does not reach %s, and says the same whatever is there', (name) => {
    const path = at(name);
    const refusal = (verb: string, option: string) =>
      expect.objectContaining({
        message: `cannot ${verb} '${path}': it is not in a folder granted with fileAccess's option '${option}'`,
      });
    expect(() => files.read(path)).toThrow(refusal('read', 'read'));
    expect(() => files.lines(path)).toThrow(refusal('read', 'read'));
    expect(() => files.list(path)).toThrow(refusal('list', 'read'));
    expect(() => files.write('changed', { to: path })).toThrow(refusal('write', 'write'));
    expect(fs.readdirSync(at('private')).sort()).toEqual(['loop', 'secret.txt']);
    expect(fs.readFileSync(at('private/secret.txt'), 'utf8')).toBe('secret');
  });

  test.each(['data/to-inside', 'alias/inside.txt', 'data/to-deeper/../../inside.txt'])(
    'reaches %s',
    (path) => {
      expect(files.read(at(path))).toBe('inside');
    },
  );

  test('can be named through a link, and hold names that start with two dots', () => {
    expect(fileAccess({ read: [at('alias')] }).read(at('data/..dots'))).toBe('dots');
  });

  test('is open only in the way that was granted', () => {
    const to = at('data/inside.txt');
    expect(() => fileAccess({ write: [at('data')] }).read(to)).toThrow("option 'read'");
    expect(() => fileAccess({ read: [at('data')] }).write('', { to })).toThrow("option 'write'");
  });

  test('cannot be a file, or have no name', () => {
    for (const read of [[''], [at('data/inside.txt')]])
      expect(() => fileAccess({ read })).toThrow('not a folder');
  });

  test.each([
    ['data/missing', 'no such file or directory'],
    ['data/loop', 'its symbolic links form a loop'],
    ['data/a\0b', 'a path cannot hold the character NUL'],
  ])('says why %j cannot be read', (path, reason) => {
    expect(() => files.read(at(path))).toThrow(`cannot read '${at(path)}': ${reason}`);
  });
});

describe('the contents of files', () => {
  const TEXT = 'å\r\n🍐\r\rend\n';

  test.each([
    ['UTF-8', Buffer.from(TEXT)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
    ['UTF-16LE', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
    ['UTF-16BE', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
  ])('are read from %s', (_, bytes) => {
    const { at, files } = granting({ 'data/text': bytes });
    expect(files.read(at('data/text'))).toBe(TEXT);
    expect([...files.lines(at('data/text'))]).toEqual(['å', '🍐', '', 'end']);
  });

  test('are refused with the line if they are malformed', () => {
    const { at, files } = granting({ 'data/text': Buffer.from('a\r\nb\nd\xe5 c', 'latin1') });
    for (const read of [files.read, files.lines])
      expect(() => [...read(at('data/text'))]).toThrow("text': line 3 is not valid UTF-8");
  });

  test('are written into new folders, which are listed in order', () => {
    const { at, files } = granting({});
    expect(() => files.write('', { to: at('data') })).toThrow('it is a folder');
    for (const name of ['b', 'a/deep', 'C']) files.write(TEXT, { to: at(`data/${name}`) });
    expect([...files.list(at('data'))]).toEqual(['C', 'a', 'b']);
    expect(fs.readFileSync(at('data/a/deep'), 'utf8')).toBe(TEXT);
  });

  test('are replaced through a link, with the same permissions', () => {
    const { at, files } = granting({ 'data/old': 'old', 'data/link': { linkTo: 'old' } });
    fs.chmodSync(at('data/old'), 0o660);
    files.write('new', { to: at('data/link') });
    expect(fs.readFileSync(at('data/old'), 'utf8')).toBe('new');
    expect(fs.statSync(at('data/old')).mode & 0o777).toBe(0o660);
  });

  test.each([5, 'half \ud83c'])('stay whole when %j cannot be written', (text) => {
    const { at, files } = granting({ 'data/old': 'old' });
    expect(() => files.write(text, { to: at('data/old') })).toThrow('cannot write');
    expect(files.read(at('data/old'))).toBe('old');
  });
});

describe('on the command line', { timeout: TIMEOUT }, () => {
  const EXAMPLE = join(PROJECT, 'examples/sales-report');
  const COMMAND = [process.execPath, join(PROJECT, 'dist/bin/main.js')];
  const cwd = folderWith({
    'in/sales.json': fs.readFileSync(join(EXAMPLE, 'sales.json')),
    'in/lines.txt': 'a\nb\n',
    'kept/report.txt': 'old',
    'files.tt': `use 'std:files' stand-alone
      test 'reads' assert ['in/lines.txt' -> files/lines, 'in' -> files/list] <=['a', 'b', 'lines.txt', 'sales.json']> 'all' end 'reads'`,
    'hosted.tt': "use 'js:text' stand-alone\n'a' -> text/upper -> !OUT::write",
  });
  const run = ([command, ...args]: string[]) =>
    spawnSync(command, args, { cwd, encoding: 'utf8', env: { TAILSPIN_CACHE_DIR: join(cwd, 'cache') } });
  const tailspin = (words: string) => run([...COMMAND, ...words.split(' ')]);

  test('a built module gets the folders of the flags, and no others', () => {
    fs.copyFileSync(join(EXAMPLE, 'report.tt'), join(cwd, 'report.tt'));
    expect(tailspin('build -O0 report.tt -o report.wasm')).toMatchObject({ status: 0, stderr: '' });
    const job = 'report.wasm in/sales.json out/report.txt';
    expect(tailspin(job)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(
        "cannot read 'in/sales.json': it is not in a folder granted with --allow-read",
      ),
    });
    expect(tailspin(`run ${job} --allow-read .`).stderr).toContain(
      "between 'tailspin run' and the program's name",
    );
    expect(tailspin(`run --allow-read . ${job}`).stderr).toMatch(/'out\/report.txt'.* --allow-write/);
    expect(tailspin(`run --allow-read in --allow-read kept --allow-write out ${job}`).status).toBe(0);
    expect(fs.readFileSync(join(cwd, 'out/report.txt'), 'utf8')).toBe(
      'Harbour: 45.46\nStation: 19.90\nMarket: 13.00\n',
    );
  });

  test('a write that the system cuts short leaves the old file whole', () => {
    const words = 'run --allow-read in --allow-write kept report.wasm in/sales.json kept/report.txt';
    const { stderr } = run([
      '/bin/sh',
      '-c',
      'ulimit -f 0; exec "$@"',
      'sh',
      ...COMMAND,
      ...words.split(' '),
    ]);
    expect(stderr).toContain("cannot write 'kept/report.txt': file too large");
    expect(fs.readdirSync(join(cwd, 'kept'))).toEqual(['report.txt']);
    expect(fs.readFileSync(join(cwd, 'kept/report.txt'), 'utf8')).toBe('old');
  });

  test('tests get the folders too, and the cache does not remember them', () => {
    expect(tailspin('test -O0 files.tt --allow-read in').stdout).toContain('1 passed, 0 failed');
    expect(tailspin('test -O0 files.tt').stdout).toContain('granted with --allow-read');
  });

  test('a flag that lacks its folder is wrong usage', () => {
    expect(tailspin('run --allow-read files.tt x')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('not a folder'),
    });
  });

  test('a program that needs JavaScript is told where to get it', () => {
    expect(tailspin('run -O0 hosted.tt')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("it uses 'js:text', which only a JavaScript host can provide"),
    });
  });
});
