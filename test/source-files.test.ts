import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { check, compile, type SourceHost } from '../dist/driver/node.js';
import { renderReport } from '../dist/runtime/render.js';
import { TIMEOUT } from './harness.js';

type Contents = string | Uint8Array;

const hostOf = (contents: Contents): SourceHost => ({
  read: async () => contents,
  realPath: async (path) => path,
});

/** Everything but Binaryen, which has a stack of its own. */
async function irOf(contents: Contents): Promise<string | undefined> {
  return (await compile('main.tt', { host: hostOf(contents), emit: 'ir', quick: true })).text;
}

/** What `check` says about main.tt, in a real folder that holds the files. */
async function reportOn(files: Record<string, Contents>): Promise<string> {
  const folder = join(realpathSync(mkdtempSync(join(tmpdir(), 'tailspin-files-'))), 'app');
  onTestFinished(() => rmSync(dirname(folder), { recursive: true }));
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), contents);
  }
  const reports = (await check(join(folder, 'main.tt'))).map((diagnostic) => renderReport(diagnostic));
  return `\n${reports.join('\n').replaceAll(folder, 'app')}\n`;
}

const bytes = (...parts: (string | number[])[]): Buffer =>
  Buffer.concat(parts.map((part) => Buffer.from(part)));

describe('a source file', { timeout: TIMEOUT }, () => {
  const clean = "// Prices\ndef line: _'§; €\u00a0é\n';\nroom´12 -> line -> !OUT::write\n";
  const utf16 = (text: string): Buffer => Buffer.from(text, 'utf16le');

  it.each<[string, Contents]>([
    ['UTF-8', bytes(clean)],
    ['a byte-order mark', bytes(`\ufeff${clean}`)],
    ['UTF-16LE', utf16(`\ufeff${clean}`)],
    ['UTF-16BE', utf16(`\ufeff${clean}`).swap16()],
    ['UTF-16LE without a mark', utf16(clean)],
    ['UTF-16BE without a mark', utf16(clean).swap16()],
    ['Windows-1252', Buffer.from(clean.replace('€', '\x80'), 'latin1')],
    ['CR LF', clean.replaceAll('\n', '\r\n')],
    ['non-breaking spaces', clean.replaceAll(' -> ', '\u00a0->\u202f')],
    ['a #! line', clean.replace('// Prices', '#!/usr/bin/env tailspin')],
  ])('gives the same program with %s', async (_, contents) => {
    const expected = await irOf(clean);
    expect(expected).toContain('€\u00a0é');
    expect(await irOf(contents)).toBe(expected);
  });

  const including = (path: string): string => `include '${path}'\ndef a: 1;`;

  it.each<[string, Record<string, Contents>]>([
    ['is binary', { 'main.tt': bytes([0x7f], 'ELF', [2, 1, 1, 0, 0, 0, 0, 0]) }],
    ['is UTF-8 with a broken byte', { 'main.tt': bytes("room´1 -> !VOID\n'caf", [0xe9], "' -> !VOID") }],
    ['is UTF-16 cut short', { 'main.tt': utf16('\ufeffdef a: 1;').subarray(0, -1) }],
    ['is in an unknown code page', { 'main.tt': bytes("'gr", [0x81], "n' -> !VOID") }],
    ['is missing', { 'other.tt': '' }],
    ['is a folder', { 'main.tt/inner.tt': '' }],
    ['includes a missing file', { 'main.tt': including('lib') }],
    ['includes with the extension', { 'main.tt': including('lib.tt'), 'lib.tt': 'def b: 1;' }],
    ['is in a cycle', { 'main.tt': including('lib'), 'lib.tt': including('main') }],
    ['includes from outside its folder', { 'main.tt': including('../lib'), '../lib.tt': 'def b: 1;' }],
    ['is too large', { 'main.tt': ' '.repeat(2 ** 23 + 1) }],
    ['nests brackets too deeply', { 'main.tt': '['.repeat(50_000) }],
    ['has too long a chain', { 'main.tt': `1${'\n-> $'.repeat(501)} -> !VOID` }],
  ])('is refused, with the cause, if it %s', async (_, files) => {
    expect(await reportOn(files)).toMatchSnapshot();
  });
});

describe('a limit', { timeout: TIMEOUT }, () => {
  const program = (value: string): string => `def n: $ARGS::length; ${value} -> !OUT::write`;
  const nested = (open: string, inner: string, close: string, depth: number): string =>
    open.repeat(depth) + inner + close.repeat(depth);

  it.each<[string, number, (count: number) => string]>([
    ['brackets', 200, (count) => program(nested('[', '$n', ']', count))],
    ['definitions', 200, (count) => nested('source f ', '', '1 ! end f ', count) + program('$f')],
    ['stages', 500, (count) => program(`$n${' -> $'.repeat(count)}`)],
    [
      'operators inside brackets',
      500,
      (count) => program(nested('[', `$n${' + $n'.repeat(count - 200)}`, ']', 200)),
    ],
    ['operators', 500, (count) => program(`$n${' + $n'.repeat(count)}`)],
    ['arms', 500, (count) => `source f 1 -> # ${'<=0> 1 ! '.repeat(count - 1)} end f ${program('$f')}`],
  ])('on %s is %i, which compiles on the default stack', async (_, limit, make) => {
    expect(await irOf(make(limit))).toContain('write');
    expect(await check('main.tt', { host: hostOf(make(limit + 1)) })).toMatchObject([{ code: 'too-large' }]);
  });

  it.each([
    ['definitions that overflow the parser', 'source f '.repeat(20_000)],
    ['by items', program(`{${'by $n, '.repeat(500)} by $n}`)],
  ])('stops %s', async (_, text) => {
    expect(await check('main.tt', { host: hostOf(text) })).toMatchObject([{ code: 'too-large' }]);
  });

  it('stops includes that never end', async () => {
    const host: SourceHost = {
      read: async (path) => `include '${parseInt(path) + 1}' def a: 1;`,
      realPath: async (path) => path,
    };
    expect(await check('0.tt', { host })).toMatchObject([{ code: 'too-large' }]);
  });
});
