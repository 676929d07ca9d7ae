// The VS Code extension's grammar, under the editor's own tokenizer, and how it finds the server.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';
import { afterAll, describe, expect, test } from 'vitest';
import { serverCommandIn } from '../integrations/vscode/server-command.js';

const ROOT = join(import.meta.dirname, '..');
const read = (path: string) => readFileSync(join(ROOT, path), 'utf8');

await oniguruma.loadWASM(
  readFileSync(createRequire(import.meta.url).resolve('vscode-oniguruma/release/onig.wasm')),
);
const grammar = await new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async () => null,
}).addGrammar(JSON.parse(read('integrations/vscode/tailspin.tmLanguage.json')));

function tokenize(text: string) {
  let state = textmate.INITIAL;
  const tokens = text.split('\n').flatMap((line) => {
    const result = grammar.tokenizeLine(line, state);
    state = result.ruleStack;
    return result.tokens.map(({ startIndex, endIndex, scopes }) => ({
      text: line.slice(startIndex, endIndex),
      scope: scopes.at(-1)!.replace(/\.tailspin$/, ''),
    }));
  });
  return { tokens, depth: state.depth };
}

const scopesOf = (token: string, text: string) => [
  ...new Set(tokenize(text).tokens.flatMap((each) => (each.text === token ? [each.scope] : []))),
];

describe('the grammar', () => {
  const programs = ['examples', 'test/programs/mixed'].flatMap((folder) =>
    readdirSync(join(ROOT, folder)).flatMap((name) => (name.endsWith('.tt') ? [`${folder}/${name}`] : [])),
  );

  test.each(programs)('is back at the top level at the end of %s', (path) => {
    expect(tokenize(read(path)).depth).toBe(1);
  });

  test.each([
    ['tour', 'templates', 'storage.type'],
    ['tour', 'collatzSteps', 'entity.name.function'],
    ['tour', 'when', 'keyword.control'],
    ['tour', 'do', 'keyword.control'],
    ['tour', 'mod', 'keyword.operator.word'],
    ['tour', '"m/s"', 'support.type.unit'],
    ['tour', '$primes', 'variable.other'],
    ['tour', '$@Stack', 'variable.language.state'],
    ['tour', 'INT', 'support.type'],
    ['tour', '1500', 'constant.numeric.integer'],
    ['tour', 'mass', 'variable.other.property'],
    ['tour', 'write', 'entity.name.function.message'],
    ['tour', '[a-z]+', 'string.quoted.single'],
    ['log-analyser', '´', 'keyword.operator.bound'],
    ['log-analyser', 'collect', 'keyword.other'],
    ['log-analyser', 'VOID', 'constant.language'],
    ['log-analyser', "// Summarizes a web server's log. Run it with:", 'comment.line.double-slash'],
  ])('in the %s, makes %s %s', (example, token, scope) => {
    expect(scopesOf(token, read(`examples/${example}.tt`))).toEqual([scope]);
  });

  test.each([
    ["'it''s'", "''", 'constant.character.escape'],
    ["'''' -> f", 'f', 'entity.name.function'],
    ["'$$x;'", 'x;', 'string.quoted.single'],
    ["'a // b'", 'a // b', 'string.quoted.single'],
    ["'$a -> '[$b;]'; out'", '$b', 'variable.other'],
    ["'$a -> '[$b;]'; out'", ' out', 'string.quoted.single'],
    ["'$a(1; 2); out'", '2', 'constant.numeric.integer'],
    ["'$a -> \\(@: 1; 2 ! \\); out'", '2', 'constant.numeric.integer'],
    ["_'§.qty;'", 'qty', 'variable.other.property'],
    ['room´12', 'room´', 'entity.name.tag'],
    ['<´room´ 1..>', 'room', 'entity.name.type'],
    ['suit#hearts', 'hearts', 'variable.other.enummember'],
    ['[x 0f (10) x]', '0f', 'constant.numeric.hex'],
    ['[x 0f (10) x]', '10', 'constant.numeric.integer'],
    ['\\[i;j]($i ! \\)', 'j', 'variable.parameter'],
    ['operator (a max b)', 'max', 'entity.name.function'],
    ['templates f requires <..> $ ! end f', 'requires', 'keyword.other.contract'],
    ["use 'lib' stand-alone", 'stand-alone', 'keyword.control.import'],
    ['$a-b - 1', '$a-b', 'variable.other'],
    ['{end: 1}', 'end', 'variable.other.property'],
    ['$a.when', 'when', 'variable.other.property'],
    ['1 -> source 2', 'source', 'entity.name.function'],
    ['def data: 1;', 'data', 'variable.other.constant'],
    ['$a(by)', 'by', 'variable.other'],
    ['($a backend $b)', 'backend', 'variable.other'],
    ['6.02e-23"m"', '6.02e-23', 'constant.numeric.float'],
    ['<1..2.5>', '1', 'constant.numeric.integer'],
    ['<1..2.5>', '2.5', 'constant.numeric.float'],
    ['$a / 2', '/', 'keyword.operator'],
    ['$ -> json/print', 'json/print', 'entity.name.function'],
    ["$.'a b'", "'a b'", 'variable.other.property'],
    ["'$.'it''s $';'", "'it''s $'", 'variable.other.property'],
    ["{'a b': 1, '$ref': 2}", "'$ref'", 'variable.other.property'],
    ["{a: 'b', c: 'd'}", 'b', 'string.quoted.single'],
    ["data 'a b' <FLOAT>", "'a b'", 'entity.name.type'],
    ['$ -> ..=collect {n: Count} by {a:}', 'collect', 'keyword.other'],
    ['$ -> ..=collect', 'collect', 'entity.name.function'],
    ['<FLOAT"m">', 'FLOAT', 'support.type'],
    ['<NUM>', 'NUM', 'support.type'],
    ['$ -> !ERR::write', 'ERR', 'support.variable'],
  ])('in %s, makes %s %s', (source, token, scope) => {
    expect(scopesOf(token, source)).toEqual([scope]);
    expect(tokenize(source).depth).toBe(1);
  });
});

describe('the server', () => {
  const folder = mkdtempSync(join(tmpdir(), 'tailspin vscode '));
  afterAll(() => rmSync(folder, { recursive: true }));
  const [installed, global] = ['node_modules/.bin', 'global'].map((bin) => {
    mkdirSync(join(folder, bin), { recursive: true });
    writeFileSync(join(folder, bin, 'tailspin'), '', { mode: 0o755 });
    return join(folder, bin, 'tailspin');
  });
  const commandWith = (changes: object) =>
    serverCommandIn({ configured: [], trustedFolders: [folder], searchPath: dirname(global), ...changes });

  test("is the workspace's own only if that is trusted", () => {
    expect(commandWith({})).toMatchObject({ command: installed, args: ['lsp', '--stdio'] });
    expect(commandWith({ trustedFolders: [] })).toMatchObject({ command: global });
  });

  test('is what the setting names, word for word', () => {
    expect(commandWith({ configured: ['global/tailspin', 'a b'] })).toEqual({
      kind: 'found',
      command: global,
      args: ['a b', 'lsp', '--stdio'],
      shell: false,
    });
  });

  test.each([
    [{ trustedFolders: [], searchPath: '' }, 'Install tailspin-wasm'],
    [{ configured: ['./global'] }, 'names ./global, which is not a program'],
  ])('is reported as missing with %j', (changes, advice) => {
    expect(commandWith(changes)).toEqual({ kind: 'missing', message: expect.stringContaining(advice) });
  });
});
